import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { roomOnTop } from "../lashing-core/advice/room.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { DEMO_SECRET_KEY } from "../ship-data/pack/seal.ts";
import { parseCondition } from "../ship-data/plans/condition-file.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { noRealFiles, realFile } from "../ship-data/testing/real-files.ts";
import { conditionOf, containerOf, editedPack, editedShip, releasedPack } from "../ship-data/testing/samples.ts";
import { sealPack } from "../test-conditions/seal-pack.ts";

const [feeder, midsize, ultra] = ["demo-feeder", "demo-midsize", "demo-ultra"].map((name) => demoPack(name).ship);
const feederWith = (edit) => editedShip("demo-feeder", edit);
const stow = (name) => parseCondition(JSON.parse(readFileSync(`ship-tests/fixtures/${name}.json`)));
const check = (containers, changes, ship = feeder) => checkCondition(ship, conditionOf(containers, changes));
/** Each stack's errors and why rods are left off, or else its verdict. */
const outcomes = ({ stacks }) =>
  stacks.map(({ id, verdict, findings }) => {
    const errors = findings
      .filter(({ severity, code }) => severity === "error" || code === "rod-left-off")
      .map(({ code, values }) => values.obstacle ?? values.part ?? code);
    return `${id} ${errors.join(" ") || verdict}`;
  });
const pile = (place, first, codes, massT = 10) =>
  codes.map((code, index) => `${place}-${first + 2 * index} ${code} ${massT}`);
const over = (line, overhang) => containerOf(line, { overhang });

const fourEnds = (twentyOffsetM) =>
  feederWith((pack) => {
    const ends = ["fore", "aft", "mid-fore", "mid-aft"];
    pack.patterns["four-ends"] = {
      name: "Four ends",
      rods: pack.patterns["paired-long"].rods.map((rod) => ({ ...rod, ends })),
    };
    Object.assign(pack.layouts.deck, { twentyOffsetM, eyes: Object.fromEntries(ends.map((end) => [end, "hatch"])) });
  });
const onCones = feederWith((pack) => Object.assign(pack.layouts.deck, { lock: "cone", topLock: "twistlock" }));

test.each([
  ["01-45-overlap", feeder, ["01800-deck containers-overlap", "02200-deck containers-overlap"]],
  ["02-rod-through-45", midsize, ["03400-deck eye-covered pierces"]],
  [
    "03-overwidth",
    feeder,
    [
      "01802-deck containers-overlap",
      "01800-deck containers-overlap",
      "01802-hold containers-overlap",
      "01800-hold guides-in-the-way",
    ],
  ],
  ["05-flats-shelter", midsize, ["03402-deck within-limits", "03400-deck exceeded", "03401-deck within-limits"]],
  ["07-three-rods-one-casting", midsize, ["03400-deck casting-taken"]],
  ["08-over-rating", feeder, ["01700-deck exceeded"]],
  ["10-inner-rods-under-40", fourEnds(3.45), ["01800-deck no-room"]],
  ["13-overheight", feeder, ["01800-deck exceeded"]],
  ["14-rod-downward", midsize, ["03400-deck runs-down"]],
  ["16-cones-only", onCones, ["01802-deck exceeded", "01800-deck cones-alone", "01801-deck exceeded"]],
])("%s", (name, ship, expected) => {
  expect(outcomes(checkCondition(ship, stow(name)))).toEqual(expected);
});

test("a diagonal rod earns no relief for the twistlocks", () => {
  const ship = feederWith((pack) => {
    pack.gear.rods.slack = { ...pack.gear.rods.long, slackReducing: true };
    pack.patterns.diag = { name: "Diagonal", rods: [{ eye: "outer", tier: 3, casting: "bottom", rod: "slack" }] };
  });
  expect(checkCondition(ship, stow("09-slack-diagonal")).stacks[0].governing).toMatchObject({
    value: expect.closeTo(237, 1),
    limit: 200,
  });
});

