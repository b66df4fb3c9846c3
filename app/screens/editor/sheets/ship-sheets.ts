import { LINK_TYPES } from "../../../../lashing-core/model/gear.ts";
import type { Path } from "../../../../ship-data/files/json.ts";
import { withValue } from "../../../../ship-data/files/with-value.ts";
import type { PackFile } from "../../../../ship-data/pack/pack-schema.ts";
import { learnLabels } from "../problem-words.ts";
import { EYE_KINDS, EYES, LINKS, RODS, TURNBUCKLES } from "../references.ts";
import { type Spec, valueUnder } from "../values.ts";
import type { Entry, Sheet } from "./sheet.ts";

// The tables of the editor. One that names the entries of another comes after it.

const NAME: Spec = ["name", "Name", "text"];
const SWL: Spec = ["swlKn", "SWL kN"];
const STOCK: Spec = ["stock", "In stock"];
const TENSION: Spec = ["swlTensionKn", "SWL tension kN"];
const COMPRESSION: Spec = ["swlCompressionKn", "SWL compression kN"];

function gear(title: string, noun: string, member: string, ...columns: Spec[]): Sheet {
  return { title, noun, path: ["gear", member], columns: [NAME, ...columns] };
}

export const GEAR_SHEETS: Sheet[] = [
  gear(
    "Twistlocks and cones",
    "twistlock",
    "locks",
    ["type", "Type", ["manual", "semi-automatic", "fully-automatic", "cone"]],
    ["heightM", "Height m"],
    ["verticalGapMm", "Gap up mm"],
    ["horizontalGapMm", "Gap sideways mm"],
    TENSION,
    ["swlShearKn", "SWL shear kN"],
    ["holdsStraightLift", "Holds a straight lift", "flag", "yes"],
    STOCK,
  ),
  gear("Turnbuckles", "turnbuckle", "turnbuckles", SWL, STOCK),
  gear(
    "Rods",
    "rod",
    "rods",
    ["material", "Material", ["rod", "wire", "chain"], "rod"],
    ["diameterMm", "Diameter mm"],
    SWL,
    ["turnbuckle", "Turnbuckle", TURNBUCKLES],
    ["workingLengthM.min", "Shortest m"],
    ["workingLengthM.max", "Longest m"],
    ["modulusMpa", "Modulus MPa", "number", "rule"],
    ["pretensionKn", "Pretension kN"],
    ["slackReducing", "Slack-reducing", "flag"],
    STOCK,
  ),
  gear("Kinds of eye", "kind of eye", "eyes", SWL),
  gear("Foundations", "foundation", "foundations", COMPRESSION, TENSION),
  gear(
    "Links: bridge fittings, double cones and buttresses",
    "link",
    "links",
    ["type", "Type", LINK_TYPES],
    ["stiffnessKnMm", "Stiffness kN/mm"],
    ["tensionGapMm", "Play in tension mm"],
    ["compressionGapMm", "Play in compression mm"],
    TENSION,
    COMPRESSION,
    ["reachM", "Widest gap m", "number", "0.5"],
    STOCK,
  ),
];

/** A set has a bridge as long as any value of one is given. */
function settleBridge(file: PackFile, row: Path): PackFile {
  const path = [...row, "bridge"];
  const { alphaRef = "rule", ...rest } = (valueUnder(file, path) ?? {}) as Entry;
  const { bridge: _, ...set } = valueUnder(file, row) as Entry;
  const isBridge = Object.keys(rest).length > 0 || alphaRef !== "rule";
  return isBridge ? withValue(file, path, { ...rest, alphaRef }) : withValue(file, row, set);
}

export const BRIDGE_SHEET: Sheet = {
  title: "Bridges",
  noun: "bridge",
  path: ["eyeSets"],
  columns: [
    NAME,
    ["bridge.platformsM", "Platform heights m", "numbers", "no bridge"],
    ["bridge.offEndM.min", "Off the end, from m"],
    ["bridge.offEndM.max", "Off the end, to m"],
    ["bridge.alphaRef", "Calibrated αref", "stiffness"],
    ["bridge.platformLimitsKn", "Platform load limits kN", "numbers"],
  ],
  settle: settleBridge,
};

