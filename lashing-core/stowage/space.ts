import { ISO_WIDTH_M } from "../base/constants.ts";
import { LEVELS } from "../case/position.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { halfLengthM } from "../model/ship.ts";
import { solidOf } from "./place-boxes.ts";
import { copyOf, enlarge, meet, NOWHERE, type Solid } from "./solids.ts";
import type { Box, StowedSlot } from "./stowed.ts";
import { baysNear, lidZM } from "./structure.ts";

// Who is near whom. Containers that stay within their cells are clear of each other, as the pack has been checked for.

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

/** Holds all the boxes, at the widths of their codes too. */
export function extentOf(boxes: readonly Box[]): Solid {
  const extent = copyOf(NOWHERE);
  for (const box of boxes) {
    if (box.ownSolid) {
      enlarge(extent, asWideAsItsCode(box));
      continue;
    }
    // Nearly every box is a plain block, for which no solid need be made.
    extent.aftXM = Math.min(extent.aftXM, box.xM - box.lengthM / 2);
    extent.foreXM = Math.max(extent.foreXM, box.xM + box.lengthM / 2);
    extent.starboardYM = Math.min(extent.starboardYM, box.yM - box.widthM / 2);
    extent.portYM = Math.max(extent.portYM, box.yM + box.widthM / 2);
    extent.bottomZM = Math.min(extent.bottomZM, box.bottomZM);
    extent.topZM = Math.max(extent.topZM, box.bottomZM + box.heightM);
  }
  return extent;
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

/** The containers of one bay's deck or hold, taken together. */
interface Section {
  slots: Slot[];
  extent: Solid;
  outsize: boolean;
}

/** By bay index. One `stowedAt` always tells of the same stow, so each bay is summed up once for it. */
const knownSections = new WeakMap<StowedAt, Section[][]>();

function sectionOf(slots: Slot[], stowedAt: StowedAt): Section {
  const extent = copyOf(NOWHERE);
  for (const slot of slots) enlarge(extent, stowedAt(slot).extent);
  return { slots, extent, outsize: slots.some((slot) => stowedAt(slot).outsize) };
}

/** The slots whose containers may be in a solid that belongs to `own`.  */
export function slotsIn(
  { bays }: Ship,
  own: Slot,
  solid: Solid,
  stowedAt: StowedAt,
  outsizeOnly: boolean = false,
): Slot[] {
  const sections = knownSections.get(stowedAt) ?? [];
  if (sections.length === 0) knownSections.set(stowedAt, sections);
  const found: Slot[] = [];
  const [first, last] = baysNear(bays, own.bayIndex, solid);
  for (let index = first; index <= last; index++) {
    const bay = bays[index];
    sections[index] ??= LEVELS.map((level) => sectionOf(bay.slots[level], stowedAt));
    for (const { slots, extent, outsize } of sections[index]) {
      if ((outsizeOnly && !outsize) || !meet(extent, solid)) continue;
      for (const slot of slots) {
        const stowed = stowedAt(slot);
        if ((!outsizeOnly || stowed.outsize) && meet(stowed.extent, solid)) found.push(slot);
      }
    }
  }
  return found;
}

export function boxesOf({ stacks }: StowedSlot): Box[] {
  return stacks.length === 1 ? stacks[0].boxes : stacks.flatMap(({ boxes }) => boxes);
}
