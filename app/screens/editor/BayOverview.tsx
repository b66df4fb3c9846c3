import type { JSX } from "preact";
import { type End, twoDigits } from "../../../lashing-core/case/position.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { inspection } from "../../platform/state/draft.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { editBay } from "./places.ts";

function each(slots: readonly Slot[], read: (slot: Slot) => string | number | undefined): string {
  return [...new Set(slots.flatMap((slot) => read(slot) ?? []))].join(" / ") || "–";
}

function bridgeAt({ eyeSets }: Slot, end: End): string | undefined {
  const set = eyeSets[end];
  return set && `${set.platformsM.length === 0 ? "no bridge" : `${set.platformsM.length}-tier`} (${set.id})`;
}

function limits(slots: readonly Slot[]): string {
  const span = (lengthFt: number): string => {
    const values = slots.flatMap(({ massLimitsT }) => massLimitsT[lengthFt] ?? []);
    return values.length === 0 ? "–" : [...new Set([Math.min(...values), Math.max(...values)])].join("–");
  };
  return slots.length === 0 ? "" : `${span(20)} / ${span(40)}`;
}

/** Which bay has which bridge, limits and pattern. */
export function BayOverview(): JSX.Element | null {
  const bays = inspection.value.loaded?.ship.bays;
  if (!bays) return null;
  const rows = bays.map(({ number, slots: { deck, hold } }) => [
    twoDigits(number),
    each(deck, (slot) => bridgeAt(slot, "fore")),
    each(deck, (slot) => bridgeAt(slot, "aft")),
    each(deck, ({ pattern }) => pattern?.name),
    limits(deck),
    limits(hold),
  ]);
  const headings = ["Bay", "Bridge, fore", "Bridge, aft", "Standard pattern", ">Deck 20' / 40' t", ">Hold 20' / 40' t"];
  return (
    <DataTable
      table={tableOf("What each bay has", headings, rows)}
      actions={(row) => (
        <Button
          kind="link"
          label={`Change bay ${rows[row][0]}`}
          onClick={() => editBay(bays[row].number, bays[row].slots.deck.length > 0 ? "deck" : "hold")}
        >
          Change
        </Button>
      )}
    />
  );
}
