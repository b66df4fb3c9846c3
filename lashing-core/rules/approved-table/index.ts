import { interpolate, isRising } from "../../base/interpolate.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import { WIND } from "../bv-nr625-2021/loads.ts";
import { nr625Method } from "../bv-nr625-2021/method.ts";
import { loadCasePair, type RuleSet, type Setting } from "../rule-set.ts";

// The design accelerations of the ship's Cargo Securing Manual: interpolated, never extrapolated.
// The frame and the limits are NR625's, and so is the wind unless the table gives one.

const COMPONENTS = ["aX", "aY", "aZ"] as const;
type Component = (typeof COMPONENTS)[number];

/** Each grid has a row for each height, and in it a value for each place along the ship. */
type Grids = Record<Component, number[][]>;

interface Sheet extends Grids {
  gmM: number;
  draughtM: number;
  rollDeg?: number;
  pitchDeg?: number;
}

interface Settings {
  xM: number[];
  zM: number[];
  verticalShareWithRoll: number;
  windKnM2?: number;
  tables: Sheet[];
}

type State = Grids & Omit<Settings, "tables">;

const GRID: Setting = {
  list: { list: { number: [0, 30] } },
  about: "m/s² with gravity's share in aX and aY, without it in aZ; a row for each zM, a value for each xM",
};
const CLAUSE = "Cargo Securing Manual";

function axisOf(tables: readonly Sheet[], key: "gmM" | "draughtM"): number[] {
  return [...new Set(tables.map((table) => table[key]))].sort((a, b) => a - b);
}

function requireWithin(what: string, axis: readonly number[], value: number): void {
  if (value >= axis[0] && value <= axis[axis.length - 1]) return;
  throw new CalculationError(
    "outside-rule",
    `${what} is ${value.toFixed(2)} m, and the table covers ${axis[0]} to ${axis.at(-1)} m`,
  );
}

export const ruleSet: RuleSet<Settings, State> = {
  id: "approved-table",
  name: "The ship's own table of accelerations",
  settings: {
    xM: { label: "Places, x m", list: { number: [-50, 550] } },
    zM: { label: "Heights, z m", list: { number: [0, 150] }, about: "Of a stack's centre of gravity" },
    verticalShareWithRoll: {
      label: "Share of aZ with aY",
      number: [0, 1],
      about: "The share of aZ that acts together with aY",
    },
    windKnM2: { label: "Wind kN/m²", number: [0.5, 5], optional: true, about: "1.2 unless given" },
    tables: {
      about: "One for each pair of GM and draught",
      list: {
        group: {
          gmM: { number: [0.01, 30] },
          draughtM: { number: [0.5, 30] },
          rollDeg: { number: [0, 60], optional: true },
          pitchDeg: { number: [0, 30], optional: true },
          aX: GRID,
          aY: GRID,
          aZ: GRID,
        },
      },
    },
  },
  method: nr625Method(),

  problems({ xM, zM, tables }) {
    const pairs = new Set(tables.map(({ gmM, draughtM }) => `${gmM} ${draughtM}`));
    const complete =
      pairs.size === tables.length && pairs.size === axisOf(tables, "gmM").length * axisOf(tables, "draughtM").length;
    const misshapen = tables.flatMap((table, index) =>
      COMPONENTS.filter(
        (name) =>
          table[name].length !== zM.length || table[name].some((row) => row.length !== xM.length || row.includes(0)),
      ).map((name) => `tables[${index}].${name} needs ${zM.length} rows of ${xM.length} values above 0`),
    );
    return [
      ...(isRising(xM) && isRising(zM) ? [] : ["xM and zM must rise"]),
      ...(complete ? [] : ["tables needs each GM once with each draught"]),
      ...misshapen,
    ];
  },

  motions({ tables, ...settings }, _, { gmM, draughtM }) {
    const gms = axisOf(tables, "gmM");
    const draughts = axisOf(tables, "draughtM");
    requireWithin("GM", gms, gmM);
    requireWithin("the draught", draughts, draughtM);
    const between = (read: (table: Sheet) => number | undefined): number =>
      interpolate(gms, gmM, (gm) =>
        interpolate(
          draughts,
          draughtM,
          (draught) =>
            read(tables.find((table) => table.gmM === gms[gm] && table.draughtM === draughts[draught]) as Sheet) ??
            Number.NaN,
        ),
      );
    const grid = (name: Component): number[][] =>
      settings.zM.map((_z, row) => settings.xM.map((_x, column) => between((table) => table[name][row][column])));
    const angle = (name: "rollDeg" | "pitchDeg"): number | null => between((table) => table[name]) || null;
    return {
      rollDeg: angle("rollDeg"),
      pitchDeg: angle("pitchDeg"),
      rollPeriodS: null,
      weather: settings.windKnM2 === undefined ? WIND : { ...WIND, windKnM2: settings.windKnM2, clause: CLAUSE },
      state: { ...settings, aX: grid("aX"), aY: grid("aY"), aZ: grid("aZ") },
    };
  },

  loadCasesAt(state, { xM, zM }, working) {
    requireWithin("x of the centre of gravity", state.xM, xM);
    requireWithin("z of the centre of gravity", state.zM, zM);
    working?.topic("Accelerations, interpolated by GM, draught, x and z", CLAUSE);
    const [aX, aY, aZ] = COMPONENTS.map((name) => {
      const value = interpolate(state.zM, zM, (row) => interpolate(state.xM, xM, (column) => state[name][row][column]));
      working?.step(name, value, "m/s²");
      return value;
    });
    const withRoll = state.verticalShareWithRoll * aZ;
    working?.step("aZ with aY", withRoll, "m/s²", "share × aZ", { share: state.verticalShareWithRoll, aZ });
    return [
      ...loadCasePair("YZ1", "across", { aX: 0, aY, aZ: withRoll }),
      ...loadCasePair("YZ2", "across", { aX: 0, aY, aZ: -withRoll }),
      ...loadCasePair("XZ1", "lengthwise", { aX, aY: 0, aZ }),
      ...loadCasePair("XZ2", "lengthwise", { aX, aY: 0, aZ: -aZ }),
    ];
  },
};
