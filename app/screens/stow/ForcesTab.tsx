import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatUtilisation, verdictOf } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS, type Check } from "../../../lashing-core/case/check.ts";
import { stackName } from "../../../lashing-core/case/position.ts";
import type { StackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import { formatAmount } from "../../../lashing-core/messages/check-sentence.ts";
import { weightOf } from "../../../lashing-core/stack/assess.ts";
import { gradeOf } from "../../documents/drawing/shapes.ts";
import { linksTable } from "../../documents/tables/link-tables.ts";
import {
  accelerationsTable,
  checkPlace,
  checksTable,
  containersTable,
  cornersTable,
  rodsTable,
} from "../../documents/tables/stack-tables.ts";
import { Button, into } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { showDialog } from "../ui/dialogs.tsx";
import { panelTab } from "./stow-actions.ts";

interface Props {
  stack: StackResult;
  detail: StackDetail;
}

function worstFirst(checks: readonly Check[]): Check[] {
  return checks.toSorted(
    (a, b) => weightOf(b.kind, b.utilisation) - weightOf(a.kind, a.utilisation) || b.utilisation - a.utilisation,
  );
}

function AllFigures({ stack, detail }: Props): JSX.Element {
  const tables = [
    containersTable(stack, detail),
    cornersTable(stack, detail),
    rodsTable(stack, detail),
    linksTable(stack, detail),
    checksTable(stack, detail, worstFirst(detail.checks)),
  ];
  return (
    <>
      {tables
        .filter(({ rows }) => rows.length > 0)
        .map((table) => (
          <DataTable key={table.title} table={table} />
        ))}
    </>
  );
}

function CheckLine({ stack, detail, check }: Props & { check: Check }): JSX.Element {
  const { name, unit, fit } = CHECK_KINDS[check.kind];
  const { utilisation } = check;
  const fits = fit && utilisation < 1;
  return (
    <span class={`check grade-${fits ? "low" : gradeOf({ verdict: verdictOf(utilisation), utilisation })}`}>
      <span class="name">{name}</span>
      <span class="number">
        {unit && `${formatAmount(check, check.value)} / ${formatAmount(check, check.limit)} ${unit}`}
      </span>
      <strong class="number">
        {fits ? "fits" : `${utilisation >= 1 ? "▲ " : ""}${formatUtilisation(utilisation)}`}
      </strong>
      <span class="where">{[checkPlace(stack, detail, check), check.loadCase].filter(Boolean).join(" · ")}</span>
      {!fits && <span class="bar" style={{ "--share": Math.min(1, utilisation) }} />}
    </span>
  );
}

/** The worst check of one kind, which opens to show the others. */
function CheckGroup({ stack, detail, checks: [worst, ...others] }: Props & { checks: Check[] }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details class="check-group" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <CheckLine stack={stack} detail={detail} check={worst} />
      </summary>
      {open && others.map((check, index) => <CheckLine key={index} stack={stack} detail={detail} check={check} />)}
    </details>
  );
}

export function ForcesTab({ stack, detail }: Props): JSX.Element {
  const sorted = worstFirst(detail.checks);
  const kinds = [...new Set(sorted.map(({ kind }) => kind))];
  return (
    <div class="result">
      <div class="actions small">
        {stack.verdict === "exceeded" && (
          <Button kind="primary" onClick={() => into(panelTab)("advice")}>
            How to correct it
          </Button>
        )}
        <Button
          onClick={() =>
            showDialog(`All figures, ${stackName(stack)}`, () => <AllFigures stack={stack} detail={detail} />, true)
          }
        >
          All figures…
        </Button>
        <Button onClick={async () => (await import("./WorkingSheet.tsx")).showWorking(stack)}>
          Calculation details…
        </Button>
      </div>
      {kinds.map((kind) => (
        <CheckGroup key={kind} stack={stack} detail={detail} checks={sorted.filter((check) => check.kind === kind)} />
      ))}
      <DataTable table={accelerationsTable(detail)} />
    </div>
  );
}
