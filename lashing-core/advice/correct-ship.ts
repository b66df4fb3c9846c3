import type { StackPlace } from "../case/position.ts";
import type { Point } from "../case/sea.ts";
import { type ConditionResult, checkCondition } from "../condition/check-condition.ts";
import { describeCheck } from "../condition/describe-check.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { type Outcome, outcomeOf } from "../condition/summary.ts";
import {
  isOverLimit,
  type Progress,
  shownLoad,
  type UtilisationChange,
  whyNoAdvice,
  worstOf,
} from "../condition/trial.ts";
import { isError } from "../messages/finding.ts";
import { countOf } from "../messages/wording.ts";
import { type Condition, hasPosition } from "../model/condition.ts";
import { isAboard, isFromEarlierPort } from "../model/ports.ts";
import { slotOf } from "../model/ship.ts";
import { whyNotAtSea } from "../voyage/at-sea.ts";
import { cargoShift, momentsOf } from "./cargo-shift.ts";
import { simplestCorrection } from "./correct-stack.ts";
import { applyCorrection, type Correction, type LashingChange, type Move } from "./correction.ts";
import { loadWithMargin } from "./margin.ts";
import { placeOf, staysPut } from "./restow.ts";
import { byTakingOff } from "./searches.ts";
import { lashingChange, StackTrials } from "./stack-trials.ts";

export interface Uncorrected extends StackPlace {
  utilisation: number | null;
  why: string;
  /** Proved on the corrected stow, each on its own, and not applied. */
  takeOff?: Correction;
}

export interface ShipAdvice {
  /** Holds every container of the stow. */
  condition: Condition;
  before: Outcome;
  after: Outcome;
  mended: UtilisationChange[];
  /** On every force, as a share of its limit. */
  margin: number;
  /** The stacks that held, and get another pattern for the margin. */
  strengthened: UtilisationChange[];
  /** The stacks that hold, but not with the margin. */
  withoutMargin: (StackPlace & { utilisation: number })[];
  lashings: LashingChange[];
  moves: Move[];
  unmended: Uncorrected[];
  cargoShift: Point;
}

/** Correcting one stack can make room for another, so those that are left get one more try. */
const PASSES = 2;

function exceededIds({ stacks }: ConditionResult): string[] {
  return stacks
    .filter(isOverLimit)
    .sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))
    .map(({ id }) => id);
}

function lackingMargin(result: ConditionResult, margin: number): StackResult[] {
  return result.stacks.filter(
    (stack) => stack.verdict === "within-limits" && loadWithMargin(result, [stack], margin) >= 1,
  );
}

/** The passing stacks that may be lashed anew: those of a deck or hold that has cargo work, or of which nothing tells. */
function worthStrengthening(result: ConditionResult, margin: number, everywhere: boolean): StackResult[] {
  const isWorked = ({ bay, level }: StackResult): boolean =>
    result.bays[result.ship.bayByNumber.get(bay)?.index ?? 0].stacks.some(
      (stack) => stack.level === level && stack.boxes.some(({ container }) => !isAboard(container, result.condition)),
    );
  return lackingMargin(result, margin).filter((stack) => everywhere || (!result.condition.atSea && isWorked(stack)));
}

function uncorrectedOf(result: ConditionResult, stack: StackResult): Uncorrected {
  const failing = stack.verdict === "exceeded" ? stack : (stack.newest ?? stack);
  const { bay, row, level, utilisation, governing } = failing;
  const hindrance =
    whyNoAdvice(result) ??
    (stack.newest ?? stack).findings.find(isError)?.text ??
    (isOverLimit(stack) ? undefined : (stack.findings.find(isError) ?? result.findings.find(isError))?.text);
  if (hindrance || !governing)
    return { bay, row, level, utilisation, why: `Not checked, so no correction can be proved: ${hindrance}` };
  if (result.condition.atSea)
    return { bay, row, level, utilisation, why: `${describeCheck(failing, governing)}. ${whyNotAtSea(result, stack)}` };
  const fixed = stack.boxes.filter(({ container }) => staysPut(container)).length;
  const [takeOff] = byTakingOff(new StackTrials(result, stack));
  const reasons = [
    describeCheck(failing, governing),
    `No ${!slotOf(result.ship, bay, row, level)?.guided ? "pattern in stock, " : ""}order, swap within its port of discharge or free slot was found that is OK and harms no other stack`,
    fixed > 0 && `${countOf(fixed, "container")} may not be moved`,
    !takeOff && "Taking containers off would harm a neighbour",
  ];
  return { bay, row, level, utilisation, why: reasons.filter(Boolean).join(". "), takeOff };
}

