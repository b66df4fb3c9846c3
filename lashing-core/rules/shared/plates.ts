import { includesChange } from "../../base/calculations.ts";
import { FORTY_FIVE_LENGTH_M, GRAVITY } from "../../base/constants.ts";
import { utilisationOf } from "../../base/verdict.ts";
import type { Working } from "../../base/working.ts";
import type { Stack, StackContainer } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import type { PlateNeed } from "../stack-method.ts";

// A container's strength by its CSC plate [Ch 14 Sec 1, 6].

/** The plate's stacking mass is given for 1.8 g, and stands on four posts. */
const POST_KN_PER_KG = (1.8 * GRAVITY) / 4000;
const RACKING_KN_PER_KG = GRAVITY / 1000;
const ISO_LENGTHS_M = [2.991, 6.058, 9.125, 12.192, FORTY_FIVE_LENGTH_M];
/** A least value is rounded up to this, and is never below what the form for plates takes. */
const PLATE_STEP_KG = 100;
const LEAST_PLATE_KG = 1000;

export function hasLength(container: Pick<StackContainer, "lengthM">, lengthM: number): boolean {
  return Math.abs(container.lengthM - lengthM) < 0.05;
}

export function isIsoSize(container: StackContainer): boolean {
  for (const lengthM of ISO_LENGTHS_M) if (hasLength(container, lengthM)) return true;
  return false;
}

function needsPlate(container: StackContainer): boolean {
  return container.reducedStrength === true || !isIsoSize(container);
}

const UNLIMITED = { postKn: Number.POSITIVE_INFINITY, rackingKn: Number.POSITIVE_INFINITY };

/** A value that the plate does not give limits nothing on an ISO container, and permits no force on any other. */
export function plateLimits(stack: Stack, index: number, working?: Working): { postKn: number; rackingKn: number } {
  const container = stack.containers[index];
  if (!container.csc && !needsPlate(container)) return UNLIMITED;
  const { stackingKg, rackingKg } = container.csc ?? {};
  const unknownKn = needsPlate(container) ? 0 : Number.POSITIVE_INFINITY;
  if (unknownKn === 0 && !(stackingKg && rackingKg) && !includesChange(stack, "plate-where-loaded"))
    throw new CalculationError("csc-missing", `a container of ${container.lengthM} m is not an ISO size`);
  const postKn = stackingKg ? stackingKg * POST_KN_PER_KG : unknownKn;
  const rackingKn = rackingKg ? rackingKg * RACKING_KN_PER_KG : unknownKn;
  if (stackingKg)
    working?.step(`container ${index + 1}, post by its plate`, postKn, "kN", "stacking × 1.8 × g / 4000", {
      stacking: stackingKg,
      g: GRAVITY,
    });
  if (rackingKg)
    working?.step(`container ${index + 1}, racking by its plate`, rackingKn, "kN", "testLoad × g / 1000", {
      testLoad: rackingKg,
      g: GRAVITY,
    });
  return { postKn, rackingKn };
}

/** Above the force, since a value must stay below its limit. Undefined where there is no force. */
function leastKg(forceKn: number, knPerKg: number): number | undefined {
  if (utilisationOf(forceKn, 0) === 0) return undefined;
  return Math.max(LEAST_PLATE_KG, (Math.floor(forceKn / knPerKg / PLATE_STEP_KG) + 1) * PLATE_STEP_KG);
}

/** `alsoOnPostKn` is any other force that a rule holds against a container's stacking value. */
export function platesNeeded(
  stack: Stack,
  forces: StackForces,
  alsoOnPostKn?: (container: number) => number,
): PlateNeed[] {
  const needs: PlateNeed[] = [];
  stack.containers.forEach((each, container) => {
    if (!needsPlate(each)) return;
    const { fore, aft, lengthwiseRackingKn } = forces.containers[container];
    const stackingKg = each.csc?.stackingKg
      ? undefined
      : leastKg(Math.max(fore.postKn.value, aft.postKn.value, alsoOnPostKn?.(container) ?? 0), POST_KN_PER_KG);
    const rackingKg = each.csc?.rackingKg
      ? undefined
      : leastKg(Math.max(fore.rackingKn.value, aft.rackingKn.value, lengthwiseRackingKn.value), RACKING_KN_PER_KG);
    if (stackingKg || rackingKg) needs.push({ container, stackingKg, rackingKg });
  });
  return needs;
}
