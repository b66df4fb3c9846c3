/** The newest calculation. It rises whenever any result can change, since each such change needs a new approval. */
export const CALCULATION_VERSION: number = 3;

/** The rule sets that use the frame and the limits of NR625. */
const NR625_METHOD = ["bv-nr625-2021", "approved-table", "rbna-2014"];
const KR = ["kr-2025"];
const EVERY_RULE = [...NR625_METHOD, ...KR];

export const DEFAULT_RULE: string = "bv-nr625-2021";

interface ChangeEntry {
  /** The first calculation that has it. */
  since: number;
  /** The rule sets whose results it can change. Ship data under any other need no new signature for it. */
  rules: readonly string[];
  text: string;
}

/** All that differs between the calculations. There is one engine, which asks `includesChange` at each of these points. */
export const CHANGES = {
  buildable: { since: 2, rules: EVERY_RULE, text: "A stack that cannot be built is not checked" },
  stock: { since: 2, rules: EVERY_RULE, text: "A condition that needs more gear than the ship has is not checked" },
  "cargo-height": {
    since: 2,
    rules: EVERY_RULE,
    text: "Over-height cargo raises the centre of gravity and the wind, and a declared centre of gravity counts",
  },
  "open-shelter": { since: 2, rules: EVERY_RULE, text: "Flats, platforms and tanks give no shelter from the wind" },
  rating: {
    since: 2,
    rules: NR625_METHOD,
    text: "A container's weight is checked against the rating on its CSC plate",
  },
  "vertical-relief": {
    since: 2,
    rules: NR625_METHOD,
    text: "Only a vertical slack-reducing rod raises the limit of twistlocks",
  },
  "plate-where-loaded": {
    since: 2,
    rules: EVERY_RULE,
    text: "A CSC plate value is needed only where there is a force",
  },
  "shared-cells": { since: 2, rules: EVERY_RULE, text: "Folded flats and half-height containers may share a cell" },
  "placeholder-codes": { since: 2, rules: EVERY_RULE, text: "The codes 2999, 4999 and 9999 mean an unknown size" },
  "cone-gap": { since: 3, rules: EVERY_RULE, text: "A cone has no vertical gap, so any lift on it shows" },
  "shored-block": {
    since: 3,
    rules: NR625_METHOD,
    text: "Links hold a stack on cones only if they lead to a buttress or a lashed stack",
  },
  "link-places": {
    since: 3,
    rules: EVERY_RULE,
    text: "A place of the hull takes one buttress, and a double cone needs a container on it",
  },
  "bridge-height": { since: 3, rules: EVERY_RULE, text: "The lowest tier for long containers counts as a height too" },
  "half-in-guides": { since: 3, rules: EVERY_RULE, text: "Guides on deck must reach half way up every container" },
  "stated-width": {
    since: 3,
    rules: EVERY_RULE,
    text: "A container of a stated width must stay within the ship's side",
  },
  "cover-gap": {
    since: 3,
    rules: EVERY_RULE,
    text: "A stack between hatch covers that have a load limit is not checked",
  },
  "declared-figures": {
    since: 3,
    rules: EVERY_RULE,
    text: "A declared centre of gravity, width or rating never relaxes the rule's value",
  },
  "flat-floor": { since: 3, rules: EVERY_RULE, text: "Cargo that stands out of a flat begins at its floor" },
  "rod-left-off": { since: 3, rules: EVERY_RULE, text: "A pattern's rod that cannot be fitted is left off" },
  "limit-itself": {
    since: 3,
    rules: EVERY_RULE,
    text: "A value at its limit passes, unless the rule says that it must be less",
  },
  "casting-lever": { since: 3, rules: NR625_METHOD, text: "A container tips lengthwise about its castings" },
  "relief-within-swl": {
    since: 3,
    rules: NR625_METHOD,
    text: "A slack-reducing rod relieves twistlocks by no more than its own SWL",
  },
  "unstated-bow": {
    since: 3,
    rules: NR625_METHOD,
    text: "The foremost deck bay is unprotected unless the ship data say otherwise",
  },
  "anti-roll-tank": {
    since: 3,
    rules: [DEFAULT_RULE],
    text: "An anti-roll tank counts only if the condition has it in service",
  },
  "mixed-mass": { since: 3, rules: KR, text: "The whole weight of a mixed stack on deck is always limited" },
  "vertical-stretch": {
    since: 3,
    rules: KR,
    text: "A vertical rod relieves twistlocks only if their gaps do not overstretch it",
  },
  "forty-five-rods": { since: 3, rules: KR, text: "Rods may go to the 40' position of a 45'" },
  "forty-five-posts": { since: 3, rules: KR, text: "A 45' that stands on its end frames has their lower post limit" },
  "level-rods": { since: 3, rules: KR, text: "A level rod from a lashing bridge is not calculated" },
  "bridging-locks": {
    since: 3,
    rules: KR,
    text: "A stack on two supports may not stand on fully automatic twistlocks",
  },
  "unlashed-cones": { since: 3, rules: KR, text: "Tiers above the lashings may not stand on cones" },
  "mixed-cones": { since: 3, rules: KR, text: "A mixed stack on deck may not stand on cones" },
  "float-off": {
    since: 3,
    rules: KR,
    text: "An exposed stack on fully automatic twistlocks needs crossed rods or side screens",
  },
  "doors-of-both-columns": {
    since: 3,
    rules: KR,
    text: "Two 20' columns in one cell face one way, also with no 40' on them",
  },
  "bulk-in-guides": {
    since: 3,
    rules: KR,
    text: "A bulk container counts as an open type in a 20' column in 40' guides",
  },
} satisfies Record<string, ChangeEntry>;

export type Change = keyof typeof CHANGES;

/** A ship or a stack that names no version is calculated by the newest. */
export function includesChange(
  { calculationVersion = CALCULATION_VERSION }: { calculationVersion?: number },
  change: Change,
): boolean {
  return calculationVersion >= CHANGES[change].since;
}

/** A ship's calculation and its rule set, which is NR625 unless given. */
export interface Calculated {
  calculationVersion: number;
  rule?: { id: string };
}

/** In words, what later calculations have changed for a ship under its own rule set. */
export function laterChanges({ calculationVersion, rule }: Calculated): string[] {
  return Object.values<ChangeEntry>(CHANGES)
    .filter(({ since, rules }) => since > calculationVersion && rules.includes(rule?.id ?? DEFAULT_RULE))
    .map(({ text }) => text);
}

/** Whether the newest calculation can give this ship other results than its own does. */
export function isOutdated(ship: Calculated): boolean {
  return ship.calculationVersion < CALCULATION_VERSION && laterChanges(ship).length > 0;
}
