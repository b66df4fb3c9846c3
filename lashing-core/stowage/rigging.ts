import { CalculationError } from "../calculation-error.ts";
import { type Defect, type RodChoice, type SlotLashing, sameEye } from "../model/condition.ts";
import type { Eye, RodGear } from "../model/gear.ts";
import type { Floor, Ship, Slot } from "../model/ship.ts";
import type { StackMethod } from "../rules/stack-method.ts";
import type { End, FrameName, Lashing } from "../stack/stack-case.ts";
import { chosenRods, eyeAt } from "./patterns.ts";
import type { Box } from "./place-boxes.ts";
import type { StowedStack } from "./stow-slot.ts";

/** A rod between its eye and the casting where that really is. Coordinates are the ship's. */
export interface RiggedRod {
  choice: RodChoice;
  gear: RodGear;
  eye: Eye;
  /** Index in the stack's boxes. */
  box: number;
  anchor: { yM: number; zM: number };
  casting: { yM: number; zM: number };
  lengthM: number;
  swlKn: number;
  defects: Defect[];
  /** The rod or its eye is marked missing, so it carries nothing. */
  missing: boolean;
}

/** The half of a slot that an end belongs to. */
export function halfOfEnd(end: FrameName): End {
  return end === "fore" || end === "mid-fore" ? "fore" : "aft";
}

function isInner(end: FrameName): boolean {
  return end === "mid-fore" || end === "mid-aft";
}

/** Whether a box has castings at an end of its slot. */
export function reachesEnd(box: Pick<Box, "half">, end: FrameName): boolean {
  return box.half ? box.half === halfOfEnd(end) : !isInner(end);
}

/** An eye on deck goes with the stack's floor; one on a bridge stays with the ship. */
function eyeDatum(slot: Slot, end: FrameName, eye: Eye): Floor {
  return eye.bridgeLevel === undefined ? slot.floors[halfOfEnd(end)] : slot.base;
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
  if (!gear) throw new CalculationError("lashing-unknown", `the pack has no rod "${choice.rod}"`);
  const datum = eyeDatum(slot, choice.end, eye);
  const tier = datum.tier + 2 * (choice.tier - 1);
  const box = boxes.findIndex((each) => each.container.tier === tier && reachesEnd(each, choice.end));
  if (box < 0) return undefined;

  const mirror = choice.side === "port" ? 1 : -1;
  const anchor = { yM: slot.yM + mirror * eye.yM, zM: datum.zM + eye.zM };
  const casting = {
    yM: slot.yM + (mirror * ship.cornerSpacingM) / 2,
    zM: boxes[box].bottomZM + (choice.casting === "top" ? boxes[box].heightM : 0),
  };
  const defects = allDefects.filter((defect) => sameEye(defect, choice));
  const left = (part: Defect["part"]): number =>
    defects.reduce((least, defect) => (defect.part === part ? Math.min(least, defect.strength) : least), 1);
  const swlKn = Math.min(Math.min(gear.swlKn, gear.turnbuckle.swlKn) * left("rod"), eye.gear.swlKn * left("eye"));
  const lengthM = Math.sqrt(eye.xM ** 2 + (casting.yM - anchor.yM) ** 2 + (casting.zM - anchor.zM) ** 2);
  // The relief that a slack-reducing lashing gives holds only at its full strength.
  const missing = swlKn === 0 || (gear.slackReducing && defects.some(({ strength }) => strength < 1));
  return { choice, gear, eye, box, anchor, casting, lengthM, swlKn, defects, missing };
}

export function rigStack(ship: Ship, slot: Slot, stack: StowedStack, lashing: SlotLashing | undefined): RiggedRod[] {
  const stray = lashing?.defects?.find((defect) => !eyeAt(slot, defect));
  if (stray)
    throw new CalculationError(
      "lashing-unknown",
      `a defect is marked at the eye "${stray.eye}", which the ${stray.end} end lacks`,
    );
  const rods: RiggedRod[] = [];
  for (const choice of chosenRods(ship, slot, lashing)) {
    if (rods.some((rod) => sameEye(rod.choice, choice))) {
      throw new CalculationError("lashing-unknown", `two rods share the eye "${choice.eye}" at the ${choice.end} end`);
    }
    const rod = rigRod(ship, slot, stack.boxes, choice, lashing?.defects ?? []);
    if (rod) rods.push(rod);
  }
  return rods;
}

/** A 20' column on its own is a plain stack, whose inner end is its own fore or aft end. */
function frameOf(stack: StowedStack, end: FrameName): FrameName {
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
      xM: eye.xM,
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
