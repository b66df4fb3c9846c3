import { DEFAULT_RULE } from "../base/calculations.ts";
import type { Working } from "../base/working.ts";
import type { Hull, LoadCase, Motions, NamedPoint, RuleChoice, Seaway } from "../case/sea.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import type { RuleSet, Setting } from "./rule-set.ts";
import type { StackMethod } from "./stack-method.ts";

/** Every folder here that has an `index.ts` is a rule set. The build finds them, so a new one needs no other change. */
export const RULE_SETS: readonly RuleSet[] = Object.values(
  import.meta.glob<RuleSet>("./*/index.ts", { eager: true, import: "ruleSet" }),
);

const BY_ID = new Map(RULE_SETS.map((each) => [each.id, each]));

/** The notation of a ship with the North Atlantic alone, under any rule set. */
export const PLAIN_NOTATION: string = "LASHING";

export function notationsOf({ notations = [PLAIN_NOTATION] }: RuleSet): readonly string[] {
  return notations;
}

export function ruleSetOf(id: string = DEFAULT_RULE): RuleSet {
  const found = BY_ID.get(id);
  if (!found) throw new CalculationError("outside-rule", `there is no rule set "${id}"`);
  return found;
}

export function shipMotions(hull: Hull, seaway: Seaway, working?: Working): Motions {
  const ruleSet = ruleSetOf(seaway.rule?.id);
  const [problem] = ruleSet.problems(seaway.rule, hull);
  if (problem) throw new CalculationError("outside-rule", problem);
  return { rule: ruleSet.id, ...ruleSet.motions(seaway.rule, hull, seaway, working) };
}

export function loadCasesAt(motions: Motions, cog: NamedPoint, working?: Working): LoadCase[] {
  return ruleSetOf(motions.rule).loadCasesAt(motions.state, cog, working);
}

/** Undefined for a rule set whose accelerations do not follow from a roll angle. */
export function withRoll(motions: Motions, rollDeg: number): Motions | undefined {
  const state = ruleSetOf(motions.rule).withRoll?.(motions.state, rollDeg);
  return state === undefined ? undefined : { ...motions, rollDeg, state };
}

export interface PlainSetting {
  path: string[];
  label: string;
  kind: "number" | "numbers" | "flag";
}

/** The settings that are a flag, a number or a list of numbers, and so fit a field or a line. */
export function plainSettings(settings: Record<string, Setting>, under: string[] = []): PlainSetting[] {
  return Object.entries(settings).flatMap(([key, setting]): PlainSetting[] => {
    const path = [...under, key];
    if ("group" in setting) return plainSettings(setting.group, path);
    if ("list" in setting && !("number" in setting.list)) return [];
    const kind = "flag" in setting ? "flag" : "list" in setting ? "numbers" : "number";
    return [{ path, label: setting.label ?? key, kind }];
  });
}

export function methodOf({ rule }: { rule?: RuleChoice }): StackMethod {
  return ruleSetOf(rule?.id).method;
}
