import type { FrameName, Side } from "../case/position.ts";
import { ENDS, FRAME_NAMES, SIDES } from "../case/position.ts";
import type { Slot } from "../model/ship.ts";
import type { RiggedLink } from "./links.ts";
import { sideOf } from "./links.ts";
import type { RiggedRod } from "./rigging.ts";
import type { StowedStack } from "./stowed.ts";
import { reachesEnd } from "./stowed.ts";

// Cones hold nothing down, so a stack on them needs lashings or shoring [NR625 Ch 14 Sec 1, 2.3.3, 2.3.6, 2.4.3 and 2.4.4].

export interface LashedStack {
  slot: Slot;
  stowed: StowedStack;
  rods: readonly RiggedRod[];
}

function needsHolding({ slot, stowed: { boxes } }: LashedStack): boolean {
  if (slot.guided) return false;
  const onCones = (slot.topLock ?? slot.lock).swlTensionKn === 0 || (slot.lock.swlTensionKn === 0 && boxes.length > 1);
  // Interpretation: a single tier in a hold needs no more than its cones, as long as it does not lift.
  return onCones && (slot.level === "deck" || boxes.some((box) => box.container.tier !== boxes[0].container.tier));
}

/** Gear at a stack's foot holds nothing. */
function isAboveFoot({ boxes }: StowedStack, end: FrameName, box: number, casting: "top" | "bottom"): boolean {
  const lowest = boxes.findIndex((each) => reachesEnd(each, end));
  return box > lowest || (box === lowest && casting === "top");
}

function isLashed({ stowed, rods }: LashedStack, end: FrameName): boolean {
  return SIDES.every((side) =>
    rods.some(
      ({ gear, choice, box }) =>
        !gear.slackReducing &&
        choice.end === end &&
        choice.side === side &&
        isAboveFoot(stowed, end, box, choice.casting),
    ),
  );
}

function isLinked({ stowed }: LashedStack, link: RiggedLink): boolean {
  return isAboveFoot(stowed, link.end, link[sideOf(link, stowed) ?? "port"]?.box ?? -1, link.casting);
}

/** A 20' column can be reached at one end only. */
function isLoose(stack: LashedStack, isHeld: (end: FrameName) => boolean): boolean {
  return needsHolding(stack) && (stack.stowed.half ? !FRAME_NAMES.some(isHeld) : !ENDS.every(isHeld));
}

/** It has neither a lashing on each side nor one of its `links`, at an outer end. */
export function standsOnConesAlone(stack: LashedStack, links: readonly RiggedLink[]): boolean {
  return isLoose(
    stack,
    (end) => isLashed(stack, end) || links.some((link) => link.end === end && isLinked(stack, link)),
  );
}

/** The stacks that cannot fall towards one side: the lashed ones, and those that links lead from to one of these or to the hull. */
function heldTowards(
  stacks: readonly LashedStack[],
  links: readonly RiggedLink[],
  end: FrameName,
  towards: Side,
): Set<LashedStack> {
  const held = new Set(stacks.filter((stack) => isLashed(stack, end)));
  const stackAt = (link: RiggedLink, side: Side): LashedStack | undefined =>
    stacks.find(({ stowed }) => sideOf(link, stowed) === side);
  for (let known = -1; known < held.size; ) {
    known = held.size;
    for (const link of links.filter((each) => each.end === end))
      for (const side of SIDES) {
        const [stack, other] = [stackAt(link, side), stackAt(link, side === "port" ? "starboard" : "port")];
        // The stack on the side towards which all lean pulls at the link, and the other pushes.
        const swlKn = side === towards ? link.gear.swlTensionKn : link.gear.swlCompressionKn;
        if (stack && swlKn > 0 && isLinked(stack, link) && (!other || held.has(other))) held.add(stack);
      }
  }
  return held;
}

/** The stacks on cones, among all those of one deck or hold, that its fitted links do not hold towards each side. */
export function unshored<Stack extends LashedStack>(stacks: readonly Stack[], links: readonly RiggedLink[]): Stack[] {
  if (!stacks.some(needsHolding)) return [];
  const held = new Map(FRAME_NAMES.map((end) => [end, SIDES.map((side) => heldTowards(stacks, links, end, side))]));
  return stacks.filter((stack) => isLoose(stack, (end) => held.get(end)?.every((set) => set.has(stack)) === true));
}
