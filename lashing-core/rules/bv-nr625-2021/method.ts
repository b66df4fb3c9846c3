import type { StackForces } from "../../mechanics/forces.ts";
import { emptyContainerForces, peak } from "../../mechanics/forces.ts";
import { layOutStack } from "../../mechanics/layout.ts";
import { placeRods } from "../../mechanics/rods.ts";
import { NO_WIND, windOn } from "../../mechanics/wind.ts";
import type { StackMethod } from "../stack-method.ts";
import type { IsRolling } from "./checks.ts";
import { visitChecks } from "./checks.ts";
import { lashingClause } from "./clauses.ts";
import { lockTensionLimitKn, RULE_LIMITS } from "./limits.ts";
import { cargoWindOn, cogHeightM, leastMassT } from "./loads.ts";
import { platesNeeded } from "./plates.ts";
import { LASHING_STIFFNESS, ruleAlphaRef } from "./stiffness.ts";
import { recordTransverse } from "./transverse.ts";
import { recordUpright } from "./upright.ts";

const stackForces: StackMethod["forces"] = (stack, { rule, weather }, loadCasesAt, working) => {
  working?.topic("Centre of gravity", lashingClause("4.3.5"));
  const layout = layOutStack(stack, (container) => cogHeightM(container, stack), working);
  const loadCases = loadCasesAt(layout.cog);
  const onDeck = stack.stowage === "deck";
  working?.topic("Wind", weather.clause);
  const forces: StackForces = {
    rule,
    layout,
    massT: layout.massT,
    cog: layout.cog,
    loadCases,
    winds: stack.containers.map((container, index) =>
      onDeck ? windOn(container, layout.bottomsM[index], weather, index + 1, working) : NO_WIND,
    ),
    cargoWinds: stack.containers.map((container) => (onDeck ? cargoWindOn(stack, container, weather) : NO_WIND)),
    containers: stack.containers.map(emptyContainerForces),
    rods: placeRods(stack, layout, LASHING_STIFFNESS, working),
    tensionsKn: stack.lashings.map(() => peak()),
    castings: [],
    sways: [],
  };
  loadCases.forEach((loadCase, index) => {
    if (!onDeck || loadCase.aY === 0) recordUpright(stack, forces, index, working);
  });
  if (onDeck) recordTransverse(stack, forces, working);
  return forces;
};

/** The frame and the limits of Ch 14 Sec 1. A source that gives only accelerations and wind uses them too. */
export function nr625Method(isRolling: IsRolling = () => true): StackMethod {
  return {
    containerLimits: RULE_LIMITS,
    limitsClause: lashingClause("6"),
    words: { fortyFiveWhere: "at its end frames", furtherLimits: [] },
    lashingStiffness: LASHING_STIFFNESS,
    alphaRef: ruleAlphaRef,
    leastMassT,
    lockTensionKn: ({ swlTensionKn }) => lockTensionLimitKn(swlTensionKn, false),
    cogHeightM,
    forces: stackForces,
    platesNeeded,
    visitChecks: (stack, forces, sink, working) => visitChecks(stack, forces, isRolling, sink, working),
  };
}
