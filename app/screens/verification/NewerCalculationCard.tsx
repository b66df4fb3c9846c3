import type { JSX } from "preact";
import { CALCULATION_VERSION } from "../../../lashing-core/base/calculations.ts";
import type { CalculationChanges } from "../../../test-conditions/calculation-changes.ts";
import { changesLine, changesTables } from "../../documents/tables/verification-tables.ts";
import { vessel } from "../../platform/state/session.ts";
import { jobLink } from "../../platform/workers/job-link.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";

const comparer = jobLink();

/** For a pack that is sealed for an older calculation. */
export function NewerCalculationCard(): JSX.Element {
  const { ship, pack } = vessel.value;
  const job = useJob(comparer, (jobs) => jobs.calculationChanges({ ship, pack }), [pack]);
  const changes = job.result;
  const print = (found: CalculationChanges): Promise<void> =>
    showReport("Changes by the newest calculation", {
      type: "tables",
      name: "Changes by the newest calculation",
      title: "Test conditions",
      state: { text: changesLine(found), tone: "plain" },
      tables: changesTables(found),
    });
  return (
    <section class="card" aria-label="Newer calculation">
      <h2>Calculation {CALCULATION_VERSION} is available</h2>
      <p>
        The ship data stay valid. To get the newer figures, have them signed again. Until then a stack passes only if
        both calculations pass it.
      </p>
      <JobState job={job} doing="Comparing" />
      {changes && (
        <>
          <p>
            <strong>{changesLine(changes)}</strong>
          </p>
          {changesTables(changes).map((table) => (
            <DataTable key={table.title} table={table} />
          ))}
          <div class="actions">
            <Button onClick={() => print(changes)}>Print the changes…</Button>
          </div>
        </>
      )}
    </section>
  );
}
