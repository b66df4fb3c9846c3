import { proxy } from "comlink";
import type { JSX } from "preact";
import type { LoadedPack } from "../../../../ship-data/pack/load-pack.ts";
import type { PdfReport, PrintJob } from "../../../documents/reports/print-job.ts";
import { paper } from "../../../platform/state/preferences.ts";
import { printer } from "../../../platform/state/printer.ts";
import { head } from "../../../platform/state/saving.ts";
import { ship, vessel } from "../../../platform/state/session.ts";
import { Button, into, Segments } from "../../ui/controls.tsx";
import { showDialog } from "../../ui/dialogs.tsx";
import { JobState, useJob } from "../../ui/use-job.tsx";
import { download, fileName } from "../files/browser-files.ts";
import { sendToPlanner } from "../files/send-to-planner.ts";
import { noteIssued, printing } from "./issuing.ts";
import { PdfPreview } from "./PdfPreview.tsx";

async function issue(report: PdfReport, how: "save" | "open", about: LoadedPack = vessel.value): Promise<void> {
  const blob = new Blob([report.bytes as BlobPart], { type: "application/pdf" });
  if (how === "save") download(fileName(`${about.ship.identity.name} ${report.title} ${report.name}`, "pdf"), blob);
  else open(URL.createObjectURL(blob));
  await noteIssued(report, about);
}

function IssueButtons({ report, about }: { report: PdfReport | undefined; about?: LoadedPack }): JSX.Element {
  return (
    <>
      <Button kind="primary" disabled={!report} onClick={() => report && issue(report, "save", about)}>
        Save PDF
      </Button>
      <Button disabled={!report} onClick={() => report && issue(report, "open", about)}>
        Open for printing
      </Button>
    </>
  );
}

/** Makes a PDF and shows it. A new `job` object, ship or paper size makes it anew, so none can be out of date. */
export function ReportMaker({ job, about }: { job: PrintJob; about?: LoadedPack }): JSX.Element {
  const making = useJob(
    printer,
    (worker, progress) => worker.print(printing(new Date(), about), job, proxy(progress)),
    [job, ship.value, paper.value, head.value?.sailed?.at],
  );
  const report = making.result;
  return (
    <div class="column">
      <div class="actions">
        <IssueButtons report={report} about={about} />
        {job.type === "tables" && job.sheets?.changes && <Button onClick={sendToPlanner}>Send to planner</Button>}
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

/** `about` is ship data other than the open ones, as in the editor. */
export function showReport(title: string, job: PrintJob, about?: LoadedPack): Promise<void> {
  return showDialog(title, () => <ReportMaker job={job} about={about} />, true);
}

/** Shows a report that was made earlier. */
export function showKeptReport(report: PdfReport): Promise<void> {
  const body = (): JSX.Element => (
    <div class="column">
      <div class="actions">
        <IssueButtons report={report} />
      </div>
      <PdfPreview report={report} />
    </div>
  );
  return showDialog(`${report.name}. ${report.title}`, body, true);
}
