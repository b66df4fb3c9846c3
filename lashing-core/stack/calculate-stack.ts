import { CalculationError } from "../calculation-error.ts";
import { GRAVITY } from "../constants.ts";
import type { Motions } from "../rules/rule-set.ts";
import { loadCasesAt } from "../rules/rule-sets.ts";
import type { Working } from "../working.ts";
import { emptyContainerForces, peak, type StackForces } from "./forces.ts";
import { layOutStack } from "./layout.ts";
import { NO_WIND, windOn } from "./loads.ts";
import { placeRods } from "./rods.ts";
import type { Stack } from "./stack-case.ts";
import { recordTransverse } from "./transverse.ts";
import { recordUpright } from "./upright.ts";

/** The extreme of every force in a stack. Throws a CalculationError where the method gives no result. */
export function calculateStack(stack: Stack, motions: Motions, working?: Working): StackForces {
  const layout = layOutStack(stack, working);
  const loadCases = loadCasesAt(motions, layout.cog, working);
  for (const { name, aX, aY, aZ } of loadCases) {
    if (!Number.isFinite(aX + aY + aZ))
      throw new CalculationError("calculation-failed", `${name} has no finite accelerations`);
    if (Math.abs(aZ) > GRAVITY)
      throw new CalculationError("weightless-stack", `${Math.abs(aZ).toFixed(2)} m/s² in ${name}`);
  }
  const onDeck = stack.stowage === "deck";
  working?.topic("Wind", "NR625 Ch 14 Sec 1, 4.5");
  const forces: StackForces = {
    layout,
    massT: layout.massT,
    cog: layout.cog,
    loadCases,
    winds: stack.containers.map((container, index) =>
      onDeck ? windOn(container, layout.bottomsM[index], motions.weather, index + 1, working) : NO_WIND,
    ),
    containers: stack.containers.map(emptyContainerForces),
    rods: placeRods(stack, layout, working),
    tensionsKn: stack.lashings.map(() => peak()),
    castings: [],
    sways: [],
  };
  loadCases.forEach((loadCase, index) => {
    if (!onDeck || loadCase.aY === 0) recordUpright(stack, forces, index, working);
  });
  if (onDeck) recordTransverse(stack, forces, working);
  return forces;
}
