import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { beyondSideM, bridgeSolid, lidZM } from "../lashing-core/stowage/structure.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

// On the feeder the rows are 2.48 m apart on deck and 2.52 m in the hold, and the bays 13.6 m.

const feeder = demoPack("demo-feeder").ship;
const feederWith = (edit) => editedShip("demo-feeder", edit);
const unlashed = (pack) => Object.assign(pack.layouts.deck, { pattern: "locks-only" });
const CLASHES = ["containers-overlap", "structure-in-the-way", "guides-in-the-way", "wide-container"];
const clashes = (containers, ship = feeder) =>
  checkCondition(ship, conditionOf(containers))
    .findings.filter(({ code }) => CLASHES.includes(code))
    .map(({ code, values }) => [values.part ?? code, values.overlapMm].filter(Boolean).join(" "));
const over = (line, overhang) => containerOf(line, { overhang });

describe("in the hold, cargo", () => {
  test.each([
    ["18-08-02 42P1 9", { portM: 0.11 }, []],
    ["18-08-02 42P1 9", { portM: 0.12 }, ["hold structure 20"]],
    ["18-07-02 42P1 9", { starboardM: 0.11 }, []],
    ["18-07-02 42P1 9", { starboardM: 0.12 }, ["hold structure 20"]],
    ["18-08-02 42P1 9", { starboardM: 1 }, []],
    // Rows 07 and 08 of bay 14 start a tier higher, 82 mm from the next box.
    ["14-06-02 42P1 9", { portM: 0.09 }, []],
    ["14-06-02 42P1 9", { portM: 0.1 }, ["hold structure 18"]],
    ["14-05-02 42P1 9", { starboardM: 0.1 }, ["hold structure 18"]],
    // Rows 01 and 02 of bay 06 do so in their fore half only.
    ["05-00-02 22P1 9", { portM: 0.1 }, ["hold structure 18"]],
    ["07-00-02 22P1 9", { portM: 0.1 }, []],
    // Rows 03 and 04 of bay 34 do so in their aft half only.
    ["35-02-04 22P1 9", { portM: 0.1 }, ["hold structure 18"]],
    ["18-00-02 42P1 9", { foreM: 0.01, aftM: 0.01 }, []],
    ["18-00-02 42P1 9", { foreM: 0.011 }, ["guides-in-the-way"]],
    ["18-00-02 42P1 9", { aftM: 0.011 }, ["guides-in-the-way"]],
  ])("on %s that stands out by %j meets %j", (line, overhang, expected) => {
    expect(clashes([over(line, overhang)])).toEqual(expected);
  });
  test("meets the side up to the highest limit of any row", () => {
    const ship = feederWith((pack) => Object.assign(pack.bays[4].hold, { except: [{ rows: "00", maxTopZM: 4.4 }] }));
    const containers = ["18-08-02 42G1 9", "18-08-04 42G1 9", over("18-08-06 42P1 9", { portM: 0.12 })];
    expect(clashes(containers, ship)).toEqual(["hold structure 20"]);
  });
});

describe("a width", () => {
  test("of end frames may be 10 mm over the guides' 2.463 m", () => {
    const framed = (postWidthM) => clashes([containerOf("18-00-02 42G1 9", { postWidthM })]);
    expect([2.473, 2.474].map(framed)).toEqual([[], ["guides-in-the-way"]]);
  });
  test("of end frames takes room on deck", () => {
    expect(clashes([containerOf("18-00-82 42G1 9", { postWidthM: 2.6 }), "18-02-82 42G1 9"])).toEqual(
      Array(2).fill("containers-overlap 39"),
    );
  });
  test.each([
    [["18-00-02 4EG1 9"], ["wide-container"]],
    [[containerOf("18-00-02 4EG1 9", { postWidthM: 2.438 })], []],
    [["18-00-82 4LG1 9"], []],
    [["18-00-82 4LG1 9", "18-02-82 42G1 9"], ["wide-container"]],
    [["18-00-82 4LG1 9", "18-01-82 42G1 9"], ["wide-container"]],
    [["18-00-82 4LG1 9", "18-04-82 42G1 9", "18-03-82 42G1 9"], []],
    [["18-00-82 42G1 9", "18-00-84 4LG1 9", "18-02-82 42G1 9"], []],
  ])("known only from the code, in %j, gives %j", (containers, expected) => {
    expect(clashes(containers)).toEqual(expected);
  });
  test("known only from the code hides no cargo beside it", () => {
    const containers = [over("18-00-82 4LP1 9", { portM: 0.5, starboardM: 0.5 }), "18-02-82 42G1 9", "18-01-82 42G1 9"];
    expect(clashes(containers)).toEqual(Array(3).fill("containers-overlap 458"));
  });
});

