import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import type { Progress } from "../../../lashing-core/condition/trial.ts";
import { manualReport } from "./kinds/manual.ts";
import { tablesReport } from "./kinds/tables-report.ts";
import { verificationReport } from "./kinds/verification.ts";
import { conditionReport } from "./make-report.ts";
import type { PdfReport, Printing, PrintJob } from "./print-job.ts";

/** The one way into jsPDF, for the app's worker and the command line alike. It checks the condition that it prints. */
export function print(printing: Printing, job: PrintJob, progress?: Progress): PdfReport {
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
