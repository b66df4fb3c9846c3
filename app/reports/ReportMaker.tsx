import { proxy } from "comlink";
import type { JSX } from "preact";
import { download, fileName } from "../files/browser-files.ts";
import { packName } from "../state/fleet.ts";
import { log } from "../state/logging.ts";
import { paper } from "../state/preferences.ts";
import { ship, vessel } from "../state/session.ts";
import { Button, into, Segments } from "../ui/controls.tsx";
import { showDialog } from "../ui/dialogs.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";
import { WorkerLink } from "../worker/worker-link.ts";
import { PdfPreview } from "./PdfPreview.tsx";
import type { PrintJob, print } from "./print-jobs.ts";
import type { Report } from "./printing.ts";
import ReportWorker from "./report.worker.ts?worker";

const printer = new WorkerLink<{ print: typeof print }>(() => new ReportWorker());

async function issue(report: Report, how: "save" | "open"): Promise<void> {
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
