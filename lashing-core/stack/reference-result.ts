import type { BlockCase } from "../case/block-case.ts";
import type { LoadCase, Motions, Point } from "../case/sea.ts";
import type { StackCase } from "../case/stack-case.ts";
import { baseCompressionKn, type EndForces, liftingKn, type StackForces } from "../mechanics/forces.ts";
import { shipMotions } from "../rules/rule-sets.ts";
import { calculateBlock, calculateStack } from "./calculate-stack.ts";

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

type BlockEndResult = Omit<EndResult, "swayMm">;

/** The public result of a block case. It has no sway, which a block with free play does not settle. */
export interface BlockResult extends Pick<ReferenceResult, "motions"> {
  stacks: (Pick<ReferenceResult, "massT" | "cog" | "lashings"> & {
    containers: { longitudinalRackingKn: number; fore: BlockEndResult; aft: BlockEndResult }[];
  })[];
  links: { tensionKn: number; compressionKn: number }[];
}

export function calculateBlockCase(blockCase: BlockCase): BlockResult {
  const motions = shipMotions(blockCase.ship, blockCase.condition);
  const all = calculateBlock(blockCase, motions);
  const results = all.map((forces) => referenceResult(motions, forces));
  const withoutSway = ({ swayMm: _, ...end }: EndResult): BlockEndResult => end;
  const links: BlockResult["links"] = [];
  for (const { link, tensionKn, compressionKn } of all.flatMap((forces) => forces.links ?? []))
    links[link] = { tensionKn: tensionKn.value, compressionKn: compressionKn.value };
  return {
    motions: results[0].motions,
    stacks: results.map(({ massT, cog, containers, lashings }) => ({
      massT,
      cog,
      containers: containers.map((each) => ({ ...each, fore: withoutSway(each.fore), aft: withoutSway(each.aft) })),
      lashings,
    })),
    links,
  };
}

export function calculateCase(given: StackCase | BlockCase): ReferenceResult | BlockResult {
  return given.format === "block-case/1" ? calculateBlockCase(given) : calculateStackCase(given);
}
