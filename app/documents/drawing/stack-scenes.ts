import { ENDS, type FrameName, twoDigits } from "../../../lashing-core/case/position.ts";
import type { Point } from "../../../lashing-core/case/sea.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { cellOf } from "../../../lashing-core/edit/cells.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import type { RiggedLink } from "../../../lashing-core/stowage/links.ts";
import { solidOf } from "../../../lashing-core/stowage/place-boxes.ts";
import type { RiggedRod } from "../../../lashing-core/stowage/rigging.ts";
import type { Solid } from "../../../lashing-core/stowage/solids.ts";
import { halfOfEnd, reachesEnd } from "../../../lashing-core/stowage/stowed.ts";
import { bridgeSolid } from "../../../lashing-core/stowage/structure.ts";
import { boxStyle, massLabel, rodLine, rodShapes } from "./box-shapes.ts";
import { bridgeShapes } from "./hull-shapes.ts";
import { linkLine, linkOutline, linkShapes } from "./link-shapes.ts";
import { at, block, line, type Scene, type Shape, type Style, text } from "./shapes.ts";

/** The lashed tiers at one end of a stack, large, with the rods and links that could be added. */
export function lashingScene(
  slot: Slot,
  stack: MarkedStack,
  end: FrameName,
  possible: readonly RiggedRod[],
  possibleLinks: readonly RiggedLink[] = [],
): Scene {
  const fitted = rodShapes(stack, end).map((shape) => ({ ...shape, rod: shape.rigged.choice }));
  const all = [...possible, ...fitted.map(({ rigged }) => rigged)];
  const floorZM = slot.floors[halfOfEnd(end)].zM;
  const links = [
    ...possibleLinks.map((link) => ({ ...linkLine("rod-possible", link), link })),
    ...linkShapes(stack, end).map((shape) => ({ ...shape, link: shape.rigged })),
  ];
  const linksZM = links.flatMap(({ link }) => linkOutline(link).map(([, zM]) => zM));
  const bottomZM = Math.min(...(all.length > 0 ? all.map((rod) => rod.anchor.zM) : [floorZM]), ...linksZM) - 0.5;
  const topZM = Math.max(bottomZM + 4, ...all.map((rod) => rod.casting.zM + 1.2), ...linksZM.map((zM) => zM + 0.3));
  const halfWidthM = Math.max(2.2, ...all.map((rod) => Math.abs(rod.anchor.yM - slot.yM) + 0.3));

  const boxes = stack.boxes.flatMap((box): Shape[] => {
    const fromZM = Math.max(bottomZM, box.bottomZM);
    const heightM = Math.min(topZM, box.bottomZM + box.heightM) - fromZM;
    if (!reachesEnd(box, end) || heightM <= 0) return [];
    const label =
      heightM > 0.6
        ? [
            text(
              "text-muted",
              at(slot.yM - halfWidthM - 0.4, fromZM + heightM / 2 - 0.15),
              0.45,
              twoDigits(box.container.tier),
            ),
          ]
        : [];
    return [block("box", box.yM, fromZM, box.widthM, heightM), ...label];
  });
  const platforms = bridgeShapes([slot], halfOfEnd(end)).flatMap((shape) =>
    shape.kind === "rectangle" && -shape.y > bottomZM && -shape.y < topZM
      ? [block("bridge", slot.yM, -shape.y - 0.15, 2 * halfWidthM, 0.15)]
      : [],
  );
  const floor = floorZM > bottomZM ? [block("steel", slot.yM, floorZM - 0.4, 2 * halfWidthM, 0.4)] : [];
  const ghosts = possible.map((rod) => ({ ...rodLine("rod-possible", rod), rod: rod.choice }));
  return {
    shapes: [...floor, ...boxes, ...platforms, ...ghosts, ...fitted, ...links],
    bounds: { x: -slot.yM - halfWidthM, y: -topZM, width: 2 * halfWidthM + 0.9, height: topZM - bottomZM },
  };
}

/** A slot from the side, bow to the right: 20' columns, steps and what spans them. */
export function sideScene(slot: Slot, stacks: readonly MarkedStack[]): Scene {
  const lowZM = Math.min(slot.floors.fore.zM, slot.floors.aft.zM);
  const halfLengthM = slot.bay % 2 === 0 ? 7 : 3.5;
  const shapes: Shape[] = (["aft", "fore"] as const).map((end) =>
    block(
      "steel",
      (end === "aft" ? 0.5 : -0.5) * halfLengthM,
      lowZM - 0.5,
      halfLengthM,
      slot.floors[end].zM - lowZM + 0.5,
    ),
  );
  const fromSide = ({ xM, zM }: Point): [number, number] => at(slot.xM - xM, zM);
  const outline = (style: Style, { aftXM, foreXM, bottomZM, topZM }: Solid): Shape =>
    block(style, slot.xM - (aftXM + foreXM) / 2, bottomZM, foreXM - aftXM, topZM - bottomZM);
  shapes.push(...ENDS.flatMap((end) => bridgeSolid(slot, end) ?? []).map((solid) => outline("bridge", solid)));
  let topZM = lowZM + 3;
  for (const stack of stacks) {
    stack.boxes.forEach((box, index) => {
      const style = boxStyle(stack, index);
      const aftM = slot.xM - box.xM;
      const { bottomZM, heightM, lengthM } = box;
      topZM = Math.max(topZM, solidOf(box).topZM);
      if (box.container.overhang) shapes.push(outline("cargo", box.parts?.[1] ?? solidOf(box)));
      shapes.push(
        {
          ...block(style, aftM, bottomZM, lengthM, heightM),
          cell: cellOf(slot, box.half ?? "fore", box.container.tier),
        },
        text(
          style === "box-exceeded" ? "text-exceeded" : "text",
          at(aftM, bottomZM + heightM / 2 - 0.55),
          Math.min(1.6, heightM),
          massLabel(box),
        ),
      );
      for (const [end, edgeM] of [
        ["aft", aftM + lengthM / 2],
        ["fore", aftM - lengthM / 2],
      ] as const) {
        const share = Math.min(1, stack.exposures[index][end]);
        if (share >= 0.05)
          shapes.push(line("wind", at(edgeM, bottomZM + heightM), at(edgeM, bottomZM + heightM * (1 - share))));
      }
    });
    for (const rod of stack.rods)
      shapes.push(
        line(stack.blockedRods.includes(rod) ? "rod-missing" : "rod", fromSide(rod.anchor), fromSide(rod.casting)),
      );
  }
  shapes.push(
    text("text-muted", at(7, lowZM - 2), 1.4, "aft", "start"),
    text("text-muted", at(-7, lowZM - 2), 1.4, "fore", "end"),
  );
  return { shapes, bounds: { x: -8.2, y: -topZM - 0.3, width: 16.4, height: topZM - lowZM + 2.8 } };
}
