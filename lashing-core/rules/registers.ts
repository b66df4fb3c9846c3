import type { Ship } from "../model/ship.ts";
import { methodOf, ruleSetOf } from "./rule-sets.ts";
import type { ClauseRegister } from "./shared/clause.ts";

/** Apart from the rule sets, so that only what prints them loads them. */
export const REGISTERS: readonly ClauseRegister[] = Object.values(
  import.meta.glob<ClauseRegister>("./*/register.ts", { eager: true, import: "register" }),
);

/** A source of accelerations alone has the register of the method that it borrows. */
export function registerOf(ship: Pick<Ship, "rule">): ClauseRegister {
  const { limitsClause } = methodOf(ship);
  return REGISTERS.filter(({ rule }) => ruleSetOf(rule).method.limitsClause === limitsClause)[0];
}
