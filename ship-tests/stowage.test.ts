import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../lashing-core/condition/summary.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, editedShip, releasedPack } from "../ship-data/testing/samples.ts";

const feeder = demoPack("demo-feeder").ship;
const midsize = demoPack("demo-midsize").ship;
const check = (containers, changes, ship = feeder) => checkCondition(ship, conditionOf(containers, changes));
const stack = (result, id) => result.stacks.find((each) => each.id === id);
const codes = (result, severity) =>
  result.findings.filter((each) => each.severity === severity).map((each) => each.code);

describe("what cannot be calculated never passes", () => {
  test.each([
    ["no-slot", ["98-02-82 42G1 20"]],
    ["no-slot", ["14-22-82 42G1 20"]],
    ["no-slot", ["14-02-80 42G1 20"]],
    ["no-slot", ["14-08-02 42G1 20"]],
    ["no-slot", ["14-02-83 42G1 20"]],
    ["no-slot", ["14-02-94 42G1 20"]],
    ["floating", ["15-02-82 22G1 20", "14-02-84 42G1 20"]],
    ["mass-unusable", ["14-02-82 42G1 0.09"]],
    ["mass-unusable", ["14-02-82 42G1 101"]],
    ["length-not-accepted", ["14-02-82 22G1 20"]],
    ["length-not-accepted", ["13-02-82 42G1 20"]],
    ["length-not-accepted", ["14-02-82 32G1 20"]],
    ["length-not-accepted", ["14-02-82 L5G1 20"]],
    ["slot-clash", ["14-02-82 42G1 20", "14-02-82 42G1 20"]],
    ["slot-clash", ["14-02-82 42G1 20", "15-02-82 22G1 20"]],
    ["slot-clash", [containerOf("14-02-82 42P1 20", { overhang: { topM: 0.5 } }), "14-02-84 42G1 9"]],
    ["floating", ["14-02-84 42G1 20"]],
    ["floating", ["13-02-82 22G1 20", "14-02-84 42G1 20"]],
    ["twenty-on-forty", ["14-02-82 42G1 20", "13-02-84 22G1 20"]],
    ["uneven-support", ["13-02-82 22G1 20", "15-02-82 25G1 20", "14-02-84 42G1 20"]],
    ["mass-unusable", ["14-02-82 42G1 -3"]],
    ["mass-unusable", ["14-02-82 42G1 NaN"]],
    ["mass-unusable", ["14-02-82 42G1 18400"]],
    ["size-unknown", ["14-02-82 XXXX 20"]],
    ["size-unknown", ["14-02-82 46G1 20"]],
    ["csc-missing", ["14-02-82 42GB 20"]],
    ["breakbulk", [containerOf("14-02-82 42P1 20", { breakbulk: true })]],
    ["container-in-doubt", [containerOf("14-02-82 42G1 20", { doubt: "a smudge" })]],
  ])("%s: %j", (code, containers) => {
    const result = check(["22-00-82 42G1 20", ...containers]);
    expect(codes(result, "error")).toEqual([code]);
    expect(result.verdict).toBe("not-checked");
    expect(result.stacks.map((each) => [each.verdict, each.utilisation === null]).sort()).toEqual([
      ["not-checked", true],
      ["within-limits", false],
    ]);
    expect(result.stacks.reduce((sum, each) => sum + each.containerCount, 0)).toBe(containers.length + 1);
  });

  test("nor does an empty ship, a container without a position, or a cut-off plan", () => {
    const sound = ["22-00-82 42G1 20"];
    expect(check(sound).verdict).toBe("within-limits");
    expect(check([]).verdict).toBe("not-checked");
    expect([check([]), check([containerOf(sound[0], { row: null })])].map((each) => codes(each, "error"))).toEqual([
      ["no-containers"],
      ["no-containers", "no-position"],
    ]);
    expect(check([...sound, containerOf("14-02-82 42G1 20", { bay: null })]).verdict).toBe("not-checked");
    expect(check(sound, { fileFindings: [{ code: "file-cut-off", severity: "error", text: "" }] }).verdict).toBe(
      "not-checked",
    );
  });

  test.each([
    { gmM: 0 },
    { gmM: null },
    { draughtM: -9 },
    { speedKn: 40 },
    { gmM: Number.NaN },
    { seaArea: "worldwide" },
  ])("nor %j", (changes) => {
    const result = check(["22-00-82 42G1 20"], changes);
    expect(result).toMatchObject({
      verdict: "not-checked",
      sea: null,
      containersChecked: 0,
      inputErrors: [{ severity: "error" }],
    });
    expect(verdictLine(result)).toMatch(/^NO RESULT/);
  });

  test("nor stowage that the method leaves out, or a lashing that the ship lacks", () => {
    const ship = editedShip("demo-feeder", (pack) => Object.assign(pack.bays[3].deck, { uncalculated: "buttresses" }));
    expect(codes(check(["14-02-82 42G1 20"], {}, ship), "error")).toEqual(["stowage-not-calculated"]);
    expect(check(["14-02-82 42G1 20"], { lashings: [{ bay: 14, row: 2, pattern: "gone" }] }).stacks[0].verdict).toBe(
      "not-checked",
    );
  });
});