/** An eye has one name on all bridges. */
function settleEye(file: PackFile, row: Path): PackFile {
  const name = valueUnder(file, [...row, "name"]);
  return Object.keys(file.eyeSets ?? {})
    .map((set) => row.with(1, set))
    .filter((other) => valueUnder(file, other) !== undefined && valueUnder(file, [...other, "name"]) !== name)
    .reduce((sum, other) => withValue(sum, [...other, "name"], name), file);
}

export const EYE_SHEET: Sheet = {
  title: "Eyes",
  noun: "eye",
  path: ["eyeSets"],
  group: { label: "Bridge", member: "eyes" },
  columns: [
    ["name", "Eye", "text"],
    ["bridgeLevel", "On platform", "ordinal", "hatch"],
    ["xM", "Off the end m"],
    ["yM", "From the centre m"],
    ["zM", "Above its base m", "number", "0"],
    ["gear", "Kind", EYE_KINDS],
  ],
  blank: { xM: 0.4, yM: -1.3 },
  known: EYES.choices,
  settle: settleEye,
};

const CASTING: Spec = ["casting", "Casting", ["top", "bottom"]];
const WHERE: Spec[] = [
  ["sides", "Sides", ["both", "outboard", "port", "starboard"], "both"],
  ["ends", "Ends", "ends", "both"],
];

export const PATTERN_SHEET: Sheet = {
  title: "Lashing patterns",
  noun: "rod",
  path: ["patterns"],
  list: true,
  group: { label: "Pattern", member: "rods", blank: { rods: [] } },
  columns: [["eye", "Eye", EYES], ["tier", "Tier"], CASTING, ["rod", "Rod", RODS], ...WHERE],
  blank: { tier: 2, casting: "bottom" },
};

export const PATTERN_LINK_SHEET: Sheet = {
  title: "Links of the patterns",
  noun: "link",
  path: ["patterns"],
  list: true,
  group: { label: "Pattern", member: "links" },
  columns: [["link", "Link", LINKS], ["tier", "Tier", "tier"], CASTING, ...WHERE],
  blank: { tier: "top", casting: "top" },
};

export const BAY_SHEET: Sheet = {
  title: "Places of the bays",
  noun: "bay",
  path: ["bays"],
  list: true,
  keyed: true,
  columns: [
    ["bay", "Bay"],
    ["xM", "Centre x m"],
    ["unprotectedForward", "No breakwater", "flag"],
  ],
};

export const DECKHOUSE_SHEET: Sheet = {
  title: "Deckhouses, which give shelter",
  noun: "deckhouse",
  path: ["deckhouses"],
  list: true,
  columns: [
    NAME,
    ["aftXM", "Aft x m"],
    ["foreXM", "Fore x m"],
    ["portYM", "Port y m"],
    ["starboardYM", "Starboard y m"],
    ["topZM", "Top z m"],
  ],
  blank: { name: "Accommodation" },
};

export function coverSheet(path: Path): Sheet {
  return {
    title: "Hatch covers",
    noun: "hatch cover",
    path,
    list: true,
    columns: [
      ["portYM", "Port edge y m"],
      ["starboardYM", "Starboard edge y m"],
      ["depthM", "Depth m"],
      ["maxLoadT", "Load limit t"],
    ],
    blank: { depthM: 0.7 },
  };
}

learnLabels("Gear", ...GEAR_SHEETS.map(({ columns }) => columns));
learnLabels(
  "Eyes",
  EYE_SHEET.columns,
  BRIDGE_SHEET.columns.map(([key, label]) => [key.replace("bridge.", ""), label]),
);
learnLabels("Patterns", [NAME], PATTERN_SHEET.columns, PATTERN_LINK_SHEET.columns);
learnLabels("Bays", BAY_SHEET.columns, coverSheet([]).columns, DECKHOUSE_SHEET.columns);
