import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { withThousands } from "../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { PortWork } from "../../../lashing-core/voyage/port-work.ts";
import {
  cargoTable,
  departureName,
  lostShelterTable,
  restowsTable,
  sinceLine,
  workedBaysTable,
} from "../../documents/tables/port-work-tables.ts";
import type { Table } from "../../documents/tables/table.ts";
import { goTo } from "../../platform/state/view.ts";
import { jobLink } from "../../platform/workers/job-link.ts";
import { openReport } from "../actions/print/report-choice.ts";
import { useSettledStow } from "../actions/settled-stow.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { showDialog } from "../ui/dialogs.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";

const comparer = jobLink();

function Folded({ name, table }: { name: string; table: Table }): JSX.Element | null {
  const [open, setOpen] = useState(false);
  return table.rows.length === 0 ? null : (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name} ({withThousands(table.rows.length)})
      </summary>
      {open && <DataTable table={{ ...table, title: undefined }} />}
    </details>
  );
}

function showWork(previous: Condition, work: PortWork): Promise<void> {
  const body = (close: () => void): JSX.Element => {
    const leaveFor = (action: () => unknown) => (): void => {
      close();
      action();
    };
    return (
      <div class="form">
        {work.lostShelter.length > 0 && (
          <DataTable
            table={lostShelterTable(work)}
            actions={(row) => <Button onClick={leaveFor(() => goTo(work.lostShelter[row]))}>Show</Button>}
          />
        )}
        <Folded name="Discharged" table={cargoTable(work, "discharged")} />
        <Folded name="Loaded" table={cargoTable(work, "loaded")} />
        <Folded name="Restowed" table={restowsTable(work)} />
        <DataTable table={workedBaysTable(work)} />
        <div class="actions pinned">
          <Button kind="primary" onClick={leaveFor(() => openReport("work"))}>
            Print the work list…
          </Button>
        </div>
      </div>
    );
  };
  return showDialog(sinceLine(previous, work), body, true);
}

export function SinceLastPort({ previous }: { previous: Condition }): JSX.Element {
  const { asked, isCurrent } = useSettledStow();
  const job = useJob(comparer, (jobs) => jobs.portWork(asked, previous), [asked, previous]);
  const work = isCurrent ? job.result : undefined;
  return (
    <div class="since">
      {job.failure ? (
        <JobState job={job} doing="Comparing" />
      ) : (
        <Button kind="link" disabled={!work} onClick={() => work && showWork(previous, work)}>
          {work ? sinceLine(previous, work) : `Since ${departureName(previous)}: comparing…`}
        </Button>
      )}
    </div>
  );
}
