import type { Progress } from "../../lashing-core/advice/trial.ts";
import { type ConditionResult, checkCondition } from "../../lashing-core/condition/check-condition.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { manualReport } from "./kinds/manual.ts";
import { type TablesJob, tablesReport } from "./kinds/tables-report.ts";
import { verificationReport } from "./kinds/verification.ts";
import { conditionReport, type ReportOptions } from "./make-report.ts";
import type { Printing, Report } from "./printing.ts";

export type PrintJob =
  | { type: "condition"; condition: Condition; options: ReportOptions; result?: ConditionResult }
  | { type: "verification"; loaded: LoadedPack }
  | ({ type: "tables" } & TablesJob)
  | { type: "manual" };

/** The one way into jsPDF, for the app's worker and the command line alike. It checks the condition that it prints. */
export function print(printing: Printing, job: PrintJob, progress?: Progress): Report {
  switch (job.type) {
    case "condition":
      return conditionReport(printing, checkCondition(printing.ship, job.condition, job.result), job.options, progress);
    case "verification":
      return verificationReport(printing, job.loaded, progress);
    case "tables":
      return tablesReport(printing, job);
    case "manual":
      return manualReport(printing);
  }
}
