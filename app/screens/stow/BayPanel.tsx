import type { JSX } from "preact";
import { type End, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { tally } from "../../../lashing-core/condition/summary.ts";
import { cellOf } from "../../../lashing-core/edit/cells.ts";
import { containerName } from "../../../lashing-core/model/container-finding.ts";
import { checked } from "../../platform/state/checking.ts";
import { ship } from "../../platform/state/session.ts";
import { bay, cursor, cursorSlot, endShown, levelShown, openBay, selectCell } from "../../platform/state/view.ts";
import { Button, Segments } from "../ui/controls.tsx";
import { BayCanvas } from "./BayCanvas.tsx";
import { BayLegend } from "./BayLegend.tsx";
import { bayShows, showInBay } from "./bay-view.ts";
import { carried } from "./stow-actions.ts";

/** Marks a view that holds trouble, so that it is not missed while another is shown. */
function Flagged({ name, stacks }: { name: string; stacks: readonly MarkedStack[] }): JSX.Element {
  const { exceeded, notChecked } = tally(stacks);
  return (
    <>
      {name}
      {exceeded > 0 && <span class="flag exceeded"> ▲</span>}
      {exceeded === 0 && notChecked > 0 && <span class="flag"> ?</span>}
    </>
  );
}

function viewOption(view: "stow" | "lashing", name: string): ["stow" | "lashing", JSX.Element] {
  return [
    view,
    <>
      {name}
      <span class="unseen"> view</span>
    </>,
  ];
}

function showEnd(end: End | "both"): void {
  endShown.value = end;
  if (end !== "both" && cursorSlot.value && cursor.value) selectCell(cellOf(cursorSlot.value, end, cursor.value.tier));
}

function showLevel(level: Level | "both"): void {
  levelShown.value = level;
  if (level !== "both" && cursorSlot.value?.level !== level) openBay(bay.value.index, level);
}

export function BayPanel(): JSX.Element {
  const { number, index } = bay.value;
  const stacks = checked.value?.bayIndex === index ? checked.value.stacks : [];
  const atLevel = (level: Level | "both"): MarkedStack[] =>
    stacks.filter((stack) => level === "both" || stack.level === level);
  const endOption = (end: End, name: string): [End, JSX.Element] => [
    end,
    <Flagged
      key={end}
      name={`${name} ${twoDigits(cellOf({ bay: number, row: 0 }, end, 0).bay)}`}
      stacks={atLevel(levelShown.value).filter(({ half }) => (half ?? end) === end)}
    />,
  ];
  const levelOption = (level: Level, name: string): [Level, JSX.Element] => [
    level,
    <Flagged key={level} name={name} stacks={atLevel(level)} />,
  ];
  return (
    <section class="panel bay-panel" aria-label="Bay">
      <header>
        <Button
          kind="quiet"
          label="Next bay aft"
          title="Next bay aft (Page Down)"
          disabled={index === ship.value.bays.length - 1}
          onClick={() => openBay(index + 1)}
        >
          ‹
        </Button>
        <h2>Bay {twoDigits(number)}</h2>
        <Button
          kind="quiet"
          label="Next bay forward"
          title="Next bay forward (Page Up)"
          disabled={index === 0}
          onClick={() => openBay(index - 1)}
        >
          ›
        </Button>
        <span class="spacer" />
        <Segments
          label="View"
          value={bayShows.value}
          onChange={showInBay}
          options={[viewOption("stow", "Stow"), viewOption("lashing", "Lashing")]}
        />
        <Segments<Level | "both">
          label="Level"
          value={levelShown.value}
          onChange={showLevel}
          options={[levelOption("deck", "Deck"), levelOption("hold", "Hold"), ["both", "Both"]]}
        />
        <Segments<End | "both">
          label="End"
          value={endShown.value}
          onChange={showEnd}
          options={[endOption("fore", "Fore"), endOption("aft", "Aft"), ["both", "Both ends"]]}
        />
      </header>
      <BayCanvas />
      <footer>
        {carried.value ? (
          <strong>
            Moving {containerName(carried.value)}: click its new cell in any bay, or go there and press Ctrl+V. Escape
            cancels.
          </strong>
        ) : (
          <BayLegend />
        )}
      </footer>
    </section>
  );
}
