import { expect, test } from "vitest";
import { HULL, motionsAt } from "../../testing/random-stacks.ts";
import { loadCasesAt } from "../rule-sets.ts";
import { NORTH_ATLANTIC } from "../shared/north-atlantic.ts";
import { unrestrictedRollDeg } from "./motions.ts";
import { waveParameter } from "./waves.ts";

test("H peaks at A0, falls on both sides, and is refused when not positive", () => {
  expect(waveParameter(NORTH_ATLANTIC, 486, 1)).toBe(1);
  expect(waveParameter(NORTH_ATLANTIC, 486, 4)).toBeCloseTo(1 - 1.5 * 0.5 ** 2.2, 12);
  expect(waveParameter(NORTH_ATLANTIC, 486, 0.25)).toBeCloseTo(0.55, 12);
  expect(() => waveParameter(NORTH_ATLANTIC, 486, 0.1)).toThrow("H is -0.669");
});

test("the roll angle stops falling at a period of 24 s", () => {
  expect(unrestrictedRollDeg(HULL, 20)).toBeCloseTo(6750 / Math.PI / 123.2, 9);
  expect(unrestrictedRollDeg(HULL, 30)).toBeCloseTo(1862 / 123.2, 9);
  expect(unrestrictedRollDeg({ ...HULL, bilgeKeel: false }, 30)).toBeCloseTo((1.2 * 1862) / 123.2, 9);
});

test("TR is capped at 75/√L", () => {
  expect(motionsAt(0.5).state.relativeRollPeriod).toBeCloseTo(75 / Math.sqrt(286), 12);
  expect(motionsAt(5).state.relativeRollPeriod).toBeCloseTo(3.2235, 3);
});

test.each([
  [0.25, 0, "SPLC-max"],
  [0.251, 0, "BP2-P"],
  [0.65, -1, "BP2-S"],
  [0.651, 0, "OVA2-S"],
  [0.651, -1, "OVA2-P"],
])("LC4 at %s L and y = %s is %s", (station, yM, wave) => {
  expect(loadCasesAt(motionsAt(2), { xM: station * 286, yM, zM: 30 })[6].wave).toBe(wave);
});