describe("cargo that stands out", () => {
  test("may overlap by 10 mm, and no more", () => {
    // The rows are 42 mm apart.
    const beside = (portM) =>
      check([over("18-00-82 42P1 9", { portM }), "18-02-82 42G1 9"], {
        lashings: [0, 2].map((row) => ({ bay: 18, row, rods: [] })),
      }).verdict;
    expect([0.052, 0.053].map(beside)).toEqual(["within-limits", "not-checked"]);
  });
  test("only warns in free space, also over a lower neighbour and over an empty cell in guides", () => {
    const result = check([
      "18-00-82 42G1 9",
      over("18-00-84 42P1 9", { portM: 1 }),
      "18-02-82 42G1 9",
      over("18-00-02 42P1 9", { starboardM: 1 }),
    ]);
    expect([result.verdict, ...new Set(result.findings.map(({ code }) => code))]).toEqual([
      "within-limits",
      "overhang-not-calculated",
    ]);
  });
  test.each([
    [[over("18-00-82 42P1 9", { starboardM: 3 }), "18-03-82 42G1 9"], "01803-deck containers-overlap"],
    [[over("18-00-82 42P1 9", { aftM: 1.5 }), "22-00-82 42G1 9"], "02200-deck containers-overlap"],
    [[over("18-00-82 42P1 9", { foreM: 16 }), "10-00-82 42G1 9"], "01000-deck containers-overlap"],
    [[over("17-00-82 22P1 9", { aftM: 0.2 }), "19-00-82 22G1 9"], "01900-deck containers-overlap"],
    [[over("37-00-82 22P1 9", { aftM: 2.2 })], "03700-deck deckhouse"],
    [[over("18-08-02 42P1 9", { portM: 0.3 })], "01808-hold hold structure"],
    [[over("14-06-02 42P1 9", { portM: 0.3 })], "01406-hold hold structure"],
    [[over("18-00-02 42P1 9", { aftM: 0.02 })], "01800-hold guides-in-the-way"],
    [[over("18-00-82 42P1 9", { foreM: 0.5 })], "01800-deck pierces"],
  ])("%j", (containers, expected) => {
    expect(outcomes(check(containers)).join()).toContain(expected);
  });
  test("a hold stack over its height limit is exceeded, and keeps the deck stack that it reaches from a pass", () => {
    const hold = [...pile("18-00", 2, Array(4).fill("42G1")), over("18-00-10 42U1 9", { topM: 2.4 })];
    expect(outcomes(check([...hold, "18-00-82 42G1 9"]))).toEqual([
      "01800-deck containers-overlap",
      "01800-hold exceeded",
    ]);
  });
});

describe("wide containers", () => {
  const wide = (changes) =>
    checkCondition(feeder, {
      ...stow("04-wide-boxes"),
      containers: stow("04-wide-boxes").containers.map((each) => ({ ...each, ...changes })),
    });
  test("warn while only their code says so", () => {
    expect([wide({}).verdict, ...wide({}).findings.map(({ code }) => code)]).toEqual([
      "within-limits",
      ...Array(4).fill("wide-container"),
      "stacks-may-touch",
    ]);
  });
  test("count with a stated width, in guides that of the end frames", () => {
    const codes = (changes) => outcomes(wide(changes)).map((each) => each.split(" ")[1]);
    expect(codes({ widthM: 2.55 })).toEqual([
      "containers-overlap",
      "containers-overlap",
      "guides-in-the-way",
      "guides-in-the-way",
    ]);
    expect(codes({ widthM: 2.48, postWidthM: 2.438 })).toEqual(Array(4).fill("within-limits"));
    expect(wide({ widthM: 2.46 }).findings).toEqual([]);
  });
  test("meet the side of the hold with their body, as cargo of that width does", () => {
    const outermost = (changes) => outcomes(check([containerOf("18-08-02 42G1 9", changes)]));
    expect(
      [{ overhang: { portM: 0.131 } }, ...[2.7, 2.6].map((widthM) => ({ widthM, postWidthM: 2.438 }))].flatMap(
        outermost,
      ),
    ).toEqual(["01808-hold hold structure", "01808-hold hold structure", "01808-hold within-limits"]);
  });
});

