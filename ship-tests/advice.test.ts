import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { correctStack } from "../lashing-core/advice/correct-stack.ts";
import { applyCorrection } from "../lashing-core/advice/correction.ts";
import { leastLashing } from "../lashing-core/advice/least-lashing.ts";
import { roomOnTop } from "../lashing-core/advice/room.ts";
import { stowLimits } from "../lashing-core/advice/stow-limits.ts";
import { lastHolding } from "../lashing-core/advice/utilisation.ts";
import { sensitivityOf, weightSensitivities } from "../lashing-core/advice/weight-sensitivity.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { tally } from "../lashing-core/condition/summary.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { noRealFiles, realFile } from "../ship-data/testing/real-files.ts";
import { conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const check = (containers, changes, on = ship) => checkCondition(on, conditionOf(containers, changes));
const pile = (masses, row = 2, sizeType = "45G1") =>
  masses.map((massT, index) =>
    containerOf(`22-${row}-${82 + 2 * index} ${sizeType} ${massT}`, { number: `${row}/${index}` }),
  );
const lashed = (pattern, gmM = 1.2) => ({ gmM, lashings: [{ bay: 22, row: 2, pattern }] });
const PATTERNS = ship.patterns.map(({ id }) => id);
const orders = (items) =>
  items.length <= 1
    ? [items]
    : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
const subsets = (items) => items.reduce((all, item) => all.flatMap((each) => [each, [...each, item]]), [[]]);
const smallStack = fc.array(fc.integer({ min: 4, max: 34 }), { minLength: 3, maxLength: 4 });

describe("against exhaustive search on small stacks", () => {
  test("a correction is found wherever one exists, and otherwise the fewest containers leave the stack", () => {
    const kinds = new Set();
    fc.assert(
      fc.property(
        smallStack,
        fc.constantFrom("locks-only", "short", "paired"),
        fc.constantFrom(1.2, 3, 5),
        (masses, start, gmM) => {
          const result = check(pile(masses), lashed(start, gmM));
          if (result.verdict !== "exceeded") return;
          const holds = (list) =>
            list.length === 0 ||
            PATTERNS.some((pattern) => check(pile(list), lashed(pattern, gmM)).verdict === "within-limits");
          const [best] = correctStack(result, result.stacks[0]);
          kinds.add(best.kind);
          expect(best.kind).toBe(holds(masses) ? "lashing" : orders(masses).some(holds) ? "reorder" : "move");
          if (best.kind === "move")
            expect(best.moves.filter(({ to }) => to.bay !== 22 || to.row !== 2 || to.tier < 82)).toHaveLength(
              masses.length -
                Math.max(
                  ...subsets(masses)
                    .filter(holds)
                    .map((kept) => kept.length),
                ),
            );
          const { stacks } = checkCondition(ship, applyCorrection(ship, result.condition, best));
          expect(stacks.find(({ id }) => id === result.stacks[0].id).utilisation).toBe(best.stack.after);
        },
      ),
      { seed: 7, numRuns: 60 },
    );
    expect(kinds).toEqual(new Set(["lashing", "reorder", "move"]));
  });

  test("the minimum lashing has the fewest rods that give the margin", () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 4, max: 18 }), { minLength: 1, maxLength: 4 }),
        fc.constantFrom(0, 0.2),
        (masses, margin) => {
          const holding = PATTERNS.map((pattern) => check(pile(masses), lashed(pattern)).stacks[0]).filter(
            ({ utilisation }) => utilisation < 1 - margin,
          );
          const { rods, withoutMargin } = leastLashing(check(pile(masses)), margin);
          if (holding.length > 0) expect(rods.proposed).toBe(Math.min(...holding.map((stack) => stack.rods.length)));
          expect(withoutMargin).toHaveLength(holding.length > 0 ? 0 : 1);
        },
      ),
      { seed: 8, numRuns: 40 },
    );
  });

  test("the range of GM is that of trying every centimetre", () => {
    fc.assert(
      fc.property(smallStack, (masses) => {
        const containers = pile(masses.map((massT) => massT / 1.5));
        const { rangesM } = stowLimits(check(containers)).gm;
        for (let gmCm = 30; gmCm <= 600; gmCm++) {
          const gmM = gmCm / 100;
          expect(
            rangesM.some(({ min, max }) => gmM >= min && gmM <= max),
            `GM ${gmM}`,
          ).toBe(check(containers, { gmM }).verdict === "within-limits");
        }
      }),
      { seed: 9, numRuns: 8, examples: [[[34, 30, 26, 15]]] },
    );
  });

  test("the roll limit is where a smaller anti-roll factor would first let it hold", () => {
    const containers = pile([10, 20, 20, 14]);
    const { roll, designRollDeg } = stowLimits(check(containers));
    const verdictAt = (rollDeg) =>
      check(containers, { antiRollTankInService: true }, { ...ship, rollReduction: rollDeg / designRollDeg }).verdict;
    expect([verdictAt(roll.ship.rollDeg), verdictAt(roll.ship.rollDeg + 0.1)]).toEqual(["within-limits", "exceeded"]);
    expect(roll.bays).toEqual([{ bay: 22, rollDeg: roll.ship.rollDeg, stack: { bay: 22, row: 2, level: "deck" } }]);
  });

  test("room and doubt end just where the check does", () => {
    const result = check(pile([20, 16, 12]));
    const { at, massesT } = roomOnTop(result, slotOf(ship, 22, 2, "deck"), 22, "45G1");
    const { allPercent, topT } = sensitivityOf(check(pile([20, 16, 12, 7])), check(pile([20, 16, 12, 7])).stacks[0]);
    const verdicts = (make, value, step) => [value, value + step].map((each) => check(pile(make(each))).verdict);
    expect(at.tier).toBe(88);
    expect([
      verdicts((massT) => [20, 16, 12, massT], massesT[0].max, 0.1),
      verdicts((percent) => [20, 16, 12, 7].map((massT) => massT * (1 + percent / 100)), allPercent, 1),
      verdicts((extraT) => [20, 16, 12, 7 + extraT], topT, 0.5),
    ]).toEqual(Array(3).fill(["within-limits", "exceeded"]));
  });
});

