import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { declaredFindings } from "../lashing-core/condition/declared-findings.ts";
import { changeContainers } from "../lashing-core/edit/container-edits.ts";
import { placeName } from "../lashing-core/edit/differences.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { withMasses, withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { withPartialPlan } from "../lashing-core/voyage/partial-plan.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { readAnyList, readPlan } from "../ship-data/plans/read-plan.ts";
import { baplieOf, cellOf, movinsOf, vermasOf } from "../ship-data/testing/baplie.ts";
import { bytesOf, conditionOf, containerOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const box = (line, number, dischargePort = "GBFXT") => containerOf(line, { number, loadPort: "DEHAM", dischargePort });
const arrival = asReceived(
  conditionOf(
    [
      box("14-02-82 42G1 20", "A"),
      box("14-02-84 42G1 10", "B", "NLRTM"),
      box("14-04-82 42G1 15", "C"),
      box("14-06-82 42G1 12", ""),
    ],
    { port: "DEHAM", nextPort: "NLRTM", voyage: "11E", lashings: [{ bay: 14, row: 2, pattern: "short-long" }] },
  ),
);
const departure = {
  ...arrival,
  port: "NLRTM",
  nextPort: "GBFXT",
  containers: arrival.containers.filter(({ number }) => number !== "B"),
};
const DISCHARGE_B = ["HAN+DIS", ...cellOf("0140284 B")];

const instruct = (segments, base = arrival) => withPartialPlan(ship, base, readBaplie(movinsOf(segments)));
const amend = (beginning, segments, base = departure) =>
  withPartialPlan(ship, base, readBaplie(baplieOf(segments).replace("BGM++1+9", beginning)));
const stow = ({ containers }) => containers.map((each) => `${placeName(each)} ${each.number}`.trim()).sort();
const APPLIED = { code: "plan-applied", severity: "warning" };
/** Besides the warning that every applied plan has. */
const codes = ({ fileFindings }) => fileFindings.map(({ code }) => code).filter((code) => code !== APPLIED.code);
const doubts = ({ containers }) =>
  containers.flatMap(({ number, doubt }) =>
    doubt ? `${number}: ${doubt.replace(/ in the instruction.*?\)/, "")}` : [],
  );
const verdict = (condition) => checkCondition(ship, { ...condition, gmM: 1.2, draughtM: 9.5, speedKn: 18 }).verdict;

describe("a MOVINS", () => {
  const segments = [...DISCHARGE_B, "HAN+LOA", ...cellOf("0140284 - 45G1 8000"), ...cellOf("0140082 N 42G1 9000")];

  test("is listed with its instructions, is stored with them, and never passes alone", async () => {
    const { condition } = await readPlan(bytesOf(movinsOf(segments)));
    expect(condition.containers.map(({ instruction }) => instruction.action)).toEqual(["discharge", "load", "load"]);
    expect(declaredFindings(condition).map(({ code }) => code)).toEqual(["plan-partial"]);
    expect(parseCondition(JSON.parse(writeCondition(condition)))).toEqual(condition);
    expect(verdict(readBaplie(movinsOf(segments.slice(DISCHARGE_B.length).with(1, "LOC+147+0140282"))))).toBe(
      "not-checked",
    );
  });

  test("makes the next departure of the arrival condition, with its lashings and without its GM", () => {
    const next = instruct(segments);
    expect(stow(next)).toEqual(["14-00-82 N", "14-02-82 A", "14-02-84", "14-04-82 C", "14-06-82"]);
    expect(next).toMatchObject({
      port: "NLRTM",
      gmM: null,
      draughtM: null,
      lashings: arrival.lashings,
      fileFindings: [APPLIED],
    });
    expect(next.containers.map(({ aboard, instruction }) => instruction ?? aboard)).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect(verdict(next)).toBe("within-limits");
  });

  test("without a discharge list lands this port's cargo, and says so", () => {
    for (const base of [arrival, { ...arrival, port: "NLRTM" }]) {
      const next = instruct(["HAN+LOA", ...cellOf("0140284 N 42G1 9000")], base);
      expect([stow(next).slice(0, 2), codes(next), next.gmM]).toEqual([
        ["14-02-82 A", "14-02-84 N"],
        ["discharge-assumed"],
        null,
      ]);
    }
  });

  test("without a discharge list also lands what it redirects to this port", () => {
    expect(stow(instruct(["HAN+COD", ...cellOf("0140482 C"), "LOC+11+NLRTM"]))).toEqual(["14-02-82 A", "14-06-82"]);
  });

  test("discharges by cell where there is no number", () => {
    expect(stow(instruct(["HAN+DIS", "LOC+147+0140284::5", ...cellOf("0140682 X")]))).toEqual([
      "14-02-82 A",
      "14-04-82 C",
    ]);
  });

  test.each([
    ["with its new cell", ["HAN+RES", ...cellOf("0140482 C"), "RFF+DSI:0140284"]],
    ["as a shift without a number", ["HAN+SHI", "LOC+147+0140482::5", "RFF+DSI:0140284"]],
    ["by its new cell alone", ["HAN+RES", ...cellOf("0140284 C")]],
    ["in two entries", ["HAN+RES", ...cellOf("0140284 C"), ...cellOf("0140482 C")]],
    ["and then loaded", ["HAN+RES", ...cellOf("0140482 C"), "HAN+LOA", ...cellOf("0140284 C 42G1 15000")]],
  ])("restows a container %s", (_, restow) => {
    const next = instruct([...DISCHARGE_B, ...restow]);
    expect([stow(next), codes(next), doubts(next)]).toEqual([["14-02-82 A", "14-02-84 C", "14-06-82"], [], []]);
    expect(next.containers.at(-1)).toMatchObject({ massT: 15, aboard: false });
  });

  test("swaps two, changes a destination, and loads nothing into spare cells", () => {
    const swap = ["HAN+SHI", ...cellOf("0140482 C"), "RFF+DSI:0140282", ...cellOf("0140282 A"), "RFF+DSI:0140482"];
    const next = instruct([
      ...DISCHARGE_B,
      ...swap,
      "HAN+COD",
      "LOC+147+0140682::5",
      "LOC+11+SEGOT",
      "HAN+BAL",
      ...cellOf("0140682 - 42G1 12000"),
      "LOC+147+0141082::5",
    ]);
    expect([stow(next), codes(next), doubts(next)]).toEqual([
      ["14-02-82 C", "14-04-82 A", "14-06-82"],
      ["spare-cells"],
      [],
    ]);
    expect(next.containers[0].dischargePort).toBe("SEGOT");
  });

  test.each([
    [["HAN+RES", ...cellOf("0140482 C")], "C: a restow without a new cell"],
    [
      ["HAN+RES", ...cellOf("0140482 C"), "RFF+DSI:NOWHERE"],
      'C: a restow to "NOWHERE", which is not a bay, row and tier,',
    ],
    [["HAN+RES", ...cellOf("0140082 X 42G1 9000")], "X: a restow, though it is not on board"],
    [["HAN+RES", ...cellOf("0140482 C 42G1 28000"), "RFF+DSI:0140082"], "C: the weight 28 t"],
    [["HAN+RES", ...cellOf("0140482 C 45G1 15000"), "RFF+DSI:0140082"], "C: the code 45G1"],
    [["HAN+DIS", ...cellOf("0140482 X")], "C: another container in its cell"],
    [["HAN+DIS", "LOC+147+0130482::5"], "C: another container in its cell"],
    [["HAN+DIS", ...cellOf("0140482 A")], "C: another container in its cell"],
    [["HAN+LOA", ...cellOf("0140082 C 42G1 15000")], "C: a second cell"],
    [["HAN+XYZ", ...cellOf("0140082 N 42G1 9000")], expect.stringMatching(/^N: the unknown instruction "HAN\+XYZ"/)],
  ])("%j leaves a container in doubt", (segments, doubt) => {
    const next = instruct([...DISCHARGE_B, ...segments]);
    expect([doubts(next), verdict(next)]).toEqual([[doubt], "not-checked"]);
  });

  test("does not load into a taken cell, and warns of what does not fit", () => {
    expect(verdict(instruct([...DISCHARGE_B, "HAN+LOA", ...cellOf("0140482 N 42G1 9000")]))).toBe("not-checked");
    expect(codes(instruct([...DISCHARGE_B, ...cellOf("0141082 X")]))).toEqual(["instruction-unmatched"]);
    expect(codes(instruct([...DISCHARGE_B, "HAN+VOI", "LOC+147+0130482::5", "LOC+147+0141082::5"]))).toEqual([
      "kept-cell-filled",
    ]);
    expect(codes(instruct(DISCHARGE_B, { ...arrival, nextPort: "BEANR" }))).toEqual(["arrival-elsewhere"]);
    expect(instruct(["HAN+LOA", ...cellOf("0140282 N 42G1 9000")], conditionOf([])).fileFindings[0].text).toContain(
      "an empty ship",
    );
  });

  test("that is cut off, or goes on a plan that was, never passes", () => {
    const cutOff = readBaplie(movinsOf(DISCHARGE_B).replace(/UNT.*/, ""));
    expect(verdict(withPartialPlan(ship, arrival, cutOff))).toBe("not-checked");
    expect(verdict(instruct(DISCHARGE_B, { ...arrival, fileFindings: cutOff.fileFindings.slice(1) }))).toBe(
      "not-checked",
    );
  });

  test("leaves a weight that was typed on board on record, so that the final plan does not undo it", () => {
    const typed = tracked(
      arrival,
      changeContainers(arrival, [arrival.containers[0]], () => ({ massT: 28 })),
    );
    const final = asReceived({ ...departure, received: undefined });
    const updated = withNewerPlan(instruct(DISCHARGE_B, typed), final);
    expect([updated.containers[0].massT, codes(updated)]).toEqual([28, ["weighed-mass-kept"]]);
  });
});

describe("a partial BAPLIE", () => {
  test("adds to this departure, which keeps its inputs, and may be applied twice", () => {
    const segments = cellOf("0140284 N 42G1 9000");
    for (const beginning of ["BGM+659+1", "BGM++1+2"]) {
      const once = amend(beginning, segments);
      expect(once).toMatchObject({ gmM: 1.2, lashings: departure.lashings, fileFindings: [APPLIED] });
      expect([stow(once), verdict(once)]).toEqual([
        ["14-02-82 A", "14-02-84 N", "14-04-82 C", "14-06-82"],
        "within-limits",
      ]);
      expect(stow(amend(beginning, segments, once))).toEqual(stow(once));
    }
  });

  test("moves and reweighs by number, and names a box that had none", () => {
    const changed = amend("BGM+659+1", [...cellOf("0140284 C 42G1 17000"), ...cellOf("0140682 N 42G1 12000")]);
    expect([stow(changed), changed.containers[1].massT]).toEqual([["14-02-82 A", "14-02-84 C", "14-06-82 N"], 17]);
  });

  test("replaces another container only if it says that it changes the plan", () => {
    const segments = cellOf("0140482 N 42G1 9000");
    expect(verdict(amend("BGM+659+1", segments))).toBe("not-checked");
    const changed = amend("BGM++1+4", segments);
    expect([stow(changed), codes(changed)]).toEqual([
      ["14-02-82 A", "14-04-82 N", "14-06-82"],
      ["instruction-unmatched"],
    ]);
  });

  test("deletes; one that cancels, or is another ship's, is refused", () => {
    expect(stow(amend("BGM++1+3", cellOf("0140482 C 42G1 15000")))).toEqual(["14-02-82 A", "14-06-82"]);
    expect(() => amend("BGM++1+1", cellOf("0140482 C"))).toThrow("only cancels");
    expect(() =>
      withPartialPlan(ship, arrival, readBaplie(movinsOf(DISCHARGE_B).replace("BGM++1+9", "BGM++1+3"))),
    ).toThrow("apply that one first");
    expect(() => amend("BGM++1+2", cellOf("0140482 C"), { ...departure, ship: { callSign: "OTHER" } })).toThrow(
      "another ship",
    );
  });
});

describe("VERMAS", () => {
  const weighing = (number, measure) => [
    `EQD+CN+${number}:6346:5+42G1:6346:5+++5`,
    "RFF+BN:1",
    `MEA+AAE+${measure}`,
    "DOC+SM1",
  ];
  const read = async (...messages) => (await readAnyList(bytesOf(vermasOf(messages)))).condition;
  const weights = ({ containers }) => containers.map(({ number, massT }) => `${number} ${massT}`);

  test("weighs the containers of a condition, in one message or in hundreds", async () => {
    const others = Array.from({ length: 300 }, (_, index) => ["9", weighing(`N${index}`, "VGM+KGM:5000")]);
    const list = await read(
      ["9", [...weighing("A", "VGM+KGM:26100"), ...weighing("C", "VGM+LBR:44092.452")]],
      ...others,
    );
    expect(weights(list).slice(0, 3)).toEqual(["A 26.1", "C 20", "N0 5"]);
    expect(withMasses(departure, list).containers).toMatchObject([
      { massT: 26.1, massVerified: true },
      { massT: 20 },
      { massT: 12 },
    ]);
  });

  test("a replacement wins; a cancelled, unverified or second first weight is a doubt", async () => {
    const first = ["9", weighing("A", "VGM+KGM:26100")];
    expect(weights(await read(first, ["5", weighing("A", "VGM+KGM:21000")]))).toEqual(["A 21"]);
    expect(weights(await read(first, ["1", first[1]], ["9", weighing("A", "VGM+KGM:22000")]))).toEqual(["A 22"]);
    for (const messages of [
      [first, ["1", first[1]]],
      [["9", weighing("A", "AET+KGM:9000")]],
      [first, ["9", weighing("A", "VGM+KGM:9000")]],
    ])
      expect(verdict(withMasses(departure, await read(...messages)))).toBe("not-checked");
  });

  test("is no plan, and is refused if it is cut off", async () => {
    const text = vermasOf([["9", weighing("A", "VGM+KGM:26100")]]);
    await expect(readPlan(bytesOf(text))).rejects.toThrow("As verified weights, it goes with a plan");
    await expect(readAnyList(bytesOf(text.replace(/UNT.*/, "")))).rejects.toThrow("at segment 2 is cut off");
  });
});

describe("a later plan and what was entered on board", () => {
  const number = "DEMU1234560";
  const plan = (changes) => asReceived(conditionOf([containerOf("14-02-82 42G1 9", { number, ...changes })]));
  const entered = (declared, changes) => {
    const before = plan(declared);
    return tracked(
      before,
      changeContainers(before, before.containers, () => changes),
    );
  };

  test("a plate value outlasts a plan that repeats itself, and a new one is announced", () => {
    const before = entered({ csc: { stackingKg: 192_000 } }, { csc: { stackingKg: 96_000 }, cogHeightM: 2 });
    const repeated = withNewerPlan(before, plan({ csc: { stackingKg: 192_000 } }));
    expect([repeated.containers[0].csc, codes(repeated)]).toEqual([{ stackingKg: 96_000 }, []]);
    const changed = withNewerPlan(before, plan({ csc: { stackingKg: 150_000 }, cogHeightM: 1 }));
    expect(changed.fileFindings.map(({ values }) => values.what)).toEqual(["CSC plate value", "centre of gravity"]);
    const unrecorded = withNewerPlan({ ...before, received: undefined }, plan({ csc: { stackingKg: 192_000 } }));
    expect(unrecorded.containers[0].csc).toEqual({ stackingKg: 96_000 });
  });

  test("an unknown code takes the known one only for a real number, and with a warning", () => {
    const kept = withNewerPlan(plan(), plan({ sizeType: "4999" }));
    expect([kept.containers[0].sizeType, codes(kept)]).toEqual(["42G1", ["known-code-kept"]]);
    expect(verdict(withNewerPlan(plan({ number: "TBN1" }), plan({ number: "TBN1", sizeType: "4999" })))).toBe(
      "not-checked",
    );
  });
});
