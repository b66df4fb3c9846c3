import type { Working } from "../base/working.ts";
import type { CheckKind, CheckSink } from "../case/check.ts";
import type { LoadCase, Motions, NamedPoint } from "../case/sea.ts";
import type { Block, ContainerLimits, CscPlate, LockStrength, Stack, StackContainer } from "../case/stack-case.ts";
import type { StackForces } from "../mechanics/forces.ts";
import type { LashingStiffness } from "../mechanics/rods.ts";

export interface PlateNeed extends Omit<CscPlate, "ratingKg"> {
  container: number;
}

/** How a rule turns accelerations into a stack's forces, and what it holds them to. */
export interface StackMethod {
  /** Where a pack states no others. */
  containerLimits: ContainerLimits;
  /** Higher ones that the rule itself allows ship data to state. */
  greatestLimits?: Partial<ContainerLimits>;
  /** The gaps of the locks add to the stretch of the lashings. */
  countsGaps?: boolean;
  limitsClause: string;
  /** For the table of limits: where a 45' has its lower post limit, and the rows that `containerLimits` lacks. */
  words: { fortyFiveWhere: string; furtherLimits: [load: string, kn: string][] };
  lashingStiffness: LashingStiffness;
  /** Of a lashing bridge that the pack has no calibrated values for. */
  alphaRef(bridgeLevel: number): number;
  /** The least mass that a container counts with. */
  leastMassT(lengthFt: number, ratingKg?: number): number;
  /** The least share in wind of the sides of a deck stack's top container. */
  leastTopShare?: number;
  /** Each container has its own accelerations, with the signs of its forces, and each case acts towards both sides. */
  byContainer?: boolean;
  /** It gives forces under a vertical acceleration above g too. */
  takesUplift?: boolean;
  /** The checks whose value must be less than the limit. In any other, the limit itself passes. */
  strictChecks?: readonly CheckKind[];
  /** The whole weight of a mixed stack on deck has a limit, though the ship data give none. */
  limitsMixedStacks?: boolean;
  /** A level rod from a lashing bridge needs a calculation that it does not give. */
  refusesLevelRods?: boolean;
  /** Whether it allows no rod to this one of a stack's containers, which come lowest first. */
  forbidsRodTo?(
    containers: readonly Pick<StackContainer, "lengthM">[],
    index: number,
    calculation: Pick<Stack, "calculationVersion">,
  ): boolean;
  /** The tension that a twistlock may take by itself. */
  lockTensionKn(lock: LockStrength): number;
  /** Of a container's centre of gravity above its underside. */
  cogHeightM(
    container: Pick<StackContainer, "heightM" | "overHeightM" | "cogHeightM">,
    stack: Pick<Stack, "calculationVersion">,
  ): number;
  /** `loadCasesAt` may be asked for any point: the stack's centre of gravity, or each container's. */
  forces(
    stack: Stack,
    motions: Motions,
    loadCasesAt: (at: NamedPoint) => LoadCase[],
    working?: Working,
    brief?: boolean,
  ): StackForces;
  /** It covers holds without guides, guides on deck, athwartship stacks and line loads. */
  takesEveryStowage?: boolean;
  /** For the stacks of a block that links join, given by their indexes. A method without it calculates no links. */
  linkedForces?(
    block: Block,
    members: readonly number[],
    motions: Motions,
    loadCasesAt: (at: NamedPoint, working?: Working) => LoadCase[],
    workingOf: (member: number) => Working | undefined,
  ): StackForces[];
  /** The CSC plate values that a stack lacks, each with the least that would do. */
  platesNeeded(stack: Stack, forces: StackForces): PlateNeed[];
  visitChecks(stack: Stack, forces: StackForces, sink: CheckSink, working?: Working): void;
}
