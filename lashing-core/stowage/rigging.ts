import { includesChange } from "../base/calculations.ts";
import type { FrameName } from "../case/position.ts";
import type { Point } from "../case/sea.ts";
import type { Lashing } from "../case/stack-case.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { type Defect, type RodChoice, type SlotLashing, sameEye } from "../model/condition.ts";
import type { Eye, RodGear } from "../model/gear.ts";
import type { Ship, Slot } from "../model/ship.ts";
import type { StackMethod } from "../rules/stack-method.ts";
import { eyeDatum, eyePoint } from "./eyes.ts";
import { chosenRods, eyeAt } from "./patterns.ts";
import { type Box, isInner, reachesEnd, type StowedStack } from "./stowed.ts";

/** A rod between its eye and the casting where that really is. Coordinates are the ship's. */
export interface RiggedRod {
  choice: RodChoice;
  gear: RodGear;
  eye: Eye;
  /** Index in the stack's boxes. */
  box: number;
  anchor: Point;
  casting: Point;
  /** From the eye to the end face that holds the casting, along the ship. */
  offEndM: number;
  lengthM: number;
  swlKn: number;
  defects: readonly Defect[];
  /** The rod or its eye is marked missing, so it carries nothing. */
  missing: boolean;
}

/** The index of the box that has a rod's casting, or −1. Of several in one cell, the highest has the top casting. */
function boxAt(boxes: readonly Box[], tier: number, { end, casting }: RodChoice): number {
  let found = -1;
  for (let index = 0; index < boxes.length && boxes[index].container.tier <= tier; index++) {
    if (boxes[index].container.tier !== tier || !reachesEnd(boxes[index], end)) continue;
    if (casting === "bottom") return index;
    found = index;
  }
  return found;
}

function lowestAt(boxes: readonly Box[], end: FrameName): Box {
  return reachesEnd(boxes[0], end) ? boxes[0] : (boxes.find((each) => reachesEnd(each, end)) ?? boxes[0]);
}

/** How far a box's end face lies forward, or aft where `forward` is −1. */
function faceM({ athwartships }: Slot, { xM, lengthM, widthM }: Box, forward: number): number {
  return forward * xM + (athwartships ? widthM : lengthM) / 2;
}

function strengthLeft(defects: readonly Defect[], part: Defect["part"]): number {
  let least = 1;
  for (const defect of defects) if (defect.part === part) least = Math.min(least, defect.strength);
  return least;
}

/** Undefined where the stack does not reach the rod's casting, so that no rod is fitted. */
export function rigRod(
  ship: Ship,
  slot: Slot,
  boxes: readonly Box[],
  choice: RodChoice,
  allDefects: readonly Defect[],
): RiggedRod | undefined {
  const eye = eyeAt(slot, choice);
  const gear = ship.gear.rods.find(({ id }) => id === choice.rod);
  if (!eye) throw new CalculationError("lashing-unknown", `the ${choice.end} end has no eye "${choice.eye}"`);
  if (!gear) throw new CalculationError("lashing-unknown", `the ship data have no rod "${choice.rod}"`);
  const datum = eyeDatum(slot, choice.end, eye);
  const tier = datum.tier + 2 * (choice.tier - 1);
  const box = boxAt(boxes, tier, choice);
  if (box < 0) return undefined;

  // The eye lies off the stack's lowest container. A longer one above it has castings over that one's too.
  const forward = choice.end === "fore" || choice.end === "mid-aft" ? 1 : -1;
  const lowestM = faceM(slot, lowestAt(boxes, choice.end), forward);
  const setBackM = Math.max(0, Math.round((lowestM - faceM(slot, boxes[box], forward)) * 1e3) / 1e3);
  const { yM, zM } = eyePoint(slot, eye, choice);
  const anchor = { xM: forward * (lowestM + eye.xM), yM, zM };
  const casting = {
    xM: forward * (lowestM - setBackM),
    yM: slot.yM + ((choice.side === "port" ? 1 : -1) * ship.cornerSpacingM) / 2,
    zM: boxes[box].bottomZM + (choice.casting === "top" ? boxes[box].heightM : 0),
  };
  const offEndM = eye.xM + (includesChange(ship, "buildable") ? setBackM : 0);
  const defects = allDefects.length === 0 ? allDefects : allDefects.filter((defect) => sameEye(defect, choice));
  const rodKn = Math.min(gear.swlKn, gear.turnbuckle.swlKn) * strengthLeft(defects, "rod");
  const swlKn = Math.min(rodKn, eye.gear.swlKn * strengthLeft(defects, "eye"));
  const lengthM = Math.sqrt(offEndM ** 2 + (casting.yM - anchor.yM) ** 2 + (casting.zM - anchor.zM) ** 2);
  // The relief that a slack-reducing lashing gives holds only at its full strength.
  const missing = swlKn === 0 || (gear.slackReducing && defects.some(({ strength }) => strength < 1));
  const rod = { choice, gear, eye, box, anchor, casting, offEndM, lengthM, swlKn, defects, missing };
  return slot.athwartships ? turnedRod(slot, rod, 1) : rod;
}

