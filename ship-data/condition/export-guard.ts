import { positionName } from "../../lashing-core/case/position.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { InputError } from "../files/input-error.ts";

/** What to tell whoever exports a stow as a plan or a list, if that loses something. */
export function exportLoss({ lashings, register, fileFindings }: Condition): string | undefined {
  const hasEntries =
    register && (register.damage.some(({ closed }) => !closed) || register.stock.length + register.plates.length > 0);
  const lost = [
    lashings.length > 0 && `the changed lashings and marked gear of ${countOf(lashings.length, "slot")}`,
    hasEntries && "the gear register",
    fileFindings.some(({ code }) => code === "plan-applied") && "the warning that this stow is not final",
  ].filter(Boolean);
  if (lost.length === 0) return undefined;
  return `A plan or list cannot hold ${lost.join(", nor ")}. Checked again, it ${lashings.length > 0 ? "gets the standard patterns and " : ""}may give another result. Send the saved condition with it.`;
}

/** An exported plan looks whole, so one that came in cut off must not go out. */
export function refuseIncomplete({ fileFindings }: Condition): void {
  const error = fileFindings.find(({ severity }) => severity === "error");
  if (error) throw new InputError(`the plan cannot be exported. ${error.text}`, error.code);
}

/** What a list loses besides, and BAPLIE does not. */
export function listLoss({ blockedCells = [] }: Condition): string | undefined {
  if (blockedCells.length === 0) return undefined;
  const named = blockedCells.slice(0, 3).map(positionName).join(", ");
  return `A list has no rows for the plan's ${countOf(blockedCells.length, "blocked cell")}: ${named}${blockedCells.length > 3 ? " and others" : ""}.`;
}
