import { describe, expect, test } from "vitest";
import { formatUtilisation, NOT_PERMITTED, verdictOf, worstVerdict } from "../../base/verdict.ts";
import { assessStack, listChecks } from "../../stack/assess.ts";
import { calculateStack } from "../../stack/calculate-stack.ts";
import { box, LOCK, motionsAt, stackOf } from "../../testing/random-stacks.ts";
import { platesNeeded } from "../shared/plates.ts";
import { guidedColumnLimitT, lockTensionLimitKn, RULE_LIMITS } from "./limits.ts";

const motions = motionsAt(2);
const checksOf = (stack, kind) =>
  listChecks(stack, calculateStack(stack, motions)).filter((check) => check.kind === kind);
const limitsOf = (stack, kind) =>
  checksOf(stack, kind)
    .filter((check) => check.end !== "aft")
    .map((check) => check.limit);
const assess = (stack) => assessStack(stack, calculateStack(stack, motions));
const twenty = (massT, part, changes) => box(massT, { lengthM: 6.058, part, ...changes });
const slotLimits = {
  massT: 90,
  columnMassT: { fore: 50, aft: 40 },
  heightM: 20,
  foundation: { swlCompressionKn: 900, swlTensionKn: 250 },
};
const rod = {
  frame: "fore",
  level: 3,
  corner: "port",
  anchor: { xM: 0.4, yM: -1.3, zM: 0 },
  diameterMm: 25,
  swlKn: 245,
};
const windy = { exposed: { port: 1, starboard: 1, fore: 0, aft: 0 } };

describe("verdicts", () => {
  test("a value must stay below its limit, and NaN is no pass", () => {
    expect([0.999999, 1, Number.NaN].map(verdictOf)).toEqual(["within-limits", "exceeded", "not-checked"]);
    expect(worstVerdict([])).toBe("not-checked");
    expect(worstVerdict(["within-limits", "not-checked"])).toBe("not-checked");
  });
  test("nothing shows as 100 %", () => {
    expect([0.9999, 1, 1.004, 1.26].map(formatUtilisation)).toEqual(["99 %", "101 %", "101 %", "126 %"]);
  });
});

describe("container limits", () => {
  const long = box(10, { lengthM: 13.716 });
  test("a 45' has 848 kN only through its intermediate frames and not above a 40'", () => {
    expect(limitsOf(stackOf([long, long]), "post")).toEqual([404, 404]);
    expect(limitsOf(stackOf([long, box(9), long], { fortyFiveSupport: "intermediate" }), "post")).toEqual([
      848, 848, 404,
    ]);
  });
  test("a CSC plate only lowers an ISO container's limits, and sets those of a 53'", () => {
    const strong = { stackingKg: 216_000, rackingKg: 20_000 };
    const stack = stackOf([
      box(9, { csc: strong }),
      box(9, { csc: { stackingKg: 100_000, rackingKg: 7500 } }),
      box(9, { lengthM: 16.154, csc: strong }),
    ]);
    expect(limitsOf(stack, "post")).toEqual([848, expect.closeTo(441.45, 6), expect.closeTo(953.532, 6)]);
    expect(limitsOf(stack, "racking")).toEqual([150, expect.closeTo(73.575, 6), expect.closeTo(196.2, 6)]);
    const unplated = [box(9, { lengthM: 16.154 })];
    expect(assess(stackOf(unplated)).governing.utilisation).toBe(NOT_PERMITTED);
    expect(() => assess(stackOf(unplated, { calculationVersion: 1 }))).toThrow(
      expect.objectContaining({ code: "csc-missing" }),
    );
  });
  test("a 45' keeps 848 kN on another 45', and not on 20' columns that are listed after it", () => {
    const intermediate = (containers) => stackOf(containers, { fortyFiveSupport: "intermediate" });
    expect(limitsOf(intermediate([long, long]), "post")).toEqual([848, 848]);
    const posts = checksOf(intermediate([long, twenty(9, "fore"), twenty(9, "aft")]), "post");
    expect(posts.filter(({ container }) => container === 0).map(({ limit }) => limit)).toEqual([404, 404]);
  });
  test("each container on deck is held to all the rule's figures, and one in guides to two", () => {
    const limits = (changes) => {
      const stack = stackOf([box(9)], changes);
      const checks = listChecks(stack, calculateStack(stack, motions));
      return Object.fromEntries(checks.map(({ kind, limit }) => [kind, limit]));
    };
    expect(limits({ lashings: [{ ...rod, level: 2 }] })).toEqual({
      racking: 150,
      "lengthwise-racking": 125,
      post: 848,
      lifting: 250,
      "top-corner": 200,
      "bottom-corner": 300,
      "casting-across": 150,
      "casting-vertical": 300,
      "casting-resultant": 300,
      "lock-tension": 200,
      "lock-shear": 210,
      "lashing-tension": 245,
    });
    expect(limits({ stowage: "cell-guides" })).toEqual({ post: 848, "bottom-corner": 300 });
  });
  test("a plate's racking load holds lengthwise too", () => {
    expect(limitsOf(stackOf([box(9, { csc: { rackingKg: 10_000 } })]), "lengthwise-racking")).toEqual([
      expect.closeTo(98.1, 9),
    ]);
  });
  test("calculation 1 needs both values of a plate, and knows no rating", () => {
    const plated = (csc) => stackOf([box(9, { lengthM: 16.154, csc })], { calculationVersion: 1 });
    for (const csc of [{ stackingKg: 100_000 }, { rackingKg: 10_000 }])
      expect(() => assess(plated(csc))).toThrow(expect.objectContaining({ code: "csc-missing" }));
    expect(assess(plated({ stackingKg: 100_000, rackingKg: 10_000, ratingKg: 1000 })).exceeded).toEqual([]);
  });
  test.each([
    // 100 kN on a post is 22,653 kg of stacking, and 50 kN of racking 5,097 kg.
    [{ fore: [100, 50], aft: [9, 9], lengthwise: 9 }, undefined, [22_700, 5100]],
    [{ fore: [9, 9], aft: [100, 50], lengthwise: 9 }, undefined, [22_700, 5100]],
    [{ fore: [1, 9], aft: [1, 9], lengthwise: 50 }, undefined, [1000, 5100]],
    [{ fore: [100, 50], aft: [9, 9], lengthwise: 9 }, { stackingKg: 1 }, [undefined, 5100]],
    [{ fore: [100, 50], aft: [9, 9], lengthwise: 9 }, { rackingKg: 1 }, [22_700, undefined]],
  ])("posts and racking of %j kN with the plate %j need %j kg", ({ fore, aft, lengthwise }, csc, least) => {
    const end = ([post, racking]) => ({ postKn: { value: post }, rackingKn: { value: racking } });
    const containers = [{ fore: end(fore), aft: end(aft), lengthwiseRackingKn: { value: lengthwise } }];
    expect(platesNeeded(stackOf([box(9, { lengthM: 13.106, csc })]), { containers })).toEqual([
      { container: 0, stackingKg: least[0], rackingKg: least[1] },
    ]);
  });
  test("an open container needs the ship data's lengthwise limit", () => {
    const open = [box(9, { open: true })];
    expect(() => assess(stackOf(open))).toThrow(expect.objectContaining({ code: "open-limit-missing" }));
    expect(
      limitsOf(
        stackOf(open, { containerLimits: { ...RULE_LIMITS, openLengthwiseRackingKn: 60 } }),
        "lengthwise-racking",
      ),
    ).toEqual([60]);
  });
});

