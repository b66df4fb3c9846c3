import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { EMPTY_REGISTER } from "../lashing-core/model/register.ts";
import { conditionOf, containerOf, editedShip, releasedPack } from "../ship-data/testing/samples.ts";

// The demo gear has the same figures throughout, so one part could stand in for another unseen. Here each has its own.

const feederWith = (edit) => editedShip("demo-feeder", edit);
const check = (ship, containers, changes) => checkCondition(ship, conditionOf(containers, changes));
const checksOf = ({ stacks, sea }, kind) => stackDetail(stacks[0], sea).checks.filter((each) => each.kind === kind);
const limitsOf = (result, kind) => checksOf(result, kind).map(({ limit }) => limit);
const TWO = ["18-00-82 42G1 20", "18-00-84 42G1 10"];
const ROD = { end: "fore", side: "port", eye: "middle", tier: 2, casting: "bottom", rod: "short" };
const lashed = (rods, defects) => ({ lashings: [{ bay: 18, row: 0, rods, defects }] });

describe("a lashing's limit", () => {
  const rated = (rodKn, turnbuckleKn, eyeKn) =>
    feederWith(({ gear }) => {
      gear.rods.short.swlKn = rodKn;
      gear.turnbuckles.turnbuckle.swlKn = turnbuckleKn;
      gear.eyes["lashing-plate"].swlKn = eyeKn;
    });
  test.each([
    [180, 220, 240],
    [220, 180, 240],
    [240, 220, 180],
  ])("is the lowest SWL of a rod of %s, a turnbuckle of %s and an eye of %s kN", (...swlsKn) => {
    expect(limitsOf(check(rated(...swlsKn), TWO, lashed([ROD])), "lashing-tension")).toEqual([180]);
  });

  const ship = rated(220, 200, 240);
  const mark = (part, strength, changes) => ({ end: "fore", side: "port", eye: "middle", part, strength, ...changes });
  test.each([
    [[mark("eye", 0.5)], 120],
    [[mark("eye", 0.9)], 200],
    [[mark("rod", 0.5)], 100],
    [[mark("rod", 0.75), mark("eye", 0.5)], 120],
    [[mark("eye", 0.25), mark("eye", 0.5)], 60],
    [
      [mark("eye", 0.5, { end: "aft" }), mark("eye", 0.5, { side: "starboard" }), mark("eye", 0, { eye: "inner" })],
      200,
    ],
  ])("with %j is %s kN", (defects, limitKn) => {
    expect(limitsOf(check(ship, TWO, lashed([ROD], defects)), "lashing-tension")).toEqual([limitKn]);
  });
  test("falls with an eye that the register has as derated, beside the condition's own marks", () => {
    const damage = [{ ...mark("eye", 0.5, { side: "starboard" }), id: "a", bay: 18, row: 0, level: "deck" }];
    const changes = lashed([ROD, { ...ROD, end: "aft" }], [mark("rod", 0.25, { end: "aft" })]);
    const result = check(ship, TWO, { ...changes, register: { ...EMPTY_REGISTER, damage } });
    expect(limitsOf(result, "lashing-tension")).toEqual([120, 50]);
  });
});

describe("the lock under the top tier", () => {
  const ship = feederWith((pack) => {
    pack.gear.locks.top = { ...pack.gear.locks.twistlock, swlTensionKn: 150, swlShearKn: 120 };
    pack.layouts.deck.topLock = "top";
  });
  test("has its own limits, and its own count", () => {
    const result = check(ship, [...TWO, "18-00-86 42G1 5"]);
    const byTier = (kind) => [0, 1, 2].map((at) => checksOf(result, kind).find((each) => each.container === at).limit);
    expect([byTier("lock-tension"), byTier("lock-shear")]).toEqual([
      [200, 200, 120],
      [210, 210, 120],
    ]);
    expect(result.bays.find(({ stacks }) => stacks.length > 0).fittings).toMatchObject({ twistlock: 8, top: 4 });
  });
});

test("a 20' in the hold needs two cones, unless guides hold both its ends", () => {
  const cones = (midGuides) =>
    check(
      feederWith((pack) => Object.assign(pack.layouts.hold, { midGuides })),
      ["17-00-02 22G1 9", "19-00-02 22G1 9", "18-00-04 42G1 9"],
    ).fittings.find(({ id }) => id === "cone").needed;
  expect([false, true].map(cones)).toEqual([4, 0]);
});

test("a shortage takes the pass from a stack that lacks any one fitting, and hides no excess", () => {
  const ship = feederWith(({ gear }) => {
    gear.locks.cone.stock = 1;
    gear.rods.short.stock = 1;
    delete gear.locks.twistlock.stock;
  });
  const over = containerOf("22-00-82 42G1 21", { csc: { ratingKg: 20_000 } });
  const { stacks } = check(ship, ["14-00-82 42G1 9", "18-00-82 42G1 9", "17-00-02 22G1 9", over], lashed([]));
  expect(stacks.map(({ verdict }) => verdict)).toEqual(["not-checked", "within-limits", "not-checked", "exceeded"]);
});

test("a shortage withholds the pass of calculation 1 too", () => {
  const register = { ...EMPTY_REGISTER, stock: [{ fitting: "short", count: 7, date: "2026-03-01" }] };
  expect(check(releasedPack("demo-feeder").ship, TWO, { register }).stacks[0].verdict).toBe("not-checked");
});

test("all that the ship data and the container say reaches the calculation", () => {
  const ship = feederWith((pack) => {
    Object.assign(pack.gear.rods.short, { diameterMm: 26, modulusMpa: 150_000 });
    Object.assign(pack.layouts.deck, { door: "fore", fortyFiveSupport: "intermediate" });
    pack.layouts.hold.midGuides = true;
    pack.method = { rackingStiffness: { door: 4, wall: 16 } };
  });
  const flat = containerOf("06-00-84 42P1 10", { door: "aft", cogHeightM: 2, widthM: 2.45, overhang: { topM: 0.5 } });
  const { stacks } = check(ship, ["06-00-82 45G1 20", flat, "17-00-02 22G1 9"], {
    lashings: [{ bay: 6, row: 0, rods: [ROD] }],
  });
  expect(stacks[0].input).toMatchObject({
    xM: 132.9,
    yM: 0,
    baseZM: 16.5,
    stowage: "deck",
    unprotectedForward: true,
    rackingStiffness: { door: 4, wall: 16 },
    fortyFiveSupport: "intermediate",
    lock: { heightM: 0.03, verticalGapMm: 12, horizontalGapMm: 5, swlTensionKn: 250, swlShearKn: 210 },
    slotLimits: {
      massT: 100,
      columnMassT: undefined,
      heightM: expect.closeTo(14.8, 9),
      foundation: { swlCompressionKn: 1000, swlTensionKn: 250 },
    },
    containers: [
      { massT: 20, heightM: 2.896, widthM: 2.438, door: "fore", open: false },
      { massT: 10, widthM: 2.45, overHeightM: 0.5, cogHeightM: 2, door: "aft", open: true },
    ],
    lashings: [
      {
        frame: "fore",
        level: 3,
        corner: "port",
        anchor: { xM: 0.4, yM: -1.3, zM: 0 },
        diameterMm: 26,
        modulusMpa: 150_000,
        workingLengthM: { min: 2.9, max: 4.2 },
      },
    ],
  });
  expect(stacks[1].input).toMatchObject({ stowage: "cell-guides", midGuides: true, slotLimits: { massT: 130 } });
});
