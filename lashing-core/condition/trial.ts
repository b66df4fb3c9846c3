import type { StackPlace } from "../case/position.ts";
import type { Stack } from "../case/stack-case.ts";
import { isError } from "../messages/finding.ts";
import type { PositionedContainer, SlotLashing } from "../model/condition.ts";
import type { Slot } from "../model/ship.ts";
import { stowSlot } from "../stowage/stow-slot.ts";
import type { StowedSlot } from "../stowage/stowed.ts";
import type { ConditionResult } from "./check-condition.ts";
import { checkSlots, type SlotResult, slotsTouched } from "./check-slot.ts";
import { countFittings, type FittingCounts } from "./fittings.ts";
import type { StackResult } from "./stack-result.ts";

export type Progress = (done: number, total: number) => void;

/** What a slot would hold, and how it would be lashed. */
export interface Proposal {
  containers: readonly PositionedContainer[];
  lashing: SlotLashing | undefined;
}

export type Proposals = ReadonlyMap<Slot, Proposal>;

/** Under the calculation in use and the newest. One that either leaves not checked is worse than any. */
function loadOf({ verdict, utilisation, newest }: StackResult): number {
  const unknown = utilisation === null || (verdict === "not-checked" && newest?.verdict !== "exceeded");
  return unknown ? Number.POSITIVE_INFINITY : Math.max(utilisation, newest ? loadOf(newest) : 0);
}

export function worstOf(stacks: readonly StackResult[]): number {
  return stacks.reduce((worst, stack) => Math.max(worst, loadOf(stack)), 0);
}

/** Whether either calculation finds it exceeded. */
export function isOverLimit({ verdict, newest }: StackResult): boolean {
  return verdict === "exceeded" || newest?.verdict === "exceeded";
}

/** What must hold for a stack to pass: its input to the calculation in use, and to the newest. */
export function inputsOf({ input, newest }: StackResult): Stack[] {
  return input ? [input, ...(newest?.input ? [newest.input] : [])] : [];
}

/** Whether the searches have figures for everything on board. */
export function isCalculatedWhole({ stacks, findings }: ConditionResult): boolean {
  return stacks.length > 0 && !findings.some((each) => isError(each) && each.code !== "exceeded-by-newer");
}

/** Calculates one slot as proposed, and those that it can be joined to, among the stow as it is. Quick, and no proof. */
export function tryJoined(
  result: ConditionResult,
  slot: Slot,
  { containers, lashing }: Proposal,
): Map<Slot, SlotResult> {
  const { slots } = result;
  const now = slots[slot.index].stowed;
  const stowed = containers === now.containers ? now : stowSlot(result, slot, containers);
  return checkSlots(
    result,
    [slot],
    (other) => (other === slot ? stowed : slots[other.index].stowed),
    (other) => (other === slot ? lashing : slots[other.index].lashing),
  );
}

/** What `tryJoined` gives for the slot itself. */
export function tryAlone(result: ConditionResult, slot: Slot, proposal: Proposal): SlotResult {
  return tryJoined(result, slot, proposal).get(slot) as SlotResult;
}

/** Calculates the proposed slots and every slot whose wind or room they change, each with its block. */
export function tryWhole(result: ConditionResult, proposals: Proposals): Map<Slot, SlotResult> {
  const { ship, slots } = result;
  const stowed = new Map([...proposals].map(([slot, { containers }]) => [slot, stowSlot(result, slot, containers)]));
  const stowedAt = (slot: Slot): StowedSlot => stowed.get(slot) ?? slots[slot.index].stowed;
  const affected = [
    ...proposals.keys(),
    ...[...stowed].flatMap(([slot, fresh]) => slotsTouched(ship, slots, slot, fresh)),
  ];
  return checkSlots(result, affected, stowedAt, (slot) => (proposals.get(slot) ?? slots[slot.index]).lashing);
}

/** No passing stack fails, no exceeded one gets worse, and none has a new error. */
export function harmsNothing({ slots }: ConditionResult, outcome: ReadonlyMap<Slot, SlotResult>): boolean {
  const errorsOf = ({ findings }: StackResult): number => findings.filter(isError).length;
  return [...outcome].every(([slot, { stacks }]) =>
    stacks.every((after) => {
      const before = slots[slot.index].stacks.find(({ id }) => id === after.id);
      return (
        after.verdict === "within-limits" ||
        (after.verdict === before?.verdict &&
          loadOf(after) <= loadOf(before) + 1e-9 &&
          errorsOf(after) <= errorsOf(before))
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
  if (ship.findings.some(({ severity }) => severity === "error")) return "the ship data are not verified";
  return stacks.length === 0 || (containersChecked === 0 && condition.containers.length > 0)
    ? "no stack is calculated"
    : undefined;
}

/** The figure by which a stack fails: that of the newest calculation, if only that finds it exceeded. */
export function shownLoad({ verdict, utilisation, newest }: StackResult): number | null {
  return verdict !== "exceeded" && newest?.verdict === "exceeded" ? newest.utilisation : utilisation;
}

export interface UtilisationChange extends StackPlace {
  before: number | null;
  after: number | null;
}
