import type { JSX } from "preact";
import type { Path } from "../../../ship-data/files/json.ts";
import { currentDraft, setValue, valueAt } from "../../platform/state/draft.ts";
import { Button, into, Segments } from "../ui/controls.tsx";
import { BayOverview } from "./BayOverview.tsx";
import { HatchCovers } from "./HatchCovers.tsx";
import { ManyBays } from "./ManyBays.tsx";
import { type BaysView, baysView } from "./places.ts";
import { SheetTable } from "./sheets/SheetTable.tsx";
import { BAY_SHEET, DECKHOUSE_SHEET } from "./sheets/ship-sheets.ts";

function Places(): JSX.Element {
  const { bays } = currentDraft();
  const addBay = (): void => {
    const last = bays[bays.length - 1];
    setValue(["bays", bays.length], { ...last, bay: last.bay + 4, xM: Math.round(10 * last.xM - 144) / 10 });
  };
  const withoutHold = (row: Path): JSX.Element | false =>
    ["deck", "hold"].every((level) => valueAt([...row, level])) && (
      <Button kind="link" onClick={() => setValue([...row, "hold"], undefined)}>
        No hold
      </Button>
    );
  return (
    <SheetTable
      sheet={BAY_SHEET}
      hint="x counts forward from the aft end of the rule length. A new bay starts as a copy of the last."
      onAdd={addBay}
      rowActions={withoutHold}
    />
  );
}

const VIEWS: Record<BaysView, () => JSX.Element> = {
  Overview: BayOverview,
  Values: ManyBays,
  Places,
  "Hatch covers": HatchCovers,
  Deckhouses: () => <SheetTable sheet={DECKHOUSE_SHEET} />,
};

export function BaysPart(): JSX.Element {
  const View = VIEWS[baysView.value];
  return (
    <>
      <div class="views">
        <Segments
          label="View of the bays"
          value={baysView.value}
          onChange={into(baysView)}
          options={(Object.keys(VIEWS) as BaysView[]).map((name) => [name, name])}
        />
      </div>
      <View />
    </>
  );
}
