import type { z } from "zod";
import { DURABLE, database } from "./database.ts";

/** Undefined if it is not set or is damaged. */
export async function readSetting<Value>(key: string, schema: z.ZodType<Value>): Promise<Value | undefined> {
  return schema.safeParse(await (await database()).get("settings", key)).data;
}

export async function writeSetting(key: string, value: unknown): Promise<void> {
  const transaction = (await database()).transaction("settings", "readwrite", DURABLE);
  await Promise.all([transaction.store.put(value, key), transaction.done]);
}

/** As they are stored, in the order of their keys. */
export async function settingsFrom(prefix: string): Promise<Record<string, unknown>> {
  const db = await database();
  const keys = (await db.getAllKeys("settings")).filter((key) => key.startsWith(prefix));
  return Object.fromEntries(
    await Promise.all(keys.map(async (key) => [key, await db.get("settings", key).catch(() => undefined)])),
  );
}

/** The pack in the ship editor. */
export const DRAFT_SETTING: string = "ship-draft";
