import type { Working } from "../../base/working.ts";
import { isGuided, type Stack, type StackContainer } from "../../case/stack-case.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import { isIsoSize, plateLimits } from "./plates.ts";

export const MAX_OPEN_LENGTHWISE_RACKING_KN: number = 75;

export interface BoxLimits {
  rackingKn: number;
  lengthwiseRackingKn: number;
  postKn: number;
}

function lengthwiseRackingKn(stack: Stack, container: StackContainer): number {
  const limits = stack.containerLimits;
  if (!container.open || isGuided(stack)) return limits.lengthwiseRackingKn;
  if (limits.openLengthwiseRackingKn === undefined) {
    throw new CalculationError("open-limit-missing", "the stack holds an open top, flat or tank");
  }
  return limits.openLengthwiseRackingKn;
}

/** One container's own limits. A CSC plate sets those of a non-ISO size, and can only lower an ISO container's. */
export function boxLimits(
  stack: Stack,
  index: number,
  isoPostKn: (stack: Stack, index: number) => number,
  working?: Working,
): BoxLimits {
  const container = stack.containers[index];
  const plate = plateLimits(stack, index, working);
  const iso = isIsoSize(container);
  return {
    rackingKn: iso ? Math.min(stack.containerLimits.rackingKn, plate.rackingKn) : plate.rackingKn,
    lengthwiseRackingKn: Math.min(lengthwiseRackingKn(stack, container), plate.rackingKn),
    postKn: iso ? Math.min(isoPostKn(stack, index), plate.postKn) : plate.postKn,
  };
}
