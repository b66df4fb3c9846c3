import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { changeContainers } from "../lashing-core/edit/container-edits.ts";
import { differences, placeName } from "../lashing-core/edit/differences.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { withMasses, withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { appliedAnew, withPartialPlan } from "../lashing-core/voyage/partial-plan.ts";
import { cargoWork } from "../lashing-core/voyage/port-work.ts";
import { exportLoss } from "../ship-data/condition/export-guard.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { readVermas } from "../ship-data/edifact/read-vermas.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { baplieOf, cellOf, movinsOf, vermasOf } from "../ship-data/testing/baplie.ts";
import { conditionOf, containerOf } from "../ship-data/testing/samples.ts";

// The messages of one call come in any order. What one of them or the officer has said must outlast the next.

const { ship } = demoPack("demo-feeder");
const box = (line, number, more = {}) =>
  containerOf(line, { number, loadPort: "DEHAM", dischargePort: "GBFXT", ...more });
const planOf = (containers, more = {}) =>
  asReceived(conditionOf(containers, { port: "NLRTM", voyage: "11E", ...more }));
const A = box("14-02-82 42G1 20", "A");
const B = box("14-02-84 42G1 10", "B", { dischargePort: "NLRTM" });
const N = box("14-02-84 42G1 8", "N", { loadPort: "NLRTM" });
const arrivalOf = (containers, more = {}) => planOf(containers, { port: "DEHAM", nextPort: "NLRTM", ...more });
const arrival = arrivalOf([A, B]);
const DISCHARGE = ["HAN+DIS", ...cellOf("0140284 B")];
const LOAD = ["HAN+LOA", ...cellOf("0140284 - 42G1 8000"), "LOC+9+NLRTM", "LOC+11+GBFXT"];

const movins = (...segments) => readBaplie(movinsOf(segments.flat()));
const partial = (...lines) => readBaplie(baplieOf(lines.flatMap(cellOf)).replace("BGM++1+9", "BGM+659+1"));
const instruct = (base, ...segments) => withPartialPlan(ship, base, movins(...segments));
const planned = instruct(arrival, DISCHARGE, LOAD);
const typed = (condition, index, changes) =>
  tracked(
    condition,
    changeContainers(condition, [condition.containers[index]], () => changes),
  );
const weighed = (condition, ...lines) => {
  const segments = lines
    .map((line) => line.split(" "))
    .flatMap(([number, kg]) => [`EQD+CN+${number}`, `MEA+AAE+VGM+KGM:${kg}`]);
  return tracked(condition, withMasses(condition, readVermas(vermasOf([["9", segments]]))));
};
const stow = ({ containers }) =>
  containers.map((each) => `${placeName(each)} ${each.number || "-"} ${each.massT}`).sort();
const codes = ({ fileFindings }) => fileFindings.map(({ code }) => code).filter((code) => code !== "plan-applied");
const verdict = (condition) => checkCondition(ship, { ...condition, gmM: 1.2, draughtM: 9.5, speedKn: 18 }).verdict;

describe("a verified weight that comes before its container has a number", () => {
  const waiting = parseCondition(JSON.parse(writeCondition(weighed(planned, "N 28000"))));

  test("counts once a plan names the container, and outlasts that plan's repeat", () => {
    for (const named of [
      withNewerPlan(waiting, planOf([A, N])),
      withPartialPlan(ship, waiting, partial("0140284 N 42G1 8000")),
    ])
      for (const condition of [named, withNewerPlan(named, planOf([A, N]))]) {
        expect(stow(condition)).toEqual(["14-02-82 A 20", "14-02-84 N 28"]);
        expect(codes(condition)).toEqual(["weighed-mass-kept"]);
      }
  });

  test("waits through other lists, partial plans and the next departure", () => {
    const early = instruct(weighed(arrival, "A 21000", "N 28000"), DISCHARGE, LOAD);
    const later = withPartialPlan(ship, weighed(early, "A 22000"), partial("0140482 M 42G1 9000"));
    expect(codes(later)).toEqual(["mass-not-matched"]);
    expect(stow(withNewerPlan(later, planOf([A, N])))).toEqual(["14-02-82 A 22", "14-02-84 N 28"]);
  });

  test("gives way to a later weighing or a heavier figure, and ends with a final plan that lacks it", () => {
    expect(withNewerPlan(weighed(waiting, "N 26000"), planOf([A, N])).containers[1].massT).toBe(26);
    const heavier = withNewerPlan(waiting, planOf([A, { ...N, massT: 30 }]));
    expect([heavier.containers[1].massT, codes(heavier)]).toEqual([30, ["entered-mass-replaced"]]);
    expect(codes(withNewerPlan(waiting, planOf([A])))).toEqual([]);
  });

  test("leaves the container in doubt if it was unclear", () => {
    expect(verdict(withNewerPlan(weighed(planned, "N 28000", "N 9000"), planOf([A, N])))).toBe("not-checked");
  });
});

