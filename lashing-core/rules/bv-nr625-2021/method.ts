import { ruleAlphaRef } from "../shared/bridge-flexibility.ts";
import { cogHeightM, leastMassT } from "../shared/container-weight.ts";
import { platesNeeded } from "../shared/plates.ts";
import type { StackMethod } from "../stack-method.ts";
import { linkedForces } from "./block.ts";
import { type IsRolling, visitChecks } from "./checks.ts";
import { lashingClause } from "./clauses.ts";
import { lockTensionLimitKn, RULE_LIMITS, STRICT_CHECKS } from "./limits.ts";
import { stackForces } from "./stack-forces.ts";
import { LASHING_STIFFNESS } from "./stiffness.ts";

/** The frame and the limits of Ch 14 Sec 1. A source that gives only accelerations and wind uses them too. */
export function nr625Method(isRolling: IsRolling = () => true): StackMethod {
  return {
    containerLimits: RULE_LIMITS,
    countsGaps: true,
    limitsClause: lashingClause("6"),
    words: { fortyFiveWhere: "at its end frames", furtherLimits: [] },
    lashingStiffness: LASHING_STIFFNESS,
    alphaRef: ruleAlphaRef,
    leastMassT,
    strictChecks: STRICT_CHECKS,
    lockTensionKn: ({ swlTensionKn }) => lockTensionLimitKn(swlTensionKn, 0),
    cogHeightM,
    forces: stackForces,
    takesEveryStowage: true,
    linkedForces,
    platesNeeded,
    visitChecks: (stack, forces, sink, working) => visitChecks(stack, forces, isRolling, sink, working),
  };
}
