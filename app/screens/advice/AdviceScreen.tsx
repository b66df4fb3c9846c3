import { proxy } from "comlink";
import type { JSX } from "preact";
import { applyCorrection } from "../../../lashing-core/advice/correction.ts";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { stackName } from "../../../lashing-core/case/position.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { gmChart } from "../../documents/drawing/gm-chart.ts";
import {
  apartLine,
  gmRangeLine,
  lashingsTable,
  OUTSIDE_METHOD,
  rollLine,
  rollTable,
} from "../../documents/tables/advice-tables.ts";
import { fittingsTable } from "../../documents/tables/ship-tables.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { adviser, margin, stow } from "../../platform/state/adviser.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { edit } from "../../platform/state/history.ts";
import { seaState } from "../../platform/state/sea-state.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { adviceTopic } from "../../platform/state/view.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { ShowStack } from "../actions/ShowStack.tsx";
import { Button, ChoiceList, into } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";
import { CorrectShip } from "./CorrectShip.tsx";
import { LateContainer } from "./LateContainer.tsx";
import { MarginNote, MarginSelect } from "./MarginSelect.tsx";
import { Rolling } from "./Rolling.tsx";

function LeastLashing(): JSX.Element {
  const asked = stow.value;
  const job = useJob(adviser, (jobs, progress) => jobs.leastLashing(asked, margin.value, proxy(progress)), [
    asked,
    margin.value,
  ]);
  const plan = job.result;
  const accept = (): unknown =>
    plan &&
    edit("take the minimum lashing", (before) =>
      applyCorrection(ship.value, before, { lashings: plan.lashings, moves: [] }),
    );
  const saved = plan ? plan.rods.standard - plan.rods.proposed : 0;
  return (
    <>
      <div class="actions">
        <MarginSelect />
        <Button kind="primary" disabled={!plan?.lashings.length} onClick={accept}>
          Accept these patterns
        </Button>
      </div>
      <MarginNote />
      <JobState job={job} doing="Trying every pattern" />
      {plan && (
        <>
          <p>
            <strong>
              {countOf(plan.rods.proposed, "rod")}, which is {Math.abs(saved)} {saved >= 0 ? "fewer" : "more"} than the
              standard patterns need.
            </strong>{" "}
            The condition has {plan.rods.now} now; {countOf(plan.lashings.length, "slot")} would change.
          </p>
          {plan.withoutMargin.length > 0 && (
            <DataTable
              table={tableOf(
                "No pattern in stock gives these the margin, so they stay as they are",
                ["Slot", ">% of limit"],
                plan.withoutMargin.map((slot) => [
                  stackName(slot),
                  slot.utilisation === null ? "not checked" : formatUtilisation(slot.utilisation),
                ]),
              )}
              actions={(row) => <ShowStack place={plan.withoutMargin[row]} />}
            />
          )}
          <DataTable table={{ ...fittingsTable(plan.fittings), title: "Fittings with these patterns" }} />
          {plan.lashings.length > 0 && <DataTable table={lashingsTable(plan.lashings)} />}
        </>
      )}
    </>
  );
}

function Limits(): JSX.Element {
  const asked = stow.value;
  const job = useJob(adviser, async (jobs, progress) => jobs.stowLimits(asked, proxy(progress)), [asked]);
  const limits = job.result;
  if (limits === null) return <p>No stack is calculated.</p>;
  if (!limits) return <JobState job={job} doing="Varying GM and roll" />;
  return (
    <div class="limits">
      <div class="column">
        {limits.apart.length > 0 && <p class="callout">{apartLine(limits)}</p>}
        <p>
          <strong>{gmRangeLine(limits)}</strong>
        </p>
        <SvgScene scene={gmChart(limits)} label="The worst % of limit against GM" />
        <p>
          <strong>{rollLine(limits)}</strong>
        </p>
        <p class="callout">{OUTSIDE_METHOD}</p>
        <div class="actions">
          <Button
            onClick={() =>
              showReport("Roll and GM limits", {
                type: "condition",
                condition: condition.value,
                options: { kind: "bridge", seaState: seaState.value },
              })
            }
          >
            Print the roll and GM limits…
          </Button>
        </div>
        {limits.roll && <DataTable table={rollTable(limits)} />}
      </div>
      <Rolling />
    </div>
  );
}

const TOPICS = {
  correct: {
    name: "Correct the stow",
    about: "Lashing changes and restows for every exceeded stack",
    View: CorrectShip,
  },
  least: {
    name: "Minimum lashing",
    about: "The lightest pattern that keeps each stack within limits",
    View: LeastLashing,
  },
  limits: {
    name: "Roll and GM limits",
    about: "The range of GM, the roll angle that it can take, and headings to avoid",
    View: Limits,
  },
  place: {
    name: "Where can this container go?",
    about: "The best free slots for a late container",
    View: LateContainer,
  },
};

/** Nothing is loaded at sea, and no rods are saved. */
const AT_SEA = {
  correct: { ...TOPICS.correct, about: "Lashing changes in the bays that the crew can reach" },
  limits: TOPICS.limits,
};

export function AdviceScreen(): JSX.Element {
  const topics = condition.value.atSea ? AT_SEA : TOPICS;
  const topic = adviceTopic.value in topics ? adviceTopic.value : "correct";
  const { name, View } = TOPICS[topic];
  const calculated = validity.value !== "wrong-input" && checked.value?.overview.sea;
  return (
    <div class="page with-side">
      <section class="card" aria-label="Kind of advice">
        <h2>Advice</h2>
        <ChoiceList
          value={topic}
          choices={Object.entries(topics) as [keyof typeof TOPICS, { name: string; about: string }][]}
          onChange={into(adviceTopic)}
        />
        <p class="hint">
          Nothing changes until you accept it, and Undo takes it back. For one stack, and its margin for wrong weights,
          see its Advice tab under Stow.
        </p>
      </section>
      <section class="card" aria-label={name}>
        <h2>{name}</h2>
        {calculated ? <View /> : <p>There is no advice until GM, draught and speed are right.</p>}
      </section>
    </div>
  );
}
