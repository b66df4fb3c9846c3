import { z } from "zod";
import { text } from "../../../ship-data/files/bounded.ts";
import { digestOf } from "../../../ship-data/files/digest.ts";
import { MAX_LONG_TEXT_LENGTH } from "../../../ship-data/files/limits.ts";
import { clipped } from "../../../ship-data/files/text.ts";
import { atomically, database, type Writing } from "./database.ts";

export const entrySchema = z.strictObject({
  number: z.number().int(),
  at: text,
  kind: z.enum(["software", "pack", "key", "verification", "report", "access", "backup", "gear", "sailed"]),
  text: z.string().max(MAX_LONG_TEXT_LENGTH),
  /** The hash that it had in the log of another device, if it came from a backup. */
  original: text.optional(),
  previous: text,
  hash: text,
});

export type LogEntry = z.output<typeof entrySchema>;
export type LogEvent = Pick<LogEntry, "kind" | "text"> & Partial<Pick<LogEntry, "at" | "original">>;

/** The last link is also kept apart, so that cutting entries off the end shows. */
export const tipSchema = z.object({ number: z.number(), hash: text });
const TIP = "log-tip";
const START = { number: 0, hash: "" };

/** An event is written together with what it tells of. Apart, a crash between the two would lose or double its entry. */
export async function appendWithin(writing: Writing, events: readonly LogEvent[]): Promise<void> {
  if (events.length === 0) return;
  const [log, settings] = [writing.objectStore("log"), writing.objectStore("settings")];
  const stored = tipSchema.safeParse(await settings.get(TIP)).data ?? START;
  // With a damaged tip nothing may be overwritten. The chain then breaks here, which the check reports.
  let tip = { ...stored, number: Math.max(stored.number, (await log.openKeyCursor(null, "prev"))?.key ?? 0) };
  for (const event of events) {
    // A longer entry would read as damaged, and break the chain.
    const told = { ...event, text: clipped(event.text, MAX_LONG_TEXT_LENGTH) };
    const content = { at: new Date().toISOString(), ...told, number: tip.number + 1, previous: tip.hash };
    tip = { number: content.number, hash: digestOf(content) };
    await log.add({ ...content, hash: tip.hash }, tip.number);
  }
  await settings.put(tip, TIP);
}

export function appendToLog(...events: LogEvent[]): Promise<void> {
  return atomically((writing) => appendWithin(writing, events));
}

/** When this device began its log. */
export async function firstLoggedAt(): Promise<string | undefined> {
  return entrySchema.safeParse(await (await database()).get("log", 1)).data?.at;
}

export interface CheckedLog {
  entries: LogEntry[];
  /** The number of the first entry that is changed, damaged or missing. */
  brokenAt?: number;
}

export function checkChain(records: readonly unknown[], tip?: z.output<typeof tipSchema>): CheckedLog {
  const parsed = records.map((record) => entrySchema.safeParse(record).data);
  const entries = parsed.filter((entry) => entry !== undefined);
  const broken = parsed.findIndex((entry, index) => {
    if (!entry) return true;
    const { hash, ...content } = entry;
    return (
      entry.number !== index + 1 || entry.previous !== (parsed[index - 1] ?? START).hash || digestOf(content) !== hash
    );
  });
  if (broken >= 0) return { entries, brokenAt: broken + 1 };
  return tip && tip.hash !== (entries.at(-1) ?? START).hash ? { entries, brokenAt: entries.length + 1 } : { entries };
}

export async function readLog(): Promise<CheckedLog> {
  const transaction = (await database()).transaction(["log", "settings"]);
  const [records, tip] = await Promise.all([
    transaction.objectStore("log").getAll(),
    transaction.objectStore("settings").get(TIP),
  ]);
  return checkChain(records, tipSchema.safeParse(tip).data ?? START);
}

/** Takes the entries of a backup's log that this one lacks into its own chain, as far as that log is whole. */
export async function adoptLog(records: readonly unknown[]): Promise<CheckedLog> {
  const other = checkChain(records);
  const known = new Set((await readLog()).entries.map(({ hash, original }) => original ?? hash));
  const whole = other.entries.slice(0, (other.brokenAt ?? records.length + 1) - 1);
  const events = whole
    .map(({ at, kind, text, hash, original = hash }) => ({ at, kind, text, original }))
    .filter(({ original }) => !known.has(original));
  for (let from = 0; from < events.length; from += 1000) await appendToLog(...events.slice(from, from + 1000));
  return other;
}
