import { includesChange } from "../base/calculations.ts";
import { FORTY_LENGTH_M } from "../base/constants.ts";
import type { Link } from "../case/link.ts";
import { type End, type FrameName, SIDES, type Side } from "../case/position.ts";
import type { LinkChoice } from "../model/condition.ts";
import type { LinkGear } from "../model/gear.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { frameOf } from "./rigging.ts";
import { hasKnownShape } from "./stow-slot.ts";
import { type Box, halfOfEnd, isInner, reachesEnd, type ShipWithGear, type StowedStack } from "./stowed.ts";
import { adjoin } from "./structure.ts";

// Bridge fittings, double cones and buttresses, between the castings where those really are.

/** Interpretation: how far two castings may be from level, and from abreast of each other. */
const LEVEL_M = 0.05 + 1e-9;

/** The casting that one end of a link holds. */
export interface LinkedCasting {
  /** By its index in the ship. */
  slot: number;
  row: number;
  half: End | undefined;
  /** Index in the stack's boxes, and that container's tier. */
  box: number;
  tier: number;
  yM: number;
  zM: number;
}

export interface RiggedLink {
  gear: LinkGear;
  end: FrameName;
  casting: LinkChoice["casting"];
  /** One is absent where the hull is, or where there is no casting to hold. */
  port?: LinkedCasting;
  starboard?: LinkedCasting;
  /** The share of its SWLs that is left. */
  strength: number;
  /** Why it cannot be fitted, if it cannot. */
  obstacle?: "not-level" | "covered" | "locked" | "too-far" | "taken" | "loose";
}

/** The stacks that stand in a slot. */
export type StacksAt = (slot: Slot) => readonly Pick<StowedStack, "boxes" | "half" | "faults">[];
type Standing = ReturnType<StacksAt>[number];

export function isFitted({ obstacle, strength }: RiggedLink): boolean {
  return !obstacle && strength > 0;
}

/** The same for a link whichever of its two rows calls for it. */
export function linkKey({ gear, end, casting, port, starboard }: RiggedLink): string {
  return [gear.id, end, casting, port?.row, port?.tier, starboard?.row, starboard?.tier].join(" ");
}

/** The side of the link on which a stack is, if it is on either. */
export function sideOf(link: RiggedLink, { row, half }: Pick<StowedStack, "row" | "half">): Side | undefined {
  return SIDES.find((side) => link[side]?.row === row && link[side].half === half);
}

export function rowBeside(ship: Ship, slot: Slot, side: Side): Slot | undefined {
  const rows = ship.bays[slot.bayIndex].slots[slot.level];
  return rows[rows.indexOf(slot) + (side === "port" ? -1 : 1)];
}

/** The middle frames of a mixed stack have no links. */
function stackAtEnd(stacks: ReturnType<StacksAt>, end: FrameName): Standing | undefined {
  return stacks.find(({ boxes, half }) => (half || !isInner(end)) && boxes.some((box) => reachesEnd(box, end)));
}

function castingZM({ bottomZM, heightM }: Box, { casting }: LinkChoice): number {
  return bottomZM + (casting === "top" ? heightM : 0);
}

/** A container longer than 40' has castings at the 40' position too. */
function castingXM({ xM, lengthM }: Box, { end }: LinkChoice): number {
  return xM + ((end === "fore" || end === "mid-aft" ? 1 : -1) * Math.min(lengthM, FORTY_LENGTH_M)) / 2;
}

/** −1 where the stack does not reach that tier. */
function boxChosen(slot: Slot, { boxes }: Standing, { end, tier, casting }: LinkChoice): number {
  const fits = (box: Box): boolean =>
    reachesEnd(box, end) && (tier === "top" || box.container.tier === slot.base.tier + 2 * (tier - 1));
  return casting === "top" || tier === "top" ? boxes.findLastIndex(fits) : boxes.findIndex(fits);
}

/** Whether a twistlock joins this casting to the next tier, or to the foundation. */
function hasTwistlock(slot: Slot, boxes: readonly Box[], index: number, { end, casting }: LinkChoice): boolean {
  const upper = casting === "bottom" ? index : boxes.findIndex((box, at) => at > index && reachesEnd(box, end));
  return upper >= 0 && (upper === boxes.length - 1 ? (slot.topLock ?? slot.lock) : slot.lock).swlTensionKn > 0;
}

