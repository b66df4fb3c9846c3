import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { countOf } from "../../lashing-core/condition/summary.ts";
import { differences } from "../../lashing-core/edit/differences.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import type { Plan, ReadOptions } from "../../ship-data/condition/read-plan.ts";
import { edit } from "../state/history.ts";
import { openNew } from "../state/opening.ts";
import { condition, readOnly, ship, vessel } from "../state/session.ts";
import { screen } from "../state/view.ts";
import { differencesLine, differencesTable } from "../tables/differences-table.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { showDialog } from "../ui/dialogs.tsx";
import { FindingList } from "../ui/FindingList.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { jobLink } from "../worker/job-link.ts";
import type { Reading } from "../worker/jobs.ts";

const reader = jobLink();
const DIFFERENCES_SHOWN = 500;

function contents({ containers, ship: named, voyage }: Condition): string {
  const lengths = containers.map(({ sizeType }) => containerType(sizeType)?.lengthFt ?? 0);
  const byLength = [...new Set(lengths)]
    .sort()
    .map((length) => `${lengths.filter((each) => each === length).length} × ${length ? `${length}'` : "unknown size"}`);
  const massT = Math.round(containers.reduce((sum, each) => sum + (each.massT ?? 0), 0));
  const origin = [named.name && `for ${named.name}`, voyage && `voyage ${voyage}`].filter(Boolean).join(", ");
  return `${countOf(containers.length, "container")} (${byLength.join(", ")}), ${massT.toLocaleString("en-GB")} t${origin && `, ${origin}`}.`;
}

function Differences({ after }: { after: Condition }): JSX.Element {
  const all = useMemo(() => differences(condition.value.containers, after.containers), [after]);
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        Against "{condition.value.title}": {differencesLine(all)}
      </summary>
      {open && (
        <DataTable
          table={{
            ...differencesTable(all.slice(0, DIFFERENCES_SHOWN)),
            title: all.length > DIFFERENCES_SHOWN ? `The first ${DIFFERENCES_SHOWN}` : undefined,
          }}
        />
      )}
    </details>
  );
}

type Choice = "new" | "update";

function Preview({ incoming, close }: { incoming: Condition; close: (choice?: Choice) => void }): JSX.Element {
  const groups = useLoaded(() => reader.call((jobs) => jobs.stowageFindings(ship.value, incoming)), incoming);
  return (
    <div class="form">
      <p>
        <strong>{contents(incoming)}</strong>
      </p>
      <Differences after={incoming} />
      <div class="boxed">
        <h3>Findings on {ship.value.identity.name}</h3>
        {groups ? <FindingList groups={groups} /> : <p class="hint">Looking…</p>}
        {groups?.length === 0 && <p class="hint">None. The forces are checked once it is open.</p>}
      </div>
      <div class="actions">
        <Button kind="primary" onClick={() => close("new")}>
          Open as a new condition
        </Button>
        <Button
          disabled={readOnly.value !== undefined}
          title="Replaces its containers. Lashings, GM, draught and speed stay."
          onClick={() => close("update")}
        >
          Update the open condition
        </Button>
        <Button onClick={() => close()}>Cancel</Button>
      </div>
    </div>
  );
}

async function read(bytes: Uint8Array, options: ReadOptions): Promise<Plan | undefined> {
  const reading = await reader.call<Reading>((jobs) => jobs.read(bytes, options));
  if ("plan" in reading) return reading.plan;
  const message = await showDialog<number>("The file holds several plans", (close) => (
    <div class="form">
      {reading.choices.map((choice, index) => (
        <Button key={index} onClick={() => close(index + 1)}>
          {index + 1}: {choice}
        </Button>
      ))}
    </div>
  ));
  return message === undefined ? undefined : read(bytes, { ...options, message });
}

/** Shows what a plan holds and what it would change. Nothing changes until the officer chooses. */
export async function importPlan(name: string, bytes: Uint8Array): Promise<void> {
  const plan = await read(bytes, {});
  if (!plan) return;
  const incoming = { ...plan.condition, title: plan.condition.title || name };
  const choice = await showDialog<Choice>(name, (close) => <Preview incoming={incoming} close={close} />, true);
  if (!choice) return;
  screen.value = "stow";
  if (choice === "update") {
    const { containers, fileFindings, headerSegments, ship: named } = incoming;
    edit(`import ${name}`, (before) => ({
      ...before,
      containers,
      fileFindings,
      headerSegments,
      ship: named,
      voyage: incoming.voyage || before.voyage,
    }));
    return;
  }
  const opening = openNew(vessel.value, incoming);
  if (incoming.gmM === null)
    requestAnimationFrame(() => document.querySelector<HTMLElement>(".inputs .numeric input")?.focus());
  await opening;
}
