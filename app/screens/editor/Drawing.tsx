import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type End, LEVELS, twoDigits } from "../../../lashing-core/case/position.ts";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { markStack } from "../../../lashing-core/condition/marked-stack.ts";
import { nextFreeTier } from "../../../lashing-core/edit/cells.ts";
import { setPattern } from "../../../lashing-core/edit/lashing-edits.ts";
import { type Container, emptyCondition } from "../../../lashing-core/model/condition.ts";
import type { Bay, Ship } from "../../../lashing-core/model/ship.ts";
import { bayScene } from "../../documents/drawing/bay-scene.ts";
import type { Scene } from "../../documents/drawing/shapes.ts";
import { inspection } from "../../platform/state/draft.ts";
import { into, Segments, Select } from "../ui/controls.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { drawnBay } from "./places.ts";

/** The bay's slots, with the deck and a hold without guides filled by boxes of no mass so that the rods have something to hold. */
function sampleScene(ship: Ship, bay: Bay, end: End, patternId: string): Scene {
  const lashed = [...bay.slots.deck, ...bay.slots.hold.filter(({ guided }) => !guided)];
  const containers = lashed.flatMap((slot): Container[] => {
    const lowest = nextFreeTier(slot, [], slot.bay);
    const sizeType = slot.bay % 2 === 0 ? "42G1" : "22G1";
    return Array.from({ length: Math.max(0, (slot.topTier - lowest) / 2 + 1) }, (_, index) => ({
      bay: slot.bay,
      row: slot.row,
      tier: lowest + 2 * index,
      number: "",
      sizeType,
      massT: null,
    }));
  });
  const sample = setPattern(
    { ...emptyCondition(""), containers },
    lashed,
    ship.patterns.find(({ id }) => id === patternId),
  );
  const stacks = checkCondition(ship, sample).bays[bay.index].stacks.map((stack) => markStack(stack, null));
  const { bounds, shapes } = bayScene(ship, bay, stacks, { end, levels: LEVELS, freeCells: true, bare: true });
  return {
    bounds,
    shapes: shapes.map((shape) =>
      shape.style === "box-unchecked" || shape.style === "cell"
        ? { ...shape, style: "box-empty", cell: undefined }
        : shape,
    ),
  };
}

/** Shows the last valid state of the draft. */
export function Drawing(): JSX.Element {
  const lastValid = useRef<Ship | undefined>(undefined);
  const ship = inspection.value.loaded?.ship ?? lastValid.current;
  lastValid.current = ship;
  const [end, setEnd] = useState<End>("fore");
  const [pattern, showPattern] = useState("");
  const bay = ship?.bays.find(({ number }) => number === drawnBay.value) ?? ship?.bays[0];
  const scene = useMemo(() => ship && bay && sampleScene(ship, bay, end, pattern), [ship, bay, end, pattern]);
  if (!ship || !bay || !scene) return <p class="hint">The drawing appears once the ship data are valid.</p>;
  return (
    <>
      <div class="actions">
        <Select
          label="Bay drawn"
          value={`${bay.number}`}
          options={ship.bays.map(({ number }) => [`${number}`, twoDigits(number)])}
          onChange={(number) => into(drawnBay)(Number(number))}
        />
        <Select
          label="Pattern drawn"
          value={pattern}
          options={[["", "Standard"], ...ship.patterns.map(({ id, name }): [string, string] => [id, name])]}
          onChange={showPattern}
        />
        <Segments<End>
          label="End"
          value={end}
          onChange={setEnd}
          options={[
            ["fore", "Fore"],
            ["aft", "Aft"],
          ]}
        />
      </div>
      <div class={`editor-drawing ${inspection.value.loaded ? "" : "outdated"}`}>
        <SvgScene scene={scene} label={`Bay ${twoDigits(bay.number)} in section`} />
      </div>
    </>
  );
}
