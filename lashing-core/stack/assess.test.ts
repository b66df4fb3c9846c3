import { expect, test } from "vitest";
import { box, motionsAt, stackOf } from "../testing/random-stacks.ts";
import { assessStack, listChecks, weightOf } from "./assess.ts";
import { calculateStack } from "./calculate-stack.ts";

const motions = motionsAt(2);
const assess = (stack) => assessStack(stack, calculateStack(stack, motions));
const checksOf = (stack) => listChecks(stack, calculateStack(stack, motions));
const limited = (containers, limits, changes) =>
  stackOf(containers, {
    slotLimits: { massT: 100, heightM: 20, foundation: { swlCompressionKn: 900, swlTensionKn: 250 }, ...limits },
    ...changes,
  });
const rod = (min, max) => ({
  frame: "fore",
  level: 2,
  corner: "port",
  anchor: { xM: 0, yM: 1.1295, zM: 0 },
  diameterMm: 25,
  swlKn: 245,
  workingLengthM: { min, max },
});

test("a matter of fit counts only from its limit on", () => {
  expect([weightOf("stack-height", 0.99), weightOf("stack-height", 1), weightOf("stack-mass", 0.99)]).toEqual([
    0, 1, 0.99,
  ]);
  expect(assess(limited([box(10)], { massT: 20, heightM: 2.6 })).governing).toMatchObject({
    kind: "stack-mass",
    utilisation: 0.5,
  });
});

test("every check over its limit, or at one that it must stay below, is listed, worst first, and the worst governs", () => {
  const { governing, exceeded } = assess(
    limited([box(10, { csc: { ratingKg: 10_000 } })], { massT: 10, heightM: 2.591 / 2 }),
  );
  expect(exceeded.map(({ kind, utilisation }) => [kind, utilisation])).toEqual([
    ["stack-height", 2],
    ["stack-mass", 1],
  ]);
  expect(governing.kind).toBe("stack-height");
});

test("a rod that is too short is over its limit by the length that it lacks", () => {
  expect(assess(stackOf([box(10)], { lashings: [rod(2.591 * 1.5, 5)] })).governing).toMatchObject({
    kind: "lashing-too-short",
    utilisation: expect.closeTo(1.5, 9),
    loadCase: null,
  });
});

test.each([Number.NaN, -100])("a limit of %s gives no result", (massT) => {
  expect(() => assess(limited([box(10)], { massT }))).toThrow(expect.objectContaining({ code: "calculation-failed" }));
});

test("forces name their load case, and weights and lengths none", () => {
  const twenty = (part) => box(10, { lengthM: 6.058, part, csc: { ratingKg: 30_000 } });
  const limits = { columnMassT: { fore: 50, aft: 50 }, mixedMassT: 90 };
  const checks = checksOf(limited([twenty("fore"), twenty("aft"), box(10)], limits, { lashings: [rod(2, 3)] }));
  const cases = (...kinds) => kinds.map((kind) => checks.find((each) => each.kind === kind).loadCase);
  expect(
    cases("column-mass", "stack-mass", "mixed-mass", "stack-height", "container-mass", "lashing-too-long"),
  ).toEqual(Array(6).fill(null));
  expect(cases("racking", "lengthwise-racking")).toEqual([
    expect.stringMatching(/^LC[234]/),
    expect.stringMatching(/^LC1/),
  ]);
});

test("a foundation holds tension on deck only, and a derated socket at its own corner only", () => {
  const deratedSockets = [{ frame: "aft", corner: "port", strength: 0.5 }];
  const limits = (stowage) =>
    checksOf(limited([box(10)], { deratedSockets }, { stowage }))
      .filter(({ kind }) => kind.startsWith("foundation"))
      .map(({ end, side, limit }) => [end, side, limit].filter(Boolean).join(" "));
  expect(limits("deck")).toEqual(["fore 900", "fore 250", "aft 900", "aft 250", "aft port 450", "aft port 125"]);
  expect(limits("cell-guides")).toEqual(["fore 900", "aft 900", "aft port 450"]);
});
