import { includesChange } from "../base/calculations.ts";
import { FORTY_LENGTH_M, STANDARD_HEIGHT_M, TWENTY_LENGTH_M } from "../base/constants.ts";
import { ENDS, type End, FRAME_NAMES, positionName } from "../case/position.ts";
import type { Point } from "../case/sea.ts";
import type { ValuesOf } from "../messages/catalogue.ts";
import { type Finding, finding } from "../messages/finding.ts";
import { sameEye } from "../model/condition.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import { patternFits, patternRods } from "./patterns.ts";
import { partsOf, solidOf } from "./place-boxes.ts";
import type { RiggedRod } from "./rigging.ts";
import { copyOf, FIT_M, meet, NOWHERE, pierces, reachTo, type Solid } from "./solids.ts";
import { boxesOf, type StowedAt, slotsIn } from "./space.ts";
import { type Box, isInner, reachesEnd, type StowedStack } from "./stowed.ts";

// Lashings that nobody can fit. A pattern's rod is left off, and one that was placed singly leaves its stack not checked.

/** Interpretation: the end of a rod, with its hook, that may lie against its own casting. */
const ROD_END_M = 0.2;
/** Interpretation: the least room between two 20' columns in which a rod can be fitted. */
const LEAST_GAP_M = 0.6;

type Obstacle = Omit<ValuesOf<"rod-cannot-be-fitted">, "end" | "side" | "casting" | "tier">;

export function aroundRods(rods: readonly RiggedRod[]): Solid {
  const solid = copyOf(NOWHERE);
  for (const { anchor, casting } of rods) {
    reachTo(solid, anchor);
    reachTo(solid, casting);
  }
  return solid;
}

function boxInTheWay({ anchor, casting, lengthM }: RiggedRod, boxes: readonly Box[]): Obstacle | undefined {
  if (boxes.length === 0) return undefined;
  const share = Math.max(0, 1 - ROD_END_M / lengthM);
  const along = (axis: keyof Point): number => anchor[axis] + share * (casting[axis] - anchor[axis]);
  const end = { xM: along("xM"), yM: along("yM"), zM: along("zM") };
  const firstMet = (to: Point): Box | undefined =>
    boxes.find((each) => partsOf(each).some((solid) => pierces(anchor, to, solid)));
  const over = firstMet(anchor);
  const box = over ?? firstMet(end);
  return box && { obstacle: over ? "eye-covered" : "pierces", otherAt: positionName(box.container) };
}

/** How far an end of a slot's lowest container lies from the slot's centre, and at least that of a 40'. */
function footM(slot: Slot, end: End, stowedAt: StowedAt): number {
  const lowest = boxesOf(stowedAt(slot)).find((box) => reachesEnd(box, end));
  return Math.max(FORTY_LENGTH_M / 2, lowest ? Math.abs(lowest.xM - slot.xM) + lowest.lengthM / 2 : 0);
}

/**
 * Interpretation: each row's eyes lie off its own lowest container. So where that stands out further than this row's, as a 45' or
 * two 20' with a gap do, the lashing gear stands clear of it, and only what reaches further still is in the way.
 */
function obstaclesIn(other: Slot, own: Slot, stowedAt: StowedAt): Box[] {
  const boxes = boxesOf(stowedAt(other));
  if (other === own || other.bay !== own.bay || other.level !== own.level) return boxes;
  const leadM = (end: End): number => Math.max(0, footM(other, end, stowedAt) - footM(own, end, stowedAt));
  const [foreM, aftM] = [leadM("fore"), leadM("aft")];
  if (foreM + aftM < 1e-6) return boxes;
  return boxes.map((box) => {
    const solid = solidOf(box);
    const aftXM = solid.aftXM + (box.half === "fore" ? 0 : aftM);
    const foreXM = solid.foreXM - (box.half === "aft" ? 0 : foreM);
    const shortened = (part: Solid): Solid => ({
      ...part,
      aftXM: part.aftXM + aftXM - solid.aftXM,
      foreXM: part.foreXM + foreXM - solid.foreXM,
    });
    return {
      ...box,
      ownSolid: shortened(solid),
      parts: box.parts && [shortened(box.parts[0]), shortened(box.parts[1])],
    };
  });
}

/** A container that is longer than the lowest lies over the eyes, so no rod from below gets past it to a casting at its roof. */
function ownBoxInTheWay({ choice, anchor, casting, box }: RiggedRod, boxes: readonly Box[]): Obstacle | undefined {
  const under =
    choice.casting === "top" ? boxes[box] : boxes.findLast((each, at) => at < box && reachesEnd(each, choice.end));
  const isSetIn = under && under.lengthM / 2 - Math.abs(casting.xM - under.xM) > FIT_M;
  return isSetIn && anchor.zM < casting.zM
    ? { obstacle: "pierces", otherAt: positionName(under.container) }
    : undefined;
}

function lacksRoom({ choice }: RiggedRod, boxes: readonly Box[]): boolean {
  if (!isInner(choice.end)) return false;
  const [fore, aft] = ENDS.map((half) => boxes.find((box) => box.half === half));
  if (boxes.some(({ half }) => !half)) return true;
  return fore !== undefined && aft !== undefined && fore.xM - aft.xM - TWENTY_LENGTH_M < LEAST_GAP_M - 1e-9;
}

