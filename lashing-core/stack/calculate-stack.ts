import { CalculationError } from "../calculation-error.ts";
import { GRAVITY } from "../constants.ts";
import { loadCasesAt } from "../rules/bv-nr625-2021/load-cases.ts";
import type { Motions } from "../rules/bv-nr625-2021/motions.ts";
import { emptyContainerForces, peak, type StackForces } from "./forces.ts";
import { layOutStack } from "./layout.ts";
import { placeRods } from "./rods.ts";
import type { Stack } from "./stack-case.ts";
import { recordTransverse } from "./transverse.ts";
import { recordUpright } from "./upright.ts";

/** The extreme of every force in a stack. Throws a CalculationError where the method gives no result. */
export function calculateStack(stack: Stack, motions: Motions): StackForces {
  const layout = layOutStack(stack);
  const loadCases = loadCasesAt(motions, layout.cog);
  for (const { name, aX, aY, aZ } of loadCases) {
    if (!Number.isFinite(aX + aY + aZ))
      throw new CalculationError("calculation-failed", `${name} has no finite accelerations`);
    if (Math.abs(aZ) > GRAVITY)
      throw new CalculationError("weightless-stack", `${Math.abs(aZ).toFixed(2)} m/s² in ${name}`);
  }
  const forces: StackForces = {
    layout,
    massT: layout.massT,
    cog: layout.cog,
    loadCases,
    containers: stack.containers.map(emptyContainerForces),
    rods: placeRods(stack, layout),
    tensionsKn: stack.lashings.map(() => peak()),
    castings: [],
    sways: [],
  };
  const onDeck = stack.stowage === "deck";
  loadCases.forEach((loadCase, index) => {
    if (!onDeck || loadCase.aY === 0) recordUpright(stack, forces, index);
  });
  if (onDeck) recordTransverse(stack, forces);
  return forces;
}
