import type { End, Level } from "../../lashing-core/case/position.ts";

// A terminal's profile of a ship, whatever its format, in metres and tonnes on Stackfast's axes.

export type ByLength = Partial<Record<number, number>>;

/** One row of a 20' bay. What the profile does not say is undefined. */
export interface ProfileStack {
  row: number;
  yM?: number;
  /** The underside of its lowest tier. */
  floorZM?: number;
  maxHeightM?: number;
  xM: ByLength;
  massLimitsT: ByLength;
  /** The lengths that each tier takes, with the lowest tier first. */
  cells: [tier: number, lengthsFt: number[]][];
  /** The tiers with a reefer plug. */
  reeferTiers?: number[];
}

export interface ProfileSection {
  /** Odd. */
  bay: number;
  level: Level;
  /** Where the bay lies with which it shares its 40' containers. */
  pairedWith?: End;
  door?: End;
  athwartships: boolean;
  stacks: ProfileStack[];
}

export interface ProfileLid {
  bay: number;
  portRow: number;
  starboardRow: number;
}

export interface Profile {
  name?: string;
  imo?: string;
  callSign?: string;
  /** Floors come from the usual centre of each tier, not from the steel. */
  floorsFromTiers: boolean;
  sections: ProfileSection[];
  lids: ProfileLid[];
}

/** A profile gives the centre of gravity of an 8'6" container, which is 45 % up. */
export const CENTRE_ABOVE_FLOOR_M: number = 1.166;
