import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import type { Progress } from "../../../../lashing-core/condition/trial.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { changesTables } from "../changes-job.ts";
import type { ReportOptions } from "../print-job.ts";
import { REPORT_KINDS } from "../report-kinds.ts";
import { writeLashingPlan } from "./lashing-plan.ts";
import { writeBridgeCard } from "./limits.ts";
import { writePortWork } from "./port-work.ts";
import { writeSignatures, writeSummary } from "./summary.ts";

/** Each paper starts a page, so that it can be handed on by itself. */
export function writeDeparturePapers(
  document: ReportDocument,
  result: ConditionResult,
  { previous, seaState }: ReportOptions,
  progress?: Progress,
): void {
  document.newPart(REPORT_KINDS.summary.name);
  writeSummary(document, result);
  writeSignatures(document);
  document.newPart("Roll and GM limits");
  writeBridgeCard(document, result, seaState, progress);
  document.newPart("Changes to the stow");
  for (const table of changesTables(result.ship, result.condition)) document.table(table);
  if (previous) {
    document.newPart(REPORT_KINDS.work.name);
    writePortWork(document, result, previous);
  }
  document.newPart(REPORT_KINDS.lashing.name);
  writeLashingPlan(document, result, result.ship.bays);
}
