import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { changeContainers } from "../lashing-core/edit/container-edits.ts";
import { placeName } from "../lashing-core/edit/differences.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { nextDeparture, relationOf } from "../lashing-core/voyage/next-departure.ts";
import { withPartialPlan } from "../lashing-core/voyage/partial-plan.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { writeBaplie } from "../ship-data/edifact/write-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { baplieOf, cellOf, movinsOf } from "../ship-data/testing/baplie.ts";
import { bytesOf, conditionOf, containerOf } from "../ship-data/testing/samples.ts";
import { terminalFaults } from "../ship-data/testing/strict-terminal.ts";

const { ship } = demoPack("demo-feeder");
const box = (line, number, dischargePort = "GBFXT") => containerOf(line, { number, loadPort: "DEHAM", dischargePort });
const arrival = asReceived(
  conditionOf([box("14-02-82 42G1 20", "A"), box("14-04-82 42G1 10", "B", "NLRTM")], {
    port: "DEHAM",
    nextPort: "NLRTM",
    voyage: "11E",
  }),
);
const load = (line) => [...cellOf(line), "LOC+9+NLRTM", "LOC+11+GBFXT"];
const movins = (purpose, ...segments) =>
  readBaplie(movinsOf(["DTM+132:2601120600:201", ...segments.flat()]).replace("BGM++1+9", `BGM++1+${purpose}`));
const instruct = (base, purpose, ...segments) => withPartialPlan(ship, base, movins(purpose, ...segments));
const DISCHARGE = ["HAN+DIS", ...cellOf("0140482 B 42G1 10000")];
const LOADS = ["HAN+LOA", ...load("0140482 - 42G1 20000"), ...load("0140484 - 42G1 9000")];
const planned = instruct(arrival, 9, DISCHARGE, LOADS);

const stow = ({ containers }) => containers.map((each) => `${placeName(each)} ${each.massT}`).sort();
const codes = ({ fileFindings }) => fileFindings.map(({ code }) => code).filter((code) => code !== "plan-applied");
const checked = (condition) => checkCondition(ship, { ...condition, gmM: 1.5, draughtM: 9, speedKn: 18 });
const saved = (condition) => parseCondition(JSON.parse(writeCondition(condition)));
const [A, LOWER, UPPER] = stow(planned);

test("spare cells are no cargo, and give no shelter", () => {
  const stack = (row) => [82, 84, 86, 88, 90].flatMap((tier) => load(`0140${row}${tier} - 45G1 6000`));
  const empty = { ...arrival, containers: [box("14-00-02 45G1 20", "A")] };
  const sheltered = (handling) => instruct(empty, 9, "HAN+LOA", stack(0), handling, stack(1), stack(2));
  const middle = (condition) =>
    checked(condition).stacks.find(({ row, level }) => row === 0 && level === "deck").verdict;
  expect([middle(sheltered("HAN+LOA")), middle(sheltered("HAN+BAL"))]).toEqual(["within-limits", "exceeded"]);
  expect([sheltered("HAN+BAL").containers.length, codes(sheltered("HAN+BAL"))]).toEqual([6, ["spare-cells"]]);
});

