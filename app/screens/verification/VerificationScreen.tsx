import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { newestOf } from "../../../lashing-core/model/ship.ts";
import { SOURCE_MEANINGS, type Verification, verificationLine } from "../../../test-conditions/verification.ts";
import { seaAreaName } from "../../documents/tables/result-tables.ts";
import { tableOf } from "../../documents/tables/table.ts";
import {
  comparisonsTable,
  coverageLine,
  setsTable,
  TOLERANCES,
  worstSet,
} from "../../documents/tables/verification-tables.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { refreshStanding, runVerification } from "../../platform/state/fleet.ts";
import { messageOf, warn } from "../../platform/state/notices.ts";
import { openReadOnly } from "../../platform/state/opening.ts";
import { vessel } from "../../platform/state/session.ts";
import { openCopy, openInStow } from "../actions/conditions.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { LogCard } from "./LogCard.tsx";
import { NewerCalculationCard } from "./NewerCalculationCard.tsx";
import { AccessCard, PackCard } from "./PackCard.tsx";
import { SecondOpinion } from "./SecondOpinion.tsx";
import { keepTestRun, YearlyTestCard } from "./YearlyTestCard.tsx";

function Details({ verification: { sets, gaps } }: { verification: Verification }): JSX.Element {
  const [chosen, choose] = useState(sets.indexOf(worstSet(sets) ?? sets[0]));
  const [shown, setShown] = useState(15);
  const set = sets.at(chosen);
  return (
    <>
      <DataTable
        table={setsTable(sets)}
        actions={(row) => (
          <Button disabled={row === chosen} onClick={() => choose(row)}>
            Show
          </Button>
        )}
      />
      <p class={gaps.length > 0 ? "callout" : ""}>{coverageLine(gaps)}</p>
      {set && (
        <>
          <DataTable table={comparisonsTable(`${set.title}, worst first`, set.comparisons.slice(0, shown))} />
          {shown < set.comparisons.length && (
            <Button kind="link" onClick={() => setShown(shown * 6)}>
              {set.comparisons.length - shown} more points
            </Button>
          )}
          <p class="hint">
            {SOURCE_MEANINGS[set.kind]} {TOLERANCES}
          </p>
        </>
      )}
    </>
  );
}

function VerifyCard(): JSX.Element {
  const [verification, setVerification] = useState<Verification | "running" | undefined>(undefined);
  const { verified } = vessel.value;
  const run = async (): Promise<void> => {
    setVerification("running");
    const outcome = await runVerification(vessel.value);
    await refreshStanding(outcome);
    await keepTestRun().catch((error) => warn("not-saved", `the report of this run (${messageOf(error)})`));
    setVerification(outcome);
  };
  const print = (): Promise<void> => {
    const { file, digest, pack, ship } = vessel.value;
    return showReport("Verification report", { type: "verification", loaded: { file, digest, pack, ship } });
  };
  return (
    <section class="card" aria-label="Verification">
      <h2>Verification</h2>
      <p class={verified.verdict === "passed" ? "" : "callout"} role="status">
        <strong>{verification === "running" ? "Verifying…" : `${verificationLine(verified)}.`}</strong>{" "}
        {verified.verdict === "failed" && <HelpLink code="verification-failed" />}
      </p>
      <div class="actions">
        <Button kind="primary" disabled={verification === "running"} onClick={run}>
          Run the verification
        </Button>
        <Button onClick={print}>Print the report…</Button>
      </div>
      {typeof verification === "object" && <Details verification={verification} />}
    </section>
  );
}

function TestConditionsCard(): JSX.Element {
  const conditions = vessel.value.pack.testConditions.map(({ condition }) => condition);
  const rows = conditions.map(({ title, gmM, draughtM, seaArea, containers }) => [
    title,
    `${gmM}`,
    `${draughtM}`,
    seaAreaName(vessel.value.ship, seaArea),
    `${containers.length}`,
  ]);
  const actions = (row: number): JSX.Element => (
    <>
      <Button
        onClick={() =>
          openInStow(openReadOnly(vessel.value, conditions[row], "this is a test condition of the ship data"))
        }
      >
        Open
      </Button>
      <Button disabled={vessel.value.superseded} onClick={() => openCopy(conditions[row], vessel.value)}>
        Copy
      </Button>
    </>
  );
  return (
    <section class="card" aria-label="Test conditions">
      <DataTable
        table={tableOf("Test conditions", ["Title", ">GM m", ">Draught m", "Sea area", ">Containers"], rows)}
        actions={actions}
      />
      {rows.length === 0 && <p class="hint">These ship data have none.</p>}
    </section>
  );
}

/** It is worked out only when it is opened. */
function SecondOpinionCard(): JSX.Element {
  const [open, setOpen] = useState(false);
  const calculated = validity.value !== "wrong-input" && checked.value?.overview.sea;
  return (
    <details class="card" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Second opinion: the open condition by another society's rule</summary>
      {open && (calculated ? <SecondOpinion /> : <p>There is none until GM, draught and speed are right.</p>)}
    </details>
  );
}

export function VerificationScreen(): JSX.Element {
  return (
    <div class="page wide-and-narrow">
      <div class="column">
        <VerifyCard key={vessel.value.digest} />
        <YearlyTestCard />
        {newestOf(vessel.value.ship) && <NewerCalculationCard />}
        <TestConditionsCard />
        <SecondOpinionCard />
        <LogCard />
      </div>
      <div class="column">
        <PackCard />
        <AccessCard />
      </div>
    </div>
  );
}
