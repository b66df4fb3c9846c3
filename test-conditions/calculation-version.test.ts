import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { CALCULATION_VERSION } from "../lashing-core/version.ts";
import { DEMO_NAMES, demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { toStored } from "./readings.ts";
import { testResults } from "./verify.ts";

/**
 * The sums of all values and of all limits in each demo stow. If this test fails, results have changed: raise
 * CALCULATION_VERSION, add a line for it, and seal the demo packs anew. Never edit the line of a released version.
 */
const SUMS = {
  1: [818437.949, 4824272.672, 3932413.713, 20800288.378, 8827085.706, 51490288.359],
};

test("results do not change while the calculation version stays", () => {
  const sums = DEMO_NAMES.flatMap((name) => {
    const { stacks, sea } = checkCondition(demoPack(name).ship, demoCondition(name));
    const checks = stacks.flatMap((stack) => stackDetail(stack, sea).checks);
    return ["value", "limit"].map((key) => checks.reduce((sum, check) => sum + check[key], 0));
  });
  expect(sums).toEqual(SUMS[CALCULATION_VERSION].map((sum) => expect.closeTo(sum, 2)));
});

test.each(DEMO_NAMES)("the approved results of %s are those of this version, to the last stored digit", (name) => {
  const loaded = demoPack(name);
  expect(loaded.pack.seal.calculationVersion).toBe(CALCULATION_VERSION);
  expect(testResults(loaded).map(toStored)).toEqual(loaded.pack.testConditions.map(({ approved }) => approved.stacks));
});
