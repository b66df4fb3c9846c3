import type { z } from "zod";
import { atomically, database } from "./database.ts";
import { type Change, keep, settingTo, unsaved } from "./unsaved.ts";

export function withUnsaved(key: string, stored: unknown, changes: Iterable<Change> = unsaved.peek()): unknown {
  return [...changes].reduce((value, { updates }) => (updates[key] ? updates[key](value) : value), stored);
}

/** As it will be once every change is stored. */
export async function settingInForce(key: string): Promise<unknown> {
  const before = unsaved.peek();
  const stored = await (await database()).get("settings", key);
  // One that was stored during the reading may have come too late for it.
  return withUnsaved(key, stored, new Set([...before, ...unsaved.peek()]));
}

/** Undefined if it is not set or is damaged. */
export async function readSetting<Value>(key: string, schema: z.ZodType<Value>): Promise<Value | undefined> {
  return schema.safeParse(await settingInForce(key)).data;
}

/** Fails if it cannot be stored now. */
export async function writeSetting(key: string, value: unknown): Promise<void> {
  await atomically((writing) => writing.objectStore("settings").put(value, key));
}

/** Counts at once, and is stored as soon as that is possible. */
export function keepSetting(what: string, key: string, value: unknown): Promise<void> {
  return keep({ what, replaces: key, updates: settingTo({ [key]: value }) });
}

export async function settingKeys(prefix: string): Promise<string[]> {
  const waiting = unsaved.peek().flatMap(({ updates }) => Object.keys(updates));
  const stored = await (await database()).getAllKeys("settings");
  return [...new Set([...stored, ...waiting])].filter((key) => key.startsWith(prefix)).sort();
}

/** Unvalidated, in the order of their keys. */
export async function settingsFrom(prefix: string): Promise<Record<string, unknown>> {
  const keys = await settingKeys(prefix);
  return Object.fromEntries(
    await Promise.all(keys.map(async (key) => [key, await settingInForce(key).catch(() => undefined)])),
  );
}

/** The pack in the ship editor. */
export const DRAFT_SETTING: string = "ship-draft";
