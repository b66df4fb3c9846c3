import type { ConditionResult } from "../condition/check-condition.ts";
import type { StackResult } from "../condition/check-stack.ts";
import { REMEDY_KINDS, type Remedy } from "./remedy.ts";
import { byLashing, byReordering, bySwapping, byTakingOff } from "./searches.ts";
import { isOverLimit, type Progress, whyNoAdvice } from "./trial.ts";
import { Workshop } from "./workshop.ts";

const PATTERNS_SHOWN = 3;

/** The least work first: by kind, then moves, then rods. The better utilisation settles a tie. */
function leastWorkFirst(a: Remedy, b: Remedy): number {
  const rods = ({ lashings }: Remedy): number => lashings[0]?.extraRods ?? 0;
  return (
    REMEDY_KINDS.indexOf(a.kind) - REMEDY_KINDS.indexOf(b.kind) ||
    a.moves.length - b.moves.length ||
    rods(a) - rods(b) ||
    (a.stack.after ?? 0) - (b.stack.after ?? 0)
  );
}

/** The remedy of least work that takes no container off. */
export function simplestRemedy(shop: Workshop): Remedy | undefined {
  return byLashing(shop).sort(leastWorkFirst)[0] ?? byReordering(shop)[0] ?? bySwapping(shop, true)[0];
}

/** Ranked remedies for an exceeded stack. Taking containers off is offered only when nothing else is found. */
export function mendStack(result: ConditionResult, stack: StackResult, progress?: Progress): Remedy[] {
  if (!isOverLimit(stack) || whyNoAdvice(result)) return [];
  const shop = new Workshop(result, stack);
  const remedies = byLashing(shop).sort(leastWorkFirst).slice(0, PATTERNS_SHOWN);
  progress?.(1, 4);
  // A restow that needs another pattern too is no use beside a pattern that does it alone.
  remedies.push(...byReordering(shop).filter(({ lashings }) => lashings.length === 0 || remedies.length === 0));
  progress?.(2, 4);
  remedies.push(...bySwapping(shop, remedies.length === 0));
  progress?.(3, 4);
  return remedies.length > 0 ? remedies : byTakingOff(shop);
}
