import { CALCULATION_VERSION, laterChanges } from "../lashing-core/base/calculations.ts";
import type { Verdict } from "../lashing-core/base/verdict.ts";
import type { ConditionResult } from "../lashing-core/condition/check-condition.ts";
import { type Finding, isError } from "../lashing-core/messages/finding.ts";
import type { LoadedPack } from "../ship-data/pack/load-pack.ts";
import { type Comparison, compareResults } from "./compare.ts";
import { readOutsOf, STORED_PLACES, toStored } from "./readings.ts";
import { worstPointFirst } from "./verification.ts";
import { testResults } from "./verify.ts";

export interface ChangedStack {
  condition: string;
  stack: string;
  before: { verdict: Verdict; utilisation: number | null };
  after: { verdict: Verdict; utilisation: number | null };
  /** The errors that the newest calculation finds. */
  findings: Finding[];
  /** The read-out points that differ, greatest first. `stored` is the older calculation's. */
  points: Comparison[];
}

/** What the newest calculation makes of a pack's test conditions, for whoever must sign it again. */
export interface CalculationChanges {
  from: number;
  to: number;
  differences: string[];
  stacksCompared: number;
  stacks: ChangedStack[];
  /** What must be corrected before the pack can be sealed for the newest calculation. */
  obstacles: string[];
}

function differs({ stored, computed, quantity }: Comparison): boolean {
  if (quantity === "verdict") return false;
  return (
    typeof stored !== "number" || typeof computed !== "number" || Math.abs(computed - stored) > 10 ** -STORED_PLACES
  );
}

function changedStacks(before: ConditionResult, after: ConditionResult): ChangedStack[] {
  const points = compareResults(toStored(before), readOutsOf(after), true).filter(differs);
  return after.stacks.flatMap(({ id, verdict, utilisation, findings }) => {
    const old = before.stacks.find((stack) => stack.id === id);
    const own = points.filter(({ stack }) => stack === id).sort(worstPointFirst);
    if (old?.verdict === verdict && own.length === 0) return [];
    return {
      condition: after.condition.title,
      stack: id,
      before: { verdict: old?.verdict ?? "not-checked", utilisation: old?.utilisation ?? null },
      after: { verdict, utilisation },
      findings: findings.filter(isError),
      points: verdict === "not-checked" ? [] : own,
    };
  });
}

export function calculationChanges(loaded: Pick<LoadedPack, "ship" | "pack">): CalculationChanges {
  const before = testResults(loaded);
  const after = testResults(loaded, CALCULATION_VERSION);
  const from = Math.min(loaded.ship.calculationVersion, ...before.map(({ ship }) => ship.calculationVersion));
  return {
    from,
    to: CALCULATION_VERSION,
    differences: laterChanges({ calculationVersion: from, rule: loaded.ship.rule }),
    stacksCompared: after.reduce((count, { stacks }) => count + stacks.length, 0),
    stacks: after.flatMap((result, index) => changedStacks(before[index], result)),
    obstacles: [
      ...loaded.ship.flaws.map(({ text }) => text),
      ...after.flatMap(({ condition, findings }) =>
        findings.filter(isError).map(({ text }) => `In "${condition.title}": ${text}`),
      ),
    ],
  };
}