test.each([
  [over("18-00-82 42P1 9", { foreM: 1.5 }), "14-00-82 42G1 9"],
  [over("18-00-82 42P1 9", { aftM: 1.5 }), "22-00-82 42G1 9"],
])("cargo that reaches into the next bay stops both stacks: %j", (...containers) => {
  expect(clashes(containers)).toEqual(Array(2).fill("containers-overlap 92"));
});

test("a 45' stops a 40' in the bay before it and in the bay behind it", () => {
  const ship = feederWith((pack) => {
    Object.assign(unlashed(pack), { overlengthFromTier: 82 });
    for (const [at, xM] of [
      [3, 104.9],
      [5, 79.3],
    ])
      pack.bays[at].xM = xM;
  });
  expect(clashes(["14-00-82 42G1 9", "18-00-82 L5G1 9", "22-00-82 42G1 9"], ship)).toEqual(
    Array(3).fill("containers-overlap 154"),
  );
});

test("containers that keep to their rows never overlap, however the ship data have rounded these", () => {
  const ship = feederWith((pack) => Object.assign(unlashed(pack), { rowSpacingM: 2.44 }));
  slotOf(ship, 18, 2, "deck").yM = 2.42;
  expect(clashes([over("18-00-82 42P1 9", { topM: 1 }), "18-02-82 42G1 9"], ship)).toEqual([]);
});

test("a hold stack that is too high by its containers alone stops the deck stack that it reaches", () => {
  // Five of 3 m on cones reach from 1.7 to 16.752 m, and the deck stack stands at 16.5 m.
  const hold = [2, 4, 6, 8, 10].map((tier) => containerOf(`18-00-${tier} 42G1 9`, { heightM: 3 }));
  expect(clashes([...hold, "18-00-82 42G1 9"])).toEqual(["containers-overlap 252"]);
});

test("a warning of a wide code never hides an overlap", () => {
  expect(clashes(["18-00-02 4EG1 9", over("18-02-02 42P1 9", { starboardM: 0.5 })])).toEqual(
    Array(2).fill("containers-overlap 418"),
  );
});

test("a deck stack over its height limit still runs into a deckhouse", () => {
  expect(clashes([over("37-00-82 22P1 9", { aftM: 2.2, topM: 12 })])).toEqual(["deckhouse 129"]);
});

test("20' columns that stand apart close up under a 40'", () => {
  const ship = feederWith((pack) => Object.assign(pack.layouts.deck, { twentyOffsetM: 3.45 }));
  const centres = (containers) =>
    checkCondition(ship, conditionOf(containers)).stacks.flatMap(({ boxes }) => boxes.map(({ xM }) => xM - 92.1));
  const twenties = ["17-00-82 22G1 9", "19-00-82 22G1 9"];
  expect([centres(twenties), centres([...twenties, "18-00-84 42G1 9"])]).toEqual(
    [
      [3.45, -3.45],
      [3.067, -3.067, 0],
    ].map((each) => each.map((xM) => expect.closeTo(xM, 9))),
  );
});

describe("the ship's structure", () => {
  const slot = slotOf(feeder, 18, 2, "deck");
  test("has a bridge off each end, as wide as the row and up to its top platform", () => {
    const set = { platformsM: [3, 6], bridgeOffEndM: { min: 0.3, max: 1.2 } };
    const solids = ["fore", "aft"].map((end) => bridgeSolid({ ...slot, eyeSets: { [end]: set } }, end));
    expect(solids.map((solid) => Object.values(solid).map((value) => value.toFixed(3)))).toEqual([
      ["98.496", "99.396", "1.261", "3.699", "16.500", "22.500"],
      ["84.804", "85.704", "1.261", "3.699", "16.500", "22.500"],
    ]);
  });
  test("has its side 13.7 m from the centreline, to port and to starboard", () => {
    expect([13, -13].map((yM) => beyondSideM(feeder, { ...slot, yM }))).toEqual(
      Array(2).fill(expect.closeTo(0.519, 9)),
    );
  });
  test("closes a hold with the lowest cover over the row, or else with the deck stack", () => {
    const cover = (starboardYM, portYM, bottomZM) => ({ starboardYM, portYM, bottomZM });
    const hatchCovers = [cover(3, 6, 15), cover(6, 9, 14)];
    const bay = { hatchCovers, slots: { deck: [slot] } };
    expect([0, 1.7, 1.9, 4.7, 4.9, 10.1, 10.3].map((yM) => lidZM(bay, { yM }))).toEqual([
      Number.POSITIVE_INFINITY,
      16.5,
      15,
      15,
      14,
      14,
      Number.POSITIVE_INFINITY,
    ]);
  });
});
