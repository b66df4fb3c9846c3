import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { type Sheets, sheetsLine } from "../../../documents/reports/sheet-names.ts";
import { printedSheets } from "../../../platform/state/papers.ts";
import { head } from "../../../platform/state/saving.ts";
import { previousDeparture } from "../../../platform/state/voyage.ts";
import { jobLink } from "../../../platform/workers/job-link.ts";
import { Button } from "../../ui/controls.tsx";
import { JobState, useJob } from "../../ui/use-job.tsx";
import { useSettledStow } from "../settled-stow.ts";
import { reprint } from "./reprint.ts";

function Comparison({ printed }: { printed: Sheets }): JSX.Element | null {
  const { asked } = useSettledStow();
  const comparer = useMemo(jobLink, []);
  useEffect(() => () => comparer.stop(), []);
  const job = useJob(comparer, (jobs) => jobs.outdatedSheets(asked, printed), [asked, printed]);
  // The last answer stays while the next is worked out, so that the list below does not jump at each edit.
  const last = useRef<string[]>([]);
  last.current = job.result ?? last.current;
  const outdated = last.current.filter((key) => key !== "work" || previousDeparture.value);
  if (job.failure) return <JobState job={job} doing="Comparing the printed papers" />;
  return outdated.length === 0 ? null : (
    <p class="to-do outdated">
      <strong>Outdated papers:</strong> {sheetsLine(outdated)}.{" "}
      <Button kind="link" disabled={!job.result} onClick={() => reprint(outdated)}>
        Print only these…
      </Button>
    </p>
  );
}

/** Nothing, until a sheet that was printed no longer holds. */
export function OutdatedPapers(): JSX.Element | null {
  const printed = printedSheets.value;
  return printed ? <Comparison key={head.value?.id} printed={printed} /> : null;
}