describe("stacks", () => {
  test("20' columns stand apart until a 40' joins them", () => {
    const twenties = ["13-02-82 22G1 20", "15-02-82 22G1 10"];
    expect(check(twenties).stacks.map((each) => [each.id, each.input.xM])).toEqual([
      ["01302-deck", expect.closeTo(108.767, 9)],
      ["01502-deck", expect.closeTo(102.633, 9)],
    ]);
    expect(check([...twenties, "14-02-84 42G1 8"]).stacks).toMatchObject([
      { id: "01402-deck", massT: 38, input: { containers: [{ part: "fore" }, { part: "aft" }, { part: undefined }] } },
    ]);
  });
  test("a 40' rests on a 20' and a step", () => {
    expect(check(["07-02-02 22G1 20", "06-02-04 42G1 20"]).stacks).toMatchObject([
      { verdict: "within-limits", input: { baseZM: 1.7 } },
    ]);
  });
  test("the two ends under a 40' may differ by 50 mm", () => {
    const errors = (heightM) =>
      codes(check(["13-02-82 22G1 20", containerOf("15-02-82 22G1 20", { heightM }), "14-02-84 42G1 8"]), "error");
    expect([2.54, 2.542, 2.64, 2.642].map(errors)).toEqual([["uneven-support"], [], [], ["uneven-support"]]);
  });
  test("a 40' stands on the higher of its two ends", () => {
    const bottom = (foreM, aftM) =>
      check([
        containerOf("13-02-82 22G1 9", { heightM: foreM }),
        containerOf("15-02-82 22G1 9", { heightM: aftM }),
        "14-02-84 42G1 8",
      ]).stacks[0].boxes[2].bottomZM;
    expect([bottom(2.6, 2.62), bottom(2.62, 2.6)]).toEqual(Array(2).fill(expect.closeTo(16.5 + 2.62 + 0.03, 9)));
  });
  test("a mixed stack is calculated at the centre of its 40'", () => {
    expect(check(["13-02-82 22G1 9", "15-02-82 22G1 9", "14-02-84 42G1 8"]).stacks[0].input.xM).toBe(105.7);
  });
  test("a 40' at a 20' position keeps both halves from a pass, and a slip in a weight adds nothing", () => {
    expect(check(["13-02-82 42G1 18400", "15-02-82 22G1 9"]).stacks).toMatchObject([
      { id: "01402-deck", verdict: "not-checked", massT: 9 },
    ]);
  });
  test("heavy over light names the worst pair", () => {
    const { findings } = check(["14-02-82 42G1 5", "14-02-84 42G1 20", "14-02-86 42G1 12"]);
    expect(findings).toMatchObject([{ code: "heavy-over-light", values: { massT: 20, lowerMassT: 5 } }]);
  });
  test("a stated height stands in for one that the code lacks", () => {
    expect(check([containerOf("14-02-82 46G1 20", { heightM: 3 })]).verdict).toBe("within-limits");
  });
  test("the weight limit is the lowest for the lengths that span the stack, and each column has its own", () => {
    const ship = editedShip("demo-feeder", (pack) =>
      Object.assign(pack.layouts.deck, {
        overlengthFromTier: 82,
        pattern: "locks-only",
        massLimitsT: { 20: 60, 40: 100, 45: 70 },
        twentyMassLimitsT: { fore: 55, aft: 45 },
      }),
    );
    const limits = (...containers) =>
      check(containers, {}, ship).stacks.map(({ input }) => [input.slotLimits.massT, input.slotLimits.columnMassT]);
    const twenties = ["17-00-82 22G1 9", "19-00-82 22G1 9"];
    expect([
      ...limits("18-00-82 L5G1 9", "18-00-84 42G1 9"),
      ...limits(...twenties),
      ...limits(...twenties, "18-00-84 42G1 9"),
    ]).toEqual([
      [70, undefined],
      [55, undefined],
      [45, undefined],
      [100, { fore: 55, aft: 45 }],
    ]);
  });
  test("calculation 1 needs both plate values of a reduced-strength type, wherever it stands", () => {
    const { ship } = releasedPack("demo-feeder");
    const plates = [undefined, { stackingKg: 9e4 }, { rackingKg: 9e3 }, { stackingKg: 9e4, rackingKg: 9e3 }];
    const errors = (csc) =>
      check([containerOf("18-00-02 42GB 9", { csc })], {}, ship).findings.map(({ values }) => values);
    const missing = [{ number: "", sizeType: "42GB" }];
    expect(plates.map(errors)).toEqual([missing, missing, missing, []]);
  });
  test("a light container counts with the rule's least weight", () => {
    expect(check(["14-02-82 42G1 3.9", "14-02-84 42G1 3"]).stacks[0].massT).toBe(7.4);
  });
  test("rods follow the real heights, and are left off where the stack does not reach", () => {
    const lengths = (first) =>
      check([`14-02-82 ${first} 20`, "14-02-84 42G1 9"]).stacks[0].rods.find((rod) => rod.choice.eye === "middle")
        .lengthM;
    expect(lengths("42G1")).toBeCloseTo(Math.hypot(0.4, 2.4295, 2.621), 9);
    expect(lengths("45G1")).toBeCloseTo(Math.hypot(0.4, 2.4295, 2.926), 9);
    expect(check(["14-02-82 42G1 20"]).stacks[0].input.lashings.map((each) => each.level)).toEqual([2, 2, 2, 2]);
  });
  test("a bridge stays where it is when the row starts a tier higher", () => {
    const [rod] = check(["78-16-84 42G1 20"], { draughtM: 12 }, midsize).stacks[0].input.lashings;
    expect(rod).toMatchObject({ level: 2, bridgeLevel: 0, anchor: { zM: 0.079 } });
  });
  test("a defect at an eye that the slot lacks is never ignored, and a derated slack-reducing rod counts as missing", () => {
    const marked = (eye) => ({
      lashings: [{ bay: 14, row: 2, defects: [{ end: "aft", side: "port", eye, part: "rod", strength: 0.9 }] }],
    });
    const boxes = ["14-02-82 42G1 9", "14-02-84 42G1 9"];
    expect(codes(check(boxes, marked("Middle")), "error")).toEqual(["lashing-unknown"]);
    const ship = editedShip("demo-feeder", (pack) => Object.assign(pack.gear.rods.short, { slackReducing: true }));
    expect(check(boxes, marked("middle"), ship).stacks[0].missingRods).toHaveLength(1);
  });
  test("a missing eye takes its rod out, and a derated rod has a lower limit", () => {
    const at = { end: "fore", side: "port" };
    const defects = [
      { ...at, eye: "inner", part: "eye", strength: 0 },
      { ...at, eye: "middle", part: "rod", strength: 0.5 },
    ];
    const result = check(["14-02-82 42G1 20", "14-02-84 42G1 9"], { lashings: [{ bay: 14, row: 2, defects }] });
    expect(result.stacks[0].input.lashings.map((each) => each.swlKn).sort()).toEqual([
      122.5, 245, 245, 245, 245, 245, 245,
    ]);
    expect(codes(result, "warning")).toEqual(["gear-defect", "gear-defect"]);
    expect(result.fittings.map((each) => [each.id, each.needed])).toEqual([
      ["twistlock", 8],
      ["cone", 0],
      ["short", 7],
      ["long", 0],
      ["turnbuckle", 7],
    ]);
  });
});

