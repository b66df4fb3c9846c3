import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { patternFits, patternRods } from "../lashing-core/stowage/patterns.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, editedShip, releasedPack } from "../ship-data/testing/samples.ts";

const [feeder, midsize] = ["demo-feeder", "demo-midsize"].map((name) => demoPack(name).ship);
const feederWith = (edit) => editedShip("demo-feeder", edit);
const rod = (eye, tier, casting, changes) => ({
  end: "fore",
  side: "port",
  eye,
  tier,
  casting,
  rod: "short",
  ...changes,
});
const pile = (place, count, code = "42G1") =>
  Array.from({ length: count }, (_, index) => `${place}-${82 + 2 * index} ${code} 9`);
/** The first stack of row 00 in that bay, with just these rods. */
const rigged = (ship, bay, containers, rods) =>
  checkCondition(ship, conditionOf(containers, { lashings: [{ bay, row: 0, rods }] })).stacks.find(
    (stack) => stack.row === 0 && Math.abs(stack.bay - bay) < 2,
  );
const errors = ({ findings }) =>
  findings
    .filter(({ severity, code }) => severity === "error" || code === "rod-left-off")
    .map(({ code, values }) => values.obstacle ?? code);
const innerEyes = feederWith((pack) =>
  Object.assign(pack.layouts.deck, {
    twentyOffsetM: 3.6,
    eyes: { fore: "hatch", aft: "hatch", "mid-fore": "hatch", "mid-aft": "hatch" },
  }),
);

describe("a pattern", () => {
  const entry = (changes) => ({ ...rod("middle", 2, "bottom"), ends: ["fore"], sides: "both", ...changes });
  test.each([
    ["both", 2, ["port", "starboard"]],
    ["outboard", 2, ["port"]],
    ["outboard", 1, ["starboard"]],
    ["starboard", 2, ["starboard"]],
  ])("for %s in row %s has rods to %j", (sides, row, expected) => {
    const rods = patternRods(slotOf(feeder, 18, row, "deck"), { rods: [entry({ sides })] });
    expect(rods.map(({ side }) => side)).toEqual(expected);
  });
  test("fits a deck slot that has every one of its eyes", () => {
    const fits = (level, ...rods) => patternFits(slotOf(feeder, 18, 0, level), { rods });
    expect([
      fits("deck", entry()),
      fits("deck", entry(), entry({ eye: "gone" })),
      fits("deck", entry({ ends: ["fore", "mid-fore"] })),
      fits("hold"),
    ]).toEqual([true, false, false, false]);
  });
});

test.each([
  ["an unknown eye", [rod("gone", 2, "bottom")]],
  ["an unknown rod", [rod("middle", 2, "bottom", { rod: "gone" })]],
  ["two rods on one eye", [rod("middle", 2, "bottom"), rod("middle", 1, "top")]],
])("%s is an error", (_, rods) => {
  expect(errors(rigged(feeder, 18, pile("18-00", 2), rods))).toEqual(["lashing-unknown"]);
});

test("so is a lashing for a slot that the ship lacks, or a second one for a slot", () => {
  const findings = (...rows) =>
    checkCondition(feeder, conditionOf(pile("18-00", 1), { lashings: rows.map((row) => ({ bay: 18, row })) })).findings;
  expect([findings(0), findings(44), findings(0, 0)]).toMatchObject([
    [],
    [{ code: "lashing-unknown", values: { twice: false } }],
    [{ code: "lashing-unknown", values: { twice: true } }],
  ]);
});

