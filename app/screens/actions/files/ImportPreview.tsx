import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { groupBy } from "../../../../lashing-core/base/group-by.ts";
import { differences } from "../../../../lashing-core/edit/differences.ts";
import { countOf, withThousands } from "../../../../lashing-core/messages/wording.ts";
import type { Answer, Condition } from "../../../../lashing-core/model/condition.ts";
import { containerType } from "../../../../lashing-core/model/container-type.ts";
import { isUnmet } from "../../../../lashing-core/model/requests.ts";
import { isAnotherCall, type PlanRelation } from "../../../../lashing-core/voyage/next-departure.ts";
import { HANDLING_WORDS, partialKind } from "../../../../lashing-core/voyage/partial-plan.ts";
import { cargoWork } from "../../../../lashing-core/voyage/port-work.ts";
import type { Plan } from "../../../../ship-data/plans/read-plan.ts";
import { FIELD_NAMES, type Field, FURTHER_FIELDS } from "../../../../ship-data/tables/columns.ts";
import type { Layout } from "../../../../ship-data/tables/layout.ts";
import { differencesLine, differencesTable } from "../../../documents/tables/differences-table.ts";
import { cargoLine } from "../../../documents/tables/port-work-tables.ts";
import { answersLine } from "../../../documents/tables/request-tables.ts";
import { head } from "../../../platform/state/saving.ts";
import { readOnly, ship, vessel } from "../../../platform/state/session.ts";
import type { DepartureInHand } from "../../../platform/state/voyage.ts";
import type { FindingGroup } from "../../../platform/workers/overview.ts";
import { Button } from "../../ui/controls.tsx";
import { DataTable } from "../../ui/DataTable.tsx";
import { FindingList } from "../../ui/FindingList.tsx";
import { useLoaded } from "../../ui/use-loaded.ts";
import type { Applied } from "./apply-partial.ts";

export type ImportChoice = "next" | "new" | "update" | "columns";

