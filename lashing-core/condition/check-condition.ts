import { includesChange } from "../base/calculations.ts";
import { type Verdict, worstVerdict } from "../base/verdict.ts";
import { type Finding, finding, isError, worstFirst } from "../messages/finding.ts";
import type { Condition } from "../model/condition.ts";
import { cargoForThisPort } from "../model/ports.ts";
import { unmetWarnings } from "../model/requests.ts";
import { type Bay, newestOf, type Ship, type Slot } from "../model/ship.ts";
import { ruleSetOf } from "../rules/rule-sets.ts";
import { applyRegister } from "../stowage/applied-register.ts";
import { duplicateNumbers } from "../stowage/plausibility.ts";
import type { StowedAt } from "../stowage/space.ts";
import { stowSlot } from "../stowage/stow-slot.ts";
import type { StowedSlot } from "../stowage/stowed.ts";
import { isSecuringOpen, securingFindings, withoutPassesUnder } from "./breakbulk.ts";
import { checkSlots, type LashingAt, type SlotResult, slotsTouched } from "./check-slot.ts";
import type { CheckContext } from "./check-stack.ts";
import { clearanceNotice } from "./clearance.ts";
import {
  countFittings,
  type FittingCounts,
  type FittingNeed,
  fittingNeeds,
  shortages,
  withoutPassesOn,
} from "./fittings.ts";
import { INPUT_NAMES, inputWarnings, ROLL_NAMES, rollReductionOf } from "./inputs.ts";
import { ARRIVAL_NAMES, resolvePassage } from "./leg.ts";
import { lostFindings } from "./lost-containers.ts";
import { type SortedCondition, sortIntoSlots } from "./sort-into-slots.ts";
import { isCalculated, type StackResult } from "./stack-result.ts";
import { presented } from "./warnings.ts";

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

function gatherBay(ship: Ship, bay: Bay, slots: readonly SlotResult[]): BayResult {
  const stacks: StackResult[] = [];
  const fittings: FittingCounts = {};
  for (const slot of [...bay.slots.deck, ...bay.slots.hold]) {
    stacks.push(...slots[slot.index].stacks);
    countFittings(slot, slots[slot.index].stacks, fittings);
  }
  const findings = stacks.flatMap((stack) => stack.findings);
  const notice = clearanceNotice(bay, (slot) => slots[slot.index].stacks);
  const warnings = ruleSetOf(ship.rule?.id).bayWarnings?.(bay, (slot) => slots[slot.index].stowed.containers) ?? [];
  return { stacks, fittings, findings: findings.concat(warnings, notice ?? []) };
}

/** Whether two conditions put the ship in the same seaway. */
function haveSameSea(a: Condition, b: Condition): boolean {
  return [...INPUT_NAMES, ...ARRIVAL_NAMES, ...ROLL_NAMES, "seaArea" as const].every((name) => a[name] === b[name]);
}

/** The slots that an edit has changed, and those whose wind or room it has changed. */
function affectedSlots({ ship, slots }: ConditionResult, stowedAt: StowedAt, lashingAt: LashingAt): Set<Slot> {
  const affected = new Set<Slot>();
  for (const slot of ship.slots) {
    const { stowed, lashing } = slots[slot.index];
    if (lashing !== lashingAt(slot)) affected.add(slot);
    if (stowed === stowedAt(slot)) continue;
    for (const other of [slot, ...slotsTouched(ship, slots, slot, stowedAt(slot))]) affected.add(other);
  }
  return affected;
}

/** Goes bay by bay, so that each is stowed, checked and summed up while it is still in the processor's cache. */
function checkBays(
  context: CheckContext,
  condition: Condition,
  sorted: SortedCondition,
  previous: ConditionResult | undefined,
): Pick<ConditionResult, "slots" | "bays"> {
  const { ship } = context;
  const stowed = ship.slots.map(({ index }): StowedSlot | undefined => {
    const old = previous?.slots[index].stowed;
    return old && sameItems(old.containers, sorted.containers[index]) ? old : undefined;
  });
  const stowedAt = (slot: Slot): StowedSlot => {
    stowed[slot.index] ??= stowSlot(context, slot, sorted.containers[slot.index]);
    return stowed[slot.index] as StowedSlot;
  };
  const lashingAt: LashingAt = (slot) => sorted.lashings[slot.index];
  const affected =
    previous && haveSameSea(previous.condition, condition) ? affectedSlots(previous, stowedAt, lashingAt) : undefined;
  const slots = previous ? [...previous.slots] : Array<SlotResult>(ship.slots.length);
  const lostPasses = previous && (shortages(previous.fittings).length > 0 || previous.findings.some(isSecuringOpen));
  const bays = ship.bays.map((bay) => {
    const wanted = [...bay.slots.deck, ...bay.slots.hold].filter((slot) => !affected || affected.has(slot));
    if (previous && wanted.length === 0 && !lostPasses) return previous.bays[bay.index];
    for (const [{ index }, checked] of checkSlots(context, wanted, stowedAt, lashingAt)) slots[index] = checked;
    return gatherBay(ship, bay, slots);
  });
  return { slots, bays };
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
  const newest = newestOf(ship);
  const differs = sea && newest && rollReductionOf(newest, condition) !== rollReductionOf(ship, condition);
  const context = { ship, sea, leg, register, ...(differs && { newestPassage: resolvePassage(newest, condition) }) };
  const previous = before?.ship === ship && before.register.key === register.key ? before : undefined;
  const { slots, bays: gathered } = checkBays(context, condition, sorted, previous);
  const fittings = fittingNeeds(
    ship,
    register,
    gathered.map((bay) => bay.fittings),
  );
  const short = includesChange(newestOf(ship) ?? ship, "stock") ? shortages(fittings) : [];
  const stocked =
    short.length > 0 ? gathered.map((bay) => ({ ...bay, stacks: withoutPassesOn(ship, short, bay.stacks) })) : gathered;
  const securing = securingFindings(condition);
  const open = securing.filter(isSecuringOpen);
  const bays = stocked.map((bay, index) => {
    const here = open.filter((each) => ship.bayByNumber.get(each.bay ?? -1)?.index === index);
    return here.length > 0 ? { ...bay, stacks: withoutPassesUnder(here, bay.stacks) } : bay;
  });

  const stacks = ([] as StackResult[]).concat(...bays.map((bay) => bay.stacks), sorted.strays);
  const found = inputErrors.concat(
    stacks.length === 0 ? [finding("no-containers", {})] : [],
    ship.findings,
    condition.fileFindings,
    sorted.findings,
    inputWarnings(ship, condition),
    cargoForThisPort(condition),
    unmetWarnings(condition),
    lostFindings(condition),
    register.findings,
    short,
    ...bays.map((bay) => bay.findings),
    sorted.strays.flatMap((stack) => stack.findings),
    securing,
    previous && numbersStayUnique(previous, condition) ? [] : duplicateNumbers(condition.containers),
  );
  const findings = presented(found, condition).sort(worstFirst);

  const containersChecked = stacks.reduce((sum, stack) => sum + (isCalculated(stack) ? stack.containerCount : 0), 0);
  const complete = containersChecked === condition.containers.length && !findings.some(isError);
  const verdict = worstVerdict([
    ...stacks.map((stack) => stack.verdict),
    ...(complete ? [] : ["not-checked" as const]),
  ]);
  return { ...context, condition, verdict, inputErrors, slots, bays, stacks, findings, fittings, containersChecked };
}