describe("wind", () => {
  const exposure = (others, own = containerOf("14-02-82 42G1 20"), ship = feeder) =>
    check([own, ...others], {}, ship).stacks.find((each) => each.boxes[0].container === own).exposures[0];
  test("a lone container has it on every face, and none in the hold", () => {
    expect(exposure([])).toEqual({ port: 1, starboard: 1, fore: 1, aft: 1 });
    expect(exposure([], containerOf("14-02-02 42G1 20"))).toEqual({ port: 0, starboard: 0, fore: 0, aft: 0 });
  });
  test("the next row and bay shelter by area", () => {
    expect(exposure(["14-04-82 42G1 9", "13-00-82 22G1 9", "10-02-82 42G1 9", "19-02-82 22G1 9"])).toEqual({
      port: 0,
      starboard: 0.5,
      fore: 0,
      aft: 1,
    });
    expect(exposure(["14-04-82 42G1 9"], containerOf("14-02-82 45G1 20")).port).toBeCloseTo(0.305 / 2.896, 5);
    expect(exposure(["15-02-82 22G1 9"], containerOf("13-02-82 22G1 20"))).toMatchObject({ fore: 1, aft: 0 });
  });
  test("a row further off, a doubtful neighbour or a wide gap does not", () => {
    expect(exposure(["14-06-82 42G1 9", "14-00-82 XXXX 9"])).toMatchObject({ port: 1, starboard: 1 });
    const ship = editedShip("demo-feeder", (pack) =>
      Object.assign(pack, { method: { sideShelterGapM: 0.04, endShelterGapM: 1.4 } }),
    );
    expect(exposure(["14-04-82 42G1 9", "10-02-82 42G1 9"], undefined, ship)).toMatchObject({ port: 1, fore: 1 });
  });
  test("flats and tanks do not, and a neighbour without a weight still does", () => {
    const port = (neighbour) => exposure([`14-04-82 ${neighbour}`]).port;
    expect(["42P1 9", "42T1 9", "42U1 9", "42G1 NaN"].map(port)).toEqual([1, 1, 0, 0]);
  });
  test("a 20' shelters its own half, and two that stand apart leave a gap", () => {
    const ship = editedShip("demo-feeder", (pack) => Object.assign(pack.layouts.deck, { twentyOffsetM: 3.45 }));
    // Each leaves 0.421 m open to the centre, less the 38 mm that let no wind through.
    expect([
      exposure(["15-04-82 22G1 9"]).port,
      exposure(["14-04-82 42G1 9"], containerOf("13-02-82 22G1 9"), ship).port,
      exposure(["14-04-82 42G1 9"], containerOf("15-02-82 22G1 9"), ship).port,
      exposure(["13-04-82 22G1 9", "15-04-82 22G1 9"], undefined, ship).port,
    ]).toEqual([0.5, 0.383 / 6.058, 0.383 / 6.058, 0.766 / 12.192].map((share) => expect.closeTo(share, 5)));
  });
  test("a gap shelters up to its limit, on either side and at either end", () => {
    const sheltered = (sideShelterGapM, endShelterGapM) => {
      const ship = editedShip("demo-feeder", (pack) =>
        Object.assign(pack, { method: { sideShelterGapM, endShelterGapM } }),
      );
      const others = ["14-04-82 42G1 9", "14-00-82 42G1 9", "10-02-82 42G1 9", "18-02-82 42G1 9"];
      return Object.values(exposure(others, undefined, ship));
    };
    expect([sheltered(0.042, 1.408), sheltered(0.041, 1.407)]).toEqual([Array(4).fill(0), Array(4).fill(1)]);
  });
  test("a row of the next bay shelters the width that it faces, up to its own height", () => {
    const ship = editedShip("demo-feeder", (pack) =>
      Object.assign(pack.bays[2].deck, { rows: "01-08", centreRow: false }),
    );
    // Its rows 01 and 02 stand 1.24 m from the centreline, so each faces 1.198 m of row 00.
    const fore = (other) => exposure([other], containerOf("14-00-82 42G1 9"), ship).fore;
    expect(["10-01-82 42G1 9", "10-02-82 42G1 9", "10-02-82 48G1 9"].map(fore)).toEqual(
      [1, 1, 1.295 / 2.591].map((height) => expect.closeTo(1 - (height * 1.198) / 2.438, 5)),
    );
  });
  test("over-height cargo is sheltered by a higher neighbour only", () => {
    const flat = containerOf("14-02-82 42P1 20", { overhang: { topM: 1.2955 } });
    expect([
      exposure(["14-04-82 42G1 9"], flat).port,
      exposure(["14-04-82 42G1 9", "14-04-84 42G1 9"], flat).port,
    ]).toEqual([0.5, 0]);
  });
  test("a deckhouse shelters the stacks behind it too, within 3 m and over its width", () => {
    const behind = (aftXM) => {
      const house = { name: "House", aftXM, foreXM: 160, portYM: 2.48, starboardYM: -5, topZM: 30 };
      const ship = editedShip("demo-feeder", (pack) => pack.deckhouses.push(house));
      return exposure([], containerOf("02-02-82 42G1 9"), ship).fore;
    };
    expect([155.596, 155.6].map(behind)).toEqual([0.5, 1]);
  });
  test("a deckhouse shelters, and over-height cargo adds its area", () => {
    expect(exposure([], containerOf("37-02-82 22G1 20"))).toMatchObject({ fore: 1, aft: 0 });
    expect(exposure([], containerOf("14-02-82 42P1 20", { overhang: { topM: 1.2955 } })).port).toBe(1.5);
  });
});

