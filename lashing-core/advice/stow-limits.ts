import type { CheckKind } from "../case/check.ts";
import type { StackPlace } from "../case/position.ts";
import type { ConditionResult } from "../condition/check-condition.ts";
import { designAngles } from "../condition/leg.ts";
import { stackDetail } from "../condition/stack-detail.ts";
import { isCalculated, type StackResult } from "../condition/stack-result.ts";
import { isCalculatedWhole, isOverLimit, type Progress } from "../condition/trial.ts";
import { type GmLimits, gmLimits } from "./gm-range.ts";
import { type RollLimits, rollLimits } from "./roll-limits.ts";

export interface StowLimits {
  gmM: number;
  arrivalGmM?: number;
  /** The greatest on the leg. */
  designRollDeg: number | null;
  rollPeriodS: number | null;
  /** False if anything is not checked. There is then no range of GM, and no roll angle for the ship. */
  complete: boolean;
  /** Exceeded at any GM and without rolling, such as a stack that is not permitted. The limits are those of the others. */
  apart: (StackPlace & { check: CheckKind })[];
  gm: GmLimits;
  roll: RollLimits | null;
}

function failureInAnySea(result: ConditionResult, stack: StackResult): CheckKind | undefined {
  if (!isOverLimit(stack)) return undefined;
  return [stack, stack.newest ?? stack]
    .flatMap((each) => stackDetail(each, result.sea)?.checks ?? [])
    .find(({ loadCase, utilisation }) => loadCase === null && utilisation >= 1)?.kind;
}

function setApart(whole: ConditionResult): Pick<StowLimits, "apart"> & { result: ConditionResult } {
  const failures = new Map(
    whole.stacks.flatMap((stack) => {
      const check = failureInAnySea(whole, stack);
      return check ? [[stack, check] as const] : [];
    }),
  );
  const others = (stacks: StackResult[]): StackResult[] => stacks.filter((stack) => !failures.has(stack));
  if (!others(whole.stacks).some(isCalculated)) return { apart: [], result: whole };
  return {
    apart: [...failures].map(([{ bay, row, level }, check]) => ({ bay, row, level, check })),
    result: {
      ...whole,
      stacks: others(whole.stacks),
      bays: whole.bays.map((bay) => ({ ...bay, stacks: others(bay.stacks) })),
    },
  };
}

/** Null if nothing is calculated. */
export function stowLimits(whole: ConditionResult, progress?: Progress): StowLimits | null {
  const { sea, containersChecked } = whole;
  if (!sea || containersChecked === 0) return null;
  const { apart, result } = setApart(whole);
  return {
    gmM: sea.seaway.gmM,
    arrivalGmM: result.leg?.arrival.seaway.gmM,
    designRollDeg: designAngles(result.ship, result).rollDeg,
    rollPeriodS: sea.motions.rollPeriodS,
    complete: isCalculatedWhole(result),
    apart,
    gm: gmLimits(result, (done, total) => progress?.((4 * done) / total, 5)),
    roll: rollLimits(result, (done, total) => progress?.(4 + done / total, 5)),
  };
}
