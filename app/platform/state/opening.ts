import { batch, effect, signal } from "@preact/signals";
import { z } from "zod";
import { asReceived } from "../../../lashing-core/edit/received.ts";
import { withDamageOf, withRegister } from "../../../lashing-core/edit/register-edits.ts";
import { type Condition, emptyCondition } from "../../../lashing-core/model/condition.ts";
import type { Register } from "../../../lashing-core/model/register.ts";
import { type DemoName, isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { DEMO_RECIPES } from "../../../ship-data/demo/demo-recipes.ts";
import { fetchDemoPack } from "../../../ship-data/demo/fetch-demo.ts";
import { fullStow } from "../../../ship-data/demo/full-stow.ts";
import { text } from "../../../ship-data/files/bounded.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { type Head, listConditions, loadCondition, newHead } from "../storage/conditions.ts";
import { listPacks, sameShip } from "../storage/packs.ts";
import { registerKey, registerRecordOf, registerRecordSchema } from "../storage/registers.ts";
import { keepSetting, readSetting, withUnsaved } from "../storage/settings.ts";
import { Cancelled } from "../workers/worker-link.ts";
import { checkAhead } from "./checking.ts";
import { loadVessel, refreshStanding } from "./fleet.ts";
import { followSea, tellTakenOver, upToSea } from "./from-sea.ts";
import { clearHistory } from "./history.ts";
import { loadRegister } from "./load-register.ts";
import { messageOf, warn } from "./notices.ts";
import { saveEverything, saveStatus } from "./save-status.ts";
import { bindRecord, hasUnsaved, head, save } from "./saving.ts";
import { current, type Session, session, type Vessel } from "./session.ts";
import { showRegister } from "./ship-register.ts";
import { bayIndex, cells } from "./view.ts";

const FIRST_DEMO: DemoName = "demo-midsize";
const LAST_OPENED = "last-condition";

/** Rises each time that another condition is opened. */
export const openings = signal(0);

let mayLoseChanges: (what?: string) => Promise<boolean> = async () => false;

export function askBeforeLosingChanges(question: typeof mayLoseChanges): void {
  mayLoseChanges = question;
}

/** Leaving a condition that could not be saved would lose its changes, so the officer decides. */
export async function leaveCondition(): Promise<void> {
  if (!session.value) return;
  await save();
  if (hasUnsaved() && !(await mayLoseChanges())) throw new Cancelled();
}

/** Loading the page again would lose every change that is not stored. */
export async function leavePage(): Promise<void> {
  await saveEverything();
  if (saveStatus.value.kind === "failed" && !(await mayLoseChanges(saveStatus.value.what))) throw new Cancelled();
}

function noLongerInUse({ superseded, ship }: Vessel): string | undefined {
  return superseded ? `this condition belongs to revision ${ship.revision}, which is no longer in use` : undefined;
}

/** Without storage, only the damage that the condition itself carries is known. */
function registerFor(vessel: Vessel, condition: Condition): Promise<Register> {
  return loadRegister(vessel).catch((error: unknown) => {
    warn("storage-unavailable", `the gear register could not be read (${messageOf(error)})`);
    const known =
      session.value && sameShip(session.value.vessel.ship.identity, vessel.ship.identity)
        ? session.value.register
        : undefined;
    const record = registerRecordOf(undefined, known ?? condition.register);
    const { register } = registerRecordOf(withUnsaved(registerKey(vessel.ship.identity), record));
    return withDamageOf(register, condition.register);
  });
}

/** A record that has never been written has the version 0. */
async function enter(next: Omit<Session, "register">, record: Head | undefined): Promise<void> {
  const register = await registerFor(next.vessel, next.condition);
  const stored = next.frozen ? next.condition : withRegister(next.condition, register);
  const condition = record && !next.vessel.superseded ? await upToSea(next.vessel.ship, record, stored) : stored;
  batch(() => {
    session.value = { ...next, condition, register, readOnly: next.readOnly ?? noLongerInUse(next.vessel) };
    bindRecord(record, record?.version ? stored : undefined);
    clearHistory();
    cells.value = [];
    bayIndex.value = 0;
    openings.value++;
  });
  if (condition === stored) return;
  tellTakenOver(stored, condition);
  void save();
}

function lockOf({ sailed }: Head): Pick<Session, "frozen" | "readOnly"> {
  return sailed
    ? {
        frozen: true,
        readOnly: "this departure has sailed, and is the record of what was checked",
      }
    : {};
}

export async function openStored(id: string): Promise<void> {
  await leaveCondition();
  const { head: record, condition } = await loadCondition(id).catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(error.message, "record-damaged") : error;
  });
  await enter(
    { vessel: await loadVessel(record.packId, (ship) => checkAhead(ship, condition)), condition, ...lockOf(record) },
    record,
  );
}