/** Whether one pattern of the pack puts all these rods on the slot. */
function isInAPattern(ship: Ship, slot: Slot, rods: readonly RiggedRod[]): boolean {
  return ship.patterns.some((pattern) => {
    const offered = patternFits(slot, pattern) ? patternRods(slot, pattern) : [];
    return rods.every(({ choice }) =>
      offered.some((other) => sameEye(other, choice) && other.tier === choice.tier && other.casting === choice.casting),
    );
  });
}

/** A pattern means a rod to run down only if it does so on standard containers too. */
function runsDownUnmeant(ship: Ship, slot: Slot, rod: RiggedRod): boolean {
  const { anchor, casting, choice, eye } = rod;
  if (casting.zM >= anchor.zM - FIT_M) return false;
  const standardM =
    (choice.tier - 1) * (STANDARD_HEIGHT_M + slot.lock.heightM) + (choice.casting === "top" ? STANDARD_HEIGHT_M : 0);
  return standardM >= eye.zM || !isInAPattern(ship, slot, [rod]);
}

function crowdsItsCasting(ship: Ship, slot: Slot, rod: RiggedRod, rods: readonly RiggedRod[]): boolean {
  const { end, side, casting } = rod.choice;
  const isThere = ({ box, choice }: RiggedRod): boolean =>
    box === rod.box && choice.end === end && choice.side === side && choice.casting === casting;
  return rods.some((other) => other !== rod && isThere(other)) && !isInAPattern(ship, slot, rods.filter(isThere));
}

/** Gives the function that says why a rod cannot be one of these on a stack, if it cannot. */
export function rodObstacles(
  ship: Ship,
  slot: Slot,
  rods: readonly RiggedRod[],
  stowedAt: StowedAt,
): (rod: RiggedRod) => Obstacle | undefined {
  const near: Box[] = [];
  for (const end of FRAME_NAMES) {
    const atEnd = rods.filter(({ choice }) => choice.end === end);
    if (atEnd.length === 0) continue;
    const reach = aroundRods(atEnd);
    for (const other of slotsIn(ship, slot, reach, stowedAt))
      for (const box of obstaclesIn(other, slot, stowedAt)) if (meet(solidOf(box), reach)) near.push(box);
  }
  return (rod) => {
    if (lacksRoom(rod, boxesOf(stowedAt(slot)))) return { obstacle: "no-room" };
    if (runsDownUnmeant(ship, slot, rod)) return { obstacle: "runs-down" };
    return crowdsItsCasting(ship, slot, rod, rods) ? { obstacle: "casting-taken" } : boxInTheWay(rod, near);
  };
}

/** Interpretation: a rod within 10° of the horizontal is level. */
const LEVEL_RISE = Math.sin((10 * Math.PI) / 180);

/** What the ship's rule does not allow, or does not calculate. */
function ruleObstacle(ship: Ship, { anchor, casting, lengthM, eye }: RiggedRod): Obstacle | undefined {
  const isLevel = eye.bridgeLevel !== undefined && Math.abs(casting.zM - anchor.zM) < LEVEL_RISE * lengthM;
  return isLevel && methodOf(ship).refusesLevelRods && includesChange(ship, "level-rods")
    ? { obstacle: "level" }
    : undefined;
}

/** What keeps a pattern's rod off. For a rod that was placed singly, a check of the stack finds the same. */
function misfit(ship: Ship, { boxes }: StowedStack, { gear, lengthM, box }: RiggedRod): Obstacle | undefined {
  const { min, max } = gear.workingLengthM;
  if (lengthM < min || lengthM > max) return { obstacle: lengthM < min ? "too-long" : "too-short" };
  return methodOf(ship).forbidsRodTo?.(boxes, box, ship) ? { obstacle: "end-of-45" } : undefined;
}

export interface RodFaults {
  /** One for each kind of obstacle. */
  findings: Finding[];
  /** The rods that have one. With `ofPattern` they are left off. */
  blocked: RiggedRod[];
}

export function rodFaults(
  ship: Ship,
  slot: Slot,
  stack: StowedStack,
  rods: readonly RiggedRod[],
  stowedAt: StowedAt,
  ofPattern: boolean,
): RodFaults {
  const [findings, blocked]: [Finding[], RiggedRod[]] = [[], []];
  if (rods.length === 0) return { findings, blocked };
  const obstacleOf = rodObstacles(ship, slot, rods, stowedAt);
  for (const rod of rods) {
    const found =
      obstacleOf(rod) ??
      (slot.athwartships ? undefined : ownBoxInTheWay(rod, stack.boxes)) ??
      (ofPattern ? misfit(ship, stack, rod) : undefined) ??
      ruleObstacle(ship, rod);
    if (!found) continue;
    blocked.push(rod);
    if (findings.some(({ values }) => values?.obstacle === found.obstacle)) continue;
    const { end, side, casting } = rod.choice;
    const values = { end, side, casting, tier: stack.boxes[rod.box].container.tier, ...found };
    findings.push(
      finding(ofPattern ? "rod-left-off" : "rod-cannot-be-fitted", values, {
        bay: stack.bay,
        row: stack.row,
        level: stack.level,
      }),
    );
  }
  return { findings, blocked };
}
