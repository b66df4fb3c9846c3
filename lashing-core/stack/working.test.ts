import fc from "fast-check";
import { expect, test } from "vitest";
import { withNumbers } from "../base/working.ts";
import { workedDetail } from "../condition/stack-detail.ts";
import { shipMotions } from "../rules/rule-sets.ts";
import { NORTH_ATLANTIC } from "../rules/shared/north-atlantic.ts";
import { evaluate } from "../testing/evaluate.ts";
import { box, HULL, randomStack, SEEDED, stackOf } from "../testing/random-stacks.ts";
import { calculateStack } from "./calculate-stack.ts";

const condition = {
  draughtM: 13.5,
  gmM: 2,
  rollGyrationM: 16.87,
  rollReduction: 0.9,
  waves: { ...NORTH_ATLANTIC, a0: 0.85 },
};
const twenty = (part) => box(18, { lengthM: 6.058, part });
const mixed = [twenty("fore"), twenty("aft"), box(9, { csc: { stackingKg: 100_000, rackingKg: 9000 } })];
const examples = [[stackOf(mixed, { unprotectedForward: true })], [stackOf(mixed, { stowage: "cell-guides" })]];

test("every formula of calculation details, with its numbers put in, gives the value that the calculation used", () => {
  fc.assert(
    fc.property(randomStack, (stack) => {
      const { steps, forces } = workedDetail({ ship: HULL, condition, stack });
      expect(forces).toEqual(calculateStack(stack, shipMotions(HULL, condition)));
      expect(steps.length).toBeGreaterThan(100);
      for (const step of steps.filter(({ formula }) => formula))
        expect(evaluate(step), `${step.topic}: ${step.symbol}`).toBeCloseTo(step.value, 4);
    }),
    { ...SEEDED, numRuns: 25, examples },
  );
});

test("numbers replace whole names only, and negative ones get brackets", () => {
  expect(withNumbers({ formula: "max(T, T1) × aY", inputs: { T: 1.234567, T1: 2, aY: -3, a: 9 } })).toBe(
    "max(1.2346, 2) × (−3)",
  );
});
