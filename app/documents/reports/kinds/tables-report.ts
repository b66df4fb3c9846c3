import { inputsFingerprint } from "../../fingerprint.ts";
import type { PdfReport, Printing, TablesJob } from "../print-job.ts";
import { startReport } from "../start-report.ts";

/** A stamped report of tables that the caller has made, such as the log. */
export function tablesReport(
  printing: Printing,
  { name, title, state, tables, condition, sheets }: TablesJob,
): PdfReport {
  const fingerprint = condition && inputsFingerprint(printing.packDigest, condition);
  const document = startReport(
    printing,
    "portrait",
    {
      kind: name,
      title,
      verdict: state,
      inputs: fingerprint && `Inputs ${fingerprint}`,
    },
    condition?.seaArea,
  );
  for (const table of tables) document.table(table);
  return { ...document.finish(), name, title, verdict: state.text, fingerprint, sheets };
}
