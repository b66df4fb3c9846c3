import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { baplieOf } from "../ship-data/testing/baplie.ts";
import { bytesOf, conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

const feeder = demoPack("demo-feeder").ship;
const codesOf = ({ findings }) => findings.map(({ code }) => code);
const check = (ship, containers, inputs) => checkCondition(ship, conditionOf(containers, inputs));

test("a closed container that is lower than its code warns, though a flat may be", () => {
  const warned = ([code, heightM]) => codesOf(check(feeder, [containerOf(`18-00-02 ${code} 20`, { heightM })]));
  const stated = [
    ["45G1", 2.83],
    ["45G1", 2.84],
    ["45P3", 0.7],
  ];
  expect(stated.map(warned)).toEqual([["height-implausible"], [], []]);
});

test("a stated rating above ISO's greatest does not make a closed container's weight plausible", () => {
  const warned = (code) => codesOf(check(feeder, [containerOf(`18-00-02 ${code} 60`, { csc: { ratingKg: 65_000 } })]));
  expect([warned("42G1"), warned("42P3")]).toEqual([["mass-implausible"], []]);
});

test("worldwide waves below the rule's, and a roll radius beyond reason, are less strict than the rule", () => {
  const departures = (edit) =>
    editedShip("demo-midsize", edit)
      .findings.filter(({ code }) => code === "beyond-rule-value")
      .map(({ values }) => values.what);
  expect([
    departures((pack) => Object.assign(pack.seaAreas.worldwide.waves, { a0: 0.9, a1: 1.4 })),
    departures((pack) => Object.assign(pack.seaAreas.worldwide.waves, { a0: 0.8, a1: 1.6 })),
    departures((pack) => Object.assign(pack.particulars, { rollGyrationM: 19.3 })),
    departures((pack) => Object.assign(pack.particulars, { rollGyrationM: 19.4 })),
  ]).toEqual([[], ["Worldwide waves, a0", "Worldwide waves, a1"], [], ["Roll radius of gyration"]]);
});

test("her name beside another call sign warns", () => {
  const warned = (callSign) =>
    codesOf(check(feeder, ["18-00-02 42G1 20"], { ship: { name: "Demo Feeder", callSign } }));
  expect([warned("DEMO1"), warned("OTHER")]).toEqual([[], ["other-ship"]]);
});

test.each(["IMO9074729:146", "IMO 9074729:103", "9074729:146"])("%s is an IMO number", async (mark) => {
  const { condition } = await readPlan(
    bytesOf(baplieOf(["LOC+147+0180002::5", "EQD+CN++42G1"]).replace("DEMO1:103", mark)),
  );
  expect(condition.ship).toEqual({ name: "DEMO FEEDER", imo: "9074729" });
});
