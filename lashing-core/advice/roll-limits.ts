import type { StackPlace } from "../case/position.ts";
import type { Motions } from "../case/sea.ts";
import type { ConditionResult } from "../condition/check-condition.ts";
import type { Sea } from "../condition/inputs.ts";
import { seasOf } from "../condition/leg.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { inputsOf, isCalculatedWhole, isOverLimit, type Progress, worstOf } from "../condition/trial.ts";
import { withRoll } from "../rules/rule-sets.ts";
import { lastHolding, utilisationIn } from "./utilisation.ts";

export interface RollLimit {
  /** The greatest roll angle that holds: 0 if a limit is reached without rolling, and null if anything is not checked. */
  rollDeg: number | null;
  /** The stack that reaches a limit first, unless all hold to the end of the search. */
  stack?: StackPlace;
}

export interface RollLimits {
  ship: RollLimit;
  /** Of the bays that hold containers. */
  bays: (RollLimit & { bay: number })[];
}

export const GREATEST_ROLL_DEG: number = 45;
// The angle is counted in tenths of a degree here.
const STRIDE = 20;

/** Each stack is tried at the lowest limit so far, and searched from upright only if it fails there. */
function limitOf(
  stacks: readonly StackResult[],
  rolled: (tenths: number, worst: Sea | undefined) => (Motions | undefined)[],
  designTenths: number,
): RollLimit {
  let tenths = 10 * GREATEST_ROLL_DEG;
  let first: StackPlace | undefined;
  for (const stack of stacks.toSorted((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))) {
    const { bay, row, level } = stack;
    if (!Number.isFinite(worstOf([stack]))) return { rollDeg: null };
    const holds = (step: number): boolean =>
      inputsOf(stack).every((input) => rolled(step, stack.sea).every((motions) => utilisationIn(input, motions) < 1));
    const most = isOverLimit(stack)
      ? Math.min(tenths, stack.sea ? Math.floor(10 * (stack.sea.motions.rollDeg ?? 0)) : designTenths)
      : tenths;
    const own = holds(most) ? most : holds(0) ? lastHolding(0, most, STRIDE, holds) : 0;
    if (own < tenths) [tenths, first] = [own, { bay, row, level }];
  }
  return { rollDeg: tenths / 10, stack: first };
}

type Rolled = Parameters<typeof limitOf>[1];

function rolledSeas(result: ConditionResult): Rolled {
  const known = new Map<string, Motions | undefined>();
  return (tenths, worst) =>
    seasOf(result, worst).map((sea) => {
      const key = `${sea.legShare} ${tenths}`;
      if (!known.has(key)) known.set(key, withRoll(sea.motions, tenths / 10));
      return known.get(key);
    });
}

/** The roll angle that some stacks can take. Zero if the rule set has none. */
export function rollLimitOf(result: ConditionResult, stacks: readonly StackResult[]): number {
  const motions = result.sea?.motions;
  return motions?.rollDeg && withRoll(motions, 0)
    ? (limitOf(stacks, rolledSeas(result), Math.floor(10 * motions.rollDeg)).rollDeg ?? 0)
    : 0;
}

/** The design roll angle at which the first limit is reached, all else being equal. Null if the rule set has none. */
export function rollLimits(result: ConditionResult, progress?: Progress): RollLimits | null {
  const motions = result.sea?.motions;
  if (!motions || motions.rollDeg === null || !withRoll(motions, 0)) return null;
  const designTenths = Math.floor(10 * motions.rollDeg);
  const rolled = rolledSeas(result);
  const bays = result.ship.bays.flatMap(({ number, index }) => {
    progress?.(index, result.bays.length);
    const { stacks } = result.bays[index];
    return stacks.length === 0 ? [] : [{ bay: number, ...limitOf(stacks, rolled, designTenths) }];
  });
  if (!isCalculatedWhole(result)) return { ship: { rollDeg: null }, bays };
  const { rollDeg, stack } = bays.reduce((lowest, each) =>
    (each.rollDeg ?? 0) < (lowest.rollDeg ?? 0) ? each : lowest,
  );
  return { ship: { rollDeg, stack }, bays };
}
