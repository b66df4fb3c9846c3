import type { PackFile } from "../pack/pack-schema.ts";
import { ruleAssumption } from "../pack/with-rule.ts";

const TEXTS = {
  identity: "The ship's name, IMO number and call sign are not in the profile",
  coefficients: "Block coefficient 0.68, waterplane coefficient 0.86, bilge keels and the depth are typical values",
  ranges: "The valid ranges of draught, GM and speed are typical values",
  rule: ruleAssumption(),
  locks: "Twistlocks and cones, with their SWLs and gaps, are typical gear",
  rods: "Rods and turnbuckles, with their SWLs and working lengths, are typical gear; no stock is stated",
  eyes: "Every deck stack has the same typical eyes, and any lashing bridge meets the rule's stiffness",
  patterns: "The lashing patterns, and the standard one of each stack, are typical ones",
  foundations: "The SWLs of deck sockets and tank top are typical values",
  open: "Open containers may take 75 kN of longitudinal racking",
  bow: "The first bay and those forward of 0.9 L are unprotected, the others are behind an accepted breakwater, and no deckhouse gives shelter",
  guides:
    "The ship is classed as a container ship. The holds have cell guides, for 40' containers, and the deck has none",
  "open-in-guides":
    "The Cargo Securing Manual permits tanks, open tops, flats and bulk containers in 20' columns in 40' guides",
  slots: "A 45' is carried at its end frames, and a length that one tier of a stack takes is taken by those above it",
  layout: "Bays, rows and tiers are estimated from the main dimensions",
  masses: "Stack weight limits that the profile lacks are typical values",
  heights:
    "Stack height limits that the profile lacks allow a high cube in every tier, and those of the holds end under hatch covers 0.8 m deep",
  positions: "Coordinates that the profile lacks are estimated",
  steps: "Steps are whole 8'6\" tiers high, since the profile gives only the centres of tiers",
  rows: "Rows that the profile puts closer than a container is wide were moved apart",
  centres: "Where the 40' centres of a bay differ between its stacks, the first on deck stands for all",
  doors: "Doors face aft where the profile does not say",
};

export type AssumptionId = keyof typeof TEXTS;
/** Called wherever a typical value stands in for a real one. */
export type Assume = (id: AssumptionId) => void;

/** What no profile has. */
export const ALWAYS_ASSUMED: AssumptionId[] = [
  "coefficients",
  "ranges",
  "rule",
  "locks",
  "rods",
  "eyes",
  "patterns",
  "foundations",
  "open",
  "bow",
  "guides",
  "open-in-guides",
  "slots",
];

export function listAssumptions(ids: ReadonlySet<AssumptionId>): PackFile["assumptions"] {
  return (Object.keys(TEXTS) as AssumptionId[])
    .filter((id) => ids.has(id))
    .map((id) => ({ id, text: TEXTS[id], confirmed: false }));
}