test.each([
  ["mass-implausible", ["14-02-82 42G1 1.5"]],
  ["mass-implausible", ["14-02-82 42G1 41"]],
  ["overhang-not-calculated", [containerOf("14-02-82 42P1 20", { overhang: { portM: 0.4 } })]],
  ["mass-contradicts-status", [containerOf("14-02-82 42G1 20", { status: "empty" })]],
  ["mass-contradicts-status", [containerOf("14-02-82 42G1 3.8", { status: "full" })]],
  ["mass-contradicts-status", [containerOf("13-02-82 22G1 4.1", { status: "empty" })]],
  ["mass-contradicts-status", [containerOf("14-02-82 42G1 6.6", { status: "empty" })]],
  ["mass-contradicts-status", [containerOf("14-02-82 42T1 9.1", { status: "empty" })]],
  ["overhang-not-calculated", [containerOf("14-02-82 42P1 20", { overhang: { foreM: 0.02 } })]],
  ["overhang-not-calculated", [containerOf("14-02-82 42P1 20", { overhang: { aftM: 0.02 } })]],
  ["overhang-not-calculated", [containerOf("14-02-82 42P1 20", { overhang: { starboardM: 0.4 } })]],
  ["gm-outside-manual", ["14-02-82 42G1 9"], { gmM: 0.3 }],
  ["other-ship", ["14-02-82 42G1 9"], { ship: { callSign: "OTHER" } }],

  [
    "duplicate-number",
    [containerOf("14-02-82 42G1 9", { number: "A" }), containerOf("22-02-82 42G1 9", { number: "A" })],
  ],
  ["gm-outside-manual", ["14-02-82 42G1 9"], { gmM: 3 }],
  ["other-ship", ["14-02-82 42G1 9"], { ship: { name: "NORTH STAR" } }],
])("%s warns and leaves the result", (code, containers, changes) => {
  const result = check(containers, changes);
  expect([codes(result, "warning"), result.verdict]).toEqual([[code], "within-limits"]);
});

