import type { End, FrameName, StackPlace } from "../case/position.ts";
import type { CscPlate } from "../case/stack-case.ts";
import type { Finding } from "../messages/finding.ts";
import type { Defect, PositionedContainer } from "../model/condition.ts";
import type { ContainerType } from "../model/container-type.ts";
import type { Damage } from "../model/register.ts";
import type { Ship } from "../model/ship.ts";
import type { Solid } from "./solids.ts";

/** The damage at one slot. */
export interface SlotDamage {
  defects: Defect[];
  sockets: Damage[];
  links: Damage[];
  /** At places that this revision of the ship does not have. */
  unplaced: Damage[];
}

/** A register, sorted to the slots of one revision of the ship. */
export interface AppliedRegister {
  /** The same for registers that give the same results. */
  key: string;
  /** By slot index. */
  damage: Map<number, SlotDamage>;
  plates: Map<string, CscPlate>;
  stock: Map<string, number>;
  findings: Finding[];
}

/** A container in space. One of unknown size has a stand-in size, good for drawing only. */
export interface Box {
  container: PositionedContainer;
  type: ContainerType | null;
  half: End | undefined;
  xM: number;
  yM: number;
  bottomZM: number;
  /** Along and across the ship, also for a container that lies athwartships. */
  lengthM: number;
  widthM: number;
  heightM: number;
  overHeightM: number;
  cogHeightM: number | undefined;
  /** Its own plate values, with those that the ship knows for its code. */
  csc: CscPlate | undefined;
  /** Only where `solidOf` is not its plain block. A solid for every box would make a ship's result a seventh larger. */
  ownSolid: Solid | undefined;
  /** Where cargo stands out of a flat above its floor: the flat itself and that cargo, which together are less than `ownSolid`. */
  parts: [flat: Solid, cargo: Solid] | undefined;
  /** It lies on another in the same cell. */
  sharesCell: boolean;
  /** As calculated: at least the rule's mass of an empty container. Zero if there is no usable mass. */
  massT: number;
  /** The empty tiers directly under it, at its worse end. */
  tiersMissing: number;
  /** The difference in height between what carries its two ends. */
  unevenM: number;
}

/** A ship as it is fitted out today. */
export interface ShipWithGear {
  ship: Ship;
  register: AppliedRegister;
}

export interface StowedStack extends StackPlace {
  /** Set for a 20' column that stands alone in half of a 40' slot. */
  half: End | undefined;
  boxes: Box[];
  /** Any one of these leaves the stack not checked. */
  faults: Finding[];
  warnings: Finding[];
}

export interface StowedSlot {
  containers: readonly PositionedContainer[];
  stacks: StowedStack[];
  /** The boxes that can shelter others: those whose size and place are beyond doubt. */
  cover: Box[];
  /** Holds all its boxes, at the widths of their codes too. */
  extent: Solid;
  /** Something reaches beyond the cells that the pack provides. Only then can it be in another's way. */
  outsize: boolean;
  /** As the newest calculation stows it, on a ship that is sealed for an older one. */
  newest?: StowedSlot;
}

/** The half of a slot that an end belongs to. */
export function halfOfEnd(end: FrameName): End {
  return end === "fore" || end === "mid-fore" ? "fore" : "aft";
}

export function isInner(end: FrameName): boolean {
  return end === "mid-fore" || end === "mid-aft";
}

/** Whether a box has castings at an end of its slot. */
export function reachesEnd(box: Pick<Box, "half">, end: FrameName): boolean {
  return box.half ? box.half === halfOfEnd(end) : !isInner(end);
}
