import { signal } from "@preact/signals";
import { proxy } from "comlink";
import type { JSX } from "preact";
import type { ShipAdvice } from "../../../lashing-core/advice/correct-ship.ts";
import { applyCorrection } from "../../../lashing-core/advice/correction.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { isAboard } from "../../../lashing-core/model/ports.ts";
import { adviceJob } from "../../documents/reports/advice-job.ts";
import { shipAdviceTables } from "../../documents/tables/advice-tables.ts";
import { adviser, margin, stow } from "../../platform/state/adviser.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { CorrectionCard } from "../actions/CorrectionCard.tsx";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button, Checkbox, into, Segments } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";
import { MarginNote, MarginSelect } from "./MarginSelect.tsx";
import { WithinReach } from "./WithinReach.tsx";

/** The list stays, for the terminal, until the condition changes again. */
const accepted = signal<{ advice: ShipAdvice; condition: Condition } | undefined>(undefined);

const everywhere = signal(false);

function accept(advice: ShipAdvice): void {
  if (edit("correct the stow", (before) => applyCorrection(ship.value, before, advice)))
    accepted.value = { advice, condition: condition.value };
}

function Changes({ advice, done }: { advice: ShipAdvice; done: boolean }): JSX.Element {
  return (
    <>
      <div class="actions">
        <Button
          kind="primary"
          disabled={done || advice.lashings.length + advice.moves.length === 0}
          onClick={() => accept(advice)}
        >
          {done ? "Accepted; Undo takes it back" : "Accept all changes"}
        </Button>
        <Button onClick={() => showReport("Changes to the stow", adviceJob(advice))}>Print the list…</Button>
      </div>
      {shipAdviceTables(advice).map((table) => (
        <DataTable key={table.title} table={table} />
      ))}
    </>
  );
}

function Search(): JSX.Element {
  const asked = stow.value;
  const job = useJob(
    adviser,
    (jobs, progress) => jobs.correctShip(asked, margin.value, everywhere.value, proxy(progress)),
    [asked, margin.value, everywhere.value],
  );
  if (!job.result) return <JobState job={job} doing="Correcting" />;
  return job.result.before.exceeded + job.result.unmended.length + job.result.lashings.length === 0 ? (
    <p>No stack is exceeded. Reports has a list of the changes that you have made.</p>
  ) : (
    <Changes advice={job.result} done={false} />
  );
}

function OneAtATime(): JSX.Element {
  const asked = stow.value;
  const job = useJob(
    adviser,
    (jobs, progress) => jobs.singleCorrections(asked, margin.value, everywhere.value, proxy(progress)),
    [asked, margin.value, everywhere.value],
  );
  if (!job.result) return <JobState job={job} doing="Searching" />;
  return (
    <>
      <p class="hint">
        {job.result.length > 0
          ? "Each is proved on the stow as it is now. The others are worked out anew when you accept one."
          : "There is nothing to suggest."}
      </p>
      <ul>
        {job.result.map((correction, index) => (
          <CorrectionCard key={index} correction={correction} named />
        ))}
      </ul>
    </>
  );
}

const way = signal<"all" | "single">("all");

export function CorrectShip(): JSX.Element {
  const { atSea, containers } = condition.value;
  const together =
    accepted.value?.condition === condition.value ? <Changes advice={accepted.value.advice} done /> : <Search />;
  return (
    <>
      <div class="actions">
        <Segments
          label="Way of correcting"
          value={way.value}
          onChange={into(way)}
          options={[
            ["all", "All together"],
            ["single", "One at a time"],
          ]}
        />
        <MarginSelect />
        {(atSea || containers.some((each) => isAboard(each, condition.value))) && (
          <Checkbox checked={everywhere.value} onChange={into(everywhere)}>
            {atSea ? "Also stacks that pass without the margin" : "Also in bays without cargo work"}
          </Checkbox>
        )}
      </div>
      <MarginNote />
      <WithinReach />
      {way.value === "all" ? together : <OneAtATime />}
    </>
  );
}
