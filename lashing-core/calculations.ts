/** The newest calculation. It rises whenever any result can change, since each such change needs a new approval. */
export const CALCULATION_VERSION: number = 2;

/** All that differs between the calculations. The engine is one, and asks `has` at each of these points. */
export const CHANGES = {
  buildable: { since: 2, text: "A stack that cannot be built is not checked" },
  stock: { since: 2, text: "A condition that needs more gear than the ship has is not checked" },
  "cargo-height": {
    since: 2,
    text: "Over-height cargo raises the centre of gravity and the wind, and a declared centre of gravity counts",
  },
  "open-shelter": { since: 2, text: "Flats, platforms and tanks give no shelter from the wind" },
  rating: { since: 2, text: "A container's weight is checked against the rating on its CSC plate" },
  "vertical-relief": { since: 2, text: "Only a vertical slack-reducing rod raises the limit of twistlocks" },
  "plate-where-loaded": { since: 2, text: "A CSC plate value is needed only where there is a force" },
  "shared-cells": { since: 2, text: "Folded flats and half-height containers may share a cell" },
  "placeholder-codes": { since: 2, text: "The codes 2999, 4999 and 9999 mean an unknown size" },
} satisfies Record<string, { since: number; text: string }>;

export type Change = keyof typeof CHANGES;

/** Whatever names no version is calculated by the newest. */
export function has(
  { calculationVersion = CALCULATION_VERSION }: { calculationVersion?: number },
  change: Change,
): boolean {
  return calculationVersion >= CHANGES[change].since;
}

export function changesAfter(version: number): string[] {
  return Object.values(CHANGES).flatMap(({ since, text }) => (since > version ? [text] : []));
}
