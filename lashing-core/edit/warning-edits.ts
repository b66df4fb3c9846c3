import { canBeAcknowledged, factsOf } from "../condition/warnings.ts";
import type { Finding } from "../messages/finding.ts";
import type { Condition } from "../model/condition.ts";
import { EditRefused } from "./edit-refused.ts";

function singly(findings: readonly Finding[]): Finding[] {
  return findings.flatMap((each) => each.items ?? each);
}

/** Keeps them as dealt with for as long as their facts stay the same. Any other finding among them is refused. */
export function acknowledge(condition: Condition, warnings: readonly Finding[], date: string): Condition {
  if (!warnings.every(canBeAcknowledged)) throw new EditRefused("only a warning can be acknowledged");
  const others = withdrawAcknowledgement(condition, warnings).acknowledged ?? [];
  return {
    ...condition,
    acknowledged: [...others, ...[...new Set(singly(warnings).map(factsOf))].map((facts) => ({ facts, date }))],
  };
}

export function withdrawAcknowledgement(condition: Condition, warnings: readonly Finding[]): Condition {
  const withdrawn = new Set(singly(warnings).map(factsOf));
  const kept = condition.acknowledged?.filter(({ facts }) => !withdrawn.has(facts)) ?? [];
  return { ...condition, acknowledged: kept.length > 0 ? kept : undefined };
}
