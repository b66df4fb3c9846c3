import { FORTY_LENGTH_M, STANDARD_HEIGHT_M, TWENTY_LENGTH_M } from "../base/constants.ts";
import { ENDS, type End, FRAME_NAMES, type FrameName, positionName, SIDES, type Side } from "../case/position.ts";
import type { Point } from "../case/sea.ts";
import type { ValuesOf } from "../messages/catalogue.ts";
import { type Finding, finding } from "../messages/finding.ts";
import { sameEye } from "../model/condition.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { type RiggedLink, sideOf } from "./links.ts";
import { patternFits, patternRods } from "./patterns.ts";
import { solidOf } from "./place-boxes.ts";
import type { RiggedRod } from "./rigging.ts";
import { copyOf, FIT_M, meet, NOWHERE, pierces, reachTo, type Solid } from "./solids.ts";
import { boxesOf, type StowedAt, slotsIn } from "./space.ts";
import { type Box, isInner, reachesEnd, type StowedStack } from "./stowed.ts";

// Lashings that nobody can fit. Each fault leaves its stack not checked.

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
  const over = boxes.find((each) => pierces(anchor, anchor, solidOf(each)));
  const box = over ?? boxes.find((each) => pierces(anchor, end, solidOf(each)));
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
    return { ...box, ownSolid: { ...solid, aftXM, foreXM } };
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

/**
 * Cones hold nothing down, so each outer end needs a link, or a lashing on each side [NR625 Ch 14 Sec 1, 2.4.3 and 2.4.4].
 * One at the stack's foot holds nothing. Tiers above them are calculated, and may not lift.
 */
function standsOnConesAlone(
  slot: Slot,
  stack: StowedStack,
  rods: readonly RiggedRod[],
  links: readonly RiggedLink[],
): boolean {
  if (slot.guided) return false;
  const { boxes, half } = stack;
  const onCones = (slot.topLock ?? slot.lock).swlTensionKn === 0 || (slot.lock.swlTensionKn === 0 && boxes.length > 1);
  // Interpretation: a single tier in a hold needs no more than its cones, as long as it does not lift.
  if (!onCones || (slot.level === "hold" && boxes.every((box) => box.container.tier === boxes[0].container.tier)))
    return false;
  const isHeld = (end: FrameName): boolean => {
    const lowest = boxes.findIndex((box) => reachesEnd(box, end));
    const holds = (box: number, casting: "top" | "bottom"): boolean =>
      box > lowest || (box === lowest && casting === "top");
    const isLashed = (side: Side): boolean =>
      rods.some(
        ({ gear, choice, box }) =>
          !gear.slackReducing && choice.end === end && choice.side === side && holds(box, choice.casting),
      );
    return (
      SIDES.every(isLashed) ||
      links.some((link) => link.end === end && holds(link[sideOf(link, stack) ?? "port"]?.box ?? -1, link.casting))
    );
  };
  return half ? !FRAME_NAMES.some(isHeld) : !ENDS.every(isHeld);
}

/** One finding for each kind of obstacle, and the rods that have one. */
export function rodFaults(
  ship: Ship,
  slot: Slot,
  stack: StowedStack,
  rods: readonly RiggedRod[],
  stowedAt: StowedAt,
  links: readonly RiggedLink[],
): { faults: Finding[]; blocked: RiggedRod[] } {
  const place = { bay: stack.bay, row: stack.row, level: stack.level };
  const faults = standsOnConesAlone(slot, stack, rods, links) ? [finding("cones-alone", {}, place)] : [];
  const blocked: RiggedRod[] = [];
  if (rods.length === 0) return { faults, blocked };
  const obstacleOf = rodObstacles(ship, slot, rods, stowedAt);
  for (const rod of rods) {
    const found = obstacleOf(rod) ?? (slot.athwartships ? undefined : ownBoxInTheWay(rod, stack.boxes));
    if (!found) continue;
    blocked.push(rod);
    if (faults.some(({ values }) => values?.obstacle === found.obstacle)) continue;
    const { end, side, casting } = rod.choice;
    faults.push(
      finding(
        "rod-cannot-be-fitted",
        { end, side, casting, tier: stack.boxes[rod.box].container.tier, ...found },
        place,
      ),
    );
  }
  return { faults, blocked };
}