describe("a rod runs", () => {
  test.each([
    [17, "fore", "fore", 3.6 + 3.029 + 0.4],
    [17, "mid-fore", "aft", 3.6 - 3.029 - 0.4],
    [19, "mid-aft", "fore", -3.6 + 3.029 + 0.4],
    [19, "aft", "aft", -3.6 - 3.029 - 0.4],
  ])("on a 20' column in bay %s from its %s eye to its own %s end", (bay, end, frame, offCentreM) => {
    const { rods, input } = rigged(innerEyes, 18, pile(`${bay}-00`, 2, "22G1"), [rod("middle", 2, "bottom", { end })]);
    expect([rods[0].anchor.xM, input.lashings[0].frame]).toEqual([expect.closeTo(92.1 + offCentreM, 9), frame]);
  });
  test("to the bottom of the lower unit in a cell, and to the top of the upper", () => {
    const cell = ["18-00-82 48T0 9", "18-00-82 48T0 9"];
    const { input } = rigged(feeder, 18, cell, [rod("middle", 1, "bottom"), rod("inner", 1, "top")]);
    expect(input.lashings.map(({ level }) => level)).toEqual([1, 4]);
  });
  test("from the floor of its own row, where that is higher than the bay's", () => {
    const ship = feederWith((pack) => pack.layouts.deck.except.push({ rows: "00", bottomTier: 84 }));
    const { input } = rigged(ship, 18, ["18-00-84 42G1 9"], [rod("inner", 1, "top")]);
    expect(input.lashings).toMatchObject([{ level: 2, anchor: { zM: 0 } }]);
  });
  test("to the end of a 40' on a 45', which calculation 1 takes to be the 45's", () => {
    const stack = ["74-00-82 L5G1 9", "74-00-84 42G1 9"];
    const [now, old] = [midsize, releasedPack("demo-midsize").ship].map(
      (ship) => rigged(ship, 74, stack, [rod("lower-a", 2, "top")]).rods[0],
    );
    expect([now.anchor.xM - now.casting.xM, old.offEndM]).toEqual([expect.closeTo(1.162, 9), 0.4]);
  });
  test("with the rule's modulus for its length, and the stiffness of its platform", () => {
    const rods = [rod("hatch", 2, "bottom"), rod("lower-b", 3, "bottom"), rod("upper-c", 5, "bottom", { rod: "long" })];
    const lashings = (ship) =>
      rigged(ship, 34, pile("34-00", 5), rods).input.lashings.map((each) => [each.modulusMpa, each.alphaRef]);
    expect(lashings(midsize)).toEqual([
      [140_000, undefined],
      [140_000, 0.5],
      [180_000, 0.3],
    ]);
    const calibrated = editedShip("demo-midsize", (pack) => {
      pack.eyeSets.bridge.bridge.alphaRef = [0.45, 0.25];
    });
    expect(lashings(calibrated).map(([, alphaRef]) => alphaRef)).toEqual([undefined, 0.45, 0.25]);
  });
});

