import { includesChange } from "../../base/calculations.ts";
import { FORTY_FIVE_LENGTH_M, FORTY_LENGTH_M, GRAVITY } from "../../base/constants.ts";
import type { Side } from "../../case/position.ts";
import type { ContainerLimits, LockStrength, Stack, StackContainer } from "../../case/stack-case.ts";
import { baseCompressionKn, type StackForces } from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import type { Rod } from "../../mechanics/rods.ts";
import { isVertical } from "../../mechanics/rods.ts";
import { GREATEST_RATING_KG, USUAL_RATING_KG } from "../shared/container-weight.ts";
import { hasLength, platesNeeded as platesNeededFor } from "../shared/plates.ts";
import type { PlateNeed } from "../stack-method.ts";
import { isPlumb } from "./stiffness.ts";

// Permissible loads in kN [8(6), Table 11].

/** Ship data state a `postKn` of 942 where all containers meet ISO 1496-1 as amended to 2014. */
export const RULE_LIMITS: ContainerLimits = {
  rackingKn: 150,
  lengthwiseRackingKn: 150,
  postKn: 848,
  fortyFivePostKn: 404,
  liftingKn: 250,
  topCornerKn: 340,
  bottomCornerKn: 500,
  castingAcrossKn: 225,
  castingVerticalKn: 250,
  // Interpretation: our copy lacks its figure.
  castingResultantKn: 300,
};

export const LOCK_LENGTHWISE_KN: number = 150;
/** What a vertical lashing adds to a twistlock's SWL, and the most that the two may give [4(4)(G)]. */
const VERTICAL_RELIEF_KN = 150;
export const MOST_RELIEVED_KN: number = 400;

type Lengths = readonly Pick<StackContainer, "lengthM">[];

function isFortyOrShorter({ lengthM }: Lengths[number]): boolean {
  return lengthM < FORTY_LENGTH_M + 0.05;
}

function isFortyFiveOnForty(containers: Lengths, index: number): boolean {
  return hasLength(containers[index], FORTY_FIVE_LENGTH_M) && containers.slice(0, index).some(isFortyOrShorter);
}

/**
 * No rod may go to the ends of a 45' on a 40' [8(6)(B)]. Rods go to the castings over those of the stack's lowest container.
 * Interpretation: the castings at its 40' position are not its ends.
 */
export function forbidsRodTo(
  containers: Lengths,
  index: number,
  calculation: Pick<Stack, "calculationVersion">,
): boolean {
  return (
    isFortyFiveOnForty(containers, index) &&
    !(isFortyOrShorter(containers[0]) && includesChange(calculation, "forty-five-rods"))
  );
}

/** Interpretation: Table 11 has no 45', so one that stands on its end frames has their limit of 8(6)(B) too. */
export function isoPostKn(stack: Stack, index: number): number {
  const onEndFrames =
    stack.fortyFiveSupport === "end" &&
    hasLength(stack.containers[index], FORTY_FIVE_LENGTH_M) &&
    includesChange(stack, "forty-five-posts");
  return stack.containerLimits[
    onEndFrames || isFortyFiveOnForty(stack.containers, index) ? "fortyFivePostKn" : "postKn"
  ];
}

export function ratingT(stack: Stack, index: number): number {
  const ratingKg = stack.containers[index].csc?.ratingKg ?? USUAL_RATING_KG;
  return (includesChange(stack, "declared-figures") ? Math.min(ratingKg, GREATEST_RATING_KG) : ratingKg) / 1000;
}

/** What a bottom casting may take beyond its post's limit. Interpretation: the rule prints no g. */
export function ownLoadKn(stack: Stack, index: number): number {
  return (1.8 * GRAVITY * ratingT(stack, index)) / 4;
}

/** A plate's stacking value also limits the bottom castings of the lowest container. */
export function platesNeeded(stack: Stack, forces: StackForces): PlateNeed[] {
  return platesNeededFor(stack, forces, (index) =>
    Math.max(
      0,
      ...forces.layout.frames
        .filter(({ members }) => members[0] === index)
        .map(({ end }) => baseCompressionKn(forces.containers[index][end]).value - ownLoadKn(stack, index)),
    ),
  );
}

/** None on an automatic twistlock that does not hold against a straight lift [4(4)(H)]. */
export function lockTensionKn({ swlTensionKn, holdsStraightLift }: LockStrength): number {
  return holdsStraightLift === false ? 0 : swlTensionKn;
}

/** The least clearance of each fitting that stretches a vertical lashing [4(4)(G)(a)]. */
const LEAST_CLEARANCE_MM = 10;

/** Interpretation: a lashing remains elastic within its SWL. A slack-reducing turnbuckle takes the clearances up. */
function staysElastic(stack: Stack, { lashing, tier, stiffnessKnMm }: Rod): boolean {
  const { swlKn, slackReducing } = stack.lashings[lashing];
  const stretchMm = (tier + 1) * Math.max(stack.lock.verticalGapMm, LEAST_CLEARANCE_MM);
  return slackReducing || stiffnessKnMm * stretchMm <= swlKn || !includesChange(stack, "vertical-stretch");
}

/**
 * What a vertical lashing to a bottom casting adds at the twistlock under a corner of this tier [4(4)(G)].
 * Interpretation: only one that the frame leaves out counts, and never for more than its own SWL.
 */
export function reliefKn(stack: Stack, { rods }: StackForces, { name }: FrameLayout, tier: number, side: Side): number {
  let mostKn = 0;
  for (const rod of rods) {
    const { frame, corner, swlKn, slackReducing } = stack.lashings[rod.lashing];
    if (frame !== name || corner !== side || rod.atTop || rod.tier < tier) continue;
    if (isVertical(rod) && (slackReducing || isPlumb(rod)) && staysElastic(stack, rod))
      mostKn = Math.max(mostKn, swlKn);
  }
  return Math.min(mostKn, VERTICAL_RELIEF_KN);
}
