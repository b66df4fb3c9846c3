import { type Peak, peak, raise, resetPeak } from "../case/peak.ts";
import type { End, FrameName, Side } from "../case/position.ts";
import type { LoadCase, Point } from "../case/sea.ts";
import type { StackLayout } from "./layout.ts";
import type { Rod } from "./rods.ts";
import type { Wind } from "./wind.ts";

function higher(a: Peak, b: Peak): Peak {
  return b.value > a.value || Number.isNaN(b.value) ? b : a;
}

/** A lower corner. Push and pull are signed: a corner that never lifts has a negative pull. */
export interface CornerForces {
  pushKn: Peak;
  pullKn: Peak;
  liftMm: Peak;
}

export interface EndForces {
  rackingKn: Peak;
  postKn: Peak;
  lockShearKn: Peak;
  /** Only under a rule that limits it apart from the shear. */
  lockLengthwiseKn?: Peak;
  topCornerKn: Peak;
  bottomCornerKn: Peak;
  swayMm: Peak;
  /** How far the two lower corners move to each side. */
  shiftToPortMm: Peak;
  shiftToStarboardMm: Peak;
  port: CornerForces;
  starboard: CornerForces;
}

export interface ContainerForces {
  lengthwiseRackingKn: Peak;
  fore: EndForces;
  aft: EndForces;
}

/** All the lashings on one casting together. */
export interface CastingForces {
  container: number;
  end: End;
  side: Side;
  atTop: boolean;
  acrossKn: Peak;
  verticalKn: Peak;
  resultantKn: Peak;
}

/** The signed sway at the top of each tier of a frame, in one load case. */
export interface SwayLine {
  frame: FrameName;
  wave: string;
  topsMm: number[];
}

export interface StackForces {
  /** The rule set that gave them, and whose limits they are held to. */
  rule: string;
  /** Only for assessing the stack at once. `containers` has no displacements, and is valid until the next brief calculation. */
  brief?: boolean;
  layout: StackLayout;
  massT: number;
  cog: Point;
  loadCases: LoadCase[];
  winds: Wind[];
  /** The part of each that is on over-height cargo. */
  cargoWinds: Wind[];
  containers: ContainerForces[];
  rods: Rod[];
  tensionsKn: Peak[];
  castings: CastingForces[];
  sways: SwayLine[];
  /** The links on this stack, in the block's order. */
  links?: LinkForces[];
  /** The platforms with a limit that its lashings start from. */
  platforms?: { limitKn: number; loadKn: Peak; lashing: number }[];
  /** Under line load only: what each container end puts on what is below it, in every load case. */
  reactions?: { container: number; loadCase: number; portKn: number; starboardKn: number }[];
}

export interface LinkForces {
  /** Index in the block's links. */
  link: number;
  tensionKn: Peak;
  compressionKn: Peak;
}

function emptyCorner(): CornerForces {
  return { pushKn: peak(Number.NEGATIVE_INFINITY), pullKn: peak(Number.NEGATIVE_INFINITY), liftMm: peak() };
}

function emptyEnd(): EndForces {
  return {
    rackingKn: peak(),
    postKn: peak(),
    lockShearKn: peak(),
    topCornerKn: peak(),
    bottomCornerKn: peak(),
    swayMm: peak(),
    shiftToPortMm: peak(),
    shiftToStarboardMm: peak(),
    port: emptyCorner(),
    starboard: emptyCorner(),
  };
}

function emptyContainerForces(): ContainerForces {
  return { lengthwiseRackingKn: peak(), fore: emptyEnd(), aft: emptyEnd() };
}

function resetEnd(end: EndForces): void {
  resetPeak(end.rackingKn);
  resetPeak(end.postKn);
  resetPeak(end.lockShearKn);
  resetPeak(end.topCornerKn);
  resetPeak(end.bottomCornerKn);
  if (end.lockLengthwiseKn) resetPeak(end.lockLengthwiseKn);
  resetPeak(end.port.pushKn, Number.NEGATIVE_INFINITY);
  resetPeak(end.port.pullKn, Number.NEGATIVE_INFINITY);
  resetPeak(end.starboard.pushKn, Number.NEGATIVE_INFINITY);
  resetPeak(end.starboard.pullKn, Number.NEGATIVE_INFINITY);
}

const reused: ContainerForces[] = [];

/** Empty records for a stack's containers. Those of a brief calculation are reused by the next. */
export function containerRecords(count: number, brief: boolean | undefined): ContainerForces[] {
  if (!brief) return Array.from({ length: count }, emptyContainerForces);
  while (reused.length < count) reused.push(emptyContainerForces());
  for (let index = 0; index < count; index++) {
    resetPeak(reused[index].lengthwiseRackingKn);
    resetEnd(reused[index].fore);
    resetEnd(reused[index].aft);
  }
  return reused.slice(0, count);
}

/** Several times as quick as indexing by name, which matters in loops over every container. */
export function endOf({ fore, aft }: ContainerForces, end: End): EndForces {
  return end === "fore" ? fore : aft;
}

export function recordReaction(corner: CornerForces, reactionKn: number, loadCase: number): void {
  raise(corner.pushKn, reactionKn, loadCase);
  raise(corner.pullKn, -reactionKn, loadCase);
}

const NO_FORCE = peak();

export function baseCompressionKn(end: EndForces): Peak {
  return higher(NO_FORCE, higher(end.port.pushKn, end.starboard.pushKn));
}

export function cornerCompressionKn(corner: CornerForces): Peak {
  return higher(NO_FORCE, corner.pushKn);
}

export function cornerLiftingKn(corner: CornerForces): Peak {
  return higher(NO_FORCE, corner.pullKn);
}

export function liftingKn(end: EndForces): Peak {
  return higher(cornerLiftingKn(end.port), cornerLiftingKn(end.starboard));
}