describe("% of limit need not rise steadily", () => {
  test("in wind a light container can fail where a heavier one holds", () => {
    const weakLocks = editedShip("demo-feeder", (pack) =>
      Object.assign(pack.gear.locks.twistlock, { swlTensionKn: 2 }),
    );
    const [holding] = roomOnTop(
      check([], lashed("locks-only"), weakLocks),
      slotOf(weakLocks, 22, 2, "deck"),
      22,
      "45G1",
    ).massesT;
    expect(holding.min).toBeGreaterThan(3.5);
    expect(holding.max).toBe(36);
  });
  test("a search stops at the first failure, though the far end holds", () => {
    expect(lastHolding(0, 100, 10, (step) => step < 17 || step > 35)).toBe(16);
    expect(lastHolding(100, 0, 10, (step) => step < 17 || step > 35)).toBe(36);
  });
});

describe("accepted advice", () => {
  const container = fc.record({
    massT: fc.integer({ min: 4, max: 26 }),
    sizeType: fc.constantFrom("42G1", "42G1", "45G1", "45G1", "45R1"),
    dischargePort: fc.constantFrom("A", "A", "A", "B"),
    dangerousGoods: fc.constantFrom(undefined, undefined, undefined, undefined, undefined, [
      { imdgClass: "3", unNumber: "1263" },
    ]),
  });
  const randomBay = fc
    .array(fc.array(container, { minLength: 1, maxLength: 5, size: "max" }), { minLength: 4, maxLength: 4 })
    .map((stacks) =>
      stacks.flatMap((stack, at) =>
        stack.map((each, index) => ({
          bay: 22,
          row: [4, 2, 0, 1][at],
          tier: 82 + 2 * index,
          number: `${at}/${index}`,
          ...each,
        })),
      ),
    );
  const overstows = (containers) =>
    containers.flatMap((a) =>
      containers.filter((b) => b.row === a.row && b.tier > a.tier && b.dischargePort !== a.dischargePort),
    ).length;

  function expectHarmless(before, condition, takenOff) {
    const after = checkCondition(ship, condition);
    const numbers = (containers) => containers.map(({ number, massT }) => `${number} ${massT}`).sort();
    expect(numbers([...condition.containers, ...takenOff])).toEqual(numbers(before.condition.containers));
    for (const { id, verdict } of after.stacks)
      if (verdict !== "within-limits") expect(before.stacks.find((each) => each.id === id).verdict).toBe("exceeded");
    const fixed = condition.containers.filter((each) => each.sizeType === "45R1" || each.dangerousGoods);
    expect(before.condition.containers).toEqual(expect.arrayContaining(fixed));
    expect(overstows(condition.containers)).toBeLessThanOrEqual(overstows(before.condition.containers));
    return after;
  }

  test("never loses a container, fails a sound stack, overstows, or moves what must stay", () => {
    const kinds = new Set();
    fc.assert(
      fc.property(randomBay, fc.constantFrom(1, 3), (containers, gmM) => {
        const before = check(containers, { gmM });
        for (const stack of before.stacks) {
          for (const correction of correctStack(before, stack)) {
            kinds.add(correction.kind);
            const after = expectHarmless(
              before,
              applyCorrection(ship, before.condition, correction),
              correction.moves.filter(({ to }) => !to),
            );
            expect(after.stacks.find(({ id }) => id === stack.id)?.utilisation ?? 0).toBe(correction.stack.after);
          }
        }
        const advice = correctShip(before);
        expect(tally(expectHarmless(before, advice.condition, []).stacks).exceeded).toBe(advice.unmended.length);
        expect(checkCondition(ship, applyCorrection(ship, before.condition, advice)).findings).toEqual(
          checkCondition(ship, advice.condition).findings,
        );
        expectHarmless(before, leastLashing(before, 0.1).condition, []);
      }),
      { seed: 10, numRuns: 25 },
    );
    expect(kinds.size).toBe(5);
  });

  test("uses only gear that is in stock", () => {
    const noLongRods = editedShip("demo-feeder", (pack) => Object.assign(pack.gear.rods.long, { stock: 0 }));
    const result = check(pile([20, 18, 12, 8]), lashed("locks-only"), noLongRods);
    const patterns = (corrections) =>
      corrections.flatMap(({ lashings }) => lashings.map(({ pattern }) => pattern)).join();
    expect(
      patterns(correctStack({ ...result, ship, fittings: check(pile([9])).fittings }, result.stacks[0])),
    ).toContain("long");
    expect(patterns([...correctStack(result, result.stacks[0]), leastLashing(result, 0)])).not.toContain("long");
  });

  test("says how the cargo's centre of gravity moves, and refuses a stow that has changed", () => {
    const result = check(pile([4, 12, 30]), lashed("short"));
    const reorder = correctStack(result, result.stacks[0]).find(({ kind }) => kind === "reorder");
    const raisedTM = reorder.moves.reduce(
      (sum, { massT, from, to }) => sum + (massT * (to.tier - from.tier) * 2.926) / 2,
      0,
    );
    expect(reorder.cargoShift.zM).toBeCloseTo(raisedTM / 46, 9);
    expect(() => applyCorrection(ship, conditionOf(pile([5, 13, 31])), reorder)).toThrow("has changed");
  });
});

