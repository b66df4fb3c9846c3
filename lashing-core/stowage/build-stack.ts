import type { Exposure, Lock, LockStrength, SlotLimits, Stack, Stowage } from "../case/stack-case.ts";
import { isOpen } from "../model/container-type.ts";
import type { Damage } from "../model/register.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import { frameOf, type RiggedRod, toLashing } from "./rigging.ts";
import type { StowedStack } from "./stowed.ts";

function strengthOf({ swlTensionKn, swlShearKn, holdsStraightLift }: LockStrength): LockStrength {
  return holdsStraightLift === false ? { swlTensionKn, swlShearKn, holdsStraightLift } : { swlTensionKn, swlShearKn };
}

function lockOf(lock: Lock): Lock {
  const { heightM, verticalGapMm, horizontalGapMm } = lock;
  return { heightM, verticalGapMm, horizontalGapMm, ...strengthOf(lock) };
}

/** The lowest limit among the lengths that span the stack. */
function massLimitT(slot: Slot, stowed: StowedStack): number {
  if (stowed.half) return slot.twentyMassLimitsT[stowed.half];
  let limitT = Number.POSITIVE_INFINITY;
  for (const { half, type } of stowed.boxes) {
    if (half === stowed.half && type) limitT = Math.min(limitT, slot.massLimitsT[type.lengthFt] ?? limitT);
  }
  return limitT;
}

function slotLimits(slot: Slot, stowed: StowedStack, baseZM: number, sockets: readonly Damage[]): SlotLimits {
  const { swlCompressionKn, swlTensionKn } = slot.foundation;
  return {
    massT: massLimitT(slot, stowed),
    columnMassT: stowed.boxes.some((box) => box.half !== stowed.half) ? slot.twentyMassLimitsT : undefined,
    mixedMassT: slot.mixedMassLimitT,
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
    unprotectedForward: slot.unprotectedForward,
    cornerSpacingM: ship.cornerSpacingM,
    lock: lockOf(slot.lock),
    topLock: slot.topLock && strengthOf(slot.topLock),
    rackingStiffness: ship.rackingStiffness,
    midGuides: slot.midGuides,
    fortyFiveSupport: slot.fortyFiveSupport,
    containerLimits: ship.containerLimits,
    slotLimits: slotLimits(slot, stowed, baseZM, sockets),
    containers: boxes.map((box, index) => ({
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
      reducedStrength: box.type?.needsPlate || undefined,
      csc: box.csc,
    })),
    lashings: rods.map((rod) => toLashing(methodOf(ship), stowed, baseZM, rod)),
  };
}