/** A quarter turn about the slot's centre: 1 swings the fore end to port, and −1 swings it back. */
export function turnedRod(slot: Slot, rod: RiggedRod, turn: 1 | -1): RiggedRod {
  const turned = ({ xM, yM, zM }: Point): Point => ({
    xM: slot.xM - turn * (yM - slot.yM),
    yM: slot.yM + turn * (xM - slot.xM),
    zM,
  });
  return { ...rod, anchor: turned(rod.anchor), casting: turned(rod.casting) };
}

export function rigStack(
  ship: Ship,
  slot: Slot,
  stack: StowedStack,
  lashing: SlotLashing | undefined,
  defects: readonly Defect[],
): RiggedRod[] {
  const stray = defects.find((defect) => !eyeAt(slot, defect));
  if (stray)
    throw new CalculationError(
      "lashing-unknown",
      `a defect is marked at the eye "${stray.eye}", which the ${stray.end} end lacks`,
    );
  const unknown = lashing?.links?.find(({ link }) => !slot.linkKinds.includes(link));
  if (unknown) throw new CalculationError("lashing-unknown", `this stack takes no link "${unknown.link}"`);
  const rods: RiggedRod[] = [];
  for (const choice of chosenRods(ship, slot, lashing)) {
    if (rods.some((rod) => sameEye(rod.choice, choice))) {
      throw new CalculationError("lashing-unknown", `two rods share the eye "${choice.eye}" at the ${choice.end} end`);
    }
    const rod = rigRod(ship, slot, stack.boxes, choice, defects);
    if (rod) rods.push(rod);
  }
  if (slot.guided && rods.length > 0)
    throw new CalculationError("lashing-unknown", "a stack in cell guides has no rods");
  return rods;
}

/** A 20' column on its own is a plain stack, whose inner end is its own fore or aft end. */
export function frameOf(stack: StowedStack, end: FrameName): FrameName {
  if (!stack.half || !isInner(end)) return end;
  return end === "mid-fore" ? "aft" : "fore";
}

export function toLashing(method: StackMethod, stack: StowedStack, baseZM: number, rod: RiggedRod): Lashing {
  const { choice, eye, gear } = rod;
  let tiersBelow = 0;
  for (let index = 0; index < rod.box; index++) if (reachesEnd(stack.boxes[index], choice.end)) tiersBelow++;
  return {
    frame: frameOf(stack, choice.end),
    level: 2 * tiersBelow + (choice.casting === "top" ? 2 : 1),
    corner: choice.side,
    anchor: {
      xM: rod.offEndM,
      yM: choice.side === "port" ? eye.yM : -eye.yM,
      zM: Math.round((rod.anchor.zM - baseZM) * 1e6) / 1e6,
    },
    diameterMm: gear.diameterMm,
    swlKn: rod.swlKn,
    modulusMpa: gear.modulusMpa ?? method.lashingStiffness.modulusMpa(gear.material, rod.lengthM),
    bridgeLevel: eye.bridgeLevel,
    alphaRef: eye.bridgeLevel === undefined ? undefined : (eye.alphaRef ?? method.alphaRef(eye.bridgeLevel)),
    workingLengthM: gear.workingLengthM,
    slackReducing: gear.slackReducing,
  };
}
