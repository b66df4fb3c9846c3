import type { JSX } from "preact";
import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { ENDS } from "../../../lashing-core/case/position.ts";
import { nameOf } from "../../../lashing-core/model/gear.ts";
import { type Bay, bayNumbers, type Slot } from "../../../lashing-core/model/ship.ts";
import { reeferPlaces } from "../../documents/tables/slot-tables.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { inspection } from "../../platform/state/draft.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { editBays } from "./places.ts";

function each(slots: readonly Slot[], read: (slot: Slot) => string | number | undefined): string {
  return [...new Set(slots.flatMap((slot) => read(slot) ?? []))].join(" / ") || "–";
}

function bridges(slots: readonly Slot[]): string {
  const [fore, aft] = ENDS.map((end) => each(slots, ({ eyeSets }) => eyeSets[end] && nameOf(eyeSets[end])));
  return fore === aft ? fore : `fore: ${fore}, aft: ${aft}`;
}

function limits(slots: readonly Slot[]): string {
  const span = (lengthFt: number): string => {
    const values = slots.flatMap(({ massLimitsT }) => massLimitsT[lengthFt] ?? []);
    return values.length === 0 ? "–" : [...new Set([Math.min(...values), Math.max(...values)])].join("–");
  };
  return slots.length === 0 ? "" : `${span(20)} / ${span(40)}`;
}

/** Which bay has which bridge, limits and pattern. Bays that are alike share a line. */
export function BayOverview(): JSX.Element {
  const bays = inspection.value.loaded?.ship.bays;
  if (!bays)
    return <p class="hint">The overview appears once the ship data are valid. Set the bays' values under Values.</p>;
  const cellsOf = ({ slots: { deck, hold } }: Bay): string[] => [
    bridges(deck),
    each(deck, ({ pattern }) => pattern?.name),
    limits(deck),
    limits(hold),
  ];
  const alike = [...groupBy(bays, (bay) => JSON.stringify(cellsOf(bay))).values()];
  const rows = alike.map((same) => [
    bayNumbers(same),
    ...cellsOf(same[0]),
    `${reeferPlaces(same.flatMap(({ slots }) => [...slots.deck, ...slots.hold])) || "–"}`,
  ]);
  const headings = ["Bays", "Bridge", "Standard pattern", ">Deck 20' / 40' t", ">Hold 20' / 40' t", ">Reefer places"];
  return (
    <DataTable
      table={tableOf(undefined, headings, rows)}
      actions={(row) => (
        <Button
          kind="link"
          label={`Change bay ${rows[row][0]}`}
          onClick={() =>
            editBays(
              alike[row].map(({ number }) => number),
              alike[row][0].slots.deck.length > 0 ? "deck" : "hold",
            )
          }
        >
          Change
        </Button>
      )}
    />
  );
}
