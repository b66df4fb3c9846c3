import { twoDigits } from "../../../lashing-core/case/position.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import { memberOf, type Path } from "../../../ship-data/files/json.ts";
import { type PartName, partOf } from "./places.ts";

// Validation speaks of keys and paths. The editor speaks of its own labels.

const byPart = new Map<PartName, Map<string, string>>();

function labelsOf(part: PartName): Map<string, string> {
  if (!byPart.has(part)) byPart.set(part, new Map());
  return byPart.get(part) as Map<string, string>;
}

/** Makes the labels of a part's fields known for messages. */
export function learnLabels(
  part: PartName,
  ...lists: (readonly (readonly [key: string, label: string, ...unknown[]])[])[]
): void {
  for (const [key, label] of lists.flat()) if (!labelsOf(part).has(key)) labelsOf(part).set(key, label);
}

/** Keys that hold others, and have no field of their own. An empty word is left out. */
const GROUPS: Record<string, string> = {
  ship: "",
  particulars: "",
  ranges: "Valid ranges",
  gear: "",
  bridge: "",
  locks: "twistlock or cone",
  rods: "rod",
  links: "link",
  turnbuckles: "turnbuckle",
  eyes: "eye",
  foundations: "foundation",
  eyeSets: "bridge",
  patterns: "pattern",
  layouts: "shared layout",
  deckhouses: "deckhouse",
  seaAreas: "sea area",
  containerLimits: "Permissible loads",
  testConditions: "test condition",
  hatchCovers: "hatch cover",
  massLimitsT: "stack weight limits",
  workingLengthM: "working length",
  except: "row exception",
  tables: "table",
  "gear.locks": "the twistlocks and cones",
  "gear.rods": "the rods",
  "gear.links": "the links",
  "gear.eyes": "the kinds of eye",
  "gear.turnbuckles": "the turnbuckles",
  "gear.foundations": "the foundations",
};

/** Their members go by names that the user has given. */
const NAMED = [
  "locks",
  "rods",
  "links",
  "turnbuckles",
  "eyes",
  "foundations",
  "eyeSets",
  "patterns",
  "layouts",
  "seaAreas",
];

function wordFor(key: string): string {
  if (Object.hasOwn(GROUPS, key)) return GROUPS[key];
  return key.replace(/(?<=[a-z])([A-Z])/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** As "Bay 14, deck, Top tier". */
export function placeInForm(file: unknown, path: Path): string {
  const labels = labelsOf(partOf(path));
  const words: string[] = [];
  let value = file;
  for (let index = 0; index < path.length; index++) {
    const key = path[index];
    const pair = labels.get(`${String(key)}.${String(path[index + 1])}`);
    const parent = path[index - 1];
    value = memberOf(value, key);
    if (pair) return capitalised([...words, pair].filter(Boolean).join(", "));
    if (parent === "bays") words[words.length - 1] = `bay ${twoDigits(Number(memberOf(value, "bay")))}`;
    else if (key === "eyes" && path[0] === "bays") words.push("eyes");
    else if (typeof key === "number") words[words.length - 1] += ` ${key + 1}`;
    else if (NAMED.includes(String(parent)) && !(parent === "eyes" && path[0] !== "eyeSets" && path[0] !== "gear"))
      words[words.length - 1] += ` "${memberOf(value, "name") || String(key)}"`;
    else
      words.push(index === path.length - 1 ? (labels.get(String(key)) ?? wordFor(String(key))) : wordFor(String(key)));
  }
  return capitalised(words.filter(Boolean).join(", ") || "the ship data");
}

const PHRASES: [RegExp, string][] = [
  [/^Too big: expected \w+ to be <=/, "must be at most "],
  [/^Too big: expected \w+ to be </, "must be below "],
  [/^Too small: expected (array|string) to have >=1 \w+/, "is missing"],
  [/^Too small: expected \w+ to be >=/, "must be at least "],
  [/^Too small: expected \w+ to be >/, "must be above "],
  [/^Invalid input: expected int.*/, "must be a whole number"],
  [/^Invalid option: expected one of /, "must be one of "],
  [/, in quotes$|, here and in the layout$/, ""],
  [/^tables needs/, "the tables need"],
  [/ is not in eyeSets$/, " is not among the bridges"],
  [/ is not in patterns$/, " is not among the patterns"],
  [/ is not in (?=gear\.)/, " is not among "],
];

export function messageWords(path: Path, message: string): string {
  const labels = labelsOf(partOf(path));
  return PHRASES.reduce((text, [pattern, words]) => text.replace(pattern, words), message)
    .replace(/tables\[(\d+)\]\./, (_, index) => `table ${Number(index) + 1}, `)
    .replace(/"[^"]*"|\bgear\.\w+|\b[a-z]+[A-Z]\w*/g, (token) => {
      if (token.startsWith('"')) return token;
      return labels.has(token) ? `"${labels.get(token)}"` : wordFor(token);
    });
}
