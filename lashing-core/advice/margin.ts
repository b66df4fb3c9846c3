import type { ConditionResult } from "../condition/check-condition.ts";
import { seasOf } from "../condition/leg.ts";
import { stackDetail } from "../condition/stack-detail.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { worstOf } from "../condition/trial.ts";
import { weightOf } from "../stack/assess.ts";

/** As a share of the limits, where the user chooses no other. */
export const USUAL_MARGIN: number = 0.1;

function worstForce(result: ConditionResult, stack: StackResult): number {
  if (stack.governing?.loadCase !== null) return stack.utilisation ?? 0;
  const checks = seasOf(result, stack.sea).flatMap((sea) => stackDetail({ input: stack.input }, sea)?.checks ?? []);
  return Math.max(
    0,
    ...checks.map(({ kind, utilisation, loadCase }) => (loadCase === null ? 0 : weightOf(kind, utilisation))),
  );
}

/** Below 1 if the stacks hold with the margin. It is on forces: a mass or a height need only be within its limit. */
export function loadWithMargin(result: ConditionResult, stacks: readonly StackResult[], margin: number): number {
  const worst = worstOf(stacks);
  if (margin === 0 || !Number.isFinite(worst)) return worst;
  const both = stacks.flatMap((stack) => (stack.newest ? [stack, stack.newest] : stack));
  // Where all is within the margin, no force needs looking for.
  const forces = both.map((stack) =>
    (stack.utilisation ?? 0) < 1 - margin ? (stack.utilisation ?? 0) : worstForce(result, stack),
  );
  return Math.max(worst, ...forces.map((force) => force / (1 - margin)));
}