test.each([
  [[containerOf("13-02-82 22G1 1.7", { status: "empty" })]],
  [[containerOf("13-02-82 22G1 2.5", { status: "full" })]],
  [[containerOf("13-02-82 22T1 6", { status: "empty" })]],
  [[containerOf("14-02-82 42P1 9", { status: "empty" })]],
  [[containerOf("14-02-82 42P1 18", { status: "empty", bundled: ["A"] })]],
  [[containerOf("14-02-82 42P1 45", { csc: { ratingKg: 50_000 }, overhang: { topM: 0.2 } })]],
  [["14-02-82 42G1 10", "14-02-84 42G1 15"]],
  [["14-02-02 42G1 5", "14-02-04 42G1 25"]],
  [["13-02-82 22G1 5", "15-02-82 22G1 20", "14-02-84 42G1 20"]],
  [["14-02-82 42G1 9"], { gmM: 2, speedKn: 22, ship: { name: "Renamed", callSign: "demo 1" } }],
])("%j gives no finding", (containers, changes) => {
  expect(check(containers, changes).findings).toEqual([]);
});

test("stacks that may touch give one notice for their bay", () => {
  const tall = (row) => [82, 84, 86, 88].map((tier) => `14-${row}-${tier} 42G1 4`);
  const result = check([...tall("02"), ...tall("04"), ...tall("06")]);
  expect([codes(result, "notice"), result.verdict]).toEqual([["stacks-may-touch"], "within-limits"]);
});

