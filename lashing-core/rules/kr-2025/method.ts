import { TWENTY_OFFSET_M } from "../../base/constants.ts";
import { peak } from "../../case/peak.ts";
import { containerRecords, type StackForces } from "../../mechanics/forces.ts";
import { layOutStack } from "../../mechanics/layout.ts";
import { placeRods } from "../../mechanics/rods.ts";
import { NO_WIND, type Wind, windOn, windOnCargo } from "../../mechanics/wind.ts";
import { ruleAlphaRef } from "../shared/bridge-flexibility.ts";
import { leastMassT } from "../shared/container-weight.ts";
import type { StackMethod } from "../stack-method.ts";
import { recordGuidedFrame } from "./cell-guides.ts";
import { LIMITS_CLAUSE, visitChecks } from "./checks.ts";
import { krClause } from "./clauses.ts";
import { recordDeckFrame } from "./deck.ts";
import {
  forbidsRodTo,
  LOCK_LENGTHWISE_KN,
  lockTensionKn,
  MOST_RELIEVED_KN,
  platesNeeded,
  RULE_LIMITS,
} from "./limits.ts";
import type { KrMotions } from "./motions.ts";
import { LASHING_STIFFNESS } from "./stiffness.ts";
import { hcOf, tiersOf } from "./tiers.ts";
import { windPressuresKnM2 } from "./wind.ts";

const PART_OFFSETS_M = { fore: TWENTY_OFFSET_M, aft: -TWENTY_OFFSET_M };

function onSides({ port, starboard }: Wind): Wind {
  return { port, starboard, fore: 0, aft: 0 };
}

const stackForces: StackMethod["forces"] = (stack, { rule, weather, state }, loadCasesAt, working, brief) => {
  const motions = state as KrMotions;
  const onDeck = stack.stowage === "deck";
  working?.topic("Centre of gravity", krClause("8(2)"));
  const layout = layOutStack(stack, hcOf, working);
  const forces: StackForces = {
    rule,
    brief,
    layout,
    massT: layout.massT,
    cog: layout.cog,
    loadCases: loadCasesAt(layout.cog),
    winds: stack.containers.map((container, index) =>
      onDeck ? onSides(windOn(container, layout.bottomsM[index], weather, index + 1)) : NO_WIND,
    ),
    cargoWinds: stack.containers.map((container) =>
      onDeck && container.overHeightM > 0 ? onSides(windOnCargo(container, weather)) : NO_WIND,
    ),
    containers: containerRecords(stack.containers.length, brief),
    rods: placeRods(stack, layout, LASHING_STIFFNESS, working),
    tensionsKn: stack.lashings.map(() => peak()),
    castings: [],
    sways: [],
  };
  const ownCases = stack.containers.map((container, index) =>
    loadCasesAt({
      xM: stack.xM + (container.part ? PART_OFFSETS_M[container.part] : 0),
      yM: stack.yM,
      zM: stack.baseZM + layout.bottomsM[index] + hcOf(container),
      name: working && `container ${index + 1}`,
    }),
  );
  const sea = { settings: motions.settings, pressuresKnM2: onDeck ? windPressuresKnM2(motions, working) : [] };
  for (const frame of layout.frames) {
    const tiers = tiersOf(stack, forces, frame, ownCases, weather.windKnM2);
    if (onDeck) recordDeckFrame(stack, forces, { layout: frame, tiers }, sea, working);
    else recordGuidedFrame(stack, forces, frame, tiers, working);
  }
  return forces;
};

export const KR_METHOD: StackMethod = {
  containerLimits: RULE_LIMITS,
  greatestLimits: { postKn: 942 },
  limitsClause: LIMITS_CLAUSE,
  words: {
    fortyFiveWhere: "on a 40' or at its end frames",
    furtherLimits: [
      ["Bottom casting of the lowest container", "post + 1.8 g × rating / 4"],
      ["Longitudinal force in a twistlock", `${LOCK_LENGTHWISE_KN}`],
      ["Lifting below a vertical lashing", `SWL + 150, at most ${MOST_RELIEVED_KN}`],
    ],
  },
  lashingStiffness: LASHING_STIFFNESS,
  alphaRef: ruleAlphaRef,
  // Interpretation: the rule has 20', 40' and 45' only, so other sizes count as in NR625.
  leastMassT: (lengthFt, ratingKg) => (lengthFt === 45 ? 4 : leastMassT(lengthFt, ratingKg)),
  // Interpretation of 8(2)(F).
  leastTopShare: 0.8,
  byContainer: true,
  takesUplift: true,
  limitsMixedStacks: true,
  refusesLevelRods: true,
  forbidsRodTo,
  lockTensionKn,
  cogHeightM: hcOf,
  forces: stackForces,
  platesNeeded,
  visitChecks,
};