/** Opens a condition as a new record, which may follow the departure `previous`. */
export async function openNew(vessel: Vessel, condition: Condition, previous?: string): Promise<void> {
  await leaveCondition();
  await enter({ vessel, condition }, newHead(vessel.id, previous));
  void save();
}

/** Shows a condition as it is, without storing it. */
export async function openReadOnly(
  vessel: Vessel,
  condition: Condition,
  reason: string,
  previewOf?: string,
): Promise<void> {
  await leaveCondition();
  await enter({ vessel, condition, readOnly: reason, frozen: true, previewOf }, undefined);
}

export function blankCondition({ ship }: Vessel): Condition {
  return asReceived(emptyCondition("New condition", { ...ship.identity }));
}

/** Opens a ship's latest readable condition, or a first one: the full stow of a demo ship, else an empty one. */
export async function openShip(id: string): Promise<void> {
  const { heads } = await listConditions().catch(() => ({ heads: [] }));
  for (const candidate of heads.filter((each) => each.packId === id && !each.deleted)) {
    try {
      return await openStored(candidate.id);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn("record-damaged", `"${candidate.title}", ${error.message}`);
    }
  }
  const vessel = await loadVessel(id);
  await openNew(vessel, isDemoName(id) ? asReceived(fullStow(vessel.ship, DEMO_RECIPES[id])) : blankCondition(vessel));
}

/** Whatever is wrong with the stored data, the app opens. */
export async function openLast(): Promise<void> {
  let packId: string = FIRST_DEMO;
  let remembered: string | undefined;
  try {
    const last = await readSetting(LAST_OPENED, z.object({ id: text, packId: text }));
    packId = last?.packId ?? packId;
    remembered = last?.id;
    // The ship's file can be on its way while the condition is read. If it fails, opening the ship says so.
    if (isDemoName(packId)) fetchDemoPack(packId).catch(() => {});
    if (last) await openStored(last.id);
  } catch (error) {
    warn(error instanceof InputError ? "record-damaged" : "storage-unavailable", messageOf(error));
  }
  if (!session.value || head.value?.deleted) await openShip(packId).catch(() => openShip(FIRST_DEMO));

  effect(() => {
    const record = head.value;
    if (!record?.version || record.id === remembered) return;
    remembered = record.id;
    void keepSetting("which condition is open", LAST_OPENED, { id: record.id, packId: record.packId });
  });
}

/** Takes over what another tab has saved, unless this one has changes of its own. */
async function followCondition(): Promise<void> {
  const record = head.value;
  if (!record || hasUnsaved()) return;
  const stored = await loadCondition(record.id).catch(() => undefined);
  if (!stored || stored.head.version === record.version || stored.head.deleted || head.value !== record || hasUnsaved())
    return;
  batch(() => {
    const condition = stored.head.sailed ? stored.condition : withRegister(stored.condition, current().register);
    session.value = { ...current(), condition, ...lockOf(stored.head) };
    bindRecord(stored.head, condition);
    clearHistory();
  });
}

/** Another tab may have replaced or removed this revision, or put it back in use. */
async function followRevision(): Promise<void> {
  const before = current().vessel;
  if (isDemoName(before.id)) return;
  const record = (await listPacks()).records.find(({ id }) => id === before.id);
  const superseded = !record?.inUse;
  if (superseded !== before.superseded && current().vessel === before) {
    const vessel = { ...before, superseded };
    session.value = { ...current(), vessel, readOnly: current().frozen ? current().readOnly : noLongerInUse(vessel) };
  }
  await refreshStanding(current().vessel.verified);
}

async function followRegister(): Promise<void> {
  const { vessel } = current();
  const stored = await readSetting(registerKey(vessel.ship.identity), registerRecordSchema);
  if (stored && !stored.lost && current().vessel.id === vessel.id) showRegister(stored.register);
}

/** Brings this tab up to what is stored: the revision in use, the gear register, the open condition and the ship at sea. */
export async function followOtherTabs(): Promise<void> {
  // Storage that cannot be read is reported when something is saved.
  for (const follow of [followRevision, followRegister, followCondition, followSea]) await follow().catch(() => {});
}
