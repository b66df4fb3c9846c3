import { type ConditionResult, checkSlot, type SlotResult } from "../condition/check-condition.ts";
import type { StackResult } from "../condition/check-stack.ts";
import { countFittings, type FittingCounts } from "../condition/fittings.ts";
import type { PositionedContainer, SlotLashing } from "../model/condition.ts";
import type { Slot } from "../model/ship.ts";
import type { Box } from "../stowage/place-boxes.ts";
import { neighboursOf } from "../stowage/shelter.ts";
import { type StowedSlot, stowSlot } from "../stowage/stow-slot.ts";

export type Progress = (done: number, total: number) => void;

/** What a slot would hold, and how it would be lashed. */
export interface Proposal {
  containers: readonly PositionedContainer[];
  lashing: SlotLashing | undefined;
}

export type Proposals = ReadonlyMap<Slot, Proposal>;

/** The worst utilisation of some stacks. One that is not checked is worse than any. */
export function worstOf(stacks: readonly StackResult[]): number {
  return stacks.reduce(
    (worst, { verdict, utilisation }) =>
      Math.max(worst, verdict === "not-checked" || utilisation === null ? Number.POSITIVE_INFINITY : utilisation),
    0,
  );
}

/** Calculates one slot as proposed, in the shelter of the stow as it is. Quick, and no proof. */
export function tryAlone(
  { ship, sea, slots }: ConditionResult,
  slot: Slot,
  { containers, lashing }: Proposal,
): SlotResult {
  const now = slots[slot.index].stowed;
  const stowed = containers === now.containers ? now : stowSlot(ship, slot, containers);
  return checkSlot(ship, sea, slot, (other) => (other === slot ? stowed : slots[other.index].stowed), lashing);
}

function sameShape(a: readonly Box[], b: readonly Box[]): boolean {
  return (
    a.length === b.length &&
    a.every((box, index) =>
      (["xM", "bottomZM", "lengthM", "widthM", "heightM"] as const).every((key) => box[key] === b[index][key]),
    )
  );
}

/** Calculates the proposed slots, and every slot whose wind they change. */
export function tryWhole({ ship, sea, slots }: ConditionResult, proposals: Proposals): Map<Slot, SlotResult> {
  const stowed = new Map([...proposals].map(([slot, { containers }]) => [slot, stowSlot(ship, slot, containers)]));
  const stowedAt = (slot: Slot): StowedSlot => stowed.get(slot) ?? slots[slot.index].stowed;
  const affected = new Set(proposals.keys());
  for (const [slot, { cover }] of stowed) {
    if (slot.level === "hold" || sameShape(cover, slots[slot.index].stowed.cover)) continue;
    for (const other of Object.values(neighboursOf(ship, slot)).flat()) affected.add(other);
  }
  return new Map(
    [...affected].map((slot) => [
      slot,
      checkSlot(ship, sea, slot, stowedAt, (proposals.get(slot) ?? slots[slot.index]).lashing),
    ]),
  );
}

/** No sound stack fails, no exceeded one gets worse, and none is newly not checked. */
export function harmsNothing({ slots }: ConditionResult, outcome: ReadonlyMap<Slot, SlotResult>): boolean {
  return [...outcome].every(([slot, { stacks }]) =>
    stacks.every((after) => {
      const before = slots[slot.index].stacks.find(({ id }) => id === after.id);
      return (
        after.verdict === "within-limits" ||
        (after.verdict === before?.verdict && (after.utilisation ?? 0) <= (before.utilisation ?? 0) + 1e-9)
      );
    }),
  );
}

/** How many more of each fitting an outcome needs. */
function extraFittings({ slots }: ConditionResult, outcome: ReadonlyMap<Slot, SlotResult>): FittingCounts {
  const before: FittingCounts = {};
  const after: FittingCounts = {};
  for (const [slot, { stacks }] of outcome) {
    countFittings(slot, slots[slot.index].stacks, before);
    countFittings(slot, stacks, after);
  }
  return Object.fromEntries(
    Object.keys({ ...before, ...after }).map((id) => [id, (after[id] ?? 0) - (before[id] ?? 0)]),
  );
}

export function isInStock(result: ConditionResult, outcome: ReadonlyMap<Slot, SlotResult>): boolean {
  const extra = extraFittings(result, outcome);
  return result.fittings.every(
    ({ id, needed, stock }) => stock === null || (extra[id] ?? 0) <= 0 || needed + extra[id] <= stock,
  );
}

/** Asked of a search that would have nothing to stand on. */
export function whyNoAdvice({ sea, ship, stacks, containersChecked, condition }: ConditionResult): string | undefined {
  if (!sea) return "the input is wrong or missing";
  if (ship.findings.some(({ severity }) => severity === "error")) return "the ship pack is not verified";
  return stacks.length === 0 || (containersChecked === 0 && condition.containers.length > 0)
    ? "no stack is calculated"
    : undefined;
}
