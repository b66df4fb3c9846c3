import type { ConditionResult } from "../condition/check-condition.ts";
import { type GmLimits, gmLimits } from "./gm-range.ts";
import { type RollLimits, rollLimits } from "./roll-limits.ts";
import type { Progress } from "./trial.ts";
import { isCalculatedWhole } from "./trial.ts";

export interface StowLimits {
  gmM: number;
  arrivalGmM?: number;
  /** The greater of those at departure and on arrival. */
  designRollDeg: number | null;
  rollPeriodS: number | null;
  /** False if anything is not checked. There is then no range of GM, and no roll angle for the ship. */
  complete: boolean;
  gm: GmLimits;
  roll: RollLimits | null;
}

/** Null if nothing is calculated. */
export function stowLimits(result: ConditionResult, progress?: Progress): StowLimits | null {
  const { sea, containersChecked } = result;
  if (!sea || containersChecked === 0) return null;
  return {
    gmM: sea.seaway.gmM,
    arrivalGmM: result.leg?.arrival.seaway.gmM,
    designRollDeg: sea.motions.rollDeg && Math.max(sea.motions.rollDeg, result.leg?.arrival.motions.rollDeg ?? 0),
    rollPeriodS: sea.motions.rollPeriodS,
    complete: isCalculatedWhole(result),
    gm: gmLimits(result, (done, total) => progress?.((4 * done) / total, 5)),
    roll: rollLimits(result, (done, total) => progress?.(4 + done / total, 5)),
  };
}
