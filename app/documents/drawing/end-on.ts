import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { type RiggedRod, turnedRod } from "../../../lashing-core/stowage/rigging.ts";

export function rodEndOn(slot: Slot, rod: RiggedRod): RiggedRod {
  return slot.athwartships ? turnedRod(slot, rod, -1) : rod;
}

/** An athwartship stack swung back along the ship, so that a drawing shows its end and its rods like any other's. */
export function stackEndOn<Stack extends StackResult>(slot: Slot, stack: Stack): Stack {
  if (!slot.athwartships) return stack;
  const rods = stack.rods.map((rod) => rodEndOn(slot, rod));
  return {
    ...stack,
    boxes: stack.boxes.map((box) => ({ ...box, lengthM: box.widthM, widthM: box.lengthM })),
    rods,
    missingRods: stack.missingRods.map((rod) => rodEndOn(slot, rod)),
    blockedRods: rods.filter((_, index) => stack.blockedRods.includes(stack.rods[index])),
  };
}
