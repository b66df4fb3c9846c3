import type { Link, Platform } from "./link.ts";
import type { End, FrameName, Side } from "./position.ts";
import type { Hull, Seaway } from "./sea.ts";

export interface Range {
  min: number;
  max: number;
}

export interface LockStrength {
  /** Zero for a stacking cone. */
  swlTensionKn: number;
  swlShearKn: number;
  /** False for a fully automatic twistlock that lets go under a straight lift. KR then allows it no tension. */
  holdsStraightLift?: boolean;
}

export interface Lock extends LockStrength {
  heightM: number;
  verticalGapMm: number;
  horizontalGapMm: number;
}

/** The area in wind as a share of each face. Over-height cargo can take it above 1. */
export type Exposure = Record<End | Side, number>;

export interface CscPlate {
  stackingKg?: number;
  rackingKg?: number;
  ratingKg?: number;
}

export interface StackContainer {
  massT: number;
  lengthM: number;
  heightM: number;
  widthM: number;
  overHeightM: number;
  /** As declared, above its underside. */
  cogHeightM?: number;
  /** Set on each 20' of a mixed stack. */
  part?: End;
  door: End;
  exposed: Exposure;
  /** Open top, flat or tank: not a closed box. */
  open: boolean;
  /** A dry bulk container, which KR counts among the open types in 40' guides. */
  bulk?: boolean;
  /** The ship's Cargo Securing Manual permits its type in a 20' column in 40' guides. */
  permittedInGuides?: boolean;
  /** Its strength is that of its CSC plate, though its size is an ISO one. */
  reducedStrength?: boolean;
  csc?: CscPlate;
}

export interface Lashing {
  frame: FrameName;
  /** 2i − 1 is the bottom of the frame's tier i, and 2i its top. */
  level: number;
  corner: Side;
  /** x off the end face, y from the stack's centre, z above the stack's base. */
  anchor: { xM: number; yM: number; zM: number };
  diameterMm: number;
  /** The lowest of rod, turnbuckle and eye. */
  swlKn: number;
  modulusMpa?: number;
  /** Absent for an anchor on deck or hatch cover. */
  bridgeLevel?: number;
  /** A calibrated αref, in place of the rule's. */
  alphaRef?: number;
  workingLengthM?: Range;
  slackReducing?: boolean;
}

export interface ContainerLimits {
  rackingKn: number;
  lengthwiseRackingKn: number;
  /** Has no default: a ship that carries open containers on deck must state it. */
  openLengthwiseRackingKn?: number;
  postKn: number;
  fortyFivePostKn: number;
  liftingKn: number;
  topCornerKn: number;
  bottomCornerKn: number;
  castingAcrossKn: number;
  castingVerticalKn: number;
  castingResultantKn: number;
}

/** What the slot permits. A bare stack case may leave these out; a ship pack may not. */
export interface SlotLimits {
  /** For the whole of a plain stack, or the heavier column and the long tiers of a mixed one. */
  massT: number;
  /** For each 20' column of a mixed stack. */
  columnMassT?: Record<End, number>;
  /** For all of a mixed stack together. */
  mixedMassT?: number;
  heightM: number;
  foundation: { swlCompressionKn: number; swlTensionKn: number };
  /** The share of the foundation's SWLs that is left at a damaged socket. */
  deratedSockets?: { frame: FrameName; corner: Side; strength: number }[];
  /** The hatch covers with a limit that it stands on: the share of its weight on each, and what other stacks put there. */
  hatchCovers?: { limitT: number; share: number; othersT: number }[];
}

export interface LineLoad {
  limitKnM: number;
  /** Under one side of a container. Its whole length unless given. */
  bearerLengthM?: number;
}

/** `hold` is a hold without guides, and `deck-guides` are cell guides on deck. */
export const STOWAGES = ["deck", "cell-guides", "hold", "deck-guides"] as const;
export type Stowage = (typeof STOWAGES)[number];

export function isGuided({ stowage }: { stowage: Stowage }): boolean {
  return stowage === "cell-guides" || stowage === "deck-guides";
}

export function isInWind({ stowage }: { stowage: Stowage }): boolean {
  return stowage === "deck" || stowage === "deck-guides";
}

export interface Stack {
  /** The newest unless given. */
  calculationVersion?: number;
  xM: number;
  yM: number;
  baseZM: number;
  stowage: Stowage;
  /** It lies across the ship and is described in its own axes, with its fore end to port. */
  athwartships?: boolean;
  /** Its lowest containers rest on bearers. */
  lineLoad?: LineLoad;
  /** Its forces come from the block, which lists this same stack at `index`. */
  inBlock?: { block: Block; index: number };
  unprotectedForward: boolean;
  cornerSpacingM: number;
  /** From a container's end to the centre of its castings. Without it, a container tips lengthwise about its ends. */
  castingInsetM?: number;
  lock: Lock;
  /** The fitting under the top tier, where the others are cones. */
  topLock?: LockStrength;
  /** Actual values in kN/mm, in place of the rule's. */
  rackingStiffness?: { door: number; wall: number };
  /** 20' containers are held at both ends by guides. */
  midGuides: boolean;
  /** Where the slot's sockets take a 45'. */
  fortyFiveSupport: "end" | "intermediate";
  containerLimits: ContainerLimits;
  slotLimits?: SlotLimits;
  /** Bottom up. */
  containers: StackContainer[];
  lashings: Lashing[];
}

/** One stack with all that its calculation needs. */
export interface StackCase {
  format: "stack-case/1";
  ship: Hull;
  condition: Seaway;
  stack: Stack;
}

/** Stacks whose results depend on each other, from port to starboard. */
export interface Block {
  stacks: Stack[];
  links: Link[];
  platforms?: Platform[];
}
