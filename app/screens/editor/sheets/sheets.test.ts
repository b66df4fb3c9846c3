import { describe, expect, test } from "vitest";
import { demoPack } from "../../../../ship-data/demo/demo-ships.ts";
import { inspectPack, loadPack } from "../../../../ship-data/pack/load-pack.ts";
import { editedPack } from "../../../../ship-data/testing/samples.ts";
import { compareResults } from "../../../../test-conditions/compare.ts";
import { readOutsOf } from "../../../../test-conditions/readings.ts";
import { testResults } from "../../../../test-conditions/verify.ts";
import { cells, EYE_TABLES } from "../../../testing/pasted-tables.ts";
import { writeCells } from "./cells.ts";
import { pasteBlock, pasteSheet } from "./paste-sheet.ts";
import { readResults, resultCells } from "./reference-results.ts";
import { cellsOf } from "./sheet.ts";
import * as sheets from "./ship-sheets.ts";

const { GEAR_SHEETS, BRIDGE_SHEET, EYE_SHEET, PATTERN_SHEET, BAY_SHEET } = sheets;
const FOUNDATIONS = GEAR_SHEETS.find(({ title }) => title === "Foundations");
const feeder = editedPack("demo-feeder", () => {});

describe.each(["demo-multipurpose", "demo-ultra"])("the tables of %s", (name) => {
  const file = editedPack(name, () => {});
  const all = Object.values(sheets)
    .flat()
    .filter((sheet) => sheet.columns && cellsOf(file, sheet).length > 1);
  test.each([".", ","])('come back unchanged from a spreadsheet with the decimal mark "%s"', (mark) => {
    expect(all.length).toBeGreaterThan(8);
    for (const sheet of all)
      expect(loadPack(pasteSheet(file, sheet, writeCells(cellsOf(file, sheet), mark), false)).pack).toEqual(
        loadPack(file).pack,
      );
  });
});

test.each([
  ["with tabs", "Name\tSWL compression kN\tSWL tension kN\r\nSocket\t1150\t245.5\r\n"],
  ["in German", "Name;SWL compression kN;SWL tension kN;\nSocket;1.150;245,5;\n;;;"],
  ["in French", "Name\tSWL compression kN\tSWL tension kN\rSocket\t1\u202f150,00\t245,5"],
  ["with units and a sum", "Name;SWL compression;SWL tension\n;[kN];kN\nSocket;１１５０;245,5\nTotal;1150;245,5"],
  ["as CSV", '\ufeffName,SWL compression kN,SWL tension kN\nSocket,"1,150.0",245.5'],
  [
    "under a title, in another order",
    "Foundations\n\nNo.\tSWL TENSION (kN)\tname\tSWL compression\n1\t245.5 kN\t Socket \t1.15E+03",
  ],
])("a table is read %s", (_, text) =>
  expect(pasteSheet(feeder, FOUNDATIONS, text, false).gear.foundations).toEqual({
    socket: { name: "Socket", swlCompressionKn: 1150, swlTensionKn: 245.5 },
  }),
);

test.each([
  [FOUNDATIONS, "Socket | 1000 | 250", "needs a row of headings: Name; SWL compression kN"],
  [
    FOUNDATIONS,
    "Name | SWL tension kN\nA | 1,150",
    'Row 2, column 2 (SWL tension kN): "1,150" can be read in two ways',
  ],
  [FOUNDATIONS, "Name | SWL tension kN\nA | 1\na | 2", 'Row 3, column 1 (Name): "a" is in row 2 already'],
  [FOUNDATIONS, "Name | SWL tension kN\n | 1", "Row 2, column 1 (Name): it is empty"],
  [
    FOUNDATIONS,
    "Name | SWL tension kN | SWL compression t\nA | 1 | 2",
    'Row 1, column 3: the heading "SWL compression t" is none',
  ],
  [FOUNDATIONS, "Name | SWL tension kN | SWL tension\nA | 1 | 2", "is there twice"],
  [FOUNDATIONS, "Name | SWL tension kN\nA | 1 | 2", 'Row 2, column 3: "2" has no heading'],
  [FOUNDATIONS, `Name | SWL tension kN\n${"A | 1\n".repeat(100_000)}`, "at most 1,000 rows"],
  [
    PATTERN_SHEET,
    "Pattern | Rod\nX | Thin rod",
    'Row 2, column 2 (Rod): "Thin rod" is not among the rods: Short rod; Long rod',
  ],
  [PATTERN_SHEET, "Eye | Rod\nmiddle | Short rod", 'no column "Pattern"'],
  [EYE_SHEET, "Bridge | Eye\nTall | A", 'Row 2, column 1 (Bridge): "Tall" is not among the bridges'],
])("a paste is refused with its place and cause: %#", (sheet, text, cause) =>
  expect(() => pasteSheet(feeder, sheet, cells(text), false)).toThrow(cause),
);