describe("45' containers", () => {
  const lashed = (pattern, row = 0) => ({ lashings: [{ bay: 34, row, pattern }] });
  test("take a rod from below at their bottom casting, and none at their top", () => {
    const stack = pile("34-00", 82, ["45G1", "45G1", "L5G1"]);
    expect(outcomes(check(stack, lashed("paired"), midsize))).toEqual(["03400-deck within-limits"]);
    expect(outcomes(check(stack, lashed("high-paired"), midsize))).toEqual(["03400-deck pierces"]);
  });
  test("take none at their top from an eye beside the stack either", () => {
    const ship = editedShip("demo-midsize", (pack) => Object.assign(pack.eyeSets.bridge.eyes.side, { yM: 3.6 }));
    const external = (code, tier, casting) => {
      const rods = [{ end: "fore", side: "port", eye: "side", tier, casting, rod: "short" }];
      const stack = pile("34-00", 82, ["45G1", "45G1", code, code], 5);
      return check(stack, { lashings: [{ bay: 34, row: 0, rods }] }, ship).stacks[0].blockedRods.length;
    };
    expect([external("L5G1", 3, "top"), external("L5G1", 3, "bottom"), external("45G1", 3, "top")]).toEqual([1, 0, 0]);
  });
  test("cover the eyes of the next row only where they overhang their own stack", () => {
    const own = pile("34-00", 82, Array(4).fill("42G1"));
    expect(
      outcomes(check([...own, ...pile("34-02", 82, ["42G1", "42G1", "L5G1"])], lashed("high-paired"), midsize))[1],
    ).toBe("03400-deck eye-covered");
    expect(check([...pile("74-00", 82, Array(3).fill("42G1")), "74-02-82 L5G1 9"], {}, midsize).verdict).toBe(
      "within-limits",
    );
  });
  test("lengthen a rod to a shorter container that stands on them", () => {
    const [{ rods, input }] = check(pile("74-00", 82, ["L5G1", "42G1"]), {}, midsize).stacks;
    expect([rods[0].offEndM, input.lashings[0].anchor.xM]).toEqual([expect.closeTo(1.162), expect.closeTo(1.162)]);
  });
  test("must clear a lashing bridge whose place is known", () => {
    const low = editedShip("demo-ultra", (pack) => Object.assign(pack.layouts.deck, { overlengthFromTier: 72 }));
    const none = { lashings: [{ bay: 34, row: 1, rods: [] }] };
    expect(outcomes(check(pile("34-01", 72, ["42G1", "L5G1"]), none, low))).toEqual(["03401-deck lashing bridge"]);
    expect(check(pile("34-01", 72, [...Array(6).fill("42G1"), "L5G1"], 5), {}, ultra).stacks[0].input).not.toBeNull();
  });
});

