import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { type Sheets, sheetsLine } from "../../../documents/reports/sheet-names.ts";
import { stow } from "../../../platform/state/adviser.ts";
import { printedSheets } from "../../../platform/state/papers.ts";
import { head } from "../../../platform/state/saving.ts";
import { previousDeparture } from "../../../platform/state/voyage.ts";
import { jobLink } from "../../../platform/workers/job-link.ts";
import { Button } from "../../ui/controls.tsx";
import { JobState, useJob } from "../../ui/use-job.tsx";
import { useSettledStow } from "../settled-stow.ts";
import { reprint } from "./reprint.ts";

function Comparison({ printed, known }: { printed: Sheets; known: string[] }): JSX.Element | null {
  const { asked } = useSettledStow();
  const comparer = useMemo(jobLink, []);
  useEffect(() => () => comparer.stop(), []);
  const job = useJob(comparer, (jobs) => jobs.outdatedSheets(asked, printed), [asked, printed]);
  // The last answer stays while the next is worked out, so that the list below does not jump at each edit.
  const last = useRef(known);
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

/** Nothing, until a sheet that was printed no longer holds. `known` shows while the first comparison runs. */
export function OutdatedPapers({ known = [] }: { known?: string[] }): JSX.Element | null {
  const printed = printedSheets.value;
  return printed ? <Comparison key={head.value?.id} printed={printed} known={known} /> : null;
}

export async function outdatedNow(): Promise<string[]> {
  const printed = printedSheets.value;
  if (!printed) return [];
  const comparer = jobLink();
  return comparer.call((jobs) => jobs.outdatedSheets(stow.value, printed)).finally(() => comparer.stop());
}
