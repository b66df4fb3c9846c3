import type { ConditionResult } from "../condition/check-condition.ts";
import type { StackResult } from "../condition/check-stack.ts";
import { isAboard } from "../voyage/ports.ts";
import { REMEDY_KINDS, type Remedy } from "./remedy.ts";
import { byLashing, byReordering, bySwapping, byTakingOff } from "./searches.ts";
import { isOverLimit, type Progress, whyNoAdvice, worstOf } from "./trial.ts";
import { Workshop } from "./workshop.ts";

const PATTERNS_SHOWN = 3;
/** Less is not worth another pattern on a stack that holds. */
const LEAST_GAIN = 0.005;

/** The least work first: by kind, then moves, then rods. The better utilisation settles a tie. */
function leastWorkFirst(a: Remedy, b: Remedy): number {
  const rods = ({ lashings }: Remedy): number => (lashings[0]?.extraRods ?? 0) + (lashings[0]?.extraLinks ?? 0);
  return (
    REMEDY_KINDS.indexOf(a.kind) - REMEDY_KINDS.indexOf(b.kind) ||
    a.moves.length - b.moves.length ||
    rods(a) - rods(b) ||
    (a.stack.after ?? 0) - (b.stack.after ?? 0)
  );
}

/** With the margin before without, and moving cargo that is loaded here before what came in with the ship. */
function restowShops(result: ConditionResult, stack: StackResult, margin: number): Workshop[] {
  const mixed = result.bays[result.ship.bayByNumber.get(stack.bay)?.index ?? 0].stacks.some(({ boxes }) =>
    boxes.some(({ container }) => isAboard(container, result.condition)),
  );
  return (mixed ? [true, false] : [false]).flatMap((loadedHereOnly) =>
    [...new Set([margin, 0])].map((each) => new Workshop(result, stack, { margin: each, loadedHereOnly })),
  );
}

/** The lightest patterns that give the margin. If none does, those that come nearest. */
function patternsWith(result: ConditionResult, stack: StackResult, margin: number): Remedy[] {
  const found = byLashing(new Workshop(result, stack, { margin })).sort(leastWorkFirst);
  if (found.length > 0 || margin === 0) return found;
  const load = ({ stack: { after } }: Remedy): number => Math.round(100 * (after ?? 0));
  return byLashing(new Workshop(result, stack)).sort((a, b) => load(a) - load(b) || leastWorkFirst(a, b));
}

function firstFound(shops: readonly Workshop[], search: (shop: Workshop) => Remedy[]): Remedy[] {
  for (const shop of shops) {
    const found = search(shop);
    if (found.length > 0) return found;
  }
  return [];
}

/** The remedy of least work that takes no container off. A stack that only lacks the margin gets a better pattern or nothing. */
export function simplestRemedy(result: ConditionResult, stack: StackResult, margin: number): Remedy | undefined {
  const [pattern] = patternsWith(result, stack, margin);
  if (!isOverLimit(stack)) return (pattern?.stack.after ?? 1) < worstOf([stack]) - LEAST_GAIN ? pattern : undefined;
  const restow = (shop: Workshop): Remedy[] => {
    const reordered = byReordering(shop);
    return reordered.length > 0 ? reordered : bySwapping(shop, true);
  };
  return pattern ?? firstFound(restowShops(result, stack, margin), restow)[0];
}

/** Ranked remedies for an exceeded stack. Taking containers off is offered only when nothing else is found. */
export function mendStack(
  result: ConditionResult,
  stack: StackResult,
  progress?: Progress,
  margin: number = 0,
): Remedy[] {
  if (!isOverLimit(stack) || whyNoAdvice(result)) return [];
  const remedies = patternsWith(result, stack, margin).slice(0, PATTERNS_SHOWN);
  progress?.(1, 4);
  const shops = restowShops(result, stack, margin);
  // A restow that needs another pattern too is no use beside a pattern that does it alone.
  const restows = firstFound(shops, (shop) => {
    const reordered = byReordering(shop).filter(({ lashings }) => lashings.length === 0 || remedies.length === 0);
    return [...reordered, ...bySwapping(shop, remedies.length + reordered.length === 0)];
  });
  progress?.(3, 4);
  return remedies.length + restows.length > 0 ? [...remedies, ...restows] : byTakingOff(new Workshop(result, stack));
}
