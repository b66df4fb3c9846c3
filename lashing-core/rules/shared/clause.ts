import type { CheckKind } from "../../case/check.ts";
import type { MessageCode } from "../../messages/catalogue.ts";

/** What Stackfast does about one numbered clause of a rule. `asks` is the clause in our own words. */
export type Clause = { number: string; asks: string } & (
  | { status: "checked"; by: (CheckKind | MessageCode)[]; note?: string }
  | { status: "demanded"; field: string; note?: string }
  | { status: "assumed"; note: string }
  | { status: "no-matter"; note: string }
);

/** Every clause of the parts of a rule that concern lashing. */
export interface ClauseRegister {
  /** The rule set whose method it is. */
  rule: string;
  title: string;
  clauses: Clause[];
}

export function checked(number: string, asks: string, by: (CheckKind | MessageCode)[], note?: string): Clause {
  return { number, asks, status: "checked", by, note };
}

/** Ship data in which `field` is missing or breaks the clause are refused. */
export function demanded(number: string, asks: string, field: string, note?: string): Clause {
  return { number, asks, status: "demanded", field, note };
}

export function assumed(number: string, asks: string, assumption: string): Clause {
  return { number, asks, status: "assumed", note: assumption };
}

export function noMatter(number: string, asks: string, reason: string): Clause {
  return { number, asks, status: "no-matter", note: reason };
}
