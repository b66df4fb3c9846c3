import { has } from "../calculations.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { PositionedContainer } from "../model/condition.ts";
import type { StackPlace } from "../model/position.ts";
import type { Ship } from "../model/ship.ts";
import { bayOfHalf, newestOf, type Slot } from "../model/ship.ts";
import { ENDS, type End } from "../stack/stack-case.ts";
import { boxFaults } from "./faults.ts";
import type { Outfit } from "./place-boxes.ts";
import { type Box, placeBoxes } from "./place-boxes.ts";
import { heavyOverLight, massWarning, overhangWarning } from "./plausibility.ts";
import { assumedHeightWarning } from "./shared-cells.ts";
import type { Solid } from "./solids.ts";
import { around, NOWHERE } from "./solids.ts";
import { asWideAsItsCode, leavesItsCells } from "./space.ts";

export interface StowedStack extends StackPlace {
  /** Set for a 20' column that stands alone in half of a 40' slot. */
  half: End | undefined;
  boxes: Box[];
  /** Any one of these leaves the stack not checked. */
  faults: Finding[];
  warnings: Finding[];
}

export interface StowedSlot {
  containers: readonly PositionedContainer[];
  stacks: StowedStack[];
  /** The boxes that can shelter others: those whose size and place are beyond doubt. */
  cover: Box[];
  /** Holds all its boxes, at the widths of their codes too. */
  extent: Solid;
  /** Something reaches beyond the cells that the pack provides. Only then can it be in another's way. */
  outsize: boolean;
  /** As the newest calculation stows it, on a ship that is sealed for an older one. */
  newest?: StowedSlot;
}

function stowStack(ship: Ship, slot: Slot, half: End | undefined, boxes: Box[]): StowedStack {
  const place = { bay: half ? bayOfHalf(slot, half) : slot.bay, row: slot.row, level: slot.level };
  const faults: Finding[] = [];
  const warnings: Finding[] = [];
  boxes.forEach((box, index) => {
    faults.push(...boxFaults(ship, slot, boxes, index));
    const warning = massWarning(box.container, slot.level);
    if (warning) warnings.push(warning);
    const overhang = overhangWarning(box.container, slot.level);
    if (overhang) warnings.push(overhang);
    const height = assumedHeightWarning(box, slot.level);
    if (height) warnings.push(height);
  });
  if (slot.uncalculated) faults.push(finding("stowage-not-calculated", { stowage: slot.uncalculated }, place));
  const order = slot.level === "deck" && !slot.guided ? heavyOverLight(boxes) : undefined;
  if (order) warnings.push(order);
  return { bay: place.bay, row: slot.row, level: slot.level, half, boxes, faults, warnings };
}

/** Faults that leave a stack's shape known. */
const KEEPS_SHAPE = new Set(["mass-unusable", "csc-missing", "stowage-not-calculated", "above-guides"]);

export function hasKnownShape({ faults }: Pick<StowedStack, "faults">): boolean {
  return faults.every((fault) => KEEPS_SHAPE.has(fault.code));
}

function givesShelter({ type }: Box): boolean {
  return type?.kind !== "flat" && type?.kind !== "tank";
}

/** A slot is one stack if anything spans it, and otherwise two 20' columns that stand apart. */
export function stowSlot(outfit: Outfit, slot: Slot, containers: readonly PositionedContainer[]): StowedSlot {
  const { ship } = outfit;
  const newest = newestOf(ship);
  const boxes = placeBoxes(outfit, slot, containers);
  const spanned = boxes.some((box) => !box.half || (box.type?.lengthFt ?? 20) > 20);
  const stacks = spanned
    ? [stowStack(ship, slot, undefined, boxes)]
    : ENDS.map((half) =>
        stowStack(
          ship,
          slot,
          half,
          boxes.filter((box) => box.half === half),
        ),
      ).filter((stack) => stack.boxes.length > 0);
  const shaped = stacks.filter(hasKnownShape);
  const known = shaped.length === stacks.length ? boxes : shaped.flatMap((stack) => stack.boxes);
  const extent = boxes.reduce((solid, box) => around(solid, asWideAsItsCode(box)), NOWHERE);
  return {
    containers,
    stacks,
    cover: has(ship, "open-shelter") ? known.filter(givesShelter) : known,
    extent,
    outsize:
      boxes.length > 0 && (leavesItsCells(ship, slot, extent) || boxes.some(({ container }) => container.overhang)),
    newest: newest && stowSlot({ ship: newest, register: outfit.register }, slot, containers),
  };
}
