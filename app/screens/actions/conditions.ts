import type { Condition } from "../../../lashing-core/model/condition.ts";
import { titleWith } from "../../../ship-data/condition/oversize.ts";
import { writeCondition } from "../../../ship-data/plans/condition-file.ts";
import { upToSea } from "../../platform/state/from-sea.ts";
import { edit } from "../../platform/state/history.ts";
import { attempt, confirm } from "../../platform/state/notices.ts";
import { leaveCondition, openNew, openShip, openStored } from "../../platform/state/opening.ts";
import { head } from "../../platform/state/saving.ts";
import { seaRecordLine } from "../../platform/state/sea-log.ts";
import { condition, ship, type Vessel } from "../../platform/state/session.ts";
import { announceChange } from "../../platform/state/tabs.ts";
import { screen } from "../../platform/state/view.ts";
import { sailedLine } from "../../platform/state/voyage.ts";
import { eraseConditions, type Head, loadCondition, storeCondition } from "../../platform/storage/conditions.ts";
import type { LogEvent } from "../../platform/storage/log.ts";
import { ask, askFor } from "../ui/dialogs.tsx";
import { lengthProblem } from "../ui/Field.tsx";
import { withPassphraseIfSet } from "./access/administrator.tsx";
import { download, fileName } from "./files/browser-files.ts";

const isOpen = (record: Head): boolean => head.value?.id === record.id;

/** The open condition may be ahead of its record. */
async function contentOf(record: Head): Promise<Condition> {
  return isOpen(record) ? condition.value : upToSea(ship.value, record, (await loadCondition(record.id)).condition);
}

export async function openInStow(opening: Promise<void>): Promise<void> {
  await opening;
  screen.value = "stow";
}

export function saveToFile(content: Condition = condition.value): void {
  download(fileName(`${ship.value.identity.name} ${content.title}`, "condition.json"), writeCondition(content));
}

export async function saveRecordToFile(record: Head): Promise<void> {
  saveToFile(await contentOf(record));
}

/** A copy of the ship at sea follows no departure, so that the next port never continues from it. */
export function openCopy({ atSea, ...content }: Condition, target: Vessel, previous?: string): Promise<void> {
  const copy = { ...content, title: titleWith(content.title, "(copy)") };
  return openInStow(openNew(target, copy, atSea ? undefined : previous));
}

export async function duplicate(record: Head, target: Vessel): Promise<void> {
  await openCopy(await contentOf(record), target, record.previous);
}

export async function rename(record: Head): Promise<void> {
  const questions = [
    { label: "Title", value: record.title },
    { label: "Voyage", value: record.voyage },
  ];
  await askFor("Rename", undefined, questions, "Rename", async ([title, voyage]) => {
    const problem = lengthProblem(title) ?? lengthProblem(voyage);
    if (problem) throw new Error(`${problem}.`);
    if (isOpen(record)) edit("rename", (before) => ({ ...before, title, voyage }));
    else await storeCondition(record, { ...(await contentOf(record)), title, voyage });
    announceChange();
  });
}

export async function bringBack(record: Head): Promise<void> {
  await storeCondition({ ...record, deleted: false });
  announceChange();
}

/** It goes to the deleted conditions, from where it can be brought back. */
export async function remove(record: Head): Promise<void> {
  const wasOpen = isOpen(record);
  if (wasOpen) await leaveCondition();
  const deleted = await storeCondition({ ...((wasOpen && head.value) || record), deleted: true });
  announceChange();
  if (wasOpen) await openShip(record.packId);
  const undo = async (): Promise<void> => {
    await bringBack(deleted);
    if (wasOpen) await openStored(record.id);
  };
  confirm(`Deleted "${record.title}".`, { label: "Bring back", run: () => void attempt(undo) });
}

/** With `event` it is a record of the ship's, which only the administrator erases, and never without a trace. */
async function eraseForGood(record: { id: string; version?: number }, title: string, event?: LogEvent): Promise<void> {
  const question = `"${title}" cannot be brought back afterwards, except from a backup.${event ? " The log will say that it was erased." : ""}`;
  if (!(await ask("Erase for good", question, "Erase"))) return;
  if (event) await withPassphraseIfSet("erase a record of a departure");
  await eraseConditions([record], event ? [event] : []);
  announceChange();
}

export async function erase(record: Head): Promise<void> {
  const { title, sailed, atSea } = record;
  const held = sailed
    ? `${sailed.line}. Inputs ${sailed.inputs}. ${sailedLine(sailed)}`
    : atSea && (await seaRecordLine(record));
  const text = `${ship.value.identity.name}, "${title}" ERASED: ${held}`;
  return eraseForGood(record, title, held ? { kind: "sailed", text } : undefined);
}

/** Nothing tells whether it had sailed. */
export function eraseDamaged(id: string): Promise<void> {
  return eraseForGood({ id }, "The damaged record", { kind: "sailed", text: `The damaged condition ${id} ERASED` });
}
