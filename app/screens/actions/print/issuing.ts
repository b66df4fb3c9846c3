import type { LoadedPack } from "../../../../ship-data/pack/load-pack.ts";
import type { PdfReport, Printing, PrintJob } from "../../../documents/reports/print-job.ts";
import { packName } from "../../../platform/state/fleet.ts";
import { log } from "../../../platform/state/logging.ts";
import { notePrinted } from "../../../platform/state/papers.ts";
import { paper } from "../../../platform/state/preferences.ts";
import { head } from "../../../platform/state/saving.ts";
import { ship, vessel } from "../../../platform/state/session.ts";
import { sailedLine } from "../../../platform/state/voyage.ts";
import { printerLink } from "../../../platform/workers/printer-link.ts";

export function printing(at: Date, about?: LoadedPack): Printing {
  const sailed = about ? undefined : head.value?.sailed && sailedLine(head.value.sailed);
  return {
    ship: about?.ship ?? ship.value,
    packDigest: (about ?? vessel.value).digest,
    paper: paper.value,
    at,
    sailed,
  };
}

/** In a worker of its own, which leaving a preview does not stop. */
export function makeReport(job: PrintJob, at: Date): Promise<PdfReport> {
  const link = printerLink();
  return link.call((worker) => worker.print(printing(at), job)).finally(() => link.stop());
}

/** In the log, and beside the condition, which then knows when these sheets no longer hold. */
export async function noteIssued(
  { name, title, verdict, fingerprint, sheets }: PdfReport,
  about: LoadedPack = vessel.value,
): Promise<void> {
  if (sheets) await notePrinted(sheets);
  await log(
    "report",
    [`${name} "${title}" of ${packName(about)}`, verdict, fingerprint && `inputs ${fingerprint}`]
      .filter(Boolean)
      .join(". "),
  );
}
