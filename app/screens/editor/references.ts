import { memberOf } from "../../../ship-data/files/json.ts";
import { namesIn, type Reference, valueUnder } from "./values.ts";

function entriesAt(among: string, ...path: string[]): Reference {
  return { among, choices: (file) => namesIn(valueUnder(file, path)) };
}

export const LOCKS = entriesAt("the twistlocks and cones", "gear", "locks");
export const RODS = entriesAt("the rods", "gear", "rods");
export const TURNBUCKLES = entriesAt("the turnbuckles", "gear", "turnbuckles");
export const EYE_KINDS = entriesAt("the kinds of eye", "gear", "eyes");
export const FOUNDATIONS = entriesAt("the foundations", "gear", "foundations");
export const LINKS = entriesAt("the links", "gear", "links");
export const EYE_SETS = entriesAt("the bridges", "eyeSets");
export const PATTERNS = entriesAt("the patterns", "patterns");

/** An eye has one id on every bridge that has it, so that one pattern serves them all. */
export const EYES: Reference = {
  among: "the eyes",
  choices: ({ eyeSets = {} }) =>
    namesIn(Object.assign({}, ...Object.values(eyeSets).map((set) => memberOf(set, "eyes")))),
};
