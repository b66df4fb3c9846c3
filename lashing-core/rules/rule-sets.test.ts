import { describe, expect, test } from "vitest";
import { workedDetail } from "../condition/stack-detail.ts";
import { calculateStack } from "../stack/calculate-stack.ts";
import { evaluate } from "../testing/evaluate.ts";
import { box, HULL, stackOf } from "../testing/random-stacks.ts";
import { loadCasesAt, RULE_SETS, shipMotions } from "./rule-sets.ts";

const inWind = { port: 1, starboard: 1, fore: 1, aft: 1 };

test("each folder is a rule set", () => {
  expect(RULE_SETS.map(({ id }) => id).sort()).toEqual(["approved-table", "bv-nr625-2021", "kr-2025", "rbna-2014"]);
});

describe("RBNA", () => {
  const levelsZM = { lowerHold: 2, tweenDeck: 8, deckLow: 14, deckHigh: 22 };
  const seaway = (L, gmM, speedKn) => ({
    gmM,
    speedKn,
    draughtM: 7,
    rule: { id: "rbna-2014", lengthBetweenPerpendicularsM: L, levelsZM },
  });
  const motions = (L, breadthM, gmM, speedKn) =>
    shipMotions({ ...HULL, ruleLengthM: L, breadthM }, seaway(L, gmM, speedKn));

  /** The Code rounds the factor to two places, and the forces to whole kN. */
  function published(state, L, zM, cargo, stowage) {
    const rounded = {
      ...state,
      state: { ...state.state, lengthAndSpeedFactor: Number(state.state.lengthAndSpeedFactor.toFixed(2)) },
    };
    const { loadCases, winds } = calculateStack(
      stackOf([cargo], { xM: 0.7 * L, baseZM: zM - 0.45 * cargo.heightM, stowage }),
      rounded,
    );
    const [across, , lengthwise] = loadCases;
    const forces = [
      cargo.massT * lengthwise.aX + winds[0].fore,
      cargo.massT * across.aY + winds[0].port,
      cargo.massT * lengthwise.aZ,
    ];
    return [rounded.state.lengthAndSpeedFactor, ...forces.map(Math.round)];
  }

  test("gives the first example of the CSS Code", () => {
    expect(
      published(
        motions(120, 20, 1.4, 15),
        120,
        14,
        box(62, { lengthM: 6, widthM: 4, heightM: 4, exposed: inWind }),
        "deck",
      ),
    ).toEqual([0.89, 184, 384, 342]);
  });
  test("gives the second", () => {
    expect(published(motions(160, 24, 1.5, 18), 160, 8, box(68), "cell-guides")).toEqual([0.82, 112, 312, 346]);
  });
  test("interpolates, holds the ends, and has ±ay alone and ±ax with ±az", () => {
    const stiff = motions(100, 21, 2.8, 15);
    const f = stiff.state.lengthAndSpeedFactor;
    expect(loadCasesAt(stiff, { xM: 85, yM: 0, zM: 18 })[0].aY).toBeCloseTo(f * 6.925 * 1.42, 9);
    const bow = loadCasesAt(stiff, { xM: 99, yM: 0, zM: 40 }).map(({ aX, aY, aZ }) =>
      [aX, aY / 1.48, aZ].map((value) => Number((value / f).toFixed(6)) + 0),
    );
    expect(bow).toEqual([
      [0, 7.4, 0],
      [0, -7.4, 0],
      [3.8, 0, 9.2],
      [-3.8, 0, -9.2],
      [3.8, 0, -9.2],
      [-3.8, 0, 9.2],
    ]);
  });
  test("refuses B/GM below 7 and a speed outside 9 to 24 knots", () => {
    expect(motions(100, 21, 3, 9).rollDeg).toBeNull();
    expect(() => motions(100, 21, 3.01, 15)).toThrow("B/GM is 6.98");
    for (const speedKn of [8.9, 24.1, undefined]) expect(() => motions(100, 21, 1, speedKn)).toThrow("9 to 24 knots");
  });
  test("refuses a length that is not the ship's", () => {
    expect(() => shipMotions({ ...HULL, ruleLengthM: 318 }, seaway(160, 1, 15))).toThrow("rule length is 318 m");
  });
  test("cites its own clause for the wind", () => {
    const stack = stackOf([box(20, { exposed: { port: 1, starboard: 0, fore: 0, aft: 0 } })]);
    const { steps } = workedDetail({ ship: HULL, condition: seaway(286, 2, 20), stack });
    expect(steps.filter(({ topic }) => topic === "Wind").map(({ clause }) => clause)).toEqual([
      "RBNA 2014 Pt II Title 12 Sec 2, E3",
    ]);
  });
  test("shows its working", () => {
    const { steps } = workedDetail({
      ship: HULL,
      condition: seaway(286, 2, 20),
      stack: stackOf([box(20, { exposed: inWind })]),
    });
    for (const step of steps.filter(({ formula }) => formula)) expect(evaluate(step)).toBeCloseTo(step.value, 6);
  });
});

describe("the ship's own table", () => {
  const sheet = (gmM, draughtM, add) => ({
    gmM,
    draughtM,
    rollDeg: 20 + add,
    aX: [
      [1, 1],
      [2, 2],
    ],
    aY: [
      [4 + add, 5 + add],
      [6 + add, 7 + add],
    ],
    aZ: [
      [2, 4],
      [2, 4],
    ],
  });
  const rule = {
    id: "approved-table",
    xM: [0, 200],
    zM: [10, 40],
    verticalShareWithRoll: 0.5,
    tables: [sheet(1, 8, 0), sheet(3, 8, 2), sheet(1, 12, 1), sheet(3, 12, 3)],
  };
  const motions = (gmM, draughtM, changes) => shipMotions(HULL, { gmM, draughtM, rule: { ...rule, ...changes } });

  test("is interpolated by GM, draught and position", () => {
    const between = motions(1.5, 11);
    const loadCases = loadCasesAt(between, { xM: 50, yM: 9, zM: 25 });
    expect([between.rollDeg, between.pitchDeg, loadCases.length]).toEqual([21.25, null, 8]);
    expect([loadCases[0], loadCases[7]]).toMatchObject([
      { aX: 0, aY: 6.5, aZ: 1.25 },
      { aX: -1.5, aZ: 2.5 },
    ]);
  });
  test("is never extrapolated", () => {
    expect(() => motions(3.01, 10)).toThrow("the table covers 1 to 3 m");
    expect(() => motions(2, 7.9)).toThrow("the draught");
    expect(() => loadCasesAt(motions(3, 12), { xM: 201, yM: 0, zM: 20 })).toThrow("x of the centre");
    expect(() => loadCasesAt(motions(1, 8), { xM: 200, yM: 0, zM: 40.1 })).toThrow("z of the centre");
  });
  test("must be complete", () => {
    expect(() => motions(1, 8, { tables: rule.tables.slice(1) })).toThrow("each GM once with each draught");
    expect(() => motions(1, 8, { xM: [0, 100, 200] })).toThrow("tables[0].aX needs 2 rows of 3 values");
  });
});
