import { groupBy } from "../base/group-by.ts";
import type { MessageCode } from "../messages/catalogue.ts";
import type { Finding } from "../messages/finding.ts";
import { amended } from "../messages/finding.ts";
import type { Condition } from "../model/condition.ts";

// What a whole condition makes of its warnings: which the officer has dealt with, and which are one item for the ship.

/** One of these for the ship, with the list behind it. */
const GATHERED: readonly MessageCode[] = [
  "assumption-open",
  "overhang-not-calculated",
  "reefer-without-plug",
  "stacks-may-touch",
];
/** The facts of a longer finding are its beginning. */
const LONGEST_FACTS = 600;

/** Errors and exceeded limits cannot be acknowledged, and notices need not be. */
export function canBeAcknowledged({ severity }: Finding): boolean {
  return severity === "warning";
}

/** All that a finding says, but for where a file lists its container: the next port's plan has that at another segment. */
export function factsOf({ code, bay, row, tier, level, values, text }: Finding): string {
  const said = values
    ? Object.entries(values)
        .filter(([name, value]) => name !== "origin" && value !== undefined)
        .sort(([a], [b]) => (a < b ? -1 : 1))
    : text;
  return JSON.stringify([code, bay, row, tier, level, said]).slice(0, LONGEST_FACTS);
}

function marked(findings: Finding[], { acknowledged = [] }: Condition): Finding[] {
  if (acknowledged.length === 0) return findings;
  const dates = new Map(acknowledged.map(({ facts, date }) => [facts, date]));
  return findings.map((each) => {
    const date = canBeAcknowledged(each) ? dates.get(factsOf(each)) : undefined;
    return date ? amended(each, { acknowledged: date }) : each;
  });
}

/** A condition's findings as the officer is shown them. */
export function presented(all: Finding[], condition: Condition): Finding[] {
  const findings = marked(all, condition);
  const lists = groupBy(
    findings.filter(({ code }) => GATHERED.includes(code)),
    ({ code, acknowledged }) => `${code} ${acknowledged !== undefined}`,
  );
  const gathered = [...lists.values()].map((items) => {
    const worstFirst = items.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    return amended(worstFirst[0], { items: worstFirst });
  });
  return findings.filter(({ code }) => !GATHERED.includes(code)).concat(gathered);
}

function sizeOf({ values }: Finding): number {
  return Number(values?.beyondM ?? values?.excessMm ?? 0);
}
