import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { clearanceNotice } from "../lashing-core/condition/clearance.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const line = (topsMm, frame = "fore", wave = "BR1-P") => ({ frame, wave, topsMm });

/** The notice for bay 18, whose rows are 42 mm apart, with given sways by row. */
function notice(containers, sways) {
  const { slots } = checkCondition(ship, conditionOf(containers));
  return clearanceNotice(ship.bayByNumber.get(18), ({ index, row }) =>
    slots[index].stacks.map((stack) => ({ ...stack, sways: sways[row] })),
  );
}
const singles = ["18-04-82 42G1 9", "18-02-82 42G1 9", "18-00-82 42G1 9", "18-01-82 42G1 9"];

test("only the difference of two sways counts, at one end and in one wave", () => {
  const others = [line([900], "aft"), line([900], "fore", "BR2-P")];
  const excess = (mm) => notice(singles.slice(1, 3), { 2: [line([100])], 0: [...others, line([mm])] })?.values.excessMm;
  expect([100, 141.5, 150.5, 49.5].map(excess)).toEqual([undefined, undefined, 9, 9]);
});

test("the notice names the worst pair, and counts all", () => {
  const sways = { 4: [line([0])], 2: [line([50])], 0: [line([149.5]), line([0], "aft")], 1: [line([90])] };
  expect(notice(singles, sways)).toMatchObject({ row: 2, values: { otherRow: 0, excessMm: 58, pairs: 3 } });
});

test.each([
  [2, 0],
  [0, 2],
])("the sway of the higher stack, in row %s, is taken at the top of the lower", (high, low) => {
  const containers = [82, 84, 86].map((tier) => `18-${high}-${tier} 42G1 9`);
  // The lower top is 1.325 m above the first tier's, of the 2.621 m to the second's: 100 + 200 × 0.5055 = 201.1 mm.
  const sways = { [high]: [line([100, 300, 900])], [low]: [line([5, 10])] };
  expect(notice([...containers, `18-${low}-82 42G1 9`, `18-${low}-84 48T0 9`], sways).values.excessMm).toBe(150);
});
