import type { JSX } from "preact";
import { LINK_TYPES } from "../../../lashing-core/model/gear.ts";
import { type Level, twoDigits } from "../../../lashing-core/model/position.ts";
import type { Path } from "../../../ship-data/files/json.ts";
import { currentDraft } from "../../platform/state/draft.ts";
import { Entries, idsAt, type Spec } from "./fields.tsx";
import { drawnBay } from "./places.ts";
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

export function LinkGear(): JSX.Element {
  return (
    <Entries
      title="Links: bridge fittings, double cones and buttresses"
      path={["gear", "links"]}
      noun="link"
      specs={LINK}
      blank={{}}
    />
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

const COVER: Spec[] = [
  ["portYM", "Port y m"],
  ["starboardYM", "Starboard y m"],
  ["depthM", "Depth m"],
  ["maxLoadT", "Load limit t"],
];
learnLabels("Bays", COVER);

/** Those of the bay in the drawing, which it may share with other bays by its layout. */
export function HatchCovers(): JSX.Element | null {
  const { bays, layouts } = currentDraft();
  const index = Math.max(
    0,
    bays.findIndex(({ bay }) => bay === drawnBay.value),
  );
  const { bay, deck } = bays[index];
  if (!deck) return null;
  const shared =
    !deck.hatchCovers && deck.layout !== undefined && layouts?.[deck.layout]?.hatchCovers ? deck.layout : undefined;
  return (
    <Entries
      title={`Hatch covers of bay ${twoDigits(bay)}${shared ? `, shared by the layout "${shared}"` : ""}`}
      path={shared ? ["layouts", shared, "hatchCovers"] : ["bays", index, "deck", "hatchCovers"]}
      list
      noun="hatch cover"
      specs={COVER}
      blank={{ depthM: 0.7 }}
    />
  );
}
