import { type Step, Working } from "../base/working.ts";
import type { Check } from "../case/check.ts";
import type { Stack, StackCase } from "../case/stack-case.ts";
import type { StackForces } from "../mechanics/forces.ts";
import type { Ship } from "../model/ship.ts";
import { shipMotions } from "../rules/rule-sets.ts";
import { listChecks } from "../stack/assess.ts";
import { calculateStack } from "../stack/calculate-stack.ts";
import type { Sea } from "./inputs.ts";
import type { StackResult } from "./stack-result.ts";

export interface StackDetail {
  input: Stack;
  forces: StackForces;
  checks: Check[];
}

/** Every force and check of a stack. A whole ship's result keeps only the worst, so this calculates it again. */
export function stackDetail(
  { input, sea: worst }: Pick<StackResult, "input" | "sea">,
  sea: Sea | null,
): StackDetail | null {
  if (!input || !sea) return null;
  const forces = calculateStack(input, (worst ?? sea).motions);
  return { input, forces, checks: listChecks(input, forces) };
}

export function stackCaseOf(ship: Ship, sea: Sea, stack: Stack): StackCase {
  return { format: "stack-case/1", ship: ship.hull, condition: sea.seaway, stack };
}

/** The calculation of a stack case once more, with every step that it takes. A step made twice is listed once. */
export function workedDetail({ ship, condition, stack }: StackCase): StackDetail & { steps: Step[] } {
  const working = new Working();
  const forces = calculateStack(stack, shipMotions(ship, condition, working), working);
  const checks = listChecks(stack, forces, working);
  return {
    input: stack,
    forces,
    checks,
    steps: [...new Map(working.steps.map((step) => [JSON.stringify(step), step])).values()],
  };
}
