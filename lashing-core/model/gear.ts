import type { LinkStrength } from "../case/link.ts";
import type { FrameName, Side } from "../case/position.ts";
import type { Lock, Range } from "../case/stack-case.ts";

interface Fitting {
  id: string;
  name: string;
  /** How many the ship has. Fixed fittings have no stock. */
  stock?: number;
}

export interface LockGear extends Fitting, Lock {
  type: "manual" | "semi-automatic" | "fully-automatic" | "cone";
}

export interface RatedGear extends Fitting {
  swlKn: number;
}

export interface RodGear extends RatedGear {
  material: LashingMaterial;
  diameterMm: number;
  modulusMpa?: number;
  /** From eye to casting, with the turnbuckle. */
  workingLengthM: Range;
  turnbuckle: RatedGear;
  slackReducing: boolean;
  pretensionKn?: number;
}

export interface FoundationGear extends Fitting {
  swlCompressionKn: number;
  swlTensionKn: number;
}

export const LINK_TYPES = ["bridge-fitting", "double-cone", "buttress"] as const;

export interface LinkGear extends Fitting, LinkStrength {
  type: (typeof LINK_TYPES)[number];
  /** The widest gap between two containers that it spans. */
  reachM: number;
}

export interface Gear {
  locks: LockGear[];
  rods: RodGear[];
  turnbuckles: RatedGear[];
  eyes: RatedGear[];
  foundations: FoundationGear[];
  links: LinkGear[];
}

/** An eye for a rod to the port casting. Its mirror image serves the starboard casting. */
export interface Eye {
  id: string;
  name?: string;
  /** Off the end face. */
  xM: number;
  /** From the stack's centre. */
  yM: number;
  /** Above the stack's floor, or on a bridge above the base of the bay's first tier. */
  zM: number;
  bridgeLevel?: number;
  alphaRef?: number;
  gear: RatedGear;
}

/** The eyes at one end of a stack, and the bridge that carries some of them. */
export interface EyeSet {
  id: string;
  name?: string;
  /** For each platform, if the bridge's stiffness is calibrated and not the rule's. */
  alphaRefs?: number[];
  eyes: Eye[];
  /** Heights of the bridge's platforms above the base of the bay's first tier; empty without a bridge. */
  platformsM: number[];
  /** From where to where the bridge stands, off the end of the slot, if the pack says. */
  bridgeOffEndM?: Range;
  /** For each platform, the transverse load that the rods of one bay may put on it, if the pack says. */
  platformLimitsKn?: number[];
}

export interface PatternRod {
  eye: string;
  tier: number;
  casting: "top" | "bottom";
  rod: string;
  ends: FrameName[];
  sides: "both" | "outboard" | Side;
}

export interface PatternLink {
  link: string;
  /** From 1 at the bay's first tier, or the stack's highest. */
  tier: number | "top";
  casting: "top" | "bottom";
  ends: FrameName[];
  sides: PatternRod["sides"];
}

export interface Pattern {
  id: string;
  name: string;
  rods: PatternRod[];
  links?: PatternLink[];
}

export type LashingMaterial = "rod" | "wire" | "chain";

/** An eye or an eye set without a name goes by its id. */
export function nameOf({ id, name }: { id: string; name?: string }): string {
  return name ?? id;
}
