import type { Condition } from "../../../../lashing-core/model/condition.ts";
import { validate } from "../../../../ship-data/files/json.ts";
import { refuseLargeFile } from "../../../../ship-data/files/limits.ts";
import { bodyText } from "../body-text.ts";
import { type Head, listConditions, loadArrival, loadBody, parseBody, summaryOf } from "../conditions.ts";
import { database } from "../database.ts";
import { REGISTER_PREFIX } from "../registers.ts";
import { DRAFT_SETTING, settingInForce, settingsFrom } from "../settings.ts";
import { TEST_RUN_PREFIX } from "../test-runs.ts";
import {
  BACKUP_FORMAT,
  type BackupContents,
  backupSchema,
  type ConditionEntry,
  compressed,
  MAX_BACKUP_BYTES,
  MAX_PART_BYTES,
  type Progress,
} from "./format.ts";

/** Only one stow is in memory at a time. The browser keeps the finished parts, on disk if they are many. */
async function fileOf(
  contents: Partial<BackupContents>,
  entries: readonly (() => Promise<ConditionEntry>)[],
  progress?: Progress,
): Promise<Blob> {
  const whole = { format: BACKUP_FORMAT, createdAt: new Date().toISOString(), ...contents };
  // A backup that cannot be read again must not look like one that can.
  validate("backup", backupSchema, whole);
  const parts = [new Blob([`${JSON.stringify(whole).slice(0, -1)},"conditions":[`])];
  refuseLargeFile(parts[0].size, MAX_PART_BYTES);
  for (const [index, read] of entries.entries()) {
    progress?.(index, entries.length);
    const { head, body, arrival } = await read();
    const entry = { head, body: await compressed(body), arrival: await compressed(arrival) };
    parts.push(new Blob([index > 0 ? ",\n" : "\n", JSON.stringify(entry)]));
  }
  const file = new Blob([...parts, "\n]}\n"], { type: "application/json" });
  refuseLargeFile(file.size, MAX_BACKUP_BYTES);
  // A browser that had no room for a part says so only when the file is read.
  await file.slice(-1).text();
  return file;
}

/** In one transaction, so that head and body are of one version. What the browser cannot read is left out. */
async function storedEntry(id: string): Promise<ConditionEntry> {
  const stores = ["heads", "bodies", "arrivals"] as const;
  const reading = (await database()).transaction(stores);
  reading.done.catch(() => {});
  const [head, body, arrival] = await Promise.all(
    stores.map((store) =>
      reading
        .objectStore(store)
        .get(id)
        .catch(() => undefined),
    ),
  );
  return { head, body, arrival };
}

async function storedPacks(ids: readonly string[]): Promise<unknown[]> {
  const db = await database();
  const packs = await Promise.all(ids.map((id) => db.get("packs", id).catch(() => undefined)));
  return packs.filter((pack) => pack !== undefined);
}

/** `open` is a condition that could not be saved. It goes in as it is on screen. */
export async function writeBackup(progress?: Progress, open?: { head: Head; condition: Condition }): Promise<Blob> {
  const db = await database();
  const { heads, damaged } = await listConditions();
  const ids = [...damaged, ...heads.map(({ id }) => id).reverse()].filter((id) => id !== open?.head.id);
  const entries = ids.map((id) => () => storedEntry(id));
  if (open)
    entries.push(async () => ({
      head: { ...open.head, ...summaryOf(open.condition) },
      body: bodyText(open.condition),
    }));
  const contents = {
    packs: await storedPacks(await db.getAllKeys("packs")),
    log: await db.getAll("log").catch(() => []),
    draft: await settingInForce(DRAFT_SETTING).catch(() => undefined),
    registers: await settingsFrom(REGISTER_PREFIX),
    testRuns: await settingsFrom(TEST_RUN_PREFIX),
  };
  return fileOf(contents, entries, progress);
}

/** Some departures with their ship data and their work lists. It refuses one that would not come back. */
export async function writeArchive(heads: readonly Head[], progress?: Progress): Promise<Blob> {
  const ids = new Set(heads.map(({ id }) => id));
  const entryOf = async (head: Head): Promise<ConditionEntry> => {
    const { id, title, sailed, previous } = head;
    const body = await loadBody(id);
    try {
      parseBody(body);
    } catch (error) {
      throw new Error(`"${title}" is damaged (${(error as Error).message}). Delete it, and archive again`);
    }
    const staysBehind = sailed && previous !== undefined && !ids.has(previous);
    return { head, body, arrival: (await loadArrival(id)) ?? (staysBehind ? await loadBody(previous) : undefined) };
  };
  const packs = await storedPacks([...new Set(heads.map(({ packId }) => packId))]);
  return fileOf(
    { archive: true, packs },
    heads.toReversed().map((head) => () => entryOf(head)),
    progress,
  );
}
