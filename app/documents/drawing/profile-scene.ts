import { LEVELS, twoDigits } from "../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import { tally } from "../../../lashing-core/condition/summary.ts";
import type { Bay } from "../../../lashing-core/model/ship.ts";
import { gradeLabel } from "./grade-label.ts";
import { gradeOf, polygon, type Scene, type Shape, type Style, text } from "./shapes.ts";

const WIDTH = 186;
const SIZE = 2.9;
const SECTION = 7;

function boxStyleOf(grade: ReturnType<typeof gradeOf>): Style {
  return grade === "exceeded" ? "box-exceeded" : grade === "unchecked" ? "box-unchecked" : "box";
}

/** The ship from starboard, with the worst % of limit on deck and in the hold of each bay. The bays are evenly spaced. */
export function profileScene({ ship, bays }: ConditionResult): Scene {
  const places: (Bay | { xM: number })[] = [...ship.bays, ...ship.deckhouses.map(({ aftXM }) => ({ xM: aftXM }))].sort(
    (a, b) => a.xM - b.xM,
  );
  const step = Math.min(14, (WIDTH - 16) / places.length);
  const length = step * places.length;
  const size = Math.min(SIZE, step / 2.5);
  const hull = polygon("hull", [
    [-3, 0],
    [length + 11, 0],
    [length + 3, SECTION + 2],
    [2, SECTION + 2],
    [-3, 3],
  ]);
  const shapes = places.flatMap((place, index): Shape[] => {
    const x = index * step;
    if (!("index" in place))
      return [
        {
          kind: "rectangle",
          style: "steel",
          x: x + 0.2 * step,
          y: -SECTION - 2,
          width: 0.6 * step,
          height: SECTION + 2,
        },
      ];
    const sections = LEVELS.filter((level) => place.slots[level].length > 0).flatMap((level): Shape[] => {
      const sum = tally(bays[place.index].stacks.filter((stack) => stack.level === level));
      const y = level === "deck" ? -SECTION - 0.5 : 0.7;
      const style = sum.stacks === 0 ? "box-empty" : boxStyleOf(gradeOf(sum));
      return [
        { kind: "rectangle", style, x: x + 0.3, y, width: step - 0.6, height: SECTION },
        text(
          style === "box-exceeded" ? "text-strong" : "text",
          [x + step / 2, y + SECTION / 2 + 1],
          size,
          sum.stacks === 0 ? "" : gradeLabel(sum),
        ),
      ];
    });
    return [...sections, text("text", [x + step / 2, SECTION + 5.2], size, twoDigits(place.number))];
  });
  return {
    shapes: [hull, ...shapes],
    bounds: { x: (length + 8 - WIDTH) / 2, y: -SECTION - 2, width: WIDTH, height: 2 * SECTION + 8 },
  };
}
