import { z } from "zod";
import { withCountsOf, withDamageOf } from "../../../lashing-core/edit/register-edits.ts";
import { titleWith } from "../../../ship-data/condition/oversize.ts";
import { list, record, text } from "../../../ship-data/files/bounded.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { expectFormat, parseJson, validate } from "../../../ship-data/files/json.ts";
import { MEGABYTE, refuseLargeFile } from "../../../ship-data/files/limits.ts";
import { decodeText } from "../../../ship-data/files/text.ts";
import { headSchema, loadBody, MAX_CONDITIONS, newHead, parseBody, storeCondition } from "./conditions.ts";
import { database } from "./database.ts";
import { listPacks, openPackRecord, type PackRecord, packRecordSchema, sameShip, storePack } from "./packs.ts";
import { REGISTER_PREFIX, registerRecordSchema, updateRegister } from "./registers.ts";
import { DRAFT_SETTING, readSetting, settingsFrom, writeSetting } from "./settings.ts";
import { TEST_RUN_PREFIX, testRunSchema } from "./test-runs.ts";

const BACKUP_FORMAT = "stackfast-backup/1";
/** A browser holds no longer text. */
export const MAX_BACKUP_BYTES: number = 500 * MEGABYTE;
const MAX_PACKS = 10_000;
const MAX_REGISTERS = 10_000;
const MAX_TEST_RUNS = 10_000;
const MAX_LOG_ENTRIES = 2_000_000;

/** Records go in as they are stored, damaged ones too, and are validated one by one on the way back. */
export const backupSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  createdAt: text,
  packs: list(z.unknown(), MAX_PACKS),
  conditions: list(z.object({ head: z.unknown().optional(), body: z.unknown().optional() }), MAX_CONDITIONS),
  log: list(z.unknown(), MAX_LOG_ENTRIES).default([]),
  draft: z.unknown().optional(),
  registers: record(text, z.unknown(), MAX_REGISTERS).default({}),
  testRuns: record(text, z.unknown(), MAX_TEST_RUNS).default({}),
});

export type Backup = z.output<typeof backupSchema>;

export async function writeBackup(): Promise<Blob> {
  const db = await database();
  const read = (store: "heads" | "bodies" | "packs" | "settings", key: string): Promise<unknown> =>
    db.get(store, key).catch(() => undefined);
  const keys = new Set([...(await db.getAllKeys("heads")), ...(await db.getAllKeys("bodies"))]);
  const backup: Backup = {
    format: BACKUP_FORMAT,
    createdAt: new Date().toISOString(),
    packs: await Promise.all((await db.getAllKeys("packs")).map((key) => read("packs", key))),
    conditions: await Promise.all(
      [...keys].map(async (key) => ({ head: await read("heads", key), body: await read("bodies", key) })),
    ),
    log: await db.getAll("log").catch(() => []),
    draft: await read("settings", DRAFT_SETTING),
    registers: await settingsFrom(REGISTER_PREFIX),
    testRuns: await settingsFrom(TEST_RUN_PREFIX),
  };
  // A backup that cannot be read again must not look like one that can.
  validate("backup", backupSchema, backup);
  const blob = new Blob([JSON.stringify(backup)], { type: "application/json" });
  refuseLargeFile(blob.size, MAX_BACKUP_BYTES);
  return blob;
}

export function readBackup(bytes: Uint8Array): Backup {
  const value = parseJson(decodeText(bytes, MAX_BACKUP_BYTES));
  expectFormat("backup", BACKUP_FORMAT, value);
  return validate("backup", backupSchema, value);
}

export interface Restored {
  packs: PackRecord[];
  conditions: number;
  unchanged: number;
  /** Why each record that was left out could not be restored. */
  refused: string[];
}

/** A revision in use on this device stays in use. */
async function restorePack(value: unknown, restored: Restored): Promise<void> {
  const record = validate("installed ship data file", packRecordSchema, value);
  openPackRecord(record);
  const { records } = await listPacks();
  const known = records.find(({ id }) => id === record.id);
  if (known && JSON.stringify(known.file) === JSON.stringify(record.file)) {
    restored.unchanged++;
    return;
  }
  await storePack({
    ...record,
    inUse: known?.inUse ?? (record.inUse && !records.some((other) => other.inUse && sameShip(other, record))),
  });
  restored.packs.push(record);
}

/** One that differs from the stored condition comes back beside it, never over it. */
async function restoreCondition(entry: Backup["conditions"][number], restored: Restored): Promise<void> {
  const head = validate("condition entry", headSchema, entry.head);
  const condition = parseBody(entry.body);
  const stored = await loadBody(head.id).catch(() => null);
  const storedHead = await (await database()).get("heads", head.id).catch(() => null);
  const readable = (): boolean => {
    try {
      return (
        headSchema.safeParse(storedHead).success &&
        (!head.sailed || headSchema.parse(storedHead).sailed !== undefined) &&
        JSON.stringify(parseBody(stored)) === JSON.stringify(condition)
      );
    } catch {
      return false;
    }
  };
  if (readable()) {
    restored.unchanged++;
    return;
  }
  if (stored === undefined && storedHead === undefined) await storeCondition({ ...head, version: 0 }, condition);
  else
    await storeCondition(
      { ...newHead(head.packId, head.previous), deleted: head.deleted, sailed: head.sailed },
      { ...condition, title: titleWith(condition.title, "(from backup)") },
    );
  restored.conditions++;
}

/** Comes before the conditions, whose marks would otherwise bring back damage that has been repaired. */
async function restoreRegister(key: string, value: unknown): Promise<void> {
  if (!key.startsWith(REGISTER_PREFIX)) throw new InputError("it is no gear register");
  const { register } = validate("gear register", registerRecordSchema, value);
  await updateRegister(key, (own) => ({
    ...own,
    register: withCountsOf(withDamageOf(own.register, register, true), register),
  }));
}

async function restoreTestRun(key: string, value: unknown): Promise<void> {
  if (!key.startsWith(TEST_RUN_PREFIX)) throw new InputError("it is no test run");
  if (!(await readSetting(key, testRunSchema))) await writeSetting(key, validate("test run", testRunSchema, value));
}

/** Adds what the device lacks. Nothing on it is replaced or removed. */
export async function restoreBackup(backup: Backup): Promise<Restored> {
  const restored: Restored = { packs: [], conditions: 0, unchanged: 0, refused: [] };
  const attempt = (what: string, work: Promise<void>): Promise<unknown> =>
    work.catch((error: Error) => restored.refused.push(`${what}: ${error.message}`));
  for (const [index, pack] of backup.packs.entries())
    await attempt(`ship data file ${index + 1}`, restorePack(pack, restored));
  for (const [key, value] of Object.entries(backup.registers)) await attempt(key, restoreRegister(key, value));
  for (const [index, entry] of backup.conditions.entries())
    await attempt(`condition ${index + 1}`, restoreCondition(entry, restored));
  for (const [key, value] of Object.entries(backup.testRuns)) await attempt(key, restoreTestRun(key, value));
  if (backup.draft && !(await readSetting(DRAFT_SETTING, z.unknown()))) await writeSetting(DRAFT_SETTING, backup.draft);
  return restored;
}
