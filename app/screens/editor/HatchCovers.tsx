import type { JSX } from "preact";
import { twoDigits } from "../../../lashing-core/case/position.ts";
import { changeDraft, currentDraft } from "../../platform/state/draft.ts";
import { confirm } from "../../platform/state/notices.ts";
import { Button, into, Select } from "../ui/controls.tsx";
import { askFor } from "../ui/dialogs.tsx";
import { applyToBays, wholeSection } from "./apply-to-bays.ts";
import { drawnBay } from "./places.ts";
import { SheetTable } from "./sheets/SheetTable.tsx";
import { coverSheet } from "./sheets/ship-sheets.ts";

/** Those of the bay in the drawing, which it may share with other bays by its layout. */
export function HatchCovers(): JSX.Element {
  const file = currentDraft();
  const { bays } = file;
  const index = Math.max(
    0,
    bays.findIndex(({ bay }) => bay === drawnBay.value),
  );
  const { bay, deck } = bays[index];
  const covers = (deck && wholeSection(file, deck).hatchCovers) ?? [];
  const shared = !deck?.hatchCovers && covers.length > 0 ? deck?.layout : undefined;
  const copy = (): unknown =>
    askFor(
      `Copy the hatch covers of bay ${twoDigits(bay)}`,
      "They replace the covers of those bays, with their edges and load limits.",
      [{ label: "To the bays, like 2, 14-22" }],
      "Copy",
      ([list]) => {
        if (!list.trim()) throw new RangeError("List the bays.");
        changeDraft((before) =>
          applyToBays(before, { bays: list, level: "deck", rows: "" }, [["hatchCovers", covers]]),
        );
        confirm(`Copied to bays ${list}.`);
      },
    );
  return (
    <>
      <div class="actions">
        <Select
          label="Covers of bay"
          value={`${bay}`}
          options={bays.map((each) => [`${each.bay}`, twoDigits(each.bay)])}
          onChange={(number) => into(drawnBay)(Number(number))}
        />
        <Button disabled={covers.length === 0} onClick={copy}>
          Copy to other bays…
        </Button>
      </div>
      <p class="hint">
        {deck
          ? "y counts from the centreline, with port positive. A load limit is for all containers of this bay on the cover."
          : "This bay has no deck."}
        {shared && ` A change here holds for every bay that takes its covers from the layout "${shared}".`}
      </p>
      {deck && (
        <SheetTable
          sheet={coverSheet(shared ? ["layouts", shared, "hatchCovers"] : ["bays", index, "deck", "hatchCovers"])}
        />
      )}
    </>
  );
}
