import type { JSX } from "preact";
import type { Level } from "../../../lashing-core/case/position.ts";
import { LINK_TYPES } from "../../../lashing-core/model/gear.ts";
import type { Path } from "../../../ship-data/files/json.ts";
import { currentDraft } from "../../platform/state/draft.ts";
import { Entries, idsAt, type Spec } from "./fields.tsx";
import { learnLabels } from "./problem-words.ts";

// The forms for links, and for the ways to stow that few ships have.

const LINK: Spec[] = [
  ["name", "Name", "text"],
  ["type", "Type", LINK_TYPES],
  ["stiffnessKnMm", "Stiffness kN/mm"],
  ["tensionGapMm", "Play in tension mm"],
  ["compressionGapMm", "Play in compression mm"],
  ["swlTensionKn", "SWL tension kN"],
  ["swlCompressionKn", "SWL compression kN"],
  ["reachM", "Widest gap m"],
  ["stock", "In stock"],
];
learnLabels("Gear", LINK);

export function RuleNote(): JSX.Element | null {
  return currentDraft().rule?.id === "kr-2025" ? (
    <p class="hint">
      KR's method does not calculate links, holds without guides, cell guides on deck, athwartship stacks or line loads.
      Such stacks are not checked.
    </p>
  ) : null;
}

export function LinkGear(): JSX.Element {
  return (
    <>
      <Entries
        title="Links: bridge fittings, double cones and buttresses"
        path={["gear", "links"]}
        noun="link"
        specs={LINK}
        blank={{}}
      />
      {idsAt("gear", "links").length > 0 && (
        <>
          <p class="hint">
            To use a link, enter its id under Bays, Other ways to stow, Links that fit. Then add it to a pattern.
          </p>
          <RuleNote />
        </>
      )}
    </>
  );
}

/** Only for a ship that has links. */
export function PatternLinks({ path }: { path: Path }): JSX.Element | null {
  const kinds = idsAt("gear", "links");
  const specs: Spec[] = [
    ["link", "Link", kinds],
    ["casting", "At the casting at the", ["top", "bottom"]],
    ["tier", 'Of tier, from 1, or "top"', "tier"],
    ["sides", "Sides", ["both", "outboard", "port", "starboard"]],
    ["ends", "Ends, if not fore aft", "words"],
  ];
  if (kinds.length + idsAt(...path.map(String), "links").length === 0) return null;
  return (
    <Entries
      title=""
      path={[...path, "links"]}
      list
      noun="link"
      specs={specs}
      blank={{ link: kinds[0], tier: "top", casting: "top" }}
    />
  );
}

export function stowageSpecs(level: Level): Spec[] {
  const own: Spec[] =
    level === "deck"
      ? [
          ["guidesTopZM", "Top of guides z m"],
          ["midGuides", "Mid-cell guides", ["true", "false"]],
          ["guideWidthM", "Between guides m"],
        ]
      : [
          ["eyes.fore", "Eyes, fore end", idsAt("eyeSets")],
          ["eyes.aft", "Eyes, aft end", idsAt("eyeSets")],
          ["pattern", "Standard pattern", idsAt("patterns")],
          ["door", "Doors face", ["aft", "fore"]],
        ];
  return [
    ["cellGuides", "Cell guides", ["true", "false"]],
    ...own,
    ["links", "Links that fit, by id", "words"],
    ["portButtressesZM", "Port buttresses z m", "numbers"],
    ["starboardButtressesZM", "Starboard buttresses z m", "numbers"],
    ["athwartships", "Athwartships", ["true", "false"]],
    ["lineLoad.limitKnM", "Line load limit kN/m"],
    ["lineLoad.bearerLengthM", "Bearer length m"],
  ];
}