describe("a later instruction", () => {
  test.each([
    ["drops a load", 9, ["HAN+EXC", ...load("0140484 - 42G1 9000")], [A, LOWER], []],
    ["drops a bare cell, and a spare one", 2, ["HAN+EXC", "LOC+147+0140484", "LOC+147+0140882"], [A, LOWER], []],
    ["adds", 2, ["HAN+LOA", ...load("0140284 - 42G1 8000")], [A, "14-02-84 8", LOWER, UPPER], []],
    ["changes", 4, ["HAN+LOA", ...load("0140484 - 42G1 12000")], [A, LOWER, "14-04-84 12"], []],
    ["repeats all as a change", 4, [...DISCHARGE, ...LOADS], [A, LOWER, UPPER], []],
    ["deletes a load", 3, ["HAN+LOA", ...load("0140484 - 42G1 9000")], [A, LOWER], []],
    ["deletes all", 3, [...DISCHARGE, ...LOADS], [A, "14-04-82 10"], ["instruction-unmatched"]],
    [
      "replaces",
      5,
      [...DISCHARGE, "HAN+LOA", ...load("0140482 - 42G1 7000")],
      [A, "14-04-82 7"],
      ["earlier-discharges-kept"],
    ],
  ])("%s", (_, purpose, segments, expected, warnings) => {
    const next = withPartialPlan(ship, saved(planned), saved(movins(purpose, segments)));
    expect([stow(next), codes(next), checked(next).verdict]).toEqual([expected, warnings, "within-limits"]);
  });

  test.each([
    [9, "HAN+EXC"],
    [3, "HAN+LOA"],
    [4, "HAN+LOA"],
    [5, "HAN+LOA"],
  ])("with function %i and %s never takes off cargo that came with the ship", (purpose, handling) => {
    const next = instruct(planned, purpose, handling, load("0140282 - 42G1 5000"));
    expect([stow(next).includes(A), checked(next).verdict]).toEqual([true, "not-checked"]);
  });

  test("repeats, deletes or leaves out a restow", () => {
    const restow = ["HAN+RES", ...cellOf("0140282 A 42G1 20000"), "RFF+DSI:0140082"];
    const moved = instruct(arrival, 9, DISCHARGE, restow);
    const outcome = (next) => [stow(next), checked(next).verdict];
    expect(outcome(instruct(moved, 5, DISCHARGE, restow))).toEqual([["14-00-82 20"], "within-limits"]);
    expect(outcome(instruct(moved, 3, restow))).toEqual([[A], "within-limits"]);
    expect(outcome(instruct(moved, 5, DISCHARGE))).toEqual([["14-00-82 20"], "not-checked"]);
  });

  test("warns if the one that it amends was never applied", () => {
    expect(codes(instruct(arrival, 4, DISCHARGE, LOADS))).toEqual(["earlier-instruction-missing"]);
    expect(codes(instruct(arrival, 5, DISCHARGE, LOADS))).toEqual([]);
    expect(codes(instruct(arrival, 77, DISCHARGE, LOADS))).toEqual(["segment-unread"]);
  });

  test("may do no more than keep a cell empty", async () => {
    const { condition } = await readPlan(bytesOf(movinsOf(["HAN+VOI", "LOC+147+0140484::5"])));
    expect(codes(withPartialPlan(ship, planned, condition))).toEqual(["kept-cell-filled"]);
  });
});

describe("the cell of an instruction", () => {
  const loaded = (...segments) => instruct(arrival, 9, DISCHARGE, "HAN+LOA", "LOC+147+0140482::5", segments);
  test.each([
    ["MEA+WT++KGM:10000:8000:28000 EQD+CN++45G1", { massT: 28 }, ["weight-range"]],
    ["MEA+WT++KGM::8000:28000 EQD+CN++45G1", { massT: 28 }, ["weight-range"]],
    ["MEA+WT++KGM:9000:9000:9000 EQD+CN++45G1", { massT: 9 }, []],
    ["MEA+WT++KGM:20000 MEA+TAR++KGM:3900 EQD+CN++45G1+++5 EQN+1", { massT: 20 }, []],
    ["MEA+TAR++KGM:3900 EQD+CN++45G1+++4", { massT: 3.9 }, []],
    ["MEA+WT++KGM:9000 EQD+CN++42**", { sizeType: "4299" }, []],
    ["MEA+WT++KGM:9000 EQD+CN++45R*", { sizeType: "45R0" }, []],
  ])("with %s is calculated", (segments, expected, warnings) => {
    const next = loaded(...segments.split(" "));
    expect(next.containers.at(-1)).toMatchObject(expected);
    expect([codes(next), checked(next).verdict]).toEqual([warnings, "within-limits"]);
  });

  test.each([
    "MEA+WT++KGM:9000 EQD+CN++4***",
    "MEA+TAR++KGM:3900 EQD+CN++45G1+++5",
    "MEA+WT++KGM::8000 EQD+CN++45G1",
    "MEA+WT++KGM:9000 EQD+CN++45G1:::52",
  ])("with %s is not", (segments) => expect(checked(loaded(...segments.split(" "))).verdict).toBe("not-checked"));

  test("takes a length in feet from beside its code", () => {
    expect(loaded("MEA+WT++KGM:9000", "EQD+CN++4510:::45").containers.at(-1).sizeType).toBe("L5G0");
  });

  test("is not in doubt for the weight range of a restow", () => {
    const next = instruct(arrival, 9, DISCHARGE, "HAN+RES", cellOf("0140282 A 42G1 :8000:28000"), "RFF+DSI:0140082");
    expect([stow(next), codes(next), checked(next).verdict]).toEqual([["14-00-82 20"], [], "within-limits"]);
  });

  test.each([
    ["DSI:018****", "bay 18, cell open"],
    ["DSI:01802**", "bay 18, row 02, cell open"],
    ["DSI:018**84", "bay 18, tier 84, cell open"],
    ["DSF:0018202", "not a bay, row and tier"],
  ])("restowed to %s is not checked, and says why", (reference, words) => {
    const next = instruct(arrival, 9, DISCHARGE, "HAN+RES", cellOf("0140282 A"), `RFF+${reference}`);
    expect([next.containers[0].doubt, checked(next).verdict]).toEqual([expect.stringContaining(words), "not-checked"]);
  });

  test("that is lost to over-width is blocked until that cargo goes", () => {
    const lost = ["LOC+147+0140682::5", "MEA+WT++KGM:0", "RFF+ET:0140482"];
    const next = loaded("MEA+WT++KGM:20000", "DIM+8+CMT::30", "RFF+ET:0140482", "EQD+CN++42P1", ...lost);
    expect([stow(next), codes(next), next.blockedCells.map(placeName)]).toEqual([[A, LOWER], [], ["14-06-82"]]);
    expect(instruct(next, 2, "HAN+LOA", load("0140284 - 42G1 8000")).blockedCells).toEqual(next.blockedCells);
    const dropped = instruct(next, 9, "HAN+EXC", load("0140482 - 42P1 20000"), lost);
    expect([stow(dropped), codes(dropped), dropped.blockedCells]).toEqual([[A], [], undefined]);
  });

  test("goes into a BAPLIE with the codes that BAPLIE has", () => {
    const next = loaded("FTX+TEM+++X", "MEA+WT++KGM:9000", "LOC+80+USLAX", "RFF+BST:2", "EQD+CN++4***");
    const text = writeBaplie(next, ship.identity, new Date(0));
    expect([terminalFaults(text), text.match(/FTX\+TEM|LOC\+80|RFF\+BST|DTM\+132|\*/)]).toEqual([[], null]);
    expect(text).toMatch(/RFF BST 2.*LOC\+76\+USLAX.*EQD\+CN\+\+4999/s);
  });
});

