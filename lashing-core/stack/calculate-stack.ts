import { CalculationError } from "../calculation-error.ts";
import { GRAVITY } from "../constants.ts";
import type { StackForces } from "../mechanics/forces.ts";
import type { LoadCase, Motions, NamedPoint } from "../rules/rule-set.ts";
import { loadCasesAt, ruleSetOf } from "../rules/rule-sets.ts";
import type { Working } from "../working.ts";
import type { Stack } from "./stack-case.ts";

/** The extreme of every force in a stack. Throws a CalculationError where the method gives no result. */
export function calculateStack(stack: Stack, motions: Motions, working?: Working): StackForces {
  const { method } = ruleSetOf(motions.rule);
  const soundLoadCasesAt = (at: NamedPoint): LoadCase[] => {
    const loadCases = loadCasesAt(motions, at, working);
    for (const { name, aX, aY, aZ } of loadCases) {
      if (!Number.isFinite(aX + aY + aZ))
        throw new CalculationError("calculation-failed", `${name} has no finite accelerations`);
      if (Math.abs(aZ) > GRAVITY && !method.takesUplift)
        throw new CalculationError("weightless-stack", `${Math.abs(aZ).toFixed(2)} m/s² in ${name}`);
    }
    return loadCases;
  };
  return method.forces(stack, motions, soundLoadCasesAt, working);
}