describe("gear", () => {
  const tall = [box(8, windy), box(8, windy), box(8, windy)];
  const slack = (yM) => ({ ...rod, anchor: { ...rod.anchor, yM }, slackReducing: true });
  test("a slack-reducing lashing counts within 10° of the vertical, and at any slant in calculation 1", () => {
    const first = (yM, changes) => limitsOf(stackOf(tall, { lashings: [slack(yM)], ...changes }), "lock-tension")[0];
    // Over 2.621 m, 10° is 0.462 m.
    expect([first(0.67), first(0.66), first(1.59), first(1.6), first(-1.3, { calculationVersion: 1 })]).toEqual([
      328, 200, 328, 200, 328,
    ]);
  });
  test("a lock takes 0.8 SWL, and 0.8 (SWL + 160) beside a slack-reducing lashing, which carries nothing", () => {
    const stack = stackOf(tall, { lashings: [slack(1.1295)] });
    expect(limitsOf(stack, "lock-tension")).toEqual([328, 200, 328, 200, 200, 200]);
    expect(checksOf(stack, "lifting")).toEqual(checksOf(stackOf(tall), "lifting"));
  });
  test("the relief is only for the locks that the lashing spans, in its own frame, and never for a cone", () => {
    const upper = { ...slack(1.1295), level: 5, anchor: { xM: 0.4, yM: 1.1295, zM: 2 } };
    const relieved = (lashing) =>
      checksOf(stackOf(tall, { lashings: [lashing] }), "lock-tension")
        .filter(({ limit }) => limit > 200)
        .map(({ container, end, side }) => `${container} ${end} ${side}`);
    expect([upper, { ...upper, slackReducing: false }].map(relieved)).toEqual([["1 fore port", "2 fore port"], []]);
    expect(checksOf(stackOf(tall, { lashings: [upper] }), "lashing-tension")).toEqual([]);
    expect(lockTensionLimitKn(0, true)).toBe(0);
  });
  test("cones hold no tension, and never the top tier", () => {
    const cones = { ...LOCK, swlTensionKn: 0 };
    expect(assess(stackOf([box(20)], { lock: cones })).exceeded.map((check) => check.kind)).toEqual(["top-tier-cones"]);
    expect(assess(stackOf([box(20), box(9)], { lock: cones, topLock: LOCK })).exceeded).toEqual([]);
    expect(assess(stackOf(tall, { lock: cones, topLock: LOCK })).governing).toMatchObject({
      kind: "lock-tension",
      utilisation: NOT_PERMITTED,
    });
  });
  test("two lashings on one casting add up", () => {
    const stack = stackOf(tall, { lashings: [rod, rod] });
    const tension = checksOf(stack, "lashing-tension")[0].value;
    const length = Math.hypot(0.4, 2.4295, 2.621);
    expect(checksOf(stack, "casting-resultant")[0].value).toBeCloseTo(2 * tension, 6);
    expect(checksOf(stack, "casting-across")[0].value).toBeCloseTo((2 * tension * 2.4295) / length, 6);
    expect(checksOf(stack, "casting-vertical")[0].value).toBeCloseTo((2 * tension * 2.621) / length, 6);
  });
  test.each([
    [3, 3.5, ["lashing-too-long"]],
    [3.7, 4, ["lashing-too-short"]],
    [3.5, 3.7, []],
  ])("a 3.6 m lashing against a range of %s to %s m", (min, max, kinds) => {
    const { exceeded, governing } = assess(
      stackOf([box(9), box(5)], { lashings: [{ ...rod, workingLengthM: { min, max } }] }),
    );
    expect(exceeded.map((check) => check.kind)).toEqual(kinds);
    expect(governing.utilisation > 0.9).toBe(kinds.length > 0);
  });
});

