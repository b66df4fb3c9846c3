import { includesChange } from "../base/calculations.ts";
import { mapped } from "../base/steady-lists.ts";
import type { Exposure, Lock, LockStrength, SlotLimits, Stack, Stowage } from "../case/stack-case.ts";
import { isBulk, isOpen } from "../model/container-type.ts";
import type { Damage } from "../model/register.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import { frameOf, type RiggedRod, toLashing } from "./rigging.ts";
import type { Box, StowedStack } from "./stowed.ts";

function strengthOf({ swlTensionKn, swlShearKn, holdsStraightLift }: LockStrength): LockStrength {
  return holdsStraightLift === false ? { swlTensionKn, swlShearKn, holdsStraightLift } : { swlTensionKn, swlShearKn };
}

/** With a gap, a cone would lift that far before any force showed [NR625 Ch 14 Sec 1, 2.3.2 and 2.4.4]. */
function lockOf(ship: Ship, lock: Lock): Lock {
  const { heightM, horizontalGapMm } = lock;
  const verticalGapMm = lock.swlTensionKn === 0 && includesChange(ship, "cone-gap") ? 0 : lock.verticalGapMm;
  return { heightM, verticalGapMm, horizontalGapMm, ...strengthOf(lock) };
}

/** From a container's end to the centre of its castings [ISO 668]. */
const CASTING_INSET_M = 0.1035;

/** The lowest limit among the lengths that span the stack. */
function massLimitT(slot: Slot, stowed: StowedStack): number {
  if (stowed.half) return slot.twentyMassLimitsT[stowed.half];
  let limitT = Number.POSITIVE_INFINITY;
  for (const { half, type } of stowed.boxes) {
    if (half === stowed.half && type) limitT = Math.min(limitT, slot.massLimitsT[type.lengthFt] ?? limitT);
  }
  return limitT;
}

/** Interpretation: where the rule wants a limit and the ship data give none, the greater of the 40' limit and both 20' limits. */
function mixedMassLimitT(ship: Ship, slot: Slot, longLimitT: number): number | undefined {
  if (slot.mixedMassLimitT || slot.guided || !methodOf(ship).limitsMixedStacks || !includesChange(ship, "mixed-mass"))
    return slot.mixedMassLimitT;
  return Math.max(longLimitT, slot.twentyMassLimitsT.fore + slot.twentyMassLimitsT.aft);
}

function slotLimits(
  ship: Ship,
  slot: Slot,
  stowed: StowedStack,
  baseZM: number,
  sockets: readonly Damage[],
): SlotLimits {
  const { swlCompressionKn, swlTensionKn } = slot.foundation;
  const massT = massLimitT(slot, stowed);
  const isMixed = stowed.boxes.some((box) => box.half !== stowed.half);
  return {
    massT,
    columnMassT: isMixed ? slot.twentyMassLimitsT : undefined,
    mixedMassT: isMixed ? mixedMassLimitT(ship, slot, massT) : slot.mixedMassLimitT,
    heightM: slot.maxTopZM - baseZM,
    foundation: { swlCompressionKn, swlTensionKn },
    deratedSockets:
      sockets.length > 0
        ? sockets.map(({ end, side, strength }) => ({ frame: frameOf(stowed, end), corner: side, strength }))
        : undefined,
  };
}

export function stowageOf({ level, guided }: Slot): Stowage {
  if (level === "deck") return guided ? "deck-guides" : "deck";
  return guided ? "cell-guides" : "hold";
}

/** From the ship's axes to those of a stack whose fore end is to port. */
function turned({ port, starboard, fore, aft }: Exposure): Exposure {
  return { fore: port, aft: starboard, port: aft, starboard: fore };
}

function isPermittedInGuides({ openTypesInGuides }: Ship, { type, container }: Box): boolean {
  for (const kind of openTypesInGuides)
    if (kind === "bulk" ? isBulk(container.sizeType) : kind === type?.kind) return true;
  return false;
}

/** The input of the calculation for a stack without faults. Its containers keep the order of the boxes. */
export function buildStack(
  ship: Ship,
  slot: Slot,
  stowed: StowedStack,
  exposures: readonly Exposure[],
  rods: readonly RiggedRod[],
  sockets: readonly Damage[],
): Stack {
  const { boxes } = stowed;
  const baseZM = boxes.reduce((lowest, box) => Math.min(lowest, box.bottomZM), Number.POSITIVE_INFINITY);
  return {
    calculationVersion: ship.calculationVersion,
    xM: stowed.half ? boxes[0].xM : slot.xM,
    yM: slot.yM,
    baseZM,
    stowage: stowageOf(slot),
    athwartships: slot.athwartships || undefined,
    lineLoad: slot.lineLoad,
    unprotectedForward: slot.unprotectedForward || (slot.unstatedBow === true && includesChange(ship, "unstated-bow")),
    cornerSpacingM: ship.cornerSpacingM,
    castingInsetM: includesChange(ship, "casting-lever") ? CASTING_INSET_M : undefined,
    lock: lockOf(ship, slot.lock),
    topLock: slot.topLock && strengthOf(slot.topLock),
    rackingStiffness: ship.rackingStiffness,
    midGuides: slot.midGuides,
    fortyFiveSupport: slot.fortyFiveSupport,
    containerLimits: ship.containerLimits,
    slotLimits: slotLimits(ship, slot, stowed, baseZM, sockets),
    containers: mapped(boxes, (box, index) => ({
      massT: box.massT,
      lengthM: slot.athwartships ? box.widthM : box.lengthM,
      heightM: box.heightM,
      widthM: slot.athwartships ? box.lengthM : box.widthM,
      overHeightM: box.overHeightM,
      cogHeightM: box.cogHeightM,
      part: stowed.half ? undefined : box.half,
      door: box.container.door ?? slot.door,
      exposed: slot.athwartships ? turned(exposures[index]) : exposures[index],
      open: box.type !== null && isOpen(box.type.kind),
      bulk: (slot.guided && box.half !== undefined && isBulk(box.container.sizeType)) || undefined,
      permittedInGuides: (slot.guided && isPermittedInGuides(ship, box)) || undefined,
      reducedStrength: box.type?.needsPlate || undefined,
      csc: box.csc,
    })),
    lashings: mapped(rods, (rod) => toLashing(methodOf(ship), stowed, baseZM, rod)),
  };
}