test("what is not checked gets no range, no roll angle and no correction", () => {
  const result = check([...pile([20]), "14-02-82 XXXX 9"]);
  expect(stowLimits(result)).toMatchObject({
    complete: false,
    gm: { rangesM: [] },
    roll: { ship: { rollDeg: null }, bays: [{ bay: 14, rollDeg: null }, { bay: 22 }] },
  });
  expect(correctShip(result)).toMatchObject({
    after: { verdict: "not-checked" },
    unmended: [{ bay: 14, why: expect.stringContaining("Unknown size") }],
  });
  expect(weightSensitivities(result)).toMatchObject([{ bay: 22 }]);
});

test("the demo stow is corrected whole", () => {
  expect(correctShip(checkCondition(ship, demoCondition("demo-feeder")))).toMatchObject({
    after: { verdict: "within-limits" },
    unmended: [],
  });
});

test.skipIf(noRealFiles)(
  "four in five exceeded stacks of the Beijing plan are corrected (skipped without the real files)",
  async () => {
    const { condition } = await readPlan(realFile("plans/oocl-beijing-2.0.edi"));
    const { before, after } = correctShip(
      checkCondition(demoPack("demo-midsize").ship, { ...condition, gmM: 4.5, draughtM: 12, speedKn: 20 }),
    );
    expect([before.exceeded, after.exceeded]).toEqual([12, 1]);
  },
);
