import { signal } from "@preact/signals";
import { withCountsOf, withDamageOf, withMarksOf } from "../../../lashing-core/edit/register-edits.ts";
import { EMPTY_REGISTER, type Register } from "../../../lashing-core/model/register.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { listConditions, loadBody, loadHead } from "../storage/conditions.ts";
import { dropNotes, type Marks, marksInText, type Note, notesOf } from "../storage/marks.ts";
import { listPacks, openPackRecord, type PackRecord, sameShip } from "../storage/packs.ts";
import {
  type RegisterRecord,
  registerChange,
  registerKey,
  registerRecordOf,
  registerRecordSchema,
} from "../storage/registers.ts";
import { readSetting, settingInForce } from "../storage/settings.ts";
import { type Change, keep, writeChange } from "../storage/unsaved.ts";
import { warn } from "./notices.ts";
import type { Vessel } from "./session.ts";

/** Set while stored conditions are read for their damage, which after years on board takes a while. */
export const searching = signal<{ done: number; total: number } | undefined>(undefined);

/** A condition of an earlier version has no note, and is searched once. After a loss, all are. */
async function unnoted(packIds: readonly string[], record: RegisterRecord): Promise<Note[]> {
  const { lost, searched, searchedPacks = [] } = record;
  const wanted = packIds.filter((id) => lost || !searchedPacks.includes(id));
  if (wanted.length === 0) return [];
  return (await listConditions()).heads
    .filter(({ packId, deleted }) => !deleted && wanted.includes(packId))
    .filter(({ id, order, version }) => lost || (order === undefined && searched[id] !== version))
    .map(({ packId, id }): Note => ({ key: [packId, id] }))
    .reverse();
}

async function readMarks(id: string): Promise<Marks | undefined> {
  const [head, body] = await Promise.all([loadHead(id), loadBody(id)]);
  // Most have neither, and are spared the parsing.
  if (!head || typeof body !== "string" || !/"(?:defects|register)"/.test(body)) return undefined;
  return marksInText(body, head.savedAt);
}

/** One condition is in memory at a time, and only its damage is kept. */
async function marksOf(
  notes: readonly Note[],
  { id: ownId, ship }: Vessel,
  revisions: readonly PackRecord[],
): Promise<{ ship: Ship; marks: Marks }[]> {
  const ships = new Map<string, Ship>([[ownId, ship]]);
  const found: { ship: Ship; marks: Marks }[] = [];
  for (const [done, { key, marks: noted }] of notes.entries()) {
    const [packId, id] = key;
    if (!noted) searching.value = { done, total: notes.length };
    try {
      const marks = noted ?? (await readMarks(id));
      const revision = revisions.find((record) => record.id === packId);
      if (revision && marks?.lashings.length && !ships.has(packId)) ships.set(packId, openPackRecord(revision).ship);
      if (marks) found.push({ ship: ships.get(packId) ?? ship, marks });
    } catch (error) {
      // The Conditions screen reports a damaged record.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return found;
}

function withMarks(register: Register, { ship, marks }: { ship: Ship; marks: Marks }): Register {
  const date = marks.savedAt.slice(0, 10);
  return withMarksOf(withDamageOf(register, marks.register), ship, marks, { date, again: false });
}

/** The ship's register, with its unsaved changes and all damage that is marked in its stored conditions. */
export async function loadRegister(vessel: Vessel): Promise<Register> {
  const { identity } = vessel.ship;
  const key = registerKey(identity);
  const record = registerRecordOf(await settingInForce(key));
  if (record.lost)
    warn("record-damaged", "the gear register. It is made anew from the stored conditions: check it under Ship");
  const revisions = (await listPacks()).records.filter((each) => each.id !== vessel.id && sameShip(each, identity));
  const packIds = [vessel.id, ...revisions.map(({ id }) => id)];
  const notes = (await Promise.all(packIds.map(notesOf))).flat();
  const found = await marksOf([...notes, ...(await unnoted(packIds, record))], vessel, revisions).finally(() => {
    searching.value = undefined;
  });
  // What was entered while the ship was a draft without an IMO number.
  const asDraft = (await readSetting(registerKey({ ...identity, imo: "0" }), registerRecordSchema))?.register;
  const completed = ({ register: own, lost }: RegisterRecord): Register => {
    const register = found.reduce(withMarks, withDamageOf(own, asDraft, true));
    if (lost)
      return withCountsOf(found.map(({ marks }) => marks.register).reduce<Register>(withCountsOf, register), own);
    return own === EMPTY_REGISTER ? withCountsOf(register, asDraft) : register;
  };
  const stored = registerChange(key, (own) => ({
    format: own.format,
    register: completed(own),
    searched: {},
    searchedPacks: [...new Set([...(own.searchedPacks ?? []), ...packIds])],
  }));
  const change: Change = {
    ...stored,
    async before(writing) {
      await stored.before?.(writing);
      await dropNotes(writing, notes);
    },
  };
  if (record.lost || completed(record) !== record.register) await keep(change);
  // If this fails, the same conditions are only searched again.
  else if (notes.length > 0 || packIds.some((id) => !record.searchedPacks?.includes(id)))
    await writeChange(change).catch(() => {});
  return registerRecordOf(await settingInForce(key)).register;
}
