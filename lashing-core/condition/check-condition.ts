import { type Finding, finding, worstFirst } from "../messages/finding.ts";
import type { Condition, SlotLashing } from "../model/condition.ts";
import type { Bay, Ship, Slot } from "../model/ship.ts";
import { duplicateNumbers } from "../stowage/plausibility.ts";
import { exposureIn, neighboursOf, SHELTERED, sheltersAlike } from "../stowage/shelter.ts";
import { type StowedSlot, stowSlot } from "../stowage/stow-slot.ts";
import { type Verdict, worstVerdict } from "../verdict.ts";
import { checkStack, type StackResult } from "./check-stack.ts";
import { clearanceNotice } from "./clearance.ts";
import { countFittings, type FittingCounts, type FittingNeed, fittingNeeds, shortages } from "./fittings.ts";
import { INPUT_NAMES, inputWarnings, resolveSea, type Sea } from "./inputs.ts";
import { sortIntoSlots } from "./sort-into-slots.ts";

export interface SlotResult {
  stowed: StowedSlot;
  lashing: SlotLashing | undefined;
  stacks: StackResult[];
}

export interface BayResult {
  /** Deck before hold, port to starboard. */
  stacks: StackResult[];
  fittings: FittingCounts;
  findings: Finding[];
}

export interface ConditionResult {
  ship: Ship;
  condition: Condition;
  verdict: Verdict;
  /** Null with wrong input; `inputErrors` then says why, and nothing is calculated. */
  sea: Sea | null;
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

export function checkSlot(
  ship: Ship,
  sea: Sea | null,
  slot: Slot,
  stowedAt: (slot: Slot) => StowedSlot,
  lashing: SlotLashing | undefined,
): SlotResult {
  const stowed = stowedAt(slot);
  const exposure = slot.level === "deck" ? exposureIn(ship, slot, (other) => stowedAt(other).cover) : () => SHELTERED;
  return {
    stowed,
    lashing,
    stacks: stowed.stacks.map((stack) => checkStack(ship, sea, slot, stack, lashing, stack.boxes.map(exposure))),
  };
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
 * lashings are other objects than before, and those whose wind they change. So conditions must never be changed in place.
 */
export function checkCondition(ship: Ship, condition: Condition, before?: ConditionResult): ConditionResult {
  const { sea, errors: inputErrors } = resolveSea(ship, condition);
  const sorted = sortIntoSlots(ship, condition);
  const previous = before?.ship === ship ? before : undefined;
  const sameSea =
    previous && [...INPUT_NAMES, "seaArea" as const].every((name) => previous.condition[name] === condition[name]);

  const affected = new Set<Slot>();
  const stowed = ship.slots.map((slot) => {
    const old = previous?.slots[slot.index];
    if (!sameSea || old?.lashing !== sorted.lashings[slot.index]) affected.add(slot);
    if (old && sameItems(old.stowed.containers, sorted.containers[slot.index])) return old.stowed;
    affected.add(slot);
    const fresh = stowSlot(ship, slot, sorted.containers[slot.index]);
    if (sameSea && old && slot.level === "deck" && !sheltersAlike(old.stowed.cover, fresh.cover))
      for (const other of Object.values(neighboursOf(ship, slot)).flat()) affected.add(other);
    return fresh;
  });
  const slots = ship.slots.map((slot) =>
    previous && !affected.has(slot)
      ? previous.slots[slot.index]
      : checkSlot(ship, sea, slot, ({ index }) => stowed[index], sorted.lashings[slot.index]),
  );
  const affectedBays = new Set([...affected].map((slot) => slot.bayIndex));
  const bays = ship.bays.map((bay) =>
    previous && !affectedBays.has(bay.index) ? previous.bays[bay.index] : gatherBay(bay, slots),
  );

  const stacks = ([] as StackResult[]).concat(...bays.map((bay) => bay.stacks), sorted.strays);
  const fittings = fittingNeeds(
    ship,
    bays.map((bay) => bay.fittings),
  );
  const findings = inputErrors
    .concat(
      stacks.length === 0 ? [finding("no-containers", {})] : [],
      ship.findings,
      condition.fileFindings,
      sorted.findings,
      inputWarnings(ship, condition),
      shortages(fittings),
      ...bays.map((bay) => bay.findings),
      sorted.strays.flatMap((stack) => stack.findings),
      previous && numbersStayUnique(previous, condition) ? [] : duplicateNumbers(condition.containers),
    )
    .sort(worstFirst);

  const containersChecked = stacks.reduce((sum, stack) => sum + (stack.input ? stack.containerCount : 0), 0);
  const complete =
    containersChecked === condition.containers.length && !findings.some(({ severity }) => severity === "error");
  const verdict = worstVerdict([
    ...stacks.map((stack) => stack.verdict),
    ...(complete ? [] : ["not-checked" as const]),
  ]);
  return { ship, condition, verdict, sea, inputErrors, slots, bays, stacks, findings, fittings, containersChecked };
}
