import { ISO_WIDTH_M } from "../base/constants.ts";
import { LEVELS } from "../case/position.ts";
import type { Bay, Ship, Slot } from "../model/ship.ts";
import { solidOf } from "./place-boxes.ts";
import { meet, type Solid } from "./solids.ts";
import type { Box, StowedSlot } from "./stowed.ts";
import { halfLengthM, lidZM } from "./structure.ts";

// Who is near whom. Containers that stay within their cells are clear of each other, as the pack has been checked for.

/** The furthest that a container and its cargo, or a rod, can reach from the centre of its bay. */
const GREATEST_REACH_M = 30;

export type StowedAt = (slot: Slot) => StowedSlot;

export function asWideAsItsCode(box: Box, solid: Solid = solidOf(box)): Solid {
  const { yM, widthM, container } = box;
  if (widthM <= ISO_WIDTH_M || container.widthM !== undefined) return solid;
  return {
    ...solid,
    starboardYM: Math.min(solid.starboardYM, yM - widthM / 2),
    portYM: Math.max(solid.portYM, yM + widthM / 2),
  };
}

export function leavesItsRow({ yM }: Pick<Slot, "yM">, { starboardYM, portYM }: Solid): boolean {
  return Math.max(portYM - yM, yM - starboardYM) > ISO_WIDTH_M / 2 + 1e-9;
}

export function leavesItsCells(ship: Ship, slot: Slot, extent: Solid): boolean {
  return (
    leavesItsRow(slot, extent) ||
    Math.max(extent.foreXM - slot.xM, slot.xM - extent.aftXM) > halfLengthM(slot.bay) + 1e-6 ||
    (slot.level === "hold" && extent.topZM > lidZM(ship.bays[slot.bayIndex], slot))
  );
}

/** The slots whose containers may be in a solid that belongs to `own`. The bays are in order along the ship. */
export function slotsIn({ bays }: Ship, own: Slot, solid: Solid, stowedAt: StowedAt): Slot[] {
  const found: Slot[] = [];
  const isNear = (bay: Bay | undefined): boolean =>
    bay !== undefined && bay.xM + GREATEST_REACH_M >= solid.aftXM && bay.xM - GREATEST_REACH_M <= solid.foreXM;
  let index = own.bayIndex;
  while (isNear(bays[index - 1])) index--;
  for (; index <= own.bayIndex || isNear(bays[index]); index++)
    for (const level of LEVELS)
      for (const slot of bays[index].slots[level]) if (meet(stowedAt(slot).extent, solid)) found.push(slot);
  return found;
}

export function boxesOf({ stacks }: StowedSlot): Box[] {
  return stacks.length === 1 ? stacks[0].boxes : stacks.flatMap(({ boxes }) => boxes);
}
