import { z } from "zod";
import { isoDateTime, text } from "../../../ship-data/files/bounded.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { type LoadedPack, loadStoredPack } from "../../../ship-data/pack/load-pack.ts";
import { atomically, database } from "./database.ts";
import { appendWithin, type LogEvent } from "./log.ts";

export const packRecordSchema = z.object({
  format: z.literal("stackfast-installed-pack/1"),
  /** The digest of the file. */
  id: text,
  name: text,
  imo: text,
  revision: z.number(),
  installedAt: isoDateTime,
  /** Of each ship's revisions, one is in use. */
  inUse: z.boolean(),
  file: z.unknown(),
});

export type PackRecord = z.output<typeof packRecordSchema>;

/** A draft may not have an IMO number yet. */
export function sameShip(a: Pick<PackRecord, "name" | "imo">, b: Pick<PackRecord, "name" | "imo">): boolean {
  return a.imo === b.imo && (Number(a.imo) !== 0 || a.name === b.name);
}

/** One for all revisions of a ship. A draft without an IMO number goes by its name. */
export function shipKey({ name, imo }: Pick<PackRecord, "name" | "imo">): string {
  return Number(imo) === 0 ? `named ${name}` : imo;
}

export function packRecordOf({ file, pack, digest }: LoadedPack): PackRecord {
  const { name, imo } = pack.ship;
  return {
    format: "stackfast-installed-pack/1",
    id: digest,
    name,
    imo,
    revision: pack.revision.number,
    installedAt: new Date().toISOString(),
    inUse: true,
    file,
  };
}

export async function listPacks(): Promise<{ records: PackRecord[]; damaged: string[] }> {
  const db = await database();
  const keys = await db.getAllKeys("packs");
  const records = await Promise.all(
    keys.map(async (key) => packRecordSchema.safeParse(await db.get("packs", key).catch(() => undefined)).data),
  );
  return {
    records: records
      .filter((record) => record !== undefined)
      .sort((a, b) => b.installedAt.localeCompare(a.installedAt)),
    damaged: keys.filter((_, index) => !records[index]),
  };
}

export async function countPacks(): Promise<number> {
  return (await database()).count("packs");
}

/** Refuses ship data that are not those that were installed. */
export function openPackRecord(record: PackRecord, loaded: LoadedPack = loadStoredPack(record.file)): LoadedPack {
  if (loaded.digest !== record.id)
    throw new InputError(`the stored ship data file of ${record.name} has changed since it was installed`);
  return loaded;
}

export async function loadPackRecord(id: string): Promise<PackRecord> {
  const record = packRecordSchema.safeParse(await (await database()).get("packs", id)).data;
  if (!record) throw new InputError("its ship data are missing or damaged");
  return record;
}

/** Stores a pack. If it is the one in use, the ship's other revisions stay, but are no longer in use. */
export async function storePack(record: PackRecord, ...events: LogEvent[]): Promise<void> {
  const replaced = record.inUse
    ? (await listPacks()).records.filter((other) => other.inUse && other.id !== record.id && sameShip(other, record))
    : [];
  await atomically(async (writing) => {
    const packs = writing.objectStore("packs");
    for (const other of replaced) await packs.put({ ...other, inUse: false }, other.id);
    await packs.put(record, record.id);
    await appendWithin(writing, events);
  });
}

export function erasePack(id: string, event: LogEvent): Promise<void> {
  return atomically(async (writing) => {
    await writing.objectStore("packs").delete(id);
    await appendWithin(writing, [event]);
  });
}