test("an entry keeps its id and the values that the paste lacks, and the others stay if asked", () => {
  const [[id, before], other] = Object.entries(feeder.gear.foundations);
  const text = `Name\tSWL tension kN\n${before.name.toUpperCase()}\t199`;
  const pasted = { [id]: { ...before, swlTensionKn: 199 } };
  expect(pasteSheet(feeder, FOUNDATIONS, text, false).gear.foundations).toEqual(pasted);
  expect(pasteSheet(feeder, FOUNDATIONS, text, true).gear.foundations).toMatchObject({
    ...pasted,
    [other[0]]: other[1],
  });
});

test("eyes of one name share an id on all bridges, in any script", () => {
  const bridges = pasteSheet(feeder, BRIDGE_SHEET, EYE_TABLES.Bridges, true);
  const { eyeSets } = pasteSheet(
    bridges,
    EYE_SHEET,
    EYE_TABLES.Eyes.replaceAll("A1", "하단").replaceAll("A2", "상단"),
    false,
  );
  const [one, two] = [eyeSets["one-tier-bridge"], eyeSets["two-tier-bridge"]];
  expect(one.bridge).toEqual({ platformsM: [2.7], offEndM: { min: 0.3, max: 1.1 }, alphaRef: "rule" });
  expect(two.eyes).toMatchObject(one.eyes);
  expect(Object.values(one.eyes).map(({ name, bridgeLevel }) => [name, bridgeLevel])).toEqual([
    ["Hatch", undefined],
    ["하단", 0],
    ["상단", 0],
  ]);
  expect(inspectPack({ ...feeder, eyeSets }).problems).toEqual([]);
});

test("a pasted bay keeps its deck and hold", () => {
  const { bays } = pasteSheet(feeder, BAY_SHEET, "Bay\tCentre x m\n06\t132,85", true);
  expect(bays).toEqual(feeder.bays.map((bay) => (bay.bay === 6 ? { ...bay, xM: 132.85 } : bay)));
});

test("a name stays text in a spreadsheet, and comes back as it was", () => {
  const file = pasteSheet(feeder, FOUNDATIONS, "Name\tSWL tension kN\n=SUM(A1) 8'6\"\t1", false);
  const copied = writeCells(cellsOf(file, FOUNDATIONS), ".");
  expect(copied).toContain("'=SUM(A1)");
  expect(pasteSheet(feeder, FOUNDATIONS, copied, false).gear.foundations).toEqual(file.gear.foundations);
});

test("cells without headings go in from the cursor, and none is dropped at the table's edge", () => {
  const [first] = Object.keys(feeder.gear.foundations);
  const paste = (text) => pasteBlock(feeder, FOUNDATIONS, text, ["gear", "foundations", first], 2);
  expect(Object.values(paste("1,5\n2\n").gear.foundations).map(({ swlTensionKn }) => swlTensionKn)).toEqual([1.5, 2]);
  expect(() => paste("1\t2")).toThrow("Row 1, column 2: it lies outside the table");
});

describe.each(["demo-feeder", "demo-multipurpose", "demo-panamax"])("another program's results for %s", (name) => {
  const loaded = demoPack(name);
  const points = readOutsOf(testResults(loaded)[0]);
  const { stacks } = loaded.pack.testConditions[0].approved;
  test.each([".", ","])('are read for every point, with the decimal mark "%s"', (mark) => {
    const read = readResults(writeCells(resultCells(points, stacks), mark), points);
    for (const [id, { readings }] of Object.entries(stacks)) expect(read[id].readings).toEqual(readings);
    expect(compareResults(read, points, false).every(({ passed }) => passed)).toBe(true);
  });
});

test.each([
  ["Bay 99 row 00 deck | stack | Weight | t | 1", 'Row 2, column 1 (Stack): "Bay 99 row 00 deck" is no stack'],
  ["Ship | bow | Roll | | 1", 'Row 2, column 2 (Place): "bow" is no place of Ship'],
  ["Ship | motions | Yaw | | 1", "Row 2, column 3 (Quantity)"],
  ["Ship | motions | Roll | rad | 1", 'Row 2, column 4 (Unit): the value must be in °, not in "rad"'],
  ["Ship | motions | Roll | | n/a", 'Row 2, column 5 (Value): "n/a" is not a number'],
  [
    "Ship | motions | Roll | | 1\n | | Roll | | 2",
    "Row 3, column 3 (Quantity): this point has a value in an earlier row",
  ],
  ["Ship | motions | Roll | |", "No row has a figure"],
])("results are refused with their place and cause: %#", (rows, cause) => {
  const points = readOutsOf(testResults(demoPack("demo-feeder"))[0]);
  expect(() => readResults(cells(`Stack | Place | Quantity | Unit | Value\n${rows}`), points)).toThrow(cause);
});
