import { MAX_TIERS } from "../../base/constants.ts";

// A frame is a chain of equal springs, one for each tier. At some interfaces a spring that only pulls ties it to the ship.

const tiedKnMm = new Float64Array(MAX_TIERS);
const heldKnMm = new Float64Array(MAX_TIERS);
const carriedKn = new Float64Array(MAX_TIERS);

/**
 * Writes the sway in mm at the top of each tier, from the loads and the rods' stiffnesses there [8(4)].
 *
 * All rods start taut. One that would push goes slack, which only lessens every sway, so none gets taut again
 * and the search ends within one round for each tier.
 */
export function solveSway(
  tiers: number,
  k: number,
  loadsKn: Float64Array,
  rodsKnMm: Float64Array,
  swayMm: Float64Array,
): void {
  for (let tier = 0; tier < tiers; tier++) tiedKnMm[tier] = rodsKnMm[tier];
  for (let settled = false; !settled; ) {
    let held = 0;
    let carried = 0;
    for (let tier = tiers - 1; tier >= 0; tier--) {
      const passed = k / (k + held);
      heldKnMm[tier] = held = tiedKnMm[tier] + passed * held;
      carriedKn[tier] = carried = loadsKn[tier] + passed * carried;
    }
    settled = true;
    for (let tier = 0, belowMm = 0; tier < tiers; tier++) {
      swayMm[tier] = belowMm = (carriedKn[tier] + k * belowMm) / (k + heldKnMm[tier]);
      if (belowMm < 0 && tiedKnMm[tier] > 0) {
        tiedKnMm[tier] = 0;
        settled = false;
      }
    }
  }
}