describe("a container that gets or loses its number", () => {
  test("keeps what was entered for it", () => {
    const named = withNewerPlan(typed(planned, 1, { massT: 28, overhang: { topM: 0.5 } }), planOf([A, N]));
    expect(named.containers[1]).toMatchObject({ number: "N", massT: 28, overhang: { topM: 0.5 } });
    const nameless = withNewerPlan(named, planOf([A, { ...N, number: "" }]));
    expect(nameless.containers[1].massT).toBe(28);
  });

  test("keeps it where the planner had made up a number", () => {
    const before = typed(planOf([A, { ...N, number: "TBN1" }]), 1, { massT: 28 });
    expect(stow(withNewerPlan(before, planOf([A, { ...N, number: "DEMU1234560" }])))[1]).toBe(
      "14-02-84 DEMU1234560 28",
    );
  });

  test("does not lose a typed weight unsaid to another container in its cell", () => {
    const other = withNewerPlan(typed(planned, 1, { massT: 28 }), planOf([A, { ...N, sizeType: "45G1" }]));
    expect([other.containers[1].massT, codes(other)]).toEqual([8, ["entered-mass-replaced"]]);
  });

  test("stays aboard with its lashing", () => {
    const lashings = [{ bay: 14, row: 2, pattern: "short-long" }];
    for (const [was, is] of [
      [{ ...A, number: "", massT: 19 }, A],
      [A, { ...A, number: "" }],
    ]) {
      const before = arrivalOf([was], { lashings });
      const next = nextDeparture(ship, before, planOf([is]));
      expect([next.lashings, cargoWork(before, next).loaded]).toEqual([lashings, []]);
    }
  });

  test("is not one that has gone to another cell", () => {
    const next = nextDeparture(
      ship,
      typed(arrival, 0, { massT: 5 }),
      planOf([
        { ...A, number: "" },
        { ...A, row: 4 },
      ]),
    );
    expect(stow(next)).toEqual(["14-02-82 - 20", "14-04-82 A 5"]);
  });

  test("counts as changed, not as removed and added", () => {
    expect(differences(planned.containers, [A, N]).map(({ kind }) => kind)).toEqual(["changed"]);
  });
});

test("cargo that stays aboard keeps its overhang and height, whether or not a MOVINS came before the plan", () => {
  const sizes = { overhang: { topM: 0.5 }, heightM: 2.7 };
  const before = arrivalOf([{ ...A, ...sizes }]);
  expect(nextDeparture(ship, before, planOf([A])).containers[0]).toMatchObject(sizes);
  expect(withNewerPlan(instruct(before, LOAD), planOf([A])).containers[0]).toMatchObject(sizes);
});

describe("a MOVINS that replaces the first", () => {
  const before = typed(arrival, 0, { massT: 28 });
  const first = instruct(before, DISCHARGE, LOAD);
  const revised = (departure) => withNewerPlan(departure, appliedAnew(before, departure, movins(DISCHARGE)));

  test.each([
    ["at the last port", first, 28],
    ["at this one", typed(first, 0, { massT: 30 }), 30],
  ])("leaves a weight that was typed %s on record for the final plan", (_, departure, massT) => {
    expect(stow(revised(departure))).toEqual([`14-02-82 A ${massT}`]);
    expect(stow(withNewerPlan(revised(departure), planOf([A])))).toEqual([`14-02-82 A ${massT}`]);
  });
});

describe("a MOVINS that does not fit", () => {
  test("does not discharge what an earlier one has loaded into the same cell", () => {
    const both = instruct(instruct(arrival, LOAD), DISCHARGE);
    expect([stow(both), verdict(both)]).toEqual([["14-02-82 A 20", "14-02-84 - 8"], "within-limits"]);
    expect(codes(instruct(instruct(arrival, LOAD), DISCHARGE, "LOC+11+NLRTM"))).toEqual(["discharge-assumed"]);
    const byCell = instruct(instruct(arrival, LOAD), "HAN+DIS", "LOC+147+0140284::5");
    expect([stow(byCell), verdict(byCell)]).toEqual([stow(both), "not-checked"]);
  });

  test("adds to a departure that still has cargo for this port", () => {
    const first = { ...instruct(arrivalOf([A, B, { ...B, number: "C", row: 4, tier: 82 }]), DISCHARGE), gmM: 1.2 };
    const second = instruct(first, LOAD);
    expect([stow(second), second.gmM]).toEqual([["14-02-82 A 20", "14-02-84 - 8", "14-04-82 C 10"], 1.2]);
  });

  test("does not discharge by cell a container of another weight for another port", () => {
    const land = (kg) => instruct(arrivalOf([A]), "HAN+DIS", cellOf(`0140282 - 42G1 ${kg}`), "LOC+11+NLRTM");
    expect([stow(land(9000)), verdict(land(9000))]).toEqual([["14-02-82 A 20"], "not-checked"]);
    expect([stow(land(20000)), codes(land(20000))]).toEqual([[], ["instruction-unmatched"]]);
  });

  test.each([
    ["0140282 A 42G1 20000", "within-limits"],
    ["0140282 A 42G1 29000", "not-checked"],
    ["0140282 A 45G1 20000", "not-checked"],
    ["0140282 - 45G1 20000", "within-limits"],
    ["0140482 A 42G1 20000", "not-checked"],
  ])("with %s in a spare cell is %s", (line, expected) => {
    expect(verdict(instruct(arrival, DISCHARGE, "HAN+BAL", cellOf(line)))).toBe(expected);
  });

  test("warns if a container on board takes the cell of one without a number", () => {
    expect(codes(withPartialPlan(ship, planned, partial("0140284 A 42G1 20000")))).toEqual(["instruction-unmatched"]);
  });
});

test("an export says that it loses the gear register, and that the stow is not final", () => {
  const register = { damage: [], stock: [{ fitting: "short-rod", count: 1, date: "2026-01-31" }], plates: [] };
  expect(exportLoss(arrival)).toBeUndefined();
  expect(exportLoss({ ...planned, register })).toContain(
    "the gear register, nor the warning that this stow is not final",
  );
});

test("cargo in transit whose full or empty mark is corrected keeps its lashing", () => {
  const lashings = [{ bay: 14, row: 2, pattern: "short-long" }];
  const before = arrivalOf([{ ...A, status: "empty" }], { lashings });
  const next = (more) => nextDeparture(ship, before, planOf([{ ...A, status: "full", ...more }]));
  expect([next().lashings, next({ loadPort: "NLRTM" }).lashings]).toEqual([lashings, []]);
});