describe("slot limits", () => {
  test("a mixed stack counts each column, and the heavier one with the 40' tiers", () => {
    const stack = stackOf([twenty(30, "fore"), twenty(20, "aft"), box(25)], { slotLimits });
    expect(checksOf(stack, "column-mass").map((check) => [check.value, check.limit])).toEqual([
      [30, 50],
      [20, 40],
    ]);
    expect(checksOf(stack, "stack-mass")).toMatchObject([{ value: 55, limit: 90 }]);
    expect(checksOf(stack, "foundation-compression")).toHaveLength(4);
  });
  test("rounding in a sum does not decide a stack at its limit", () => {
    expect(checksOf(stackOf([box(30.7), box(29.4), box(29.9)], { slotLimits }), "stack-mass")[0].utilisation).toBe(1);
  });
  test("over-height cargo counts in the height", () => {
    expect(
      checksOf(stackOf([box(9), box(9, { overHeightM: 1 })], { slotLimits }), "stack-height")[0].value,
    ).toBeCloseTo(6.212, 9);
  });
});

describe("20' columns in 40' guides", () => {
  test.each([
    [6, true, 4, 147.5],
    [7, true, 4, 137],
    [11, true, 4, 95],
    [12, true, 4, 0],
    [3, true, 2, 240],
    [6, false, 4, 134],
    [12, false, 4, 80],
    [13, false, 4, 0],
    [3, false, 2, 210],
  ])("%s tiers, topped %s, at %s m/s² may weigh %s t", (tiers, topped, aY, limitT) => {
    expect(guidedColumnLimitT(tiers, topped, aY)).toBe(limitT);
  });
  test("each column is held to F over the greatest aY of LC2 and LC3", () => {
    const column = (tiers, part) => Array(tiers).fill(twenty(10, part));
    const guided = (containers) => stackOf(containers, { stowage: "cell-guides" });
    const expectColumns = (stack, expected) => {
      const forces = calculateStack(stack, motionsAt(9));
      const accelerations = { "LC2-max": 3, "LC2-min": -5, "LC3-max": 4, "LC4-max": 8 };
      const loadCases = forces.loadCases.map((each) => ({ ...each, aY: accelerations[each.name] ?? 0 }));
      expect(
        listChecks(stack, { ...forces, loadCases })
          .filter(({ kind }) => kind.startsWith("guided"))
          .map(({ kind, value, limit, loadCase }) => [kind, value, limit, loadCase]),
      ).toEqual(expected);
    };
    expectColumns(guided(column(3)), [["guided-column", 30, 536 / 5, "LC2-min"]]);
    expectColumns(
      guided([...column(2, "fore"), ...column(2, "aft"), box(9)]),
      Array(2).fill(["guided-column", 20, 590 / 5, "LC2-min"]),
    );
    expectColumns(guided(column(13)), [["guided-tiers", 1, 0, null]]);
  });
  test("open types are not allowed, unless there are mid-cell guides", () => {
    const column = [twenty(20), twenty(20, undefined, { open: true })];
    expect(assess(stackOf(column, { stowage: "cell-guides" })).governing).toMatchObject({
      kind: "guided-open",
      utilisation: NOT_PERMITTED,
    });
    expect(assess(stackOf(column, { stowage: "cell-guides", midGuides: true })).exceeded).toEqual([]);
  });
});
