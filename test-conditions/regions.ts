import type { Ship, Slot } from "../lashing-core/model/ship.ts";

export const REGIONS = ["aft", "amidships", "forward"] as const;

/** By thirds of the length over which the ship has bays. */
export function regionOf({ bays }: Ship, { xM }: Pick<Slot, "xM">): (typeof REGIONS)[number] {
  const aftM = bays[bays.length - 1].xM;
  return REGIONS[Math.min(2, Math.floor((3 * (xM - aftM)) / (bays[0].xM - aftM || 1)))];
}
