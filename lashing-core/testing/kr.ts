import { shipMotions } from "../rules/rule-sets.ts";
import { NORTH_ATLANTIC } from "../rules/shared/north-atlantic.ts";
import { HULL } from "./random-stacks.ts";

export const KR = { id: "kr-2025", lengthBetweenPerpendicularsM: 289.4, gapCorrection: 0.5 };

export const krSeaway = (gmM, changes = {}) => ({
  draughtM: 13.5,
  gmM,
  rollGyrationM: 16.87,
  rollReduction: 1,
  waves: NORTH_ATLANTIC,
  rule: KR,
  ...changes,
});

export const krMotionsAt = (gmM, changes = {}) => shipMotions(HULL, krSeaway(gmM, changes));

/** From the deck at the fore end. */
export const rodTo = (level, corner, yM, changes = {}) => ({
  frame: "fore",
  level,
  corner,
  anchor: { xM: 0.4, yM, zM: 0 },
  diameterMm: 25,
  swlKn: 245,
  ...changes,
});