describe("a rod cannot be fitted", () => {
  test("to a casting that has another, while any other casting is free", () => {
    const first = rod("outer", 2, "bottom");
    const seconds = [{}, { end: "aft" }, { side: "starboard" }, { casting: "top" }, { tier: 3 }];
    const blocked = (changes) =>
      rigged(feeder, 18, pile("18-00", 3), [first, rod("side", 2, "bottom", changes)]).blockedRods.length;
    expect(seconds.map(blocked)).toEqual([2, 0, 0, 0, 0]);
  });
  test("there, unless a pattern has both at that very casting", () => {
    const ship = feederWith((pack) => {
      const rods = ["inner", "middle"].map((eye) => ({ eye, tier: 2, casting: "bottom", rod: "short" }));
      pack.patterns.twin = { name: "Twin", rods };
    });
    const twins = (casting) => [rod("inner", 2, casting), rod("middle", 2, casting), rod("outer", 3, "bottom")];
    expect(["bottom", "top"].map((casting) => errors(rigged(ship, 18, pile("18-00", 3), twins(casting))))).toEqual([
      [],
      ["casting-taken"],
    ]);
  });
  test("more than 10 mm below its eye", () => {
    // The lower platform is 2.7 m up.
    const upTo = (heightM) =>
      errors(rigged(midsize, 34, [containerOf("34-00-82 42G1 9", { heightM })], [rod("lower-a", 1, "top")]));
    expect([2.691, 2.689].map(upTo)).toEqual([[], ["runs-down"]]);
  });
  test("below its eye by a pattern that would have it level on standard containers", () => {
    // Two standard tiers and their locks are 5.242 m high.
    const withPlatform = (platformM) =>
      editedShip("demo-midsize", (pack) => {
        pack.eyeSets.bridge.bridge.platformsM[1] = platformM - pack.eyeSets.bridge.eyes["upper-a"].zM;
        pack.patterns.down = { name: "Down", rods: [{ eye: "upper-a", tier: 3, casting: "bottom", rod: "short" }] };
      });
    const low = (ship) => errors(rigged(ship, 34, pile("34-00", 3, "40G1"), [rod("upper-a", 3, "bottom")]));
    expect([5.23, 5.25].map(withPlatform).map(low)).toEqual([["runs-down"], []]);
  });
  test("at an inner end under a 40', even where the other half is a step", () => {
    const ship = feederWith((pack) => {
      pack.bays[4].deck.eyes = { fore: "hatch", aft: "hatch", "mid-fore": "hatch" };
      pack.bays[4].deck.except = [{ rows: "00", aftBottomTier: 84, foreBottomTier: 82 }];
    });
    const rods = [rod("inner", 1, "top", { end: "mid-fore" })];
    expect(errors(rigged(ship, 18, ["17-00-82 22G1 9", "18-00-84 42G1 9"], rods))).toEqual(["no-room"]);
  });
  test("through cargo, though its last 0.2 m may lie against it", () => {
    // The rod is 3.596 m long and starts 0.4 m off the end, so its last 0.2 m start 22 mm off it.
    const past = (foreM) => {
      const flat = containerOf("18-00-82 42P1 9", { overhang: { foreM, topM: 0 } });
      return errors(rigged(feeder, 18, [flat, "18-00-84 42G1 9"], [rod("middle", 2, "bottom")]));
    };
    expect([0.031, 0.034].map(past)).toEqual([[], ["pierces"]]);
  });
  test("under a 45' of the next bay, even one that stands lowest", () => {
    const ship = feederWith((pack) => {
      pack.layouts.deck.overlengthFromTier = 82;
      pack.bays[3].xM = 105.2;
    });
    const stack = rigged(ship, 18, ["18-00-82 42G1 9", "14-00-82 L5G1 9"], [rod("inner", 1, "top")]);
    expect(errors(stack)).toEqual(["pierces"]);
  });
  test.each([
    ["fore", "foreM"],
    ["aft", "aftM"],
  ])("at the %s end under cargo that reaches further than the next row's lowest 45'", (end, towards) => {
    const beside = (metres) => {
      const flat = containerOf("74-02-82 L5P1 9", { overhang: { [towards]: metres } });
      const rods = [rod("lower-b", 3, "bottom", { end, side: "starboard" })];
      return errors(rigged(midsize, 74, [...pile("74-00", 3), flat], rods));
    };
    expect([0.3, 0.5].map(beside)).toEqual([[], ["eye-covered"]]);
  });
  test.each([
    [73, "fore", "foreM"],
    [75, "aft", "aftM"],
  ])("beside a 20' column in bay %s that stands out to the 45' line, only under its cargo", (bay, end, towards) => {
    const ship = editedShip("demo-midsize", (pack) => {
      pack.bays.find((each) => each.bay === 74).deck.twentyOffsetM = 3.83;
    });
    const beside = (metres) => {
      const flat = containerOf(`${bay}-02-84 22P1 9`, { overhang: { [towards]: metres }, floorHeightM: 0.05 });
      const rods = [rod("lower-b", 3, "bottom", { end, side: "starboard" })];
      return errors(rigged(ship, 74, [...pile("74-00", 3), `${bay}-02-82 22G1 9`, flat], rods));
    };
    expect([0, 0.5].map(beside)).toEqual([[], ["eye-covered"]]);
  });
  test.each([
    [["42G1", "42G1", "L5G1"], []],
    [["L5G1", "L5G1", "L5G1"], []],
    [["42G1", "L5G1", "L5G1"], ["pierces"]],
    [["42G1", "L5G1", "42G1"], ["pierces"]],
    [["L5G1", "L5G1", "42G1"], ["pierces"]],
  ])("from outside the stack to a bottom casting that stands on the roof of a 45': %j", (codes, expected) => {
    const ship = editedShip("demo-midsize", (pack) => {
      pack.eyeSets["bridge-clear"].eyes.external = { xM: 0.1, yM: 3.3, bridgeLevel: 0, gear: "lashing-plate" };
    });
    const stack = codes.map((code, up) => `74-00-${82 + 2 * up} ${code} 9`);
    expect(errors(rigged(ship, 74, stack, [rod("external", 3, "bottom")]))).toEqual(expected);
  });
});

