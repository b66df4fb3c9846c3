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

/** The pack in the ship editor. */
export const DRAFT_SETTING: string = "ship-draft";
