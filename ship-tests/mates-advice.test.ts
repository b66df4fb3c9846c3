import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { correctStack } from "../lashing-core/advice/correct-stack.ts";
import { freeSlots } from "../lashing-core/advice/free-slots.ts";
import { rollLimitOf } from "../lashing-core/advice/roll-limits.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { addContainer } from "../lashing-core/edit/container-edits.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const demo = demoCondition("demo-feeder", ship);
const check = (condition) => checkCondition(ship, condition);

describe("a stack that holds", () => {
  const start = check(demo);
  const advice = correctShip(start, undefined, 0.3);

  test("is lashed anew only for a real gain, and never loses roll angle", () => {
    const end = check(advice.condition);
    const changes = advice.strengthened.map(({ bay, row, before, after }) => {
      const [was, is] = [start, end].map((result) =>
        result.stacks.find((each) => each.bay === bay && each.row === row && each.level === "deck"),
      );
      return {
        gains: before - after >= 0.03 || is.rods.length > was.rods.length,
        keepsRoll: rollLimitOf(end, [is]) >= rollLimitOf(start, [was]),
      };
    });
    expect(changes.length).toBeGreaterThan(3);
    expect(changes).toEqual(changes.map(() => ({ gains: true, keepsRoll: true })));
  });

  test("is left alone in a bay without cargo work, unless the officer asks", () => {
    const [{ bay }] = advice.strengthened;
    const arrived = check({
      ...demo,
      containers: demo.containers.map((each) => ({ ...each, aboard: Math.abs(each.bay - bay) > 1 })),
    });
    const baysOf = (everywhere) =>
      new Set(correctShip(arrived, undefined, 0.3, everywhere).strengthened.map((each) => each.bay));
    expect([...baysOf(false)]).toEqual([bay]);
    expect(baysOf(true).size).toBeGreaterThan(1);
  });
});

test("a free slot comes before a discharge", () => {
  const heavy = [82, 84, 86, 88].map((tier) =>
    containerOf(`18-00-${tier} 42G1 30`, { number: `N${tier}`, dischargePort: "SEGOT" }),
  );
  const result = check(conditionOf(heavy));
  const advice = correctShip(result, undefined, 0);
  expect(correctStack(result, result.stacks[0]).map(({ kind }) => kind)).toEqual(["move"]);
  expect([advice.after.verdict, advice.condition.containers.length, advice.moves.length > 0]).toEqual([
    "within-limits",
    4,
    true,
  ]);
});

describe("a late container", () => {
  const late = (changes) => ({ number: "LATE", sizeType: "42G1", massT: 14, dischargePort: "DKAAR", ...changes });

  test("gets slots that hold and harm nothing, with those that overstow nothing first", () => {
    const before = check(demo);
    const found = freeSlots(before, late({ massT: 4 }), 0.1, 8);
    const failing = ({ stacks }) => stacks.flatMap(({ id, verdict }) => (verdict === "within-limits" ? [] : id));
    expect(found).toHaveLength(8);
    for (const { at } of found)
      expect(failing(check(addContainer(ship, demo, late({ massT: 4 }), at).condition))).toEqual(failing(before));
    expect(found.map(({ overstowed }) => overstowed)).toEqual(
      found.map(({ overstowed }) => overstowed).sort((a, b) => a - b),
    );
  });

  test("counts the cargo for earlier ports under it, in the hold too", () => {
    const early = (line) => containerOf(line, { dischargePort: "SEGOT" });
    const result = check(
      conditionOf([early("18-00-82 42G1 20"), early("18-00-02 42G1 20")], { rotation: ["SEGOT", "DKAAR"] }),
    );
    const inBay = freeSlots(result, late(), 0, 999).filter(({ at }) => at.bay === 18);
    expect(inBay.map(({ at, overstowed }) => [at.tier, overstowed]).sort()).toEqual([
      ...Array(10).fill([82, 1]),
      [84, 2],
    ]);
  });

  test("gets no cell that the plan marks as lost", () => {
    const cells = (blockedCells) =>
      freeSlots(check(conditionOf(["18-00-82 42G1 20"], { blockedCells })), late(), 0, 999).length;
    expect(cells(undefined) - cells([{ bay: 17, row: 2, tier: 82 }])).toBe(1);
  });

  test("that is a live reefer goes only to a plug", () => {
    const panamax = demoPack("demo-panamax").ship;
    const result = checkCondition(panamax, conditionOf(["30-00-82 42G1 20"]));
    const tiers = (temperatureC) => new Set(freeSlots(result, late({ temperatureC }), 0, 999).map(({ at }) => at.tier));
    expect([tiers(-18), tiers(undefined).has(2)]).toEqual([new Set([82, 84]), true]);
  });
});
