import { expect, test } from "vitest";
import { krMotionsAt } from "../../testing/kr.ts";
import { withRoll } from "../rule-sets.ts";
import { leastRollDeg } from "./motions.ts";
import { ROUTES, rollFactor, routeOf } from "./routes.ts";

test("the least roll angle falls from 22° to 17° with the breadth", () => {
  expect([20, 32.26, 46.13, 60, 70].map(leastRollDeg)).toEqual([22, 22, expect.closeTo(19.5, 9), 17, 17]);
});

test("the thirteen routes' factors for a breadth of 50 m", () => {
  expect(ROUTES.map((route) => [route.id, rollFactor(route, 50).toFixed(4), route.fp, route.fh].join(" "))).toEqual([
    "north-atlantic 1.0000 1 1",
    "asia-europe 0.8702 0.866 0.902",
    "pacific 0.8979 0.862 0.996",
    "pacific-atlantic 0.9271 0.915 0.981",
    "north-sea-mediterranean 0.9321 0.928 0.954",
    "asia-south-america-west 0.9002 0.873 0.97",
    "south-america-east-africa 0.8945 0.831 0.873",
    "africa-east-asia 0.9469 0.875 0.885",
    "europe-africa 0.9073 0.905 0.914",
    "europe-brazil 0.9165 0.916 0.932",
    "new-york-brazil 0.7774 0.76 0.826",
    "asia-middle-east 0.7485 0.628 0.851",
    "intra-asia 0.7485 0.649 0.865",
  ]);
  expect(rollFactor(routeOf("intra-asia"), 70)).toBeCloseTo(0.6828, 9);
});

test.each([{ route: "arctic" }, { rollReduction: 0.9 }])("%o is outside the rule", (changes) => {
  expect(() => krMotionsAt(2, changes)).toThrow(expect.objectContaining({ code: "outside-rule" }));
});

test("another roll angle changes the roll's acceleration in proportion, and nothing else", () => {
  const { state } = krMotionsAt(2);
  expect(withRoll(krMotionsAt(2), state.θ / 2).state).toEqual({
    ...state,
    θ: state.θ / 2,
    aroll: expect.closeTo(state.aroll / 2, 12),
  });
});
