import { signal } from "@preact/signals";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import { tracked } from "../../../lashing-core/edit/received.ts";
import { withRegister } from "../../../lashing-core/edit/register-edits.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { withFiguresDated } from "../../../lashing-core/voyage/at-sea.ts";
import { withCorrectionsNoted } from "../../../lashing-core/voyage/sea-corrections.ts";
import { today } from "../../product.ts";
import { log } from "./logging.ts";
import { dismiss, notices, reportError } from "./notices.ts";
import { saveAfterEdit } from "./saving.ts";
import { lossChangeLine } from "./sea-log.ts";
import { current, session } from "./session.ts";

interface Step {
  label: string;
  condition: Condition;
  /** Edits in a row with the same token are one step, such as the keystrokes in a field. */
  token?: object;
}

const MAX_STEPS = 500;

export const past = signal<readonly Step[]>([]);
export const future = signal<readonly Step[]>([]);

/** After any other change, a confirmation's Undo would take back the wrong one. */
function withdrawUndoOffer(): void {
  const offer = notices.value.find(({ action }) => action?.run === undo);
  if (offer) dismiss(offer);
}

function show(condition: Condition): void {
  withdrawUndoOffer();
  // Here, so that Undo and Redo of a loss are logged too.
  const loss = lossChangeLine(current().condition, condition);
  if (loss) void log("sailed", `${current().vessel.ship.identity.name}, "${condition.title}": ${loss}`);
  // Undo never brings back an earlier state of the gear.
  session.value = { ...current(), condition: withRegister(condition, current().register) };
  saveAfterEdit();
}

/** The one way to change the open condition. False if the change was refused. */
export function edit(label: string, change: (condition: Condition) => Condition, token?: object): boolean {
  const { condition, readOnly } = current();
  try {
    if (readOnly) throw new EditRefused(readOnly);
    const edited = change(condition);
    if (edited === condition) return true;
    if (!token || past.value.at(-1)?.token !== token)
      past.value = [...past.value.slice(1 - MAX_STEPS), { label, condition, token }];
    future.value = [];
    if (notices.value.length > 0) notices.value = notices.value.filter(({ code }) => code !== "edit-refused");
    show(tracked(condition, withFiguresDated(condition, withCorrectionsNoted(condition, edited), today())));
    return true;
  } catch (error) {
    reportError(error);
    return false;
  }
}

/** For a fact that is in the log. It enters every step too, so that neither Undo nor Redo takes it back. */
export function recordForGood(change: (condition: Condition) => Condition): void {
  const { condition, readOnly } = current();
  if (readOnly) throw new EditRefused(readOnly);
  for (const steps of [past, future])
    steps.value = steps.value.map((step) => ({ ...step, condition: change(step.condition) }));
  show(change(condition));
}

/** Takes back what a field has entered so far, leaving nothing to redo. */
export function discardEdit(token: object): void {
  const step = past.value.at(-1);
  if (step?.token !== token) return;
  past.value = past.value.slice(0, -1);
  show(step.condition);
}

function travel(from: typeof past, to: typeof past): void {
  const step = from.value.at(-1);
  if (!step) return;
  from.value = from.value.slice(0, -1);
  to.value = [...to.value, { label: step.label, condition: current().condition }];
  show(step.condition);
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

export function clearHistory(): void {
  withdrawUndoOffer();
  past.value = [];
  future.value = [];
}
