import type { Motions } from "../case/sea.ts";
import type { Stack } from "../case/stack-case.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { assessStack } from "../stack/assess.ts";
import { calculateBriefly } from "../stack/calculate-stack.ts";

/** Infinite where the method gives no result, so that a search never takes that for holding. */
export function utilisationIn(stack: Stack, motions: Motions | undefined): number {
  try {
    return motions
      ? assessStack(stack, calculateBriefly(stack, motions)).governing.utilisation
      : Number.POSITIVE_INFINITY;
  } catch (error) {
    if (error instanceof CalculationError) return Number.POSITIVE_INFINITY;
    throw error;
  }
}

/**
 * The last whole step from `from` towards `to` up to which `holds` is true; `to` if it never fails. `from` must hold.
 * Utilisation need not rise steadily, so this walks in strides, and halves only the stride in which it first fails.
 */
export function lastHolding(from: number, to: number, stride: number, holds: (step: number) => boolean): number {
  const direction = Math.sign(to - from);
  let good = from;
  while (good !== to) {
    let bad = good + direction * Math.min(stride, Math.abs(to - good));
    if (holds(bad)) {
      good = bad;
      continue;
    }
    while (Math.abs(bad - good) > 1) {
      const middle = Math.round((good + bad) / 2);
      if (holds(middle)) good = middle;
      else bad = middle;
    }
    break;
  }
  return good;
}
