import type { RuleSet } from "../rule-set.ts";
import { rollAcceleration } from "../shared/roll.ts";
import { isRolling, nr625LoadCases } from "./load-cases.ts";
import { WIND } from "./loads.ts";
import { nr625Method } from "./method.ts";
import { type Nr625Motions, nr625Motions } from "./motions.ts";
import { gentlerWaves, seaAreas } from "./sea-areas.ts";

export const ruleSet: RuleSet<unknown, Nr625Motions> = {
  id: "bv-nr625-2021",
  name: "Bureau Veritas NR625 (July 2021)",
  society: "NR625",
  settings: {},
  method: nr625Method(isRolling),
  notations: ["LASHING", "LASHING-WW", "LASHING (specific area)"],
  reducesRoll: true,
  containerShipsOnly: true,
  usesRollGyration: true,
  seaAreas,
  warnings: (_, ship) => gentlerWaves(ship),
  problems: (_, { ruleLengthM }) => (ruleLengthM > 65 ? [] : ["NR625 needs a ruleLengthM over 65"]),
  motions(_, hull, seaway, working) {
    const state = nr625Motions(hull, seaway, working);
    const { rollDeg, pitchDeg, rollPeriodS } = state;
    return { rollDeg, pitchDeg, rollPeriodS, weather: WIND, state };
  },
  loadCasesAt: nr625LoadCases,
  withRoll: (state, rollDeg) => ({ ...state, rollDeg, roll: rollAcceleration(rollDeg, state.rollFrequency) }),
};
