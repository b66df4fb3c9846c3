import type { JSX } from "preact";
import type { Level } from "../../../lashing-core/case/position.ts";
import { currentDraft } from "../../platform/state/draft.ts";
import { EYE_SETS, PATTERNS } from "./references.ts";
import type { Spec } from "./values.ts";

// The fields for the ways to stow that few ships have.

export function RuleNote(): JSX.Element | null {
  return currentDraft().rule?.id === "kr-2025" ? (
    <p class="hint">
      KR's method does not calculate links, holds without guides, cell guides on deck, athwartship stacks or line loads.
      Such stacks are not checked.
    </p>
  ) : null;
}

export function stowageSpecs(level: Level): Spec[] {
  const own: Spec[] =
    level === "deck"
      ? [
          ["guidesTopZM", "Top of guides z m"],
          ["midGuides", "Mid-cell guides", "flag"],
          ["guideWidthM", "Between guides m"],
        ]
      : [
          ["eyes.fore", "Eyes, fore end", EYE_SETS],
          ["eyes.aft", "Eyes, aft end", EYE_SETS],
          ["pattern", "Standard pattern", PATTERNS],
          ["door", "Doors face", ["aft", "fore"]],
        ];
  return [
    ["cellGuides", "Cell guides", "flag"],
    ...own,
    ["links", "Links that fit; by name", "text"],
    ["portButtressesZM", "Port buttresses z m", "numbers"],
    ["starboardButtressesZM", "Starboard buttresses z m", "numbers"],
    ["athwartships", "Athwartships", "flag"],
    ["lineLoad.limitKnM", "Line load limit kN/m"],
    ["lineLoad.bearerLengthM", "Bearer length m"],
  ];
}