describe("rods", () => {
  test("need 0.6 m between two 20' columns, unless one stands alone", () => {
    const lashings = [{ bay: 18, row: 0, pattern: "four-ends" }];
    const column = (bay) => pile(`${bay}-00`, 82, ["22G1", "22G1"]);
    const both = [...column(17), ...column(19)];
    expect(
      [
        check(both, { lashings }, fourEnds(3.329)),
        check(both, { lashings }, fourEnds(3.328)),
        check(column(17), { lashings }, fourEnds(3.1)),
      ].map((result) => outcomes(result)[0]),
    ).toEqual(["01700-deck within-limits", "01700-deck no-room", "01700-deck within-limits"]);
  });
  test("may share a casting, or run down, where a pattern has just that", () => {
    const ship = editedShip("demo-midsize", (pack) => {
      const rod = (eye, tier) => ({ eye, tier, casting: "bottom", rod: "short" });
      pack.patterns.odd = { name: "Odd", rods: [rod("upper-a", 4), rod("upper-c", 4), rod("upper-b", 2)] };
    });
    expect(outcomes(checkCondition(ship, stow("14-rod-downward")))).toEqual(["03400-deck within-limits"]);
    expect(outcomes(checkCondition(ship, stow("07-three-rods-one-casting")))).toEqual(["03400-deck casting-taken"]);
    expect(
      check(pile("34-00", 82, Array(4).fill("42G1")), { lashings: [{ bay: 34, row: 0, pattern: "odd" }] }, ship)
        .stacks[0].input,
    ).not.toBeNull();
  });
  test("of a pattern may not run down to containers that are lower than it was made for", () => {
    const low = [82, 84].map((tier) => containerOf(`34-00-${tier} 42P1 6`, { heightM: 0.65 }));
    expect(outcomes(check(low, {}, midsize))).toEqual(["03400-deck runs-down"]);
  });
  test("must hold both ends of a stack on cones, and a top tier on twistlocks needs none", () => {
    const rods = ["port", "starboard"].map((side) => ({
      end: "fore",
      side,
      eye: "middle",
      tier: 2,
      casting: "bottom",
      rod: "short",
    }));
    expect(
      outcomes(check(pile("18-00", 82, ["42G1", "42G1"]), { lashings: [{ bay: 18, row: 0, rods }] }, onCones)),
    ).toEqual(["01800-deck cones-alone"]);
    expect(check(["18-00-82 42G1 20"], { lashings: [{ bay: 18, row: 0, rods: [] }] }, onCones).verdict).toBe(
      "within-limits",
    );
  });
});

test("with too few rods on board, no stack that needs one passes", () => {
  const short = (stock) =>
    checkCondition(
      feederWith((pack) => Object.assign(pack.gear.rods.short, { stock })),
      {
        ...stow("12-no-rods-in-stock"),
        containers: [...stow("12-no-rods-in-stock").containers, containerOf("18-00-02 42G1 20")],
      },
    );
  expect([short(7).verdict, ...outcomes(short(7))]).toEqual([
    "not-checked",
    "01800-deck not-checked",
    "01800-hold within-limits",
  ]);
  expect(short(8).verdict).toBe("within-limits");
});

test.each([
  ["17-beyond-side", (pack) => pack.layouts.deck.except.push({ rows: "10", yM: 13.6 }), "beyond the ship's side"],
  [
    "11-hold-through-cover",
    (pack) => Object.assign(pack.layouts.hold, { topTier: 12, maxTopZM: 19 }),
    "through the hatch cover",
  ],
])("a draft as in %s passes nothing, and cannot be signed", (name, edit, flaw) => {
  const loaded = loadPack(editedPack("demo-feeder", edit));
  for (const condition of [stow(name), conditionOf(["14-02-82 42G1 20"])])
    expect(checkCondition(loaded.ship, condition).verdict).toBe("not-checked");
  expect(() => sealPack(loaded, { approver: "A", date: "2026-01-01", secretKey: DEMO_SECRET_KEY })).toThrow(flaw);
});

test("a mixed stack is held to the ship data's limit for all of it", () => {
  const ship = feederWith((pack) => Object.assign(pack.layouts.hold, { mixedMassLimitT: 70 }));
  const mixed = ["17-00-02 22G1 25", "19-00-02 22G1 25", "18-00-04 42G1 21"];
  expect(check(mixed, {}, ship).stacks[0].governing).toMatchObject({ kind: "mixed-mass", value: 71, limit: 70 });
  expect(
    [check(mixed), check(pile("18-00", 2, Array(3).fill("42G1"), 25), {}, ship)].map(({ verdict }) => verdict),
  ).toEqual(["within-limits", "within-limits"]);
});

