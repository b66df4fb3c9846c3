import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { type End, SIDES } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { acrossRod, eyePoint } from "../../../lashing-core/stowage/eyes.ts";
import { stackAt } from "../../documents/drawing/bay-scene.ts";
import { at, type Point } from "../../documents/drawing/shapes.ts";
import type { GearPlace } from "../actions/gear/DamageForm.tsx";

/** An eye or a rod in a bay's drawing. An eye's two points are the same. */
export interface GearTarget {
  slot: Slot;
  place: GearPlace;
  from: Point;
  to: Point;
}

/** Eyes with a rod come first, since a section can show several eyes at one point. */
export function gearTargets(slots: readonly Slot[], stacks: readonly MarkedStack[], end: End): GearTarget[] {
  const rigged = slots.flatMap((slot) => {
    const stack = stackAt(stacks, slot, end);
    return [...(stack?.rods ?? []), ...(stack?.missingRods ?? [])]
      .filter(({ choice }) => slot.athwartships || choice.end === end)
      .flatMap(({ choice, eye, anchor, casting }): GearTarget[] => {
        const place = { end: choice.end, side: acrossRod(eye, choice.side), eye: eye.id };
        const from = at(anchor.yM, anchor.zM);
        return [
          { slot, place: { ...place, part: "eye" }, from, to: from },
          { slot, place: { ...place, part: "rod" }, from, to: at(casting.yM, casting.zM) },
        ];
      });
  });
  const all = slots
    .filter(({ athwartships, guided }) => !athwartships && !guided)
    .flatMap((slot) =>
      (slot.eyeSets[end]?.eyes ?? []).flatMap((eye) =>
        SIDES.map((side): GearTarget => {
          const { yM, zM } = eyePoint(slot, eye, { end, side });
          const place: GearPlace = { end, part: "eye", side: acrossRod(eye, side), eye: eye.id };
          return { slot, place, from: at(yM, zM), to: at(yM, zM) };
        }),
      ),
    );
  return [...rigged, ...all];
}

function distanceM({ from: [x1, y1], to: [x2, y2] }: GearTarget, [x, y]: Point): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}

/** Every rod ends at an eye, so the eye has this head start. */
const EYE_RADIUS_M = 0.2;
const FINGER_M = 0.5;

/** What a tap at a point of the drawing means, if anything. */
function nearestGear(targets: readonly GearTarget[], point: Point): GearTarget | undefined {
  let best: { target?: GearTarget; awayM: number } = { awayM: FINGER_M };
  for (const target of targets) {
    const awayM = distanceM(target, point) - (target.place.part === "eye" ? EYE_RADIUS_M : 0);
    if (awayM < best.awayM - 1e-6) best = { target, awayM };
  }
  return best.target;
}

/** All that a finger may have meant, each once and the nearest first. A tap on an eye is not meant for the rods that end there. */
export function gearUnderFinger(targets: readonly GearTarget[], point: Point, radiusM: number): GearTarget[] {
  const nearest = nearestGear(targets, point);
  if (!nearest) return [];
  const near = targets.filter(
    (target) => distanceM(target, point) <= radiusM && (target.place.part === "eye" || nearest.place.part === "rod"),
  );
  const alike = groupBy([nearest, ...near], ({ slot, place }) =>
    [slot.index, place.end, place.part, place.side, place.eye].join(),
  );
  return [...alike.values()].map(([first]) => first);
}
