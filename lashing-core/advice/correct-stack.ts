import type { ConditionResult } from "../condition/check-condition.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { isOverLimit, type Progress, whyNoAdvice, worstOf } from "../condition/trial.ts";
import { isAboard } from "../model/ports.ts";
import { checkedWith } from "../model/ship.ts";
import { CORRECTION_KINDS, type Correction } from "./correction.ts";
import { byMovingElsewhere } from "./move-elsewhere.ts";
import { rollLimitOf } from "./roll-limits.ts";
import { byLashing, byReordering, bySwapping, byTakingOff } from "./searches.ts";
import { StackTrials } from "./stack-trials.ts";

const PATTERNS_SHOWN = 3;
/** Less is not worth another pattern on a stack that holds, unless that pattern adds gear and gives the margin. */
const LEAST_GAIN = 0.03;

/** The least work first: by kind, then moves, then rods. The better utilisation settles a tie. */
function leastWorkFirst(a: Correction, b: Correction): number {
  const rods = ({ lashings }: Correction): number => (lashings[0]?.extraRods ?? 0) + (lashings[0]?.extraLinks ?? 0);
  return (
    CORRECTION_KINDS.indexOf(a.kind) - CORRECTION_KINDS.indexOf(b.kind) ||
    a.moves.length - b.moves.length ||
    rods(a) - rods(b) ||
    (a.stack.after ?? 0) - (b.stack.after ?? 0)
  );
}

/** With the margin before without, and moving cargo that is loaded here before what came in with the ship. */
function restowTrials(result: ConditionResult, stack: StackResult, margin: number): StackTrials[] {
  const mixed = result.bays[result.ship.bayByNumber.get(stack.bay)?.index ?? 0].stacks.some(({ boxes }) =>
    boxes.some(({ container }) => isAboard(container, result.condition)),
  );
  return (mixed ? [true, false] : [false]).flatMap((loadedHereOnly) =>
    [...new Set([margin, 0])].map((each) => new StackTrials(result, stack, { margin: each, loadedHereOnly })),
  );
}

/** The lightest patterns that give the margin. If none does, those that come nearest. */
function patternsWith(result: ConditionResult, stack: StackResult, margin: number): Correction[] {
  const found = byLashing(new StackTrials(result, stack, { margin })).sort(leastWorkFirst);
  if (found.length > 0 || margin === 0) return found;
  const load = ({ stack: { after } }: Correction): number => Math.round(100 * (after ?? 0));
  return byLashing(new StackTrials(result, stack)).sort((a, b) => load(a) - load(b) || leastWorkFirst(a, b));
}

function firstFound(allTrials: readonly StackTrials[], search: (trials: StackTrials) => Correction[]): Correction[] {
  for (const trials of allTrials) {
    const found = search(trials);
    if (found.length > 0) return found;
  }
  return [];
}

/** Whether another pattern is worth the work on a stack that holds. It never costs the stack, or its block, any roll angle. */
function isWorthRelashing(
  result: ConditionResult,
  stack: StackResult,
  margin: number,
  correction: Correction,
): boolean {
  const [{ pattern: id, extraRods, extraLinks = 0 }] = correction.lashings;
  const after = correction.stack.after ?? 1;
  const addsGearForMargin = extraRods + extraLinks > 0 && after < 1 - margin;
  if (after > worstOf([stack]) - (addsGearForMargin ? 0 : LEAST_GAIN)) return false;
  const trials = new StackTrials(result, stack);
  const outcome = trials.outcomeOf({ restow: new Map(), pattern: result.ship.patterns.find((each) => each.id === id) });
  const slots = checkedWith(result.ship, trials.slot);
  const before = rollLimitOf(
    result,
    slots.flatMap(({ index }) => result.slots[index].stacks),
  );
  return (
    outcome !== undefined &&
    rollLimitOf(
      result,
      slots.flatMap((slot) => outcome.get(slot)?.stacks ?? []),
    ) >= before
  );
}

/** A free slot anywhere in the ship comes before a discharge. */
function lastResorts(
  result: ConditionResult,
  stack: StackResult,
  margin: number,
): Record<"moves" | "takeOffs", Correction[]> {
  const trials = new StackTrials(result, stack);
  const takeOffs = byTakingOff(trials);
  return { moves: byMovingElsewhere(trials, takeOffs[0], margin), takeOffs };
}

/** The correction of least work that takes no container off. A stack that only lacks the margin gets a better pattern or nothing. */
export function simplestCorrection(
  result: ConditionResult,
  stack: StackResult,
  margin: number,
): Correction | undefined {
  const patterns = patternsWith(result, stack, margin);
  if (!isOverLimit(stack)) return patterns.find((each) => isWorthRelashing(result, stack, margin, each));
  if (result.condition.atSea) return patterns[0];
  const restow = (trials: StackTrials): Correction[] => {
    const reordered = byReordering(trials);
    return reordered.length > 0 ? reordered : bySwapping(trials, true);
  };
  return (
    patterns[0] ??
    firstFound(restowTrials(result, stack, margin), restow)[0] ??
    lastResorts(result, stack, margin).moves[0]
  );
}

/** Ranked corrections for an exceeded stack. Taking containers off is offered only when nothing else is found. At sea only lashing is. */
export function correctStack(
  result: ConditionResult,
  stack: StackResult,
  progress?: Progress,
  margin: number = 0,
): Correction[] {
  if (!isOverLimit(stack) || whyNoAdvice(result)) return [];
  const corrections = patternsWith(result, stack, margin).slice(0, PATTERNS_SHOWN);
  if (result.condition.atSea) return corrections;
  progress?.(1, 4);
  const allTrials = restowTrials(result, stack, margin);
  // A restow that needs another pattern too is no use beside a pattern that does it alone.
  const restows = firstFound(allTrials, (trials) => {
    const reordered = byReordering(trials).filter(({ lashings }) => lashings.length === 0 || corrections.length === 0);
    return [...reordered, ...bySwapping(trials, corrections.length + reordered.length === 0)];
  });
  progress?.(3, 4);
  if (corrections.length + restows.length > 0) return [...corrections, ...restows];
  const { moves, takeOffs } = lastResorts(result, stack, margin);
  return moves.length > 0 ? moves : takeOffs;
}