function contents({ kind, condition }: Plan): string {
  const { containers, ship: named, voyage, port } = condition;
  const massT = withThousands(Math.round(containers.reduce((sum, each) => sum + (each.massT ?? 0), 0)));
  if (kind === "masses") return `The verified weights of ${countOf(containers.length, "container")}, ${massT} t.`;
  if (partialKind(condition) === "instructs" || containers.some(({ instruction }) => instruction)) {
    const byAction = groupBy(containers, ({ instruction }) => HANDLING_WORDS[instruction?.action ?? "load"]);
    const work = [...byAction].map(([action, { length }]) => `${action} ${withThousands(length)}`);
    return `A stowage instruction (MOVINS)${port ? ` for ${port}` : ""}: ${work.join(", ") || "only cells to keep empty"}.`;
  }
  const lengths = containers.map(({ sizeType }) => containerType(sizeType)?.lengthFt ?? 0);
  const byLength = [...new Set(lengths)]
    .sort()
    .map((length) => `${lengths.filter((each) => each === length).length} × ${length ? `${length}'` : "unknown size"}`);
  const origin = [named.name && `for ${named.name}`, voyage && `voyage ${voyage}`, port && `from ${port}`]
    .filter(Boolean)
    .join(", ");
  return `${countOf(containers.length, "container")} (${byLength.join(", ")}), ${massT} t${origin && `, ${origin}`}.`;
}

function columnsLine({ columns, headings, units }: Layout): string {
  const used = [...(Object.entries(FIELD_NAMES) as [Field, string][]), ...FURTHER_FIELDS].flatMap(([field, name]) => {
    const column = columns[field];
    return column === undefined
      ? []
      : [
          `${name}: ${headings[column] ? `"${headings[column]}"` : `column ${column + 1}`}${units[field] ? ` in ${units[field]}` : ""}`,
        ];
  });
  return `${used.join(". ")}.`;
}

function Differences({ before, updated }: { before: Condition; updated: Condition }): JSX.Element {
  const all = useMemo(() => differences(before.containers, updated.containers), [updated]);
  const [shown, setShown] = useState(0);
  return (
    <details onToggle={(event) => setShown(event.currentTarget.open ? 100 : 0)}>
      <summary>
        Updating "{before.title}" keeps its lashings: {differencesLine(all)}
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

function Relation({
  plan,
  departure: { condition: before, relation },
}: {
  plan: Condition;
  departure: DepartureInHand;
}): JSX.Element | null {
  const cargo = useMemo(() => (relation === "next" ? cargoWork(before, plan) : undefined), [plan]);
  if (cargo)
    return (
      <p>
        This is the next departure after "{before.title}":{" "}
        {cargoLine({
          discharged: cargo.discharged.length,
          loaded: cargo.loaded.length,
          restowed: cargo.restowed.length,
        })}
        . What stays aboard keeps its lashings, weighings and plate values. You enter GM and draught anew.
      </p>
    );
  if (relation === "revision") return <p>This is a revised plan for "{before.title}".</p>;
  return relation === "unknown" ? (
    <p class="callout">
      Stackfast cannot tell whether it revises "{before.title}" or is the next departure. An update keeps the GM and
      draught.
    </p>
  ) : null;
}

const FIRST_CHOICE: Record<PlanRelation, ImportChoice | undefined> = {
  next: "next",
  revision: "update",
  unrelated: "new",
  unknown: undefined,
};

interface Offer {
  choice: ImportChoice;
  name: string;
  title?: string;
  disabled: boolean;
}

/** A passage that has ended is a record, like the departure that began it. */
export function updatesCopy({ record, isUnderWay }: DepartureInHand): boolean {
  return !isUnderWay && Boolean(record?.sailed ?? (record?.atSea && record.id !== head.value?.id));
}

function updateName(departure: DepartureInHand): string {
  if (departure.isUnderWay) return "Update the ship at sea";
  if (updatesCopy(departure)) return "Update a copy";
  return departure.record?.id === head.value?.id ? "Update the open condition" : "Update that departure";
}

function offers({ plan, departure, updated, applied }: Props): Offer[] {
  const { record, condition: before, relation } = departure;
  const { superseded } = vessel.value;
  const isOpen = record?.id === head.value?.id;
  const update: Offer = {
    choice: "update",
    name: updateName(departure),
    title: "Lashings, GM, draught and speed stay",
    disabled: !updated || superseded || (isOpen && !record?.sailed && readOnly.value !== undefined),
  };
  if (plan.kind === "masses") return [update];
  const mayFollow = record && (relation !== "unrelated" || before.port) && !(applied && before.containers.length === 0);
  return [
    ...(mayFollow ? [{ choice: "next", name: "Open as the next departure", disabled: superseded } as const] : []),
    { choice: "new", name: applied ? "Open it alone" : "Open as a new condition", disabled: superseded },
    ...(before.containers.length > 0 && isAnotherCall(before, plan.condition) ? [] : [update]),
  ];
}

interface Props {
  plan: Plan;
  /** Where the plan is a partial one. */
  applied: Applied | undefined;
  departure: DepartureInHand;
  /** That departure as it would be after an update, if this plan can update it. */
  updated: Condition | undefined;
  /** What the plan makes of the requests of that departure. */
  answers: readonly Answer[];
  findings: Promise<FindingGroup[]>;
  /** Where its gear register differs from the ship's. */
  gear: JSX.Element;
  close: (choice?: ImportChoice) => void;
}

export function ImportPreview(props: Props): JSX.Element {
  const { plan, applied, departure, updated, answers, findings, gear, close } = props;
  const groups = useLoaded(() => findings, findings);
  const masses = plan.kind === "masses";
  const before = departure.condition;
  const offered = offers(props);
  const first = masses ? "update" : applied?.unsure ? undefined : FIRST_CHOICE[departure.relation];
  return (
    <div class="form">
      <p>
        <strong>{contents(plan)}</strong>
      </p>
      {applied && (
        <p class={applied.unsure ? "callout" : undefined}>
          It lists only a part of the stow. Applied to "{applied.base.title}", it leaves{" "}
          {countOf(applied.whole.containers.length, "container")} on board.
          {applied.unsure &&
            " Stackfast cannot tell whether that is the right condition. If not, cancel and open the arrival condition first."}
        </p>
      )}
      {!masses && <Relation plan={applied?.whole ?? plan.condition} departure={departure} />}
      {answers.length > 0 && <p class={answers.some(isUnmet) ? "callout" : undefined}>{answersLine(answers)}.</p>}
      {plan.layout && (
        <p class="hint">
          {columnsLine(plan.layout)}{" "}
          <Button kind="link" onClick={() => close("columns")}>
            Change the columns…
          </Button>
        </p>
      )}
      {updated && <Differences before={before} updated={updated} />}
      {gear}
      <div class="boxed">
        <h3>Warnings and errors on {ship.value.identity.name}</h3>
        {groups ? <FindingList groups={groups} /> : <p class="hint">Looking…</p>}
        {groups?.length === 0 && <p class="hint">None. The forces are checked once it is open.</p>}
      </div>
      <div class="actions pinned">
        {offered
          .toSorted((a, b) => Number(b.choice === first) - Number(a.choice === first))
          .map(({ choice, name, title, disabled }) => (
            <Button
              key={choice}
              kind={choice === first ? "primary" : undefined}
              title={title}
              disabled={disabled}
              onClick={() => close(choice)}
            >
              {name}
            </Button>
          ))}
        <Button onClick={() => close()}>Cancel</Button>
      </div>
    </div>
  );
}
