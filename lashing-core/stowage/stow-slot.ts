import { includesChange } from "../base/calculations.ts";
import { TWENTY_OFFSET_M } from "../base/constants.ts";
import { ENDS, type End } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { bayOfHalf, newestOf, type Ship, type Slot } from "../model/ship.ts";
import { boxFaults } from "./faults.ts";
import { placeBoxes } from "./place-boxes.ts";
import {
  heavyOverLight,
  heightWarning,
  ladenPlatformWarning,
  massWarning,
  overhangWarning,
  plugWarning,
} from "./plausibility.ts";
import { assumedHeightWarning } from "./shared-cells.ts";
import { NOWHERE } from "./solids.ts";
import { extentOf, leavesItsCells } from "./space.ts";
import type { Box, ShipWithGear, StowedSlot, StowedStack } from "./stowed.ts";

/** Interpretation: 20' containers that stand within this of their place under a 40' use the same sockets. */
const SOCKET_PLAY_M = 0.02;

function stowStack(ship: Ship, slot: Slot, half: End | undefined, boxes: Box[]): StowedStack {
  const place = { bay: half ? bayOfHalf(slot, half) : slot.bay, row: slot.row, level: slot.level };
  const faults: Finding[] = [];
  const warnings: Finding[] = [];
  boxes.forEach((box, index) => {
    for (const fault of boxFaults(ship, slot, boxes, index)) faults.push(fault);
    const warning = massWarning(box.container, slot.level);
    if (warning) warnings.push(warning);
    const overhang = overhangWarning(box.container, slot.level);
    if (overhang) warnings.push(overhang);
    const plug = plugWarning(ship, slot, box.container);
    if (plug) warnings.push(plug);
    const height = assumedHeightWarning(box, slot.level) ?? heightWarning(box.container, slot.level);
    if (height) warnings.push(height);
    const platform = ladenPlatformWarning(boxes, index, slot.level);
    if (platform) warnings.push(platform);
  });
  if (slot.uncalculated) faults.push(finding("stowage-not-calculated", { stowage: slot.uncalculated }, place));
  const movedM = slot.twentyOffsetM - TWENTY_OFFSET_M;
  if (movedM > SOCKET_PLAY_M && !slot.mixedStackSockets && !half && boxes.some((box) => box.half))
    warnings.push(finding("twenties-moved", { movedM: Math.round(100 * movedM) / 100 }, place));
  const order = slot.level === "deck" && !slot.guided ? heavyOverLight(boxes) : undefined;
  if (order) warnings.push(order);
  return { bay: place.bay, row: slot.row, level: slot.level, half, boxes, faults, warnings };
}

/** Faults that leave a stack's shape known. */
const KEEPS_SHAPE = new Set([
  "mass-unusable",
  "csc-missing",
  "stowage-not-calculated",
  "above-guides",
  "overlength-too-low",
]);

export function hasKnownShape({ faults }: Pick<StowedStack, "faults">): boolean {
  return faults.every((fault) => KEEPS_SHAPE.has(fault.code));
}

function givesShelter({ type }: Box): boolean {
  return type?.kind !== "flat" && type?.kind !== "tank";
}

/** A test condition leaves most of the ship empty. */
const EMPTY: StowedSlot = { containers: [], stacks: [], cover: [], extent: NOWHERE, outsize: false, newest: undefined };

/** A slot is one stack if anything spans it, and otherwise two 20' columns that stand apart. */
export function stowSlot(
  shipWithGear: ShipWithGear,
  slot: Slot,
  containers: readonly PositionedContainer[],
): StowedSlot {
  const { ship } = shipWithGear;
  if (containers.length === 0) return EMPTY;
  const newest = newestOf(ship);
  const boxes = placeBoxes(shipWithGear, slot, containers);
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
  const extent = extentOf(boxes);
  return {
    containers,
    stacks,
    cover: includesChange(ship, "open-shelter") && !known.every(givesShelter) ? known.filter(givesShelter) : known,
    extent,
    outsize:
      boxes.length > 0 && (leavesItsCells(ship, slot, extent) || boxes.some(({ container }) => container.overhang)),
    newest: newest && stowSlot({ ship: newest, register: shipWithGear.register }, slot, containers),
  };
}
