import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { differences } from "../../../../lashing-core/edit/differences.ts";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../../lashing-core/model/condition.ts";
import { containerType } from "../../../../lashing-core/model/container-type.ts";
import type { Plan } from "../../../../ship-data/condition/read-plan.ts";
import { FIELD_NAMES, type Field } from "../../../../ship-data/tables/columns.ts";
import type { Layout } from "../../../../ship-data/tables/layout.ts";
import { differencesLine, differencesTable } from "../../../documents/tables/differences-table.ts";
import { condition, readOnly, ship, vessel } from "../../../platform/state/session.ts";
import type { FindingGroup } from "../../../platform/workers/overview.ts";
import { Button } from "../../ui/controls.tsx";
import { DataTable } from "../../ui/DataTable.tsx";
import { FindingList } from "../../ui/FindingList.tsx";
import { useLoaded } from "../../ui/use-loaded.ts";

export type ImportChoice = "new" | "update" | "columns";

function contents({ kind, condition: { containers, ship: named, voyage } }: Plan): string {
  const massT = Math.round(containers.reduce((sum, each) => sum + (each.massT ?? 0), 0)).toLocaleString("en-GB");
  if (kind === "masses")
    return `A list without positions: the masses of ${countOf(containers.length, "container")}, ${massT} t.`;
  const lengths = containers.map(({ sizeType }) => containerType(sizeType)?.lengthFt ?? 0);
  const byLength = [...new Set(lengths)]
    .sort()
    .map((length) => `${lengths.filter((each) => each === length).length} × ${length ? `${length}'` : "unknown size"}`);
  const origin = [named.name && `for ${named.name}`, voyage && `voyage ${voyage}`].filter(Boolean).join(", ");
  return `${countOf(containers.length, "container")} (${byLength.join(", ")}), ${massT} t${origin && `, ${origin}`}.`;
}

function columnsLine({ columns, headings, units }: Layout): string {
  const used = (Object.entries(FIELD_NAMES) as [Field, string][]).flatMap(([field, name]) => {
    const column = columns[field];
    return column === undefined
      ? []
      : [
          `${name}: ${headings[column] ? `"${headings[column]}"` : `column ${column + 1}`}${units[field] ? ` in ${units[field]}` : ""}`,
        ];
  });
  return `${used.join(". ")}.`;
}

function Differences({ updated }: { updated: Condition }): JSX.Element {
  const all = useMemo(() => differences(condition.value.containers, updated.containers), [updated]);
  const [shown, setShown] = useState(0);
  return (
    <details onToggle={(event) => setShown(event.currentTarget.open ? 100 : 0)}>
      <summary>
        Updating "{condition.value.title}" keeps its lashings: {differencesLine(all)}
      </summary>
      {shown > 0 && <DataTable table={differencesTable(all.slice(0, shown))} />}
      {shown > 0 && shown < all.length && (
        <Button kind="link" onClick={() => setShown(10 * shown)}>
          {all.length - shown} more
        </Button>
      )}
    </details>
  );
}

interface Props {
  plan: Plan;
  /** The open condition as it would be after an update, if this plan can update it. */
  updated: Condition | undefined;
  findings: Promise<FindingGroup[]>;
  close: (choice?: ImportChoice) => void;
}

export function ImportPreview({ plan, updated, findings, close }: Props): JSX.Element {
  const groups = useLoaded(() => findings, findings);
  const masses = plan.kind === "masses";
  return (
    <div class="form">
      <p>
        <strong>{contents(plan)}</strong>
      </p>
      {plan.layout && (
        <p class="hint">
          {columnsLine(plan.layout)}{" "}
          <Button kind="link" onClick={() => close("columns")}>
            Change the columns…
          </Button>
        </p>
      )}
      {updated && <Differences updated={updated} />}
      <div class="boxed">
        <h3>Findings on {ship.value.identity.name}</h3>
        {groups ? <FindingList groups={groups} /> : <p class="hint">Looking…</p>}
        {groups?.length === 0 && <p class="hint">None. The forces are checked once it is open.</p>}
      </div>
      <div class="actions pinned">
        {!masses && (
          <Button kind="primary" disabled={vessel.value.superseded} onClick={() => close("new")}>
            Open as a new condition
          </Button>
        )}
        <Button
          kind={masses ? "primary" : undefined}
          disabled={readOnly.value !== undefined || !updated}
          title="Lashings, GM, draught and speed stay"
          onClick={() => close("update")}
        >
          Update the open condition
        </Button>
        <Button onClick={() => close()}>Cancel</Button>
      </div>
    </div>
  );
}