describe("a stack on cones", () => {
  const onCones = (topLock, slackReducing = false) =>
    feederWith((pack) => {
      Object.assign(pack.layouts.deck, { lock: "cone", topLock });
      Object.assign(pack.gear.rods.short, { slackReducing });
    });
  const ship = onCones("twistlock");
  const crossed = (tier) =>
    ["fore", "aft"].flatMap((end) => ["port", "starboard"].map((side) => rod("middle", tier, "bottom", { end, side })));
  const both = crossed(2);
  test.each([
    ["a cross at each end", ship, pile("18-00", 2), both, []],
    ["one rod of a cross missing", ship, pile("18-00", 2), both.slice(1), ["cones-alone"]],
    ["rods to its foot alone", ship, pile("18-00", 2), crossed(1), ["cones-alone"]],
    ["only its top tier above the rods", ship, pile("18-00", 3), both, []],
    ["tiers above the rods, which the calculation judges", ship, pile("18-00", 4), both, []],
    ["slack-reducing rods alone", onCones("twistlock", true), pile("18-00", 2), both, ["cones-alone"]],
    ["one tier and no rod", onCones(undefined), pile("18-00", 1), [], ["cones-alone"]],
    ["a rod at the outer end of a 20' column", ship, pile("17-00", 2, "22G1"), both, []],
    ["no rod on a 20' column", ship, pile("17-00", 2, "22G1"), [], ["cones-alone"]],
  ])("with %s", (_, on, containers, rods, expected) => {
    expect(errors(rigged(on, 18, containers, rods))).toEqual(expected);
  });
});

test("a ship data file for calculation 1 keeps its figures, marks the rods that cannot be fitted, and says each thing once", () => {
  const rods = [rod("outer", 2, "bottom"), rod("middle", 2, "bottom"), rod("inner", 1, "top")];
  const stack = rigged(releasedPack("demo-feeder").ship, 18, ["18-00-82 42G1 2", "18-00-84 42G1 5"], rods);
  expect([stack.verdict, stack.utilisation < 1, stack.blockedRods.map(({ choice }) => choice.eye)]).toEqual([
    "not-checked",
    true,
    ["outer", "middle"],
  ]);
  expect(stack.findings.map(({ code }) => code)).toEqual(["mass-implausible", "rod-cannot-be-fitted"]);
});

test("a ship data file for calculation 1 holds each 20' column to its own rods, and still shows an excess", () => {
  const rods = [rod("outer", 2, "bottom", { end: "aft" }), rod("middle", 2, "bottom", { end: "aft" })];
  const verdicts = (massT) =>
    checkCondition(
      releasedPack("demo-feeder").ship,
      conditionOf(["17-00-82 22G1 9", `19-00-82 22G1 ${massT}`, `19-00-84 22G1 ${massT}`], {
        lashings: [{ bay: 18, row: 0, rods }],
      }),
    ).stacks.map(({ verdict }) => verdict);
  expect([9, 31].map(verdicts)).toEqual([
    ["within-limits", "not-checked"],
    ["within-limits", "exceeded"],
  ]);
});