describe("a recheck after an edit", () => {
  const start = checkCondition(feeder, demoCondition("demo-feeder"));
  const edit = fc.record({
    at: fc.nat(800),
    change: fc.constantFrom(
      null,
      { massT: 30 },
      { sizeType: "45G1" },
      { row: 0 },
      { sizeType: "?" },
      { number: "SAME" },
    ),
  });
  test("gives what a fresh check gives", () => {
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), fc.boolean(), (edits, newGm) => {
        let result = start;
        for (const { at, change } of edits) {
          const { containers } = result.condition;
          const edited = change ? containers.with(at, { ...containers[at], ...change }) : containers.toSpliced(at, 1);
          result = checkCondition(
            feeder,
            { ...result.condition, containers: edited, gmM: newGm ? 1 + at / 800 : 1.1 },
            result,
          );
        }
        const essence = ({ stacks, findings, fittings }) =>
          JSON.stringify([stacks.map((each) => [each.id, each.utilisation, each.exposures]), findings, fittings]);
        expect(essence(result)).toBe(essence(checkCondition(feeder, result.condition)));
      }),
      { seed: 3, numRuns: 25 },
    );
  });
  test("finds a number as soon as it is doubled, and for as long as it is", () => {
    const { containers } = start.condition;
    const doubled = containers.with(5, { ...containers[5], number: containers[9].number });
    const first = checkCondition(feeder, { ...start.condition, containers: doubled }, start);
    const second = checkCondition(feeder, { ...first.condition, containers: doubled.slice(0, -1) }, first);
    const undone = checkCondition(feeder, start.condition, second);
    expect([first, second, undone].map((result) => codes(result, "warning").includes("duplicate-number"))).toEqual([
      true,
      true,
      false,
    ]);
  });
  test("redoes only the stack and those in its wind", () => {
    const containers = start.condition.containers.filter(
      (each) => !(each.bay === 22 && each.row === 2 && each.tier === 90),
    );
    const result = checkCondition(feeder, { ...start.condition, containers }, start);
    const redone = result.stacks.filter((each) => each !== stack(start, each.id)).map((each) => each.id);
    expect(redone).toEqual(
      expect.arrayContaining(["02202-deck", "02200-deck", "02204-deck", "01802-deck", "02602-deck"]),
    );
    expect(redone.length).toBeLessThanOrEqual(9);
  });
});

test.each([[["13-02-82 22G1 5", "15-02-82 22G1 9", "14-02-84 42G1 21"]], [["14-02-82 42G1 5", "14-02-84 42G1 15"]]])(
  "heavy over light is noticed in %j",
  (containers) => {
    expect(codes(check(containers), "notice")).toEqual(["heavy-over-light"]);
  },
);
