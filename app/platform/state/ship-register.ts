import { batch } from "@preact/signals";
import { withCountsOf, withDamageOf, withMarksOf, withRegister } from "../../../lashing-core/edit/register-edits.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { EMPTY_REGISTER, type Register } from "../../../lashing-core/model/register.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { type Head, listConditions, loadCondition } from "../storage/conditions.ts";
import { listPacks, openPackRecord, sameShip } from "../storage/packs.ts";
import { type RegisterRecord, registerKey, registerRecordSchema, updateRegister } from "../storage/registers.ts";
import { readSetting } from "../storage/settings.ts";
import { log } from "./logging.ts";
import { messageOf, warn } from "./notices.ts";
import { bindRecord, hasUnsaved, head, saveAnew } from "./saving.ts";
import { current, session, type Vessel } from "./session.ts";

interface Stored {
  head: Head;
  ship: Ship;
  condition: Condition;
}

/** The stored conditions of a ship, under any of its revisions, that have changed since they were searched for marks. */
async function unsearched({ id, ship }: Vessel, { searched }: RegisterRecord): Promise<Stored[]> {
  const revisions = (await listPacks()).records.filter((record) => record.id !== id && sameShip(record, ship.identity));
  const ships = new Map<string, Ship>([[id, ship]]);
  const found: Stored[] = [];
  for (const head of (await listConditions()).heads.toReversed()) {
    const revision = revisions.find((record) => record.id === head.packId);
    if (head.deleted || searched[head.id] === head.version || !(revision || head.packId === id)) continue;
    try {
      if (revision && !ships.has(revision.id)) ships.set(revision.id, openPackRecord(revision).ship);
      found.push({ ...(await loadCondition(head.id)), ship: ships.get(head.packId) ?? ship });
    } catch (error) {
      // The Conditions screen reports a damaged record.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return found;
}

function withStored(register: Register, { head, ship, condition }: Stored): Register {
  return withMarksOf(withDamageOf(register, condition.register), ship, condition, {
    date: head.savedAt.slice(0, 10),
    again: false,
  });
}

/** The ship's register, with all damage that is marked in its stored conditions. */
export async function loadRegister(vessel: Vessel): Promise<Register> {
  const { identity } = vessel.ship;
  const key = registerKey(identity);
  let lost = false;
  const record = await updateRegister(key, (stored, wasDamaged) => {
    lost = wasDamaged;
    return stored;
  });
  if (lost)
    warn("record-damaged", "the gear register. It is made anew from the stored conditions: check it under Ship");
  const stored = await unsearched(vessel, record);
  // What was entered while the ship was a draft without an IMO number.
  const asDraft = (await readSetting(registerKey({ ...identity, imo: "0" }), registerRecordSchema))?.register;
  const updated = await updateRegister(key, (own) => {
    let register = stored.reduce(withStored, withDamageOf(own.register, asDraft, true));
    if (lost) for (const { condition } of stored) register = withCountsOf(register, condition.register);
    if (own.register === EMPTY_REGISTER) register = withCountsOf(register, asDraft);
    if (register === own.register && stored.length === 0) return own;
    return {
      ...own,
      register,
      searched: { ...own.searched, ...Object.fromEntries(stored.map(({ head }) => [head.id, head.version])) },
    };
  });
  return updated.register;
}

/** Puts a register in force in this tab. A record stays as it is. */
export function showRegister(register: Register): void {
  const now = current();
  const condition = now.frozen ? now.condition : withRegister(now.condition, register);
  if (condition === now.condition && JSON.stringify(register) === JSON.stringify(now.register)) return;
  const wasSaved = !hasUnsaved();
  batch(() => {
    session.value = { ...now, register, condition };
    if (wasSaved) bindRecord(head.value, condition);
  });
}

/** The one way to change the register. It counts at once, also where it cannot be stored. */
export async function changeRegister(what: string, change: (register: Register) => Register): Promise<void> {
  const { vessel, register } = current();
  if (change(register) === register) return;
  showRegister(change(register));
  try {
    await updateRegister(registerKey(vessel.ship.identity), (record) => ({
      ...record,
      register: change(record.register),
    }));
  } catch (error) {
    warn("not-saved", `the gear register (${messageOf(error)}). Enter this again once the storage works: ${what}`);
    return;
  }
  if (!current().readOnly) await saveAnew();
  await log("gear", `${vessel.ship.identity.name}: ${what}`);
}
