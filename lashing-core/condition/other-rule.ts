import { CALCULATION_VERSION } from "../base/calculations.ts";
import type { ContainerLimits } from "../case/stack-case.ts";
import type { Ship } from "../model/ship.ts";
import type { RuleSet } from "../rules/rule-set.ts";
import { methodOf, RULE_SETS } from "../rules/rule-sets.ts";
import { UNRESTRICTED } from "../rules/shared/north-atlantic.ts";

/** A source of accelerations alone borrows a society's frame and limits, and that society is then not another. */
export function otherSociety(ship: Ship): RuleSet {
  const { limitsClause } = methodOf(ship);
  return RULE_SETS.filter(({ society, method }) => society && method.limitsClause !== limitsClause)[0];
}

/** The rule's own limits, lowered to any that the ship data state for themselves. */
function limitsUnder(ship: Ship, { method }: RuleSet): ContainerLimits {
  const usual = methodOf(ship).containerLimits;
  const limits = { ...method.containerLimits };
  for (const [name, statedKn] of Object.entries(ship.containerLimits) as [keyof ContainerLimits, number][])
    if (statedKn !== usual[name]) limits[name] = Math.min(statedKn, limits[name] ?? statedKn);
  return limits;
}

/** The same ship and gear under a rule that it is not approved for: in the North Atlantic, and with no anti-roll tank. */
export function underRule(ship: Ship, ruleSet: RuleSet, settings: Record<string, number | undefined> = {}): Ship {
  const known = Object.entries({ ...ship.rule, ...settings }).filter(
    ([name, value]) => name in ruleSet.settings && value !== undefined,
  );
  return {
    ...ship,
    calculationVersion: CALCULATION_VERSION,
    rule: {
      ...(ruleSet.assumedSettings?.(ship.hull) as object | undefined),
      ...Object.fromEntries(known),
      id: ruleSet.id,
    },
    rollReduction: 1,
    seaAreas: [UNRESTRICTED],
    containerLimits: limitsUnder(ship, ruleSet),
  };
}