describe("a cell", () => {
  test("takes half-height containers and folded flats on each other, the heavier on top", () => {
    const [{ boxes, verdict }] = check(["17-02-82 28T0 12", "17-02-82 28T0 9", "17-02-84 22G1 5"]).stacks;
    expect([verdict, ...boxes.map(({ massT, bottomZM }) => [massT, bottomZM])]).toEqual([
      "within-limits",
      [9, 16.5],
      [12, expect.closeTo(17.825)],
      [5, expect.closeTo(19.15)],
    ]);
  });
  test("takes empty flats of unknown height as one standard container, and warns", () => {
    const { stacks, findings } = check(
      Array(4)
        .fill(0)
        .map(() => containerOf("18-02-02 42P3 5", { status: "empty" })),
    );
    expect([stacks[0].verdict, stacks[0].boxes[0].heightM, findings[0].code]).toEqual([
      "within-limits",
      2.591 / 4,
      "height-assumed",
    ]);
  });
  test.each([
    [["18-02-82 42P3 20", "18-02-82 42P3 20"]],
    [["17-02-82 28T0 9", "17-02-82 22G1 9"]],
    [Array(3).fill("17-02-82 28T0 9")],
  ])("does not take %j", (containers) => {
    expect(outcomes(check(containers))[0]).toContain("slot-clash");
  });
});

describe("a CSC plate", () => {
  const needs = (containers, changes) =>
    check(containers, changes)
      .findings.filter(({ code }) => code === "csc-missing")
      .map(({ values }) => values);
  test("is not asked for where there is no force", () => {
    expect(check(["18-00-02 42G1 20", "18-00-04 42GB 20"]).verdict).toBe("within-limits");
    expect(needs(["18-00-02 42GB 20", "18-00-04 42G1 20"])).toEqual([
      { number: "", sizeType: "42GB", stackingKg: expect.any(Number) },
    ]);
  });
  test("is asked for with the least values that do, once for a code", () => {
    const containers = ["18-00-82 42GB 20", "18-00-84 42G1 20"];
    const [{ stackingKg, rackingKg }] = needs(containers);
    const plated = (values) =>
      check(containers, {
        register: { damage: [], stock: [], plates: [{ sizeType: "42gb", date: "2026-01-01", ...values }] },
      }).verdict;
    expect(
      [
        { stackingKg, rackingKg },
        { stackingKg: stackingKg - 100, rackingKg },
        { stackingKg, rackingKg: rackingKg - 100 },
        { rackingKg },
      ].map(plated),
    ).toEqual(["within-limits", "exceeded", "exceeded", "not-checked"]);
  });
});

test("advice keeps out of a cell that cargo overhangs", () => {
  const start = checkCondition(feeder, stow("15-advice-into-overwidth"));
  const advice = correctShip(start);
  expect(advice.moves.filter(({ to }) => to.row === 2 && to.tier === 84)).toEqual([]);
  expect(checkCondition(feeder, advice.condition).verdict).toBe("within-limits");
  expect(roomOnTop(start, slotOf(feeder, 18, 2, "deck"), 18, "42G1")).toBeUndefined();
});

test.skipIf(noRealFiles)(
  "a real plan with 187 boxes of 45' is calculated completely, by the old ship data file and the new",
  async () => {
    const { condition } = await readPlan(realFile("plans/oocl-beijing-2.0.edi"));
    for (const ship of [midsize, releasedPack("demo-midsize").ship]) {
      const { stacks, findings } = checkCondition(ship, { ...condition, gmM: 4.5, draughtM: 12, speedKn: 20 });
      expect([
        findings.filter(({ severity }) => severity === "error"),
        stacks.filter(({ verdict }) => verdict === "exceeded").length,
      ]).toEqual([[], 12]);
    }
  },
);
