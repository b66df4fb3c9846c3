import { DEFAULT_RULE } from "../../lashing-core/base/calculations.ts";
import { notationsOf, ruleSetOf } from "../../lashing-core/rules/rule-sets.ts";
import type { PackFile } from "./pack-schema.ts";

const ASSUMPTION_ID = "rule";

/** What a draft takes for granted about its rule set. */
export function ruleAssumption(id: string = DEFAULT_RULE): string {
  const ruleSet = ruleSetOf(id);
  const length = ruleSet.assumedSettings ? ", the length between perpendiculars is the rule length" : "";
  return `The rule set is ${ruleSet.society ?? ruleSet.name} with the notation ${notationsOf(ruleSet)[0]}${length}, and x counts from the aft perpendicular`;
}

/** The ship data under another rule set, without what only the old one had. Settings that are guessed become an open assumption. */
export function withRule({ rule: _, routes, seaAreas, ...file }: PackFile, id: string): PackFile {
  const ruleSet = ruleSetOf(id);
  const notations = notationsOf(ruleSet);
  const keeps = notations.includes(file.notation);
  const assumed = ruleSet.assumedSettings?.(file.particulars);
  const open = { id: ASSUMPTION_ID, text: ruleAssumption(id), confirmed: false };
  const assumptions = (file.assumptions ?? []).map((each) => (each.id === ASSUMPTION_ID ? open : each));
  if (assumed && !assumptions.includes(open)) assumptions.push(open);
  return {
    ...file,
    notation: keeps ? file.notation : notations[0],
    ...(id !== DEFAULT_RULE && { rule: { id, ...(assumed as object | undefined) } }),
    ...(keeps && routes && { routes }),
    ...(keeps && seaAreas && { seaAreas }),
    ...(assumptions.length > 0 && { assumptions }),
  };
}