/** Undefined where there is nothing to join: no casting of its own, no hull to hold it, or no container in the next row. */
export function rigLink(
  { ship, register }: ShipWithGear,
  slot: Slot,
  choice: LinkChoice,
  stacksAt: StacksAt,
): RiggedLink | undefined {
  const { end, side, casting } = choice;
  const gear = ship.gear.links.find(({ id }) => id === choice.link);
  const own = stackAtEnd(stacksAt(slot), end);
  const box = own ? boxChosen(slot, own, choice) : -1;
  if (!gear || !own || box < 0) return undefined;
  const zM = castingZM(own.boxes[box], choice);
  const across = side === "port" ? "starboard" : "port";
  const link: RiggedLink = { gear, end, casting, strength: 1 };
  const hold = (at: Slot, { boxes, half }: Standing, index: number, corner: Side): void => {
    const { tier } = boxes[index].container;
    const yM = at.yM + ((corner === "port" ? 1 : -1) * ship.cornerSpacingM) / 2;
    link[corner === "port" ? "starboard" : "port"] = {
      slot: at.index,
      row: at.row,
      half,
      box: index,
      tier,
      yM,
      zM: castingZM(boxes[index], choice),
    };
    for (const damage of register.damage.get(at.index)?.links ?? [])
      if (damage.end === end && damage.side === corner && damage.tier === tier)
        link.strength = Math.min(link.strength, damage.strength);
    if (
      gear.type === "bridge-fitting" &&
      (casting !== "top" || boxes.findLastIndex((each) => reachesEnd(each, end)) !== index)
    )
      link.obstacle = "covered";
    // A double cone takes the place of a cone. In that of a twistlock, the corner would not hold the tension allowed for it.
    if (gear.type === "double-cone" && hasTwistlock(slot, boxes, index, choice)) link.obstacle = "locked";
  };
  hold(slot, own, box, side);

  const next = rowBeside(ship, slot, side);
  if (gear.type === "buttress") {
    const heightsZM = slot.buttressesZM[side];
    // Heights that are given for a whole hold also reach rows that have another row beside them, and no hull.
    const isInboard = next && adjoin(slot, next) && zM > next.floors[halfOfEnd(end)].zM + LEVEL_M;
    if (heightsZM.length === 0 || isInboard) return undefined;
    const abreast =
      isInner(end) ||
      !own.half ||
      Math.abs(Math.abs(castingXM(own.boxes[box], choice) - slot.xM) - FORTY_LENGTH_M / 2) <= LEVEL_M;
    return abreast && heightsZM.some((each) => Math.abs(each - zM) <= LEVEL_M)
      ? link
      : { ...link, obstacle: "not-level" };
  }
  const other = next?.linkKinds.includes(gear.id) ? stackAtEnd(stacksAt(next), end) : undefined;
  if (!next || !other) return undefined;
  const level = other.boxes.findIndex(
    (each) =>
      reachesEnd(each, end) &&
      Math.abs(castingZM(each, choice) - zM) <= LEVEL_M &&
      Math.abs(castingXM(each, choice) - castingXM(own.boxes[box], choice)) <= LEVEL_M,
  );
  const meant = boxChosen(next, other, choice);
  // Where a shape is in doubt the link may well be there, so it ties the two stacks, and neither is checked.
  if (!hasKnownShape(own) || !hasKnownShape(other)) {
    hold(next, other, Math.max(0, level, meant), across);
    return { ...link, obstacle: undefined };
  }
  if (level < 0 && meant < 0) return undefined;
  hold(next, other, level < 0 ? meant : level, across);
  if (level < 0 || (link.obstacle === "covered" && choice.tier === "top")) {
    if (meant >= 0) hold(next, other, meant, across);
    return { ...link, obstacle: "not-level" };
  }
  const gapM = Math.abs(next.yM - slot.yM) - (own.boxes[box].widthM + other.boxes[level].widthM) / 2;
  if (gapM > gear.reachM + 1e-9) return { ...link, obstacle: "too-far" };
  const isUncovered = ({ boxes }: Standing, index: number): boolean =>
    casting === "top" && boxes.findLastIndex((each) => reachesEnd(each, end)) === index;
  const liesLoose = gear.type === "double-cone" && isUncovered(own, box) && isUncovered(other, level);
  return liesLoose && includesChange(ship, "link-places") ? { ...link, obstacle: "loose" } : link;
}

/** Every link that the slots of one deck or hold call for, each once. A casting takes one. */
export function rigLinks(
  shipWithGear: ShipWithGear,
  slots: readonly Slot[],
  choicesAt: (slot: Slot) => LinkChoice[],
  stacksAt: StacksAt,
): RiggedLink[] {
  const links = new Map<string, RiggedLink>();
  const taken = new Set<string>();
  for (const slot of slots)
    for (const choice of choicesAt(slot)) {
      const link = slot.linkKinds.includes(choice.link) ? rigLink(shipWithGear, slot, choice, stacksAt) : undefined;
      if (!link || links.has(linkKey(link))) continue;
      const castings = SIDES.flatMap((side) => {
        const { end, casting, gear, [side]: held } = link;
        if (!held) return [];
        const own = [end, casting, side, held.row, held.box].join();
        // A double cone lies between two tiers, and either can call for it.
        const joint = [end, "joint", side, held.row, held.tier + (casting === "top" ? 2 : 0)].join();
        if (gear.type === "double-cone") return [own, joint];
        // The top of one tier and the bottom of the next are level with the same place of the hull.
        const takesOne = gear.type === "buttress" && includesChange(shipWithGear.ship, "link-places");
        return takesOne ? [own, `hull,${joint}`] : [own];
      });
      if (isFitted(link) && castings.some((each) => taken.has(each))) link.obstacle = "taken";
      if (isFitted(link)) for (const each of castings) taken.add(each);
      links.set(linkKey(link), link);
    }
  return [...links.values()];
}

/** The link as the calculation takes it, among the stacks of its block. */
export function toLink(link: RiggedLink, stacks: readonly StowedStack[]): Link {
  const { gear, end, casting, strength } = link;
  const { stiffnessKnMm, tensionGapMm, compressionGapMm } = gear;
  const made: Link = {
    frame: "fore",
    stiffnessKnMm,
    tensionGapMm,
    compressionGapMm,
    swlTensionKn: strength * gear.swlTensionKn,
    swlCompressionKn: strength * gear.swlCompressionKn,
  };
  stacks.forEach((stack, index) => {
    const side = sideOf(link, stack);
    if (!side) return;
    const tiersBelow = stack.boxes.slice(0, link[side]?.box).filter((box) => reachesEnd(box, end)).length;
    made[side] = { stack: index, level: 2 * tiersBelow + (casting === "top" ? 2 : 1) };
    made.frame = frameOf(stack, end) === "fore" ? "fore" : "aft";
  });
  return made;
}
