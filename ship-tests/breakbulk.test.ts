import { expect, test } from "vitest";
import { isSecuringOpen } from "../lashing-core/condition/breakbulk.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { declaredFindings } from "../lashing-core/condition/declared-findings.ts";
import {
  flatsOfPiece,
  loadOnFlat,
  recordSecuringCheck,
  shareAtWeight,
  withdrawSecuringCheck,
} from "../lashing-core/edit/breakbulk-edits.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { acknowledge } from "../lashing-core/edit/warning-edits.ts";
import { loseContainers, putToSea } from "../lashing-core/voyage/at-sea.ts";
import { withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { cargoWork } from "../lashing-core/voyage/port-work.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { writeBaplie } from "../ship-data/edifact/write-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { writeList } from "../ship-data/tables/write-list.ts";
import { baplieOf, cellOf } from "../ship-data/testing/baplie.ts";
import { bytesOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-midsize");
const FLATS = [...cellOf("0340082 F1 42P3 5000"), ...cellOf("0340182 F2 42P3 5000")];
const piece = (cell, kg, ...more) => [`LOC+147+${cell}::5`, `MEA+WT++KGM:${kg}`, ...more, "EQD+BB+TRAFO1"];
const planOf = (...segments) => asReceived(readBaplie(baplieOf([...FLATS, ...segments.flat()])));
const transformer = (size = "900:480:350") => planOf(piece("0340084", 62000, `DIM+1+CMT:${size}`), piece("0340184", 0));
const placed = (plan, index = 2) => tracked(plan, loadOnFlat(ship, plan, plan.containers[index]).condition);
const codes = (findings) => findings.map(({ code }) => code);

test.each([2, 3])(
  "a piece on two flats gives each half its weight, and its height, from cell %i of the plan",
  (index) => {
    const condition = placed(parseCondition(JSON.parse(writeCondition(transformer()))), index);
    // 0.6 + 3.5 − 2.591 m, and (5 × 0.6 + 31 × 2.35) / 36 m.
    const flat = { massT: 36, breakbulkT: 31, overhang: { topM: 1.509 }, cogHeightM: 2.107 };
    expect(condition.containers).toMatchObject([flat, flat]);
    const result = checkCondition(ship, { ...condition, gmM: 1.5, draughtM: 12, speedKn: 18 });
    expect([
      result.containersChecked,
      codes(result.findings).filter((code) => code === "breakbulk-securing").length,
    ]).toEqual([2, 2]);
  },
);

test("it stands out of the outer sides only, and of both ends", () => {
  const [port, starboard] = placed(transformer("1400:700:100")).containers.map(({ overhang }) => overhang);
  const yOf = (row) => ship.slots.find((slot) => slot.bay === 34 && slot.row === row && slot.level === "deck").yM;
  const sideM = expect.closeTo((7 - 2.438 - (yOf(0) - yOf(1))) / 2, 2);
  expect([port, starboard]).toEqual([
    { foreM: 0.904, aftM: 0.904, portM: sideM },
    { foreM: 0.904, aftM: 0.904, starboardM: sideM },
  ]);
});

test("a piece in the cells of its flats, and one whose other cell is only blocked, are shared alike", () => {
  const size = "DIM+1+CMT:900:480:150";
  for (const plan of [
    planOf(piece("0340082", 30000, size, "RFF+ET:0340082"), piece("0340182", 0, "RFF+ET:0340082")),
    planOf(piece("0340084", 30000, size), "LOC+147+0340184::5", "MEA+WT++KGM:0", "RFF+ET+0340084"),
  ])
    expect(placed(plan).containers.map(({ massT, doubt }) => doubt ?? massT)).toEqual([20, 20]);
});

test.each([
  ["no size", [piece("0340084", 9000)], "must be entered"],
  [
    "a cell without a flat",
    [piece("0340084", 9000, "DIM+1+CMT:900:200:100"), piece("0340282", 0)],
    "no flat rack stands",
  ],
  ["two weights", [piece("0340084", 9000, "DIM+1+CMT:900:200:100"), piece("0340184", 9000)], "2 weights"],
])("a piece with %s leaves its flat in doubt", (_, cells, words) => {
  expect(placed(planOf(...cells)).containers[0].doubt).toContain(words);
});

test("its further cells are no duplicates without a weight", () => {
  expect(codes(declaredFindings(transformer()))).toEqual(["breakbulk"]);
});

test("its share and the flat's floor outlast both exports", async () => {
  const condition = placed(transformer());
  const floored = { ...condition, containers: condition.containers.map((each) => ({ ...each, floorHeightM: 0.648 })) };
  for (const text of [writeBaplie(floored, {}, new Date(0)), writeList(floored)])
    expect((await readPlan(bytesOf(text))).condition.containers[0]).toMatchObject({
      breakbulkT: 31,
      floorHeightM: 0.648,
    });
});

test("a later plan neither counts it twice nor drops its warning", () => {
  const condition = placed(transformer());
  const again = withNewerPlan(condition, transformer());
  expect([again.containers.map(({ massT }) => massT), again.fileFindings]).toEqual([[5, 5, 62, 0], []]);
  expect(placed(again).containers).toMatchObject([{ massT: 36, breakbulkT: 31 }, { massT: 36 }]);
  const merged = asReceived(readBaplie(baplieOf(cellOf("0340082 F1 42P3 36000"))));
  expect(withNewerPlan(condition, merged).containers[0].breakbulkT).toBe(31);
});

const INPUTS = { gmM: 1.5, draughtM: 12, speedKn: 18 };
const secured = (condition) =>
  recordSecuringCheck(condition, flatsOfPiece(ship, condition, condition.containers[0]), "Mate", "2026-01-02");
const verdictOf = (condition) => checkCondition(ship, { ...condition, ...INPUTS }).verdict;

test("neither the ship nor the flats' stacks pass until an officer has checked the securing", () => {
  const condition = { ...placed(transformer()), ...INPUTS };
  const open = checkCondition(ship, condition);
  expect([open.verdict, ...open.stacks.map(({ verdict }) => verdict)]).toEqual(Array(3).fill("not-checked"));
  expect(() => acknowledge(condition, open.findings.filter(isSecuringOpen), "2026-01-02")).toThrow("only a warning");
  expect(() => recordSecuringCheck(condition, condition.containers, " ", "2026-01-02")).toThrow("name");

  const passed = checkCondition(ship, secured(condition), open);
  expect(passed.verdict).toBe("within-limits");
  expect(passed.findings.find(({ code }) => code === "breakbulk-checked").text).toContain(
    "62 t at 34-00-82, 34-01-82, by Mate on 2026-01-02",
  );
  expect(verdictOf(parseCondition(JSON.parse(writeCondition(passed.condition))))).toBe("within-limits");
  const withdrawn = checkCondition(ship, withdrawSecuringCheck(passed.condition, [condition.containers[1]]), passed);
  expect(withdrawn.stacks.map(({ verdict }) => verdict)).toEqual(["not-checked", "not-checked"]);
});

test.each([
  ["weight", { massT: 37 }],
  ["height", { overhang: { topM: 1.7 } }],
  ["centre of gravity", { cogHeightM: 2.3 }],
  ["place", { row: 2 }],
])("the check lapses for the whole piece when one flat's %s changes", (_, change) => {
  const condition = secured(placed(transformer()));
  const containers = condition.containers.with(1, { ...condition.containers[1], ...change });
  expect(codes(declaredFindings({ ...condition, containers }))).toEqual(["breakbulk-securing", "breakbulk-securing"]);
});

test("the check goes on to the next port with the same piece, and a heavier one is open again", () => {
  const condition = secured(placed(transformer()));
  const nextWith = (kg) =>
    nextDeparture(ship, condition, {
      ...asReceived(readBaplie(baplieOf([`0340082 F1 42P3 ${kg}`, `0340182 F2 42P3 ${kg}`].flatMap(cellOf)))),
      port: "GBFXT",
    });
  expect([36000, 38000].map((kg) => verdictOf(nextWith(kg)))).toEqual(["within-limits", "not-checked"]);
  expect([38, 5.2].map((massT) => shareAtWeight(condition.containers[0], massT))).toEqual([33, undefined]);
});

test("a piece that came in on its flats is no work at the next port, and one that is loaded there is", () => {
  const planAt = (port, change) => {
    const plan = transformer();
    return asReceived({ ...plan, port, containers: plan.containers.map((each) => ({ ...each, ...change(each) })) });
  };
  const bare = ({ breakbulk }) => (breakbulk ? {} : { status: "empty" });
  const sailed = placed(planAt("NLRTM", bare));
  const counts = (plan) => Object.values(cargoWork(sailed, plan)).map(({ length }) => length);
  expect(counts(planAt("GBFXT", bare))).toEqual([0, 0, 0]);
  expect(counts(nextDeparture(ship, sailed, planAt("GBFXT", bare)))).toEqual([0, 0, 0]);
  expect(counts(planAt("GBFXT", ({ breakbulk }) => breakbulk && { loadPort: "GBFXT" }))).toEqual([0, 2, 0]);
  const lost = loseContainers(putToSea(sailed, "At sea"), sailed.containers);
  expect(cargoWork(lost, planAt("GBFXT", bare)).loaded).toEqual([]);
});