describe("the final plan", () => {
  const final = (voyage, day, rows = "04") =>
    asReceived(
      readBaplie(
        baplieOf([
          ...(day ? [`DTM+133:${day}1800:201`] : []),
          ...cellOf("0140282 A 42G1 20000"),
          "LOC+9+DEHAM",
          ...load(`014${rows}82 DEMU0000011 42G1 20000`),
          ...load(`014${rows}84 DEMU0000022 42G1 9000`),
        ]).replace("+11E+", `+${voyage}+`),
      ),
    );

  test.each([
    ["112026", "260112", "04", "revision"],
    ["112026", "260115", "04", "revision"],
    ["112026", "", "04", "revision"],
    ["12W", "260113", "04", "revision"],
    ["12E", "260115", "04", "next"],
    ["112026", "260114", "06", "next"],
    ["112026", "260126", "04", "next"],
  ])("of voyage %s on %s, loading row %s, is the %s", (voyage, day, rows, relation) => {
    expect(relationOf(saved(planned), final(voyage, day, rows))).toBe(relation);
  });

  test("keeps the roll, the acknowledgements, and the confirmation for the same ship only", () => {
    const own = { antiRollTankInService: true, rollGyrationM: 9, acknowledged: [{ facts: "x", date: "2026-01-12" }] };
    const before = { ...planned, ...own, confirmedForImo: "9000001" };
    const plan = final("112026", "260112");
    for (const revised of [
      withNewerPlan(before, plan),
      withNewerPlan(before, { ...plan, ship: {} }),
      instruct(before, 4, LOADS),
    ])
      expect(revised).toMatchObject({ ...own, confirmedForImo: "9000001" });
    const other = withNewerPlan(before, { ...plan, ship: { name: "ANOTHER" } });
    expect([other.rollGyrationM, other.confirmedForImo]).toEqual([9, undefined]);
  });
});

test("an overhang is the same in any order of its sides, and when rounded to a centimetre", () => {
  const plan = (port, starboardCm) =>
    readBaplie(
      baplieOf([
        ...cellOf("0140282 A 42P1 20000"),
        `DIM+7+CMT::${starboardCm}`,
        "DIM+8+CMT::30",
        "DIM+9+CMT:::50",
      ]).replace("5+NLRTM", `5+${port}`),
    );
  expect(codes(nextDeparture(ship, saved(plan("DEHAM", 30)), plan("NLRTM", 30)))).toEqual([]);
  const first = asReceived(plan("DEHAM", 30));
  const typed = tracked(
    first,
    changeContainers(first, first.containers, ({ overhang }) => ({ overhang: { ...overhang, starboardM: 0.445 } })),
  );
  expect(codes(nextDeparture(ship, typed, plan("NLRTM", 45)))).toEqual([]);
  expect(codes(nextDeparture(ship, typed, plan("NLRTM", 60)))).toEqual(["entered-value-replaced"]);
});
