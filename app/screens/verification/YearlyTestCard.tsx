import type { JSX } from "preact";
import { timeStamp } from "../../documents/pdf/time-stamp.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { vessel } from "../../platform/state/session.ts";
import { announceChange, storeChanges } from "../../platform/state/tabs.ts";
import { loadYearlyTest, REMINDER_DAYS } from "../../platform/state/yearly-test.ts";
import { futureNote } from "../../platform/storage/clock.ts";
import { listTestRuns, storeTestRun, type TestRun } from "../../platform/storage/test-runs.ts";
import { softwareFor } from "../../product.ts";
import { makeReport } from "../actions/print/issuing.ts";
import { showKeptReport } from "../actions/print/ReportMaker.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { useLoaded } from "../ui/use-loaded.ts";

/** Makes the verification report of the open ship, and stores it as a run by hand. */
export async function keepTestRun(): Promise<void> {
  const { file, digest, pack, ship } = vessel.value;
  const at = new Date();
  const {
    bytes,
    pages,
    verdict = "",
  } = await makeReport({ type: "verification", loaded: { file, digest, pack, ship } }, at);
  await storeTestRun(ship.identity, {
    format: "stackfast-test-run/1",
    at: at.toISOString(),
    revision: ship.revision,
    software: softwareFor(ship),
    line: verdict,
    pages,
    pdf: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")),
  });
  announceChange();
}

function printAgain({ at, pdf, pages, line }: TestRun): Promise<void> {
  const bytes = Uint8Array.from(atob(pdf), (character) => character.charCodeAt(0));
  return showKeptReport({
    bytes,
    pages,
    name: "Verification report",
    title: `Run of ${at.slice(0, 10)}`,
    verdict: line,
  });
}

export function YearlyTestCard(): JSX.Element {
  const open = vessel.value;
  const [test, runs = []] =
    useLoaded(
      () => Promise.all([loadYearlyTest(open), listTestRuns(open.ship.identity)]),
      `${open.id} ${storeChanges.value}`,
    ) ?? [];
  const rows = runs.map(({ at, revision, software, line }) => [
    timeStamp(new Date(at)) + futureNote(at),
    `${revision}`,
    software,
    line,
  ]);
  return (
    <section class="card" aria-label="Yearly test">
      <h2>Yearly test</h2>
      {test && (
        <p class={test.state === "in-time" ? "" : "callout"}>
          {test.lastRun
            ? `The test conditions were last run by hand on ${test.lastRun}.`
            : "The test conditions have not been run by hand on this device."}{" "}
          {test.due && `The next run ${test.state === "overdue" ? "was" : "is"} due by ${test.due}.`}
        </p>
      )}
      <p class="hint">
        Press "Run the verification" at least once a year. Each run's report is kept here and in backups. Stackfast
        reminds you {REMINDER_DAYS} days ahead.
      </p>
      {rows.length > 0 && (
        <DataTable
          table={tableOf(undefined, ["Run", ">Revision", "Software", "Result"], rows)}
          actions={(row) => <Button onClick={() => printAgain(runs[row])}>Print again…</Button>}
        />
      )}
    </section>
  );
}
