import { includesChange } from "../base/calculations.ts";
import { type Verdict, worstVerdict } from "../base/verdict.ts";
import { type Finding, finding, isError, worstFirst } from "../messages/finding.ts";
import type { Condition } from "../model/condition.ts";
import { cargoForThisPort } from "../model/ports.ts";
import { type Bay, newestOf, type Ship, type Slot } from "../model/ship.ts";
import { applyRegister } from "../stowage/applied-register.ts";
import { duplicateNumbers } from "../stowage/plausibility.ts";
import { stowSlot } from "../stowage/stow-slot.ts";
import { checkSlots, type SlotResult, slotsTouched } from "./check-slot.ts";
import type { CheckContext, StackResult } from "./check-stack.ts";
import { clearanceNotice } from "./clearance.ts";
import {
  countFittings,
  type FittingCounts,
  type FittingNeed,
  fittingNeeds,
  shortages,
  withoutPassesOn,
} from "./fittings.ts";
import { INPUT_NAMES, inputWarnings } from "./inputs.ts";
import { ARRIVAL_NAMES, resolvePassage } from "./leg.ts";
import { sortIntoSlots } from "./sort-into-slots.ts";

export interface BayResult {
  /** Deck before hold, port to starboard. */
  stacks: StackResult[];
  fittings: FittingCounts;
  findings: Finding[];
}

export interface ConditionResult extends CheckContext {
  condition: Condition;
  verdict: Verdict;
  /** Why `sea` is null, if it is. Nothing is then calculated. */
  inputErrors: Finding[];
  /** By the ship's slot and bay indexes. */
  slots: SlotResult[];
  bays: BayResult[];
  stacks: StackResult[];
  /** Worst first. */
  findings: Finding[];
  fittings: FittingNeed[];
  containersChecked: number;
}

/** A slot's stacks with their final results. Those in `slots` are from before the stock is counted, and may still pass. */
export function stacksIn({ bays }: ConditionResult, { bayIndex, row, level }: Slot): StackResult[] {
  return bays[bayIndex].stacks.filter((stack) => stack.row === row && stack.level === level);
}

function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Spares most edits the search for duplicates, which would take longer than their stacks do. */
function numbersStayUnique(previous: ConditionResult, { containers }: Condition): boolean {
  const old = previous.condition.containers;
  return (
    !previous.findings.some(({ code }) => code === "duplicate-number") &&
    containers.every((each, index) => each === old[index] || each.number === old[index]?.number)
  );
}

function gatherBay(bay: Bay, slots: readonly SlotResult[]): BayResult {
  const stacks: StackResult[] = [];
  const fittings: FittingCounts = {};
  for (const slot of [...bay.slots.deck, ...bay.slots.hold]) {
    stacks.push(...slots[slot.index].stacks);
    countFittings(slot, slots[slot.index].stacks, fittings);
  }
  const findings = stacks.flatMap((stack) => stack.findings);
  const notice = clearanceNotice(bay, (slot) => slots[slot.index].stacks);
  return { stacks, fittings, findings: notice ? [...findings, notice] : findings };
}

/**
 * Checks every stack of a condition. Given the result before an edit, it redoes only the slots whose containers or
 * lashings are other objects than before, and those whose wind or room they change, each with its block.
 * So conditions must never be changed in place.
 */
export function checkCondition(ship: Ship, condition: Condition, before?: ConditionResult): ConditionResult {
  const { sea, leg, errors: inputErrors } = resolvePassage(ship, condition);
  const sorted = sortIntoSlots(ship, condition);
  const register = applyRegister(ship, condition.register);
  const context = { ship, sea, leg, register };
  const previous = before?.ship === ship && before.register.key === register.key ? before : undefined;
  const sameSea =
    previous &&
    [...INPUT_NAMES, ...ARRIVAL_NAMES, "seaArea" as const].every(
      (name) => previous.condition[name] === condition[name],
    );

  const affected = new Set<Slot>();
  const stowed = ship.slots.map((slot) => {
    const old = previous?.slots[slot.index];
    if (!sameSea || old?.lashing !== sorted.lashings[slot.index]) affected.add(slot);
    if (old && sameItems(old.stowed.containers, sorted.containers[slot.index])) return old.stowed;
    affected.add(slot);
    const fresh = stowSlot(context, slot, sorted.containers[slot.index]);
    if (sameSea) for (const other of slotsTouched(ship, previous.slots, slot, fresh)) affected.add(other);
    return fresh;
  });
  const slots = previous ? [...previous.slots] : Array<SlotResult>(ship.slots.length);
  for (const [{ index }, checked] of checkSlots(
    context,
    affected,
    (slot) => stowed[slot.index],
    (slot) => sorted.lashings[slot.index],
  ))
    slots[index] = checked;
  const affectedBays = new Set([...affected].map((slot) => slot.bayIndex));
  const wasShort = previous && shortages(previous.fittings).length > 0;
  const gathered = ship.bays.map((bay) =>
    previous && !affectedBays.has(bay.index) && !wasShort ? previous.bays[bay.index] : gatherBay(bay, slots),
  );
  const fittings = fittingNeeds(
    ship,
    register,
    gathered.map((bay) => bay.fittings),
  );
  const short = includesChange(newestOf(ship) ?? ship, "stock") ? shortages(fittings) : [];
  const bays =
    short.length > 0 ? gathered.map((bay) => ({ ...bay, stacks: withoutPassesOn(ship, short, bay.stacks) })) : gathered;

  const stacks = ([] as StackResult[]).concat(...bays.map((bay) => bay.stacks), sorted.strays);
  const findings = inputErrors
    .concat(
      stacks.length === 0 ? [finding("no-containers", {})] : [],
      ship.findings,
      condition.fileFindings,
      sorted.findings,
      inputWarnings(ship, condition),
      cargoForThisPort(condition),
      register.findings,
      short,
      ...bays.map((bay) => bay.findings),
      sorted.strays.flatMap((stack) => stack.findings),
      previous && numbersStayUnique(previous, condition) ? [] : duplicateNumbers(condition.containers),
    )
    .sort(worstFirst);

  const containersChecked = stacks.reduce((sum, stack) => sum + (stack.input ? stack.containerCount : 0), 0);
  const complete = containersChecked === condition.containers.length && !findings.some(isError);
  const verdict = worstVerdict([
    ...stacks.map((stack) => stack.verdict),
    ...(complete ? [] : ["not-checked" as const]),
  ]);
  return { ...context, condition, verdict, inputErrors, slots, bays, stacks, findings, fittings, containersChecked };
}
