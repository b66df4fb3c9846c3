/** The newest calculation. It rises whenever any result can change, since each such change needs a new approval. */
export const CALCULATION_VERSION: number = 2;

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
