import { expect, test } from "vitest";
import { NOT_PERMITTED } from "../../base/verdict.ts";
import { listChecks } from "../../stack/assess.ts";
import { calculateStack } from "../../stack/calculate-stack.ts";
import { KR, krMotionsAt, rodTo } from "../../testing/kr.ts";
import { box, LOCK, stackOf } from "../../testing/random-stacks.ts";
import { platesNeeded, RULE_LIMITS } from "./limits.ts";

const krStack = (containers, changes = {}) => stackOf(containers, { containerLimits: RULE_LIMITS, ...changes });
const checksOf = (stack, motions = krMotionsAt(2)) => listChecks(stack, calculateStack(stack, motions));
const matching = (stack, wanted) =>
  checksOf(stack).filter((check) => Object.entries(wanted).every(([key, value]) => check[key] === value));
const limitsOf = (stack, wanted) => matching(stack, wanted).map(({ limit }) => limit);
const forties = (count, massT = 20) => Array(count).fill(box(massT));
const twenty = (changes) => box(20, { lengthM: 6.058, ...changes });
const fortyFive = box(10, { lengthM: 13.716 });

test("a lashed deck stack is held to Table 11, and its gear to its SWLs in full", () => {
  const checks = checksOf(krStack(forties(3), { lashings: [rodTo(3, "port", -1.3)] }));
  expect(Object.fromEntries(checks.map(({ kind, limit }) => [kind, limit]))).toEqual({
    racking: 150,
    "lengthwise-racking": 150,
    post: 848,
    "bottom-casting": expect.closeTo(982.55, 2),
    lifting: 250,
    "top-corner": 340,
    "bottom-corner": 500,
    "casting-across": 225,
    "casting-vertical": 250,
    "casting-resultant": 300,
    "lock-tension": 250,
    "lock-shear": 210,
    "lock-lengthwise": 150,
    "lashing-tension": 245,
  });
});

test("a single container's twistlock takes 0.55 of its frame's force", () => {
  const stack = krStack(forties(1));
  const { loadCases } = calculateStack(stack, krMotionsAt(2));
  const greatest = (name) => Math.max(...loadCases.map((each) => Math.abs(each[name])));
  expect(matching(stack, { kind: "lock-lengthwise" })[0].value).toBeCloseTo(0.55 * 10 * greatest("aX"), 6);
  expect(matching(stack, { kind: "bottom-corner" })[0].value).toBeCloseTo(0.55 * 10 * greatest("aY"), 6);
});

test("a casting takes the parts of its rod's tension, and its corner that pull with the twistlock's", () => {
  const stack = krStack(forties(3), { lashings: [rodTo(2, "port", -1.3)] });
  const { rods, tensionsKn } = calculateStack(stack, krMotionsAt(2));
  const value = (kind) => matching(stack, { kind })[0].value;
  expect(value("casting-across")).toBeCloseTo(tensionsKn[0].value * rods[0].ny, 6);
  expect(value("casting-vertical")).toBeCloseTo(tensionsKn[0].value * rods[0].nz, 6);
  expect(value("casting-resultant")).toBeCloseTo(tensionsKn[0].value, 6);
  const unlashed = matching({ ...stack, lashings: [] }, { kind: "top-corner" })[0].value;
  expect(value("top-corner")).toBeCloseTo(unlashed + value("casting-across"), 6);
});

test("the bottom casting's limit follows the post's and the rating, for the lowest container alone", () => {
  const stack = krStack([box(20, { csc: { ratingKg: 34_000 } }), box(20)], {
    containerLimits: { ...RULE_LIMITS, postKn: 942 },
  });
  expect(matching(stack, { kind: "bottom-casting" })).toMatchObject(
    Array(2).fill({ container: 0, limit: expect.closeTo(1092.09, 2) }),
  );
});

test("a lone container of another size needs a stacking value only where its bottom castings do", () => {
  const needs = (massT) => {
    const stack = krStack([box(massT, { lengthM: 14.63, csc: { rackingKg: 15_000 } })]);
    return platesNeeded(stack, calculateStack(stack, krMotionsAt(2)));
  };
  expect(needs(5)).toEqual([]);
  expect(needs(40)).toEqual([{ container: 0, stackingKg: expect.any(Number) }]);
});

test("a 45' has 404 kN on a 40' or on its end frames, and takes no rod to its ends on a 40'", () => {
  const lashings = [rodTo(3, "port", -1.3)];
  const onForty = krStack([box(20), fortyFive], { lashings });
  const alone = (fortyFiveSupport) => krStack([fortyFive, fortyFive], { lashings, fortyFiveSupport });
  const posts = (stack) => limitsOf(stack, { kind: "post", end: "fore" });
  expect([onForty, alone("end"), alone("intermediate")].map(posts)).toEqual([
    [848, 404],
    [404, 404],
    [848, 848],
  ]);
  const toItsEnd = krStack([fortyFive, box(20), fortyFive], { lashings: [rodTo(5, "port", -1.3)] });
  expect(matching(toItsEnd, { kind: "lashed-forty-five" })).toMatchObject([{ lashing: 0, utilisation: NOT_PERMITTED }]);
  expect([onForty, alone("end")].flatMap((stack) => matching(stack, { kind: "lashed-forty-five" }))).toEqual([]);
});

