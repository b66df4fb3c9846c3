import { type Finding, finding } from "../messages/finding.ts";
import type { Ship, Slot } from "../model/ship.ts";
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
export function countFittings(slot: Slot, stacks: readonly StackResult[], counts: FittingCounts): void {
  for (const { boxes, rods } of stacks) {
    if (slot.level === "deck") {
      add(counts, slot.lock.id, 4 * (boxes.length - 1));
      add(counts, (slot.topLock ?? slot.lock).id, 4);
    } else if (!slot.midGuides) add(counts, slot.lock.id, 2 * boxes.filter((box) => box.half).length);
    for (const { gear } of rods) {
      add(counts, gear.id, 1);
      add(counts, gear.turnbuckle.id, 1);
    }
  }
}

export function fittingNeeds(ship: Ship, counts: readonly FittingCounts[]): FittingNeed[] {
  const { locks, rods, turnbuckles } = ship.gear;
  return [...locks, ...rods, ...turnbuckles].map(({ id, name, stock }) => ({
    id,
    name,
    needed: counts.reduce((sum, each) => sum + (each[id] ?? 0), 0),
    stock: stock ?? null,
  }));
}

export function shortages(needs: readonly FittingNeed[]): Finding[] {
  return needs.flatMap(({ stock, ...need }) =>
    stock !== null && need.needed > stock ? [finding("gear-short", { ...need, stock })] : [],
  );
}
