import { interpolate, isRising } from "../../base/interpolate.ts";
import type { Weather } from "../../case/sea.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import { nr625Method } from "../bv-nr625-2021/method.ts";
import { loadCasePair, type RuleSet } from "../rule-set.ts";
import { lengthProblems } from "../shared/perpendiculars.ts";

// RBNA 2014, Pt II, Title 12, Sec 2, E3, whose figures are those of the IMO CSS Code, Annex 13.
// It gives accelerations, wind and sea. The frame and the limits are NR625's.

const LEVEL_NAMES = ["lowerHold", "tweenDeck", "deckLow", "deckHigh"] as const;

interface Settings {
  lengthBetweenPerpendicularsM: number;
  aftPerpendicularXM?: number;
  levelsZM: Record<(typeof LEVEL_NAMES)[number], number>;
}

interface State {
  settings: Settings;
  lengthAndSpeedFactor: number;
  breadthOverGm: number;
}

const STATIONS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
/** In m/s², by level from the lower hold up. */
const TRANSVERSE = [
  [5.5, 5.3, 5.1, 5.0, 5.0, 5.1, 5.3, 5.5, 5.9],
  [5.9, 5.6, 5.5, 5.4, 5.4, 5.5, 5.6, 5.9, 6.2],
  [6.5, 6.3, 6.1, 6.1, 6.1, 6.1, 6.3, 6.5, 6.7],
  [7.1, 6.9, 6.8, 6.7, 6.7, 6.8, 6.9, 7.1, 7.4],
];
const LENGTHWISE = [1.5, 2.0, 2.9, 3.8];
const VERTICAL = [7.6, 6.2, 5.0, 4.3, 4.3, 5.0, 6.2, 7.6, 9.2];
const BREADTHS_OVER_GM = [7, 8, 9, 10, 11, 12, 13];
const STIFFNESS_FACTORS = [
  [1.15, 1.12, 1.09, 1.06, 1.04, 1.02, 1],
  [1.26, 1.19, 1.14, 1.09, 1.06, 1.03, 1],
  [1.42, 1.3, 1.21, 1.14, 1.09, 1.04, 1],
  [1.56, 1.4, 1.27, 1.19, 1.11, 1.05, 1],
];
const CLAUSE = "RBNA 2014 Pt II Title 12 Sec 2, E3";
const WEATHER: Weather = { windKnM2: 1, sprayKnM2: 1, sprayHeightM: 2, clause: CLAUSE };

export const ruleSet: RuleSet<Settings, State> = {
  id: "rbna-2014",
  name: "RBNA 2014 (IMO CSS Code, Annex 13)",
  settings: {
    lengthBetweenPerpendicularsM: { label: "Length b.p. m", number: [50, 300] },
    aftPerpendicularXM: {
      label: "Aft perpendicular x m",
      number: [-20, 20],
      optional: true,
      about: "Where the aft perpendicular is not at x = 0",
    },
    levelsZM: {
      group: Object.fromEntries(
        LEVEL_NAMES.map((name) => [
          name,
          { label: `Height of ${name.replace(/[A-Z]/, " $&").toLowerCase()} m`, number: [0, 150] },
        ]),
      ),
      about: "Above the baseline",
    },
  },
  method: nr625Method(),
  usesSpeed: true,
  problems: ({ levelsZM, lengthBetweenPerpendicularsM: lengthM }, hull) => [
    ...(isRising(LEVEL_NAMES.map((name) => levelsZM[name]))
      ? []
      : [`levelsZM must rise in the order ${LEVEL_NAMES.join(", ")}`]),
    ...lengthProblems(lengthM, hull),
  ],

  motions(settings, { breadthM }, { gmM, speedKn = Number.NaN }, working) {
    const L = settings.lengthBetweenPerpendicularsM;
    const breadthOverGm = breadthM / gmM;
    if (!(speedKn >= 9 && speedKn <= 24)) throw new CalculationError("outside-rule", "the speed must be 9 to 24 knots");
    if (!(breadthOverGm >= 7))
      throw new CalculationError("outside-rule", `B/GM is ${breadthOverGm.toFixed(2)}, and must be 7 or more`);
    const lengthAndSpeedFactor = (0.345 * speedKn) / Math.sqrt(L) + (58.62 * L - 1034.5) / L ** 2;
    working?.topic("Length, speed and stiffness", CLAUSE);
    working?.step("f", lengthAndSpeedFactor, "", "0.345 × v / √(L) + (58.62 × L − 1034.5) / L^2", { v: speedKn, L });
    working?.step("B/GM", breadthOverGm, "", "B / GM", { B: breadthM, GM: gmM });
    return {
      rollDeg: null,
      pitchDeg: null,
      rollPeriodS: null,
      weather: WEATHER,
      state: { settings, lengthAndSpeedFactor, breadthOverGm },
    };
  },

  loadCasesAt({ settings, lengthAndSpeedFactor: f, breadthOverGm }, { xM, zM }, working) {
    const station = (xM - (settings.aftPerpendicularXM ?? 0)) / settings.lengthBetweenPerpendicularsM;
    const atHeight = (valueAt: (level: number) => number): number =>
      interpolate(
        LEVEL_NAMES.map((name) => settings.levelsZM[name]),
        zM,
        valueAt,
      );
    const table = {
      f,
      ax: atHeight((level) => LENGTHWISE[level]),
      ay: atHeight((level) => interpolate(STATIONS, station, (column) => TRANSVERSE[level][column])),
      az: interpolate(STATIONS, station, (column) => VERTICAL[column]),
      fGM: atHeight((level) =>
        interpolate(BREADTHS_OVER_GM, breadthOverGm, (column) => STIFFNESS_FACTORS[level][column]),
      ),
    };
    const [aX, aY, aZ] = [table.ax * f, table.ay * table.fGM * f, table.az * f];
    working?.topic(`Accelerations from the tables, at ${station.toFixed(3)} L`, CLAUSE);
    working?.step("aX", aX, "m/s²", "ax × f", table);
    working?.step("aY", aY, "m/s²", "ay × fGM × f", table);
    working?.step("aZ", aZ, "m/s²", "az × f", table);
    return [
      ...loadCasePair("Y", "across", { aX: 0, aY, aZ: 0 }),
      ...loadCasePair("XZ1", "lengthwise", { aX, aY: 0, aZ }),
      ...loadCasePair("XZ2", "lengthwise", { aX, aY: 0, aZ: -aZ }),
    ];
  },
};
