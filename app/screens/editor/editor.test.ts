import { describe, expect, test } from "vitest";
import { inspectPack } from "../../../ship-data/pack/load-pack.ts";
import { editedPack } from "../../../ship-data/testing/samples.ts";
import { eyeAtPoint } from "./eye-sketch.ts";
import { readPastedGrid } from "./pasted-grid.ts";
import { learnLabels, messageWords, placeInForm } from "./problem-words.ts";

describe("a pasted table", () => {
  const GRID = {
    xM: [0, 150],
    zM: [10, 40],
    values: [
      [5.1, 4.8],
      [7.2, 6.5],
    ],
  };

  test.each([
    ["from Excel, top first", "\t0\t150\r\n40\t7,2\t6,5\r\n10\t5,1\t4,8\r\n"],
    ["with a word in its corner, bow first", "z/x;150;0;\n10;4.8;5.1;\n\n40;6.5;7.2;"],
    ["with spaces and no corner", "  0  150\n10 5.1 4.8\n40 7.2 6.5"],
  ])("is read %s", (_, text) => expect(readPastedGrid(text)).toEqual(GRID));
  test("is taken as it is without headings", () =>
    expect(readPastedGrid("5.1\t4.8\n7.2\t6.5")).toEqual({ values: GRID.values }));
  test.each([
    ["", "Paste the cells"],
    ["\t0\t150\n10\t5.1\tn/a", 'Row 2, column 3 is "n/a"'],
    ["\t0\t150\n10\t5.1", "Row 2 has 2 cells"],
    ["1\n".repeat(300), "at most 200"],
  ])("is refused with the cause: %#", (text, cause) => expect(() => readPastedGrid(text)).toThrow(cause));
});

test.each([
  [[1.16, -2.8], { yM: -1.15, zM: 0, bridgeLevel: 0 }],
  [[-1.3, -5.81], { yM: 1.3, zM: 0.5, bridgeLevel: 1 }],
  [[1.3, -0.1], { yM: -1.3, zM: 0 }],
])("a click at %j of the sketch is the eye %j", (point, eye) =>
  expect(eyeAtPoint({ platformsM: [2.7, 5.3] }, point)).toEqual(eye),
);

test.each([
  [(pack) => Object.assign(pack.particulars, { blockCoefficient: 7 }), "Block coefficient: must be at most 1"],
  [(pack) => Object.assign(pack.bays[3].deck, { topTier: 84.5 }), "Bay 14, deck, Top tier: must be a whole number"],
  [
    (pack) => Object.assign(pack.gear.rods.short.workingLengthM, { min: 0 }),
    'Rod "Short rod", Shortest m: must be above 0',
  ],
  [
    (pack) => Object.assign(pack.patterns.short.rods[0], { rod: "gone" }),
    'Pattern "Short cross", rod 1, Rod: "gone" is not among the rods',
  ],
  [(pack) => Object.assign(pack.bays[0], { xM: 900 }), 'Bay 02: "Centre x m" lies outside the ship'],
])("a problem is told in the labels of the form: %#", (edit, words) => {
  learnLabels("Ship", [["blockCoefficient", "Block coefficient"]]);
  learnLabels("Eyes", [["xM", "Off the end m"]]);
  learnLabels("Bays", [
    ["topTier", "Top tier"],
    ["xM", "Centre x m"],
  ]);
  learnLabels("Gear", [["workingLengthM.min", "Shortest m"]]);
  learnLabels("Patterns", [["rod", "Rod"]]);
  const file = editedPack("demo-feeder", edit);
  expect(
    inspectPack(file).problems.map(({ path, message }) => `${placeInForm(file, path)}: ${messageWords(path, message)}`),
  ).toContain(words);
});
