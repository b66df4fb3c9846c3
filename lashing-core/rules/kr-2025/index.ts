import type { RuleSet } from "../rule-set.ts";
import { lengthProblems } from "../shared/perpendiculars.ts";
import { krLoadCases } from "./load-cases.ts";
import { KR_METHOD } from "./method.ts";
import { type KrMotions, krMotions, withRoll } from "./motions.ts";
import { NOTATIONS, ROUTE_NOTATION, ROUTES, seaAreas } from "./routes.ts";
import { type KrSettings, SETTINGS } from "./settings.ts";
import { shipWarnings } from "./ship-warnings.ts";
import { freeStandingWarnings, stackFindings } from "./stow-findings.ts";
import { weatherOf } from "./wind.ts";

// Korean Register, Guidance relating to the Rules, Pt 7, Annex 7-2 (2025). KR has not approved this reading of it.

export const ruleSet: RuleSet<KrSettings, KrMotions> = {
  id: "kr-2025",
  name: "Korean Register, Annex 7-2 (2025)",
  society: "KR",
  settings: SETTINGS,
  assumedSettings: ({ ruleLengthM }) => ({ lengthBetweenPerpendicularsM: ruleLengthM }),
  method: KR_METHOD,
  notations: NOTATIONS,
  routes: ROUTES.slice(1),
  routeNotation: ROUTE_NOTATION,
  usesRollGyration: true,
  seaAreas,
  problems: ({ lengthBetweenPerpendicularsM }, hull) => lengthProblems(lengthBetweenPerpendicularsM, hull),
  warnings: shipWarnings,
  stackFindings,
  bayWarnings: freeStandingWarnings,
  motions(settings, hull, seaway, working) {
    const state = krMotions(settings, hull, seaway, working);
    return { rollDeg: state.θ, pitchDeg: state.φ, rollPeriodS: state.Tθ, weather: weatherOf(settings), state };
  },
  loadCasesAt: krLoadCases,
  withRoll,
};
