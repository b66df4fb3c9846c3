import { batch } from "@preact/signals";
import { withDamageOf, withRegister } from "../../../lashing-core/edit/register-edits.ts";
import { withLowerValuesOf } from "../../../lashing-core/edit/register-merge.ts";
import type { Register } from "../../../lashing-core/model/register.ts";
import { registerSchema } from "../../../ship-data/condition/register-schema.ts";
import { validate } from "../../../ship-data/files/json.ts";
import { today } from "../../product.ts";
import type { LogEvent } from "../storage/log.ts";
import { registerChange, registerKey, registerRecordSchema } from "../storage/registers.ts";
import { readSetting } from "../storage/settings.ts";
import { type Change, keep } from "../storage/unsaved.ts";
import { bindRecord, hasUnsaved, head, saveAnew } from "./saving.ts";
import { current, session } from "./session.ts";
import { announceChange, announceUnsavedRegister } from "./tabs.ts";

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

/** Shows the change at once, and gives what stores it with its entries in the log. */
function applied(change: (register: Register) => Register, events: LogEvent[]): Change {
  const { vessel, register } = current();
  const changed = change(register);
  // One that is past a limit could never be stored.
  validate("gear register", registerSchema, changed);
  showRegister(changed);
  const key = registerKey(vessel.ship.identity);
  const stored = registerChange(key, (record) => ({ ...record, register: change(record.register) }), events, register);
  return { ...stored, onStored: announceChange };
}

function gearEvent(what: string): LogEvent {
  return { kind: "gear", text: `${current().vessel.ship.identity.name}: ${what}` };
}

/** The one way to change the register. It counts at once, and goes on counting where it cannot be stored. */
export async function changeRegister(
  what: string,
  change: (register: Register) => Register,
  details: readonly LogEvent[] = [],
): Promise<void> {
  const { vessel, register } = current();
  const changes = change(register) !== register;
  if (!changes && details.length === 0) return;
  const key = registerKey(vessel.ship.identity);
  const tellOtherTabs = async (): Promise<void> => {
    const record = await readSetting(key, registerRecordSchema).catch(() => undefined);
    if (record) announceUnsavedRegister(key, record.register);
  };
  await keep({ ...applied(change, [...(changes ? [gearEvent(what)] : []), ...details]), onFailed: tellOtherTabs });
  if (changes && !current().readOnly) await saveAnew();
}

/** What another tab could not store must not leave a pass in this one. */
export function takeUnsavedRegister(key: string, other: Register): void {
  const { vessel, register } = current();
  const stricter = (own: Register): Register =>
    withLowerValuesOf(vessel.ship, withDamageOf(own, other, true), other, today());
  if (key === registerKey(vessel.ship.identity) && stricter(register) !== register)
    void keep(applied(stricter, [gearEvent("entries taken from another tab, which could not save them")]));
}
