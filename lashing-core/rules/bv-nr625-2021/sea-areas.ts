import type { SeaArea } from "../../case/sea.ts";
import type { Finding } from "../../messages/finding.ts";
import { finding } from "../../messages/finding.ts";
import { NORTH_ATLANTIC_ID } from "../../model/condition.ts";
import type { Ship } from "../../model/ship.ts";
import type { Service } from "../rule-set.ts";
import { UNRESTRICTED } from "../shared/north-atlantic.ts";

/** Exactly the sea areas of the notation [Ch 14 Sec 1, 7.2.3]. */
export function seaAreas(
  { notation, declared }: Service,
  complainOf: (field: "seaAreas", problem: string) => void,
): SeaArea[] {
  const complain = (problem: string): void => complainOf("seaAreas", problem);
  const ids = declared.map(({ id }) => id);
  if (notation === "LASHING" && ids.length > 0) complain("the notation LASHING has the North Atlantic only");
  if (notation === "LASHING-WW" && ids.join() !== "worldwide")
    complain('the notation LASHING-WW has one further area, "worldwide"');
  if (notation === "LASHING (specific area)" && ids.length === 0)
    complain("the notation needs the coefficients of its area");
  if (ids.includes(NORTH_ATLANTIC_ID)) complain("the North Atlantic is built in and cannot be redefined");
  return [UNRESTRICTED, ...declared];
}

/** [Ch 14 Sec 1, Tab 9] The waves grow with the first three, and shrink with the other two. Our copy lacks Lc. */
const WORLDWIDE = { a0: 0.85, e1: 2.2, e2: 1.7, a1: 1.5, a2: 0.45 };

/** The coefficients of the worldwide area that give lower waves than the rule's. */
export function gentlerWaves({ notation, seaAreas }: Pick<Ship, "notation" | "seaAreas">): Finding[] {
  const waves = notation === "LASHING-WW" ? seaAreas.find(({ id }) => id === "worldwide")?.waves : undefined;
  if (!waves) return [];
  return (Object.entries(WORLDWIDE) as [keyof typeof WORLDWIDE, number][]).flatMap(([name, ruleValue]) => {
    const value = waves[name];
    const isGentler = name === "a1" || name === "a2" ? value > ruleValue : value < ruleValue;
    return isGentler
      ? finding("beyond-rule-value", { what: `Worldwide waves, ${name}`, value, ruleValue, unit: "" })
      : [];
  });
}
