import type { StackResult } from "../../../lashing-core/condition/check-stack.ts";
import { twoDigits } from "../../../lashing-core/model/position.ts";
import type { Bay, Slot } from "../../../lashing-core/model/ship.ts";
import type { FrameName } from "../../../lashing-core/stack/stack-case.ts";
import { halfOfEnd } from "../../../lashing-core/stowage/eyes.ts";
import { reachesEnd } from "../../../lashing-core/stowage/rigging.ts";
import { rodLine } from "./box-shapes.ts";
import { bridgeShapes } from "./hull-shapes.ts";
import { at, block, type Scene, type Shape, text } from "./shapes.ts";

/** One end of a deck, cut down to the tiers that are lashed, with each row's pattern letter and rod count below. */
export function lashingPlanScene(
  bay: Bay,
  stacks: readonly StackResult[],
  end: FrameName,
  letterOf: (slot: Slot) => string,
): Scene {
  const slots = bay.slots.deck;
  const atEnd = (list: StackResult["rods"]): StackResult["rods"] => list.filter(({ choice }) => choice.end === end);
  const rods = stacks.flatMap((stack) => atEnd(stack.rods));
  const baseZM = slots[0].base.zM;
  const bottomZM = rods.length > 0 ? Math.min(...rods.map(({ anchor }) => anchor.zM)) - 1 : baseZM - 0.5;
  const topZM = Math.max(bottomZM + 4, ...rods.map(({ casting }) => casting.zM + 1.3));
  const sideM = Math.max(...slots.map(({ yM }) => Math.abs(yM))) + 1.4;
  const size = Math.max(0.5, sideM / 36);

  const tierLabels = new Map<number, Shape>();
  const boxes = stacks.flatMap((stack) =>
    stack.boxes.flatMap((box) => {
      const fromZM = Math.max(bottomZM, box.bottomZM);
      const heightM = Math.min(topZM, box.bottomZM + box.heightM) - fromZM;
      if (!reachesEnd(box, end) || heightM <= 0) return [];
      if (heightM > size)
        tierLabels.set(
          box.container.tier,
          text("text", at(-sideM - size, fromZM + heightM / 2 - size / 3), size, twoDigits(box.container.tier)),
        );
      return [
        block(
          stack.verdict === "within-limits"
            ? "box-empty"
            : stack.verdict === "exceeded"
              ? "box-exceeded"
              : "box-unchecked",
          box.yM,
          fromZM,
          box.widthM,
          heightM,
        ),
      ];
    }),
  );
  const lineZM = (line: number): number => bottomZM - 1.25 * size * (line + 1);
  const strip = slots.flatMap((slot) => {
    const stack = stacks.find((each) => each.row === slot.row && each.boxes.some((box) => reachesEnd(box, end)));
    const words = stack ? [twoDigits(slot.row), letterOf(slot), `${atEnd(stack.rods).length}`] : [twoDigits(slot.row)];
    return words.map((word, line) => text(line === 1 ? "text-strong" : "text", at(slot.yM, lineZM(line)), size, word));
  });
  return {
    shapes: [
      ...(baseZM > bottomZM ? [block("steel", 0, bottomZM, 2 * sideM, baseZM - bottomZM)] : []),
      ...boxes,
      ...bridgeShapes(slots, halfOfEnd(end)).filter(
        (shape) => shape.kind === "rectangle" && -shape.y > bottomZM && -shape.y < topZM,
      ),
      ...stacks.flatMap((stack) => atEnd(stack.missingRods)).map((rod) => rodLine("rod-missing", rod)),
      ...rods.map((rod) => rodLine("rod-large", rod)),
      ...tierLabels.values(),
      ...["Row", "Pattern", "Rods"].map((caption, line) =>
        text("text-muted", at(sideM, lineZM(line)), size, caption, "end"),
      ),
      ...strip,
    ],
    bounds: { x: -sideM - 3.6 * size, y: -topZM, width: 2 * sideM + 5.4 * size, height: topZM - lineZM(2) + size / 2 },
  };
}
