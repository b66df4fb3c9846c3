import fc from "fast-check";
import { expect, test } from "vitest";
import { encounterPeriodS, intactCodePeriodS, rollAdvice, rollBands, rollZone } from "./rolling.ts";

const hull = { ruleLengthM: 380, breadthM: 60 };
const ship = { hull, ranges: { speedKn: { max: 23 } } };
const sea = (rollPeriodS) => ({ motions: { rollPeriodS }, seaway: { gmM: 3, draughtM: 15 } });
const WAVES = { wavePeriodS: 14, waveFromDeg: 0 };

test.each([
  [10, 20, 0, 6],
  [10, 20, 90, 10],
  [10, 20, 180, 30],
  [5, 20, 180, 15],
  [5, 15, 180, Infinity],
])("waves of %d s at %d knots and %d° are met every %d s", (waveS, speedKn, angleDeg, periodS) =>
  expect(encounterPeriodS(waveS, speedKn, angleDeg)).toBeCloseTo(periodS),
);

test.each([
  [21.9, "synchronous danger"],
  [22.1, "synchronous caution"],
  [32.8, "synchronous caution"],
  [32.9, ""],
  [13.6, "synchronous caution"],
  [11.9, "parametric caution"],
  [9.1, "parametric danger"],
  [7.4, "parametric caution"],
  [7.3, ""],
])("with a roll of 20 s, an encounter of %d s is: %s", (encounterS, zone) =>
  expect(Object.values(rollZone(encounterS, 20) ?? {}).join(" ")).toBe(zone),
);

test("the bands of the chart hold just the points that are in a zone", () => {
  const tenths = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((value) => value / 10 + 0.00123);
  fc.assert(
    fc.property(
      tenths(3, 25),
      tenths(6, 40),
      tenths(0, 24),
      tenths(0, 360),
      (wavePeriodS, rollS, speedKn, angleDeg) => {
        const intoKn = speedKn * Math.cos((angleDeg * Math.PI) / 180);
        const band = rollBands({ peakPeriodS: wavePeriodS, rollPeriodS: rollS, topSpeedKn: 25 }).findLast(
          ({ fromKn, toKn }) => intoKn >= fromKn && intoKn <= toKn,
        );
        expect(band && { kind: band.kind, level: band.level }).toEqual(
          rollZone(encounterPeriodS(wavePeriodS, speedKn, angleDeg), rollS),
        );
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test("a timed period comes first, then the rule's, then that of the Intact Stability Code", () => {
  // C = 0.373 + 0.023 × 4 − 0.043 × 3.8 = 0.3016, and 2 C B / √GM.
  expect(intactCodePeriodS(hull, 15, 3)).toBeCloseTo(20.895, 2);
  const advice = [
    rollAdvice(ship, sea(29), { ...WAVES, timedRollPeriodS: 27 }),
    rollAdvice(ship, sea(29), WAVES),
    rollAdvice(ship, sea(null), WAVES),
  ];
  expect(advice.map(({ source, rollPeriodS }) => [source, Math.round(rollPeriodS)])).toEqual([
    ["timed", 27],
    ["rule", 29],
    ["intact-code", 21],
  ]);
  expect(advice[0]).toMatchObject({ impliedGmM: undefined, waveLengthM: expect.closeTo(305.76), topSpeedKn: 25 });
});

test("a timed period of twice the calculated one points to a quarter of the GM", () =>
  expect(rollAdvice(ship, sea(20), { ...WAVES, timedRollPeriodS: 40 }).impliedGmM).toBeCloseTo(0.75));

test.each([
  [40, 15, 180, 10, "parametric"],
  [20, 20, 60, 10, "parametric"],
  [40, 25, 180, 10, "synchronous"],
  [30, 15, 180, 15, "synchronous"],
  [40, 20, 180, 10, undefined],
  [40, 5, 180, 10, undefined],
])(
  "with a roll period of %i s, at %i knots and %i° to waves of a mean period of %i s, the ship is in the zone %s",
  (timedRollPeriodS, speedKn, waveFromDeg, wavePeriodS, kind) => {
    const ship = { hull: { ruleLengthM: 310, breadthM: 43 }, ranges: { speedKn: { max: 25 } } };
    const sea = { motions: { rollPeriodS: 25 }, seaway: { draughtM: 13, gmM: 1.5 } };
    const advice = rollAdvice(ship, sea, {
      wavePeriodS,
      isMeanPeriod: true,
      waveFromDeg,
      courseDeg: 0,
      speedKn,
      timedRollPeriodS,
    });
    const intoWavesKn = speedKn * Math.cos((waveFromDeg * Math.PI) / 180);
    const drawn = rollBands(advice).findLast(({ fromKn, toKn }) => intoWavesKn >= fromKn && intoWavesKn <= toKn);
    expect([advice.own.zone?.kind, drawn?.kind]).toEqual([kind, kind]);
  },
);