/** What differs between the first stow and the last, however many steps lay between. */
function changes(start: ConditionResult, end: ConditionResult): Pick<ShipAdvice, "lashings" | "moves" | "mended"> {
  const moves = start.condition.containers.flatMap((container, index) => {
    const moved = end.condition.containers[index];
    if (
      !hasPosition(container) ||
      !hasPosition(moved) ||
      JSON.stringify(placeOf(container)) === JSON.stringify(placeOf(moved))
    )
      return [];
    return [
      {
        number: container.number,
        massT: container.massT,
        from: placeOf(container),
        to: placeOf(moved),
        aboard: isFromEarlierPort(container, start.condition),
      },
    ];
  });
  const lashings = start.ship.slots.flatMap((slot) => {
    const [before, after] = [start.slots[slot.index], end.slots[slot.index]];
    const pattern = start.ship.patterns.find(({ id }) => id === (after.lashing?.pattern ?? slot.pattern?.id));
    return pattern && before.lashing !== after.lashing ? [lashingChange(slot, pattern, before, after)] : [];
  });
  const now = new Map(end.stacks.map((stack) => [stack.id, stack]));
  const mended = start.stacks.filter(isOverLimit).flatMap((stack) => {
    const { id, bay, row, level } = stack;
    const after = now.get(id);
    return after && isOverLimit(after)
      ? []
      : [{ bay, row, level, before: shownLoad(stack), after: after?.utilisation ?? null }];
  });
  return {
    lashings,
    moves: moves.sort((a, b) => a.from.bay - b.from.bay || a.from.row - b.from.row || b.from.tier - a.from.tier),
    mended,
  };
}

/** Corrects each exceeded stack in turn, worst first, and checks the ship anew after each. Then it strengthens those that lack the margin, where cargo is worked or else `everywhere`. It takes nothing off. */
export function correctShip(
  start: ConditionResult,
  progress?: Progress,
  margin: number = 0,
  everywhere: boolean = false,
): ShipAdvice {
  const { ship } = start;
  let result = start;
  for (let pass = 0, changed = !whyNoAdvice(start); pass < PASSES && changed; pass++) {
    const ids = exceededIds(result);
    changed = false;
    for (const [done, id] of ids.entries()) {
      progress?.(pass + done / ids.length, PASSES + 1);
      const stack = result.stacks.find((each) => each.id === id && isOverLimit(each));
      const correction = stack && simplestCorrection(result, stack, margin);
      if (!correction) continue;
      result = checkCondition(ship, applyCorrection(ship, result.condition, correction), result);
      changed = true;
    }
  }
  const strengthened: UtilisationChange[] = [];
  for (const { id } of whyNoAdvice(start) ? [] : worthStrengthening(result, margin, everywhere)) {
    const stack = result.stacks.find((each) => each.id === id);
    const correction =
      stack && loadWithMargin(result, [stack], margin) >= 1 && simplestCorrection(result, stack, margin);
    if (!correction) continue;
    result = checkCondition(ship, applyCorrection(ship, result.condition, correction), result);
    if (!start.stacks.some((each) => each.id === id && isOverLimit(each))) strengthened.push(correction.stack);
  }
  const left = result.stacks.filter(({ verdict }) => verdict !== "within-limits");
  const unmended = left.map((stack, done) => {
    progress?.(PASSES + done / left.length, PASSES + 1);
    return uncorrectedOf(result, stack);
  });
  return {
    condition: result.condition,
    before: outcomeOf(start),
    after: outcomeOf(result),
    ...changes(start, result),
    margin,
    strengthened,
    withoutMargin: lackingMargin(result, margin).map((stack) => ({
      bay: stack.bay,
      row: stack.row,
      level: stack.level,
      utilisation: worstOf([stack]),
    })),
    unmended,
    cargoShift: cargoShift(ship, momentsOf(ship, start.stacks), start.stacks, result.stacks),
  };
}

/** A correction for each stack that needs one, proved on the stow as it is, so that any can be accepted alone. */
export function singleCorrections(
  result: ConditionResult,
  margin: number,
  progress?: Progress,
  everywhere: boolean = false,
): Correction[] {
  if (whyNoAdvice(result)) return [];
  const stacks = [...result.stacks.filter(isOverLimit), ...worthStrengthening(result, margin, everywhere)].sort(
    (a, b) => worstOf([b]) - worstOf([a]),
  );
  return stacks.flatMap((stack, done) => {
    progress?.(done, stacks.length);
    return (
      simplestCorrection(result, stack, margin) ??
      (isOverLimit(stack) && !result.condition.atSea ? byTakingOff(new StackTrials(result, stack)) : [])
    );
  });
}
