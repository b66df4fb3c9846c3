import type { Block } from "../case/stack-case.ts";
import { type Finding, finding, valuesOf } from "../messages/finding.ts";
import { type Ship, type Slot, slotOf } from "../model/ship.ts";
import type { AppliedRegister } from "../stowage/stowed.ts";
import { type StackResult, withFacts } from "./stack-result.ts";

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

/**
 * Four locks under each container outside guides. In guides, a cone at each corner that no guide holds: two per 20'. A link
 * between two stacks counts half for each.
 */
export function countFittings(
  slot: Slot,
  stacks: readonly Pick<StackResult, "boxes" | "rods" | "links">[],
  counts: FittingCounts,
): void {
  for (const { boxes, rods, links } of stacks) {
    for (const { gear, port, starboard } of links) add(counts, gear.id, port && starboard ? 0.5 : 1);
    if (!slot.guided) {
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
  const { locks, rods, turnbuckles, links } = ship.gear;
  return [...locks, ...rods, ...turnbuckles, ...links].map(({ id, name, stock }) => ({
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

/** Nothing says which stacks would go without, so none that needs a fitting in short supply passes, nor its block. */
export function withoutPassesOn(ship: Ship, short: readonly Finding[], stacks: readonly StackResult[]): StackResult[] {
  const lacking = short.flatMap((each) => valuesOf(each, "gear-short")?.id ?? []);
  const needy = stacks.filter((stack) => {
    const slot = slotOf(ship, stack.bay, stack.row, stack.level);
    const counts: FittingCounts = {};
    if (slot) countFittings(slot, [stack], counts);
    return lacking.some((id) => counts[id] > 0);
  });
  // Only the input tells of a block, and it is built when read.
  const blockOf = (stack: StackResult): Block | undefined =>
    slotOf(ship, stack.bay, stack.row, stack.level)?.joined ? stack.input?.inBlock?.block : undefined;
  const blocks = new Set<Block | undefined>(needy.flatMap((stack) => blockOf(stack) ?? []));
  return stacks.map((stack) =>
    stack.verdict === "within-limits" && (needy.includes(stack) || blocks.has(blockOf(stack)))
      ? withFacts(stack, { verdict: "not-checked" })
      : stack,
  );
}
