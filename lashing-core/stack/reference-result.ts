import { baseCompressionKn, type EndForces, liftingKn, type StackForces } from "../mechanics/forces.ts";
import type { LoadCase, Motions, Point } from "../rules/rule-set.ts";
import { shipMotions } from "../rules/rule-sets.ts";
import { calculateStack } from "./calculate-stack.ts";
import type { StackCase } from "./stack-case.ts";

export interface EndResult {
  rackingKn: number;
  postCompressionKn: number;
  baseCompressionKn: number;
  liftingKn: number;
  lockShearKn: number;
  swayMm: number;
}

/** The public result of a stack case. Each force is the largest over the load cases. */
export interface ReferenceResult {
  motions: Pick<Motions, "rollPeriodS" | "rollDeg" | "pitchDeg">;
  massT: number;
  cog: Point;
  loadCases: LoadCase[];
  containers: { longitudinalRackingKn: number; fore: EndResult; aft: EndResult }[];
  lashings: { tensionKn: number }[];
}

function endResult(end: EndForces): EndResult {
  return {
    rackingKn: end.rackingKn.value,
    postCompressionKn: end.postKn.value,
    baseCompressionKn: baseCompressionKn(end).value,
    liftingKn: liftingKn(end).value,
    lockShearKn: end.lockShearKn.value,
    swayMm: end.swayMm.value,
  };
}

export function referenceResult({ rollPeriodS, rollDeg, pitchDeg }: Motions, forces: StackForces): ReferenceResult {
  return {
    motions: { rollPeriodS, rollDeg, pitchDeg },
    massT: forces.massT,
    cog: forces.cog,
    loadCases: forces.loadCases,
    containers: forces.containers.map((container) => ({
      longitudinalRackingKn: container.lengthwiseRackingKn.value,
      fore: endResult(container.fore),
      aft: endResult(container.aft),
    })),
    lashings: forces.tensionsKn.map((tension) => ({ tensionKn: tension.value })),
  };
}

export function calculateStackCase({ ship, condition, stack }: StackCase): ReferenceResult {
  const motions = shipMotions(ship, condition);
  return referenceResult(motions, calculateStack(stack, motions));
}