const SPRUNG = { slackReducing: true };

test.each([
  ["to a bottom casting", rodTo(5, "port", 1.1295, SPRUNG), 200, [350, 350, 350, 200]],
  ["beside a strong twistlock", rodTo(5, "port", 1.1295, SPRUNG), 300, [400, 400, 400, 300]],
  ["that is derated", rodTo(5, "port", 1.1295, { ...SPRUNG, swlKn: 60 }), 200, [260, 260, 260, 200]],
  ["that the gaps overstretch", rodTo(5, "port", 1.1295), 200, [200, 200, 200, 200]],
  ["that is soft enough for the gaps", rodTo(5, "port", 1.1295, { modulusMpa: 40_000 }), 200, [350, 350, 350, 200]],
  ["to a top casting", rodTo(4, "port", 1.1295, SPRUNG), 200, [200, 200, 200, 200]],
  ["that slants", rodTo(5, "port", -1.3, { slackReducing: true }), 200, [200, 200, 200, 200]],
  ["beside cones", rodTo(5, "port", 1.1295), 0, [0, 0, 0, 0]],
])("the limits below a vertical lashing %s", (_, lashing, swlTensionKn, expected) => {
  const stack = krStack(forties(4), { lashings: [lashing], lock: { ...LOCK, swlTensionKn } });
  const port = { end: "fore", side: "port" };
  expect(limitsOf(stack, { kind: "lock-tension", ...port })).toEqual(expected);
  expect(limitsOf(stack, { kind: "lifting", ...port })).toEqual(expected.map((kn) => (kn > swlTensionKn ? kn : 250)));
  for (const other of [{ end: "aft" }, { side: "starboard" }])
    expect(limitsOf(stack, { kind: "lock-tension", ...port, ...other })).toEqual(Array(4).fill(swlTensionKn));
});

test("a vertical lashing adds no more than its relief to a lifting limit that the ship data have lowered", () => {
  const stack = krStack(forties(4), { lashings: [rodTo(5, "port", 1.1295, SPRUNG)] });
  const weak = { ...stack, containerLimits: { ...stack.containerLimits, liftingKn: 100 } };
  expect(limitsOf(weak, { kind: "lifting", end: "fore", side: "port" })).toEqual([250, 250, 250, 100]);
});

test("a twistlock that does not hold against a straight lift may take no tension", () => {
  const worst = (tiers) =>
    Math.max(
      ...matching(krStack(forties(tiers), { lock: { ...LOCK, holdsStraightLift: false } }), {
        kind: "lock-tension",
      }).map(({ utilisation }) => utilisation),
    );
  expect([worst(1), worst(4)]).toEqual([0, NOT_PERMITTED]);
});

test("without Ck, only a stack whose external lashing needs the correction is not checked", () => {
  const withoutCk = krMotionsAt(2, { rule: { ...KR, gapCorrection: undefined } });
  const lashings = [rodTo(3, "port", 3.3)];
  expect(() => checksOf(krStack(forties(6), { lashings }), withoutCk)).toThrow(
    expect.objectContaining({ code: "gap-correction-missing" }),
  );
  for (const stack of [
    krStack(forties(2), { lashings }),
    krStack(Array(6).fill(box(20, { door: "fore" })), { lashings }),
    krStack(forties(6), { lashings: [rodTo(3, "port", -1.3)] }),
  ])
    expect(checksOf(stack, withoutCk)).toEqual(checksOf(stack));
});

test("20' containers in 40' guides rack, and must be closed with their doors one way, unless guides hold both ends", () => {
  const containers = [twenty(), twenty({ door: "fore" }), twenty({ open: true })];
  const kinds = (midGuides) =>
    new Set(
      checksOf(krStack(containers, { stowage: "cell-guides", midGuides })).map(({ kind, container }) =>
        kind.startsWith("guided") ? `${kind} ${container}` : kind,
      ),
    );
  const always = ["post", "bottom-corner", "bottom-casting"];
  expect(kinds(true)).toEqual(new Set(always));
  expect(kinds(false)).toEqual(new Set([...always, "racking", "guided-doors 1", "guided-open 2"]));
});

test("an open container on deck needs the ship's own limit", () => {
  const open = [box(20, { open: true })];
  expect(() => checksOf(krStack(open))).toThrow(expect.objectContaining({ code: "open-limit-missing" }));
  const containerLimits = { ...RULE_LIMITS, openLengthwiseRackingKn: 75 };
  expect(limitsOf(krStack(open, { containerLimits }), { kind: "lengthwise-racking" })).toEqual([75]);
});
