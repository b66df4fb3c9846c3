import { type Finding, finding, valuesOf } from "../messages/finding.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { slotOf } from "../model/ship.ts";
import type { AppliedRegister } from "../stowage/applied-register.ts";
import type { StackResult } from "./check-stack.ts";

/** How many of each loose fitting, by its id in the pack. */
export type FittingCounts = Record<string, number>;

export interface FittingNeed {
  id: string;
  name: string;
  needed: number;
  stock: number | null;
}

function add(counts: FittingCounts, id: string, count: number): void {
  counts[id] = (counts[id] ?? 0) + count;
}

/** Four locks under each deck container. In the hold, a cone at each corner that no guide holds: two per 20'. */
export function countFittings(
  slot: Slot,
  stacks: readonly Pick<StackResult, "boxes" | "rods">[],
  counts: FittingCounts,
): void {
  for (const { boxes, rods } of stacks) {
    if (slot.level === "deck") {
      add(counts, slot.lock.id, 4 * Math.max(0, boxes.length - 1));
      add(counts, (slot.topLock ?? slot.lock).id, 4 * Math.min(1, boxes.length));
    } else if (!slot.midGuides) add(counts, slot.lock.id, 2 * boxes.filter((box) => box.half).length);
    for (const { gear } of rods) {
      add(counts, gear.id, 1);
      add(counts, gear.turnbuckle.id, 1);
    }
  }
}

export function fittingNeeds(ship: Ship, register: AppliedRegister, counts: readonly FittingCounts[]): FittingNeed[] {
  const { locks, rods, turnbuckles } = ship.gear;
  return [...locks, ...rods, ...turnbuckles].map(({ id, name, stock }) => ({
    id,
    name,
    needed: counts.reduce((sum, each) => sum + (each[id] ?? 0), 0),
    stock: register.stock.get(id) ?? stock ?? null,
  }));
}

export function shortages(needs: readonly FittingNeed[]): Finding[] {
  return needs.flatMap(({ stock, ...need }) =>
    stock !== null && need.needed > stock ? [finding("gear-short", { ...need, stock })] : [],
  );
}

/** Nothing says which stacks would go without, so none that needs a fitting in short supply passes. */
export function withoutPassesOn(ship: Ship, short: readonly Finding[], stacks: readonly StackResult[]): StackResult[] {
  const lacking = short.flatMap((each) => valuesOf(each, "gear-short")?.id ?? []);
  return stacks.map((stack) => {
    const slot = slotOf(ship, stack.bay, stack.row, stack.level);
    const counts: FittingCounts = {};
    if (slot) countFittings(slot, [stack], counts);
    return stack.verdict === "within-limits" && lacking.some((id) => counts[id] > 0)
      ? { ...stack, verdict: "not-checked" }
      : stack;
  });
}
