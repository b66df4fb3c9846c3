import type { Check, CheckKind } from "../lashing-core/case/check.ts";
import type { ConditionResult } from "../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../lashing-core/condition/stack-result.ts";
import type { Ship, Slot } from "../lashing-core/model/ship.ts";
import { ruleSet } from "../lashing-core/rules/kr-2025/index.ts";
import { REGIONS, regionOf } from "./regions.ts";

// What KR asks a test report to show [Pt 7 Annex 7-2, 9].

interface Sample {
  /** Of the test conditions. */
  index: number;
  slot: Slot;
  stack: StackResult;
  checks: Check[];
  onRoute: boolean;
}

export interface ReportItem {
  what: string;
  /** Absent if no test condition shows it. */
  shown?: Pick<Sample, "index" | "stack"> & { check?: Check };
}

const GREATEST: [what: string, kind: CheckKind][] = [
  ["racking", "racking"],
  ["twistlock shear", "lock-shear"],
  ["compression", "bottom-casting"],
  ["lifting", "lifting"],
  ["lashing tension", "lashing-tension"],
];

export function isUnderKr({ rule }: Ship): boolean {
  return rule?.id === ruleSet.id;
}

export function isOutboard({ bays }: Ship, slot: Slot): boolean {
  const rows = bays[slot.bayIndex].slots.deck;
  return slot === rows[0] || slot === rows.at(-1);
}

function samplesOf(ship: Ship, results: readonly ConditionResult[]): Sample[] {
  return results.flatMap(({ slots, sea }, index) =>
    ship.slots.flatMap((slot) =>
      slots[slot.index].stacks.flatMap((stack) => {
        const checks = stackDetail(stack, sea)?.checks;
        return checks ? [{ index, slot, stack, checks, onRoute: sea?.area.id !== ship.seaAreas[0].id }] : [];
      }),
    ),
  );
}

/** Each item that this ship can have, with the stack that shows it. Empty under any other rule. */
export function krReportItems(ship: Ship, results: readonly ConditionResult[]): ReportItem[] {
  if (!isUnderKr(ship)) return [];
  const samples = samplesOf(ship, results);
  const first = (what: string, test: (sample: Sample) => boolean): ReportItem => {
    const found = samples.find(test);
    return {
      what,
      shown: found && { index: found.index, stack: found.stack, check: found.stack.governing ?? undefined },
    };
  };
  const worst = (what: string, kind: CheckKind, measure: "value" | "utilisation", least: number): ReportItem => {
    const all = samples.flatMap(({ index, stack, checks }) =>
      checks
        .filter((check) => check.kind === kind && check[measure] >= least)
        .map((check) => ({ index, stack, check })),
    );
    return { what, shown: all.sort((a, b) => b.check[measure] - a.check[measure])[0] };
  };
  const passes = ({ stack }: Sample): boolean => stack.verdict === "within-limits" && stack.boxes.length > 1;
  const deck = ship.slots.some(({ level }) => level === "deck");
  const lashed = deck && ship.patterns.some(({ rods }) => rods.length > 0);
  const items = [
    ship.slots.some(({ level }) => level === "hold") &&
      first("a typical stack in the hold", (each) => each.slot.level === "hold" && passes(each)),
    ship.slots.some(({ lengthsFt }) => lengthsFt.includes(20) && lengthsFt.length > 1) &&
      first("mixed stowage", ({ stack }) => stack.boxes.some(({ half }) => half !== stack.half)),
    lashed && first("a typical lashed stack on deck", (each) => each.stack.rods.length > 0 && passes(each)),
    deck &&
      first(
        "a deck stack on twistlocks only",
        ({ stack }) => stack.level === "deck" && stack.rods.length === 0 && stack.boxes.length > 1,
      ),
    worst("a stack over its weight limit", "stack-mass", "utilisation", 1),
    lashed && worst("a stack over its lashing force", "lashing-tension", "utilisation", 1),
    deck && worst("a stack over its lifting force", "lifting", "utilisation", 1),
    deck &&
      first(
        "an outboard stack over its limits",
        ({ slot, stack }) => isOutboard(ship, slot) && stack.verdict === "exceeded",
      ),
    ...GREATEST.map(
      ([what, kind]) =>
        (kind === "bottom-casting" || (kind === "lashing-tension" ? lashed : deck)) &&
        worst(`the greatest ${what}`, kind, "value", 0),
    ),
    ...REGIONS.map(
      (region) =>
        ship.slots.some((slot) => regionOf(ship, slot) === region) &&
        first(`a bay ${region}`, ({ slot }) => regionOf(ship, slot) === region),
    ),
    ship.seaAreas.length > 1 && first("a route", ({ onRoute }) => onRoute),
  ];
  return items.filter((item) => item !== false);
}
