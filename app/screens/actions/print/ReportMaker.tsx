import { proxy } from "comlink";
import type { JSX } from "preact";
import type { print } from "../../../documents/reports/print.ts";
import type { PdfReport, PrintJob } from "../../../documents/reports/print-job.ts";
import { packName } from "../../../platform/state/fleet.ts";
import { log } from "../../../platform/state/logging.ts";
import { paper } from "../../../platform/state/preferences.ts";
import { ship, vessel } from "../../../platform/state/session.ts";
import ReportWorker from "../../../platform/workers/report.worker.ts?worker";
import { WorkerLink } from "../../../platform/workers/worker-link.ts";
import { Button, into, Segments } from "../../ui/controls.tsx";
import { showDialog } from "../../ui/dialogs.tsx";
import { JobState, useJob } from "../../ui/use-job.tsx";
import { download, fileName } from "../files/browser-files.ts";
import { PdfPreview } from "./PdfPreview.tsx";

const printer = new WorkerLink<{ print: typeof print }>(() => new ReportWorker());

async function issue(report: PdfReport, how: "save" | "open"): Promise<void> {
  const blob = new Blob([report.bytes as BlobPart], { type: "application/pdf" });
  if (how === "save") download(fileName(`${ship.value.identity.name} ${report.title} ${report.name}`, "pdf"), blob);
  else open(URL.createObjectURL(blob));
  const { name, title, verdict, fingerprint } = report;
  await log(
    "report",
    [`${name} "${title}" of ${packName(vessel.value)}`, verdict, fingerprint && `inputs ${fingerprint}`]
      .filter(Boolean)
      .join(". "),
  );
}

/** Makes a PDF and shows it. A new `job` object, ship or paper size makes it anew, so none can be out of date. */
export function ReportMaker({ job }: { job: PrintJob }): JSX.Element {
  const printing = { ship: ship.value, packDigest: vessel.value.digest, paper: paper.value };
  const making = useJob(
    printer,
    (worker, progress) => worker.print({ ...printing, at: new Date() }, job, proxy(progress)),
    [job, printing.ship, printing.paper],
  );
  const report = making.result;
  return (
    <div class="column">
      <div class="actions">
        <Button kind="primary" disabled={!report} onClick={() => report && issue(report, "save")}>
          Save PDF
        </Button>
        <Button disabled={!report} onClick={() => report && issue(report, "open")}>
          Open for printing
        </Button>
        <span class="spacer" />
        <Segments
          label="Paper"
          value={paper.value}
          onChange={into(paper)}
          options={[
            ["a4", "A4"],
            ["letter", "Letter"],
          ]}
        />
      </div>
      <JobState job={making} doing="Making the report" />
      {report && <PdfPreview report={report} />}
    </div>
  );
}

export function showReport(title: string, job: PrintJob): Promise<void> {
  return showDialog(title, () => <ReportMaker job={job} />, true);
}
