import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { acknowledge, withdrawAcknowledgement } from "../lashing-core/edit/warning-edits.ts";
import { detailOf } from "../lashing-core/messages/finding.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { conditionOf, containerOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const DATE = "2026-02-01";
const findingsOf = (condition, on = ship) => checkCondition(on, condition).findings;
const heavy = (massT, changes) =>
  containerOf(`18-00-02 42G1 ${massT}`, { number: "ZZTU0000015", origin: "segment 12", ...changes });
const flat = (row, portM) => containerOf(`18-${row}-82 42P1 9`, { overhang: { portM } });

test("heavy over light is a warning from 90 % of a limit, and below that a notice", () => {
  const orderAt = (limitT) => {
    const slots = ship.slots.map((slot) => ({ ...slot, massLimitsT: { 40: limitT } }));
    const bays = ship.bays.map((bay) => ({
      ...bay,
      slots: { ...bay.slots, deck: bay.slots.deck.map(({ index }) => slots[index]) },
    }));
    return findingsOf(conditionOf(["18-00-82 42G1 5", "18-00-84 42G1 13"]), { ...ship, slots, bays }).map(
      ({ code, severity }) => `${severity} ${code}`,
    );
  };
  expect([20, 20.1].map(orderAt)).toEqual([["warning heavy-over-light"], ["notice heavy-over-light"]]);
});

test("cargo that stands out is one item for the ship, with the list behind it", () => {
  const findings = findingsOf(conditionOf([flat(0, 0.2), flat(4, 0.5), flat(3, 0.3)]));
  expect(findings.map(({ text }) => text)).toEqual([
    "Over-width or over-length cargo: container at 18-04-82 stands out by 0.5 m, and 2 more",
  ]);
  expect(JSON.parse(JSON.stringify(findings))[0].items.map(({ row, text }) => [row, text.endsWith(" m")])).toEqual([
    [4, true],
    [3, true],
    [0, true],
  ]);
});

test("a warning keeps its segment behind the details, and an error names it", () => {
  const [[warning], [error]] = [39, 0].map((massT) => findingsOf(conditionOf([heavy(massT)])));
  expect([warning.text, detailOf(warning, true), error.text].map((text) => text.includes("segment 12"))).toEqual([
    false,
    true,
    true,
  ]);
});

test("an acknowledged warning stays on the record, also at the next port, until its facts change", () => {
  const first = conditionOf([heavy(39)], { port: "NLRTM" });
  const saved = parseCondition(JSON.parse(writeCondition(acknowledge(first, findingsOf(first), DATE))));
  const atNextPort = (container) =>
    findingsOf(nextDeparture(ship, saved, conditionOf([container], { port: "DEHAM" })))[0].acknowledged;
  expect([
    findingsOf(saved)[0].acknowledged,
    atNextPort(heavy(39, { origin: "segment 90" })),
    atNextPort(heavy(39.5)),
  ]).toEqual([DATE, DATE, undefined]);
  expect(findingsOf(withdrawAcknowledgement(saved, findingsOf(saved)))[0].acknowledged).toBeUndefined();
});

test("new cargo that stands out is not hidden by the acknowledged", () => {
  const before = conditionOf([flat(0, 0.2), flat(4, 0.5)]);
  const after = { ...acknowledge(before, findingsOf(before), DATE), containers: [...before.containers, flat(3, 0.3)] };
  expect(
    findingsOf(after)
      .map(({ acknowledged, items }) => [acknowledged, items.length])
      .sort(),
  ).toEqual([
    [undefined, 1],
    [DATE, 2],
  ]);
});

test("errors and exceeded limits cannot be acknowledged, not even by a file", () => {
  const condition = conditionOf([heavy(0), ...[82, 84, 86, 88].map((tier) => `14-00-${tier} 42G1 30`)]);
  const findings = findingsOf(condition);
  expect(findings.map(({ severity }) => severity)).toEqual(["exceeded", "error"]);
  for (const each of findings) expect(() => acknowledge(condition, [each], DATE)).toThrow("only a warning");
  const forged = acknowledge(
    condition,
    findings.map((each) => ({ ...each, severity: "warning" })),
    DATE,
  );
  expect(findingsOf(forged).map(({ acknowledged }) => acknowledged)).toEqual([undefined, undefined]);
});

const REAL = { ...ship, isSignedAndReal: true, identity: { name: "Test Ship", imo: "9999993", callSign: "ZZ999" } };
const DRAFT = { ...ship, identity: { name: "Test Ship", imo: "0000000", callSign: "" } };

test.each([
  [REAL, { imo: "9999981", name: "Test Ship" }, undefined, "not-checked other-ship-unconfirmed"],
  [REAL, { callSign: "ZZ111", name: "Other" }, undefined, "not-checked other-ship-unconfirmed"],
  [REAL, { imo: "9999981" }, "9999981", "not-checked other-ship-unconfirmed"],
  [REAL, { imo: "9999981" }, "9999993", "within-limits other-ship"],
  [REAL, { name: "Other" }, undefined, "within-limits other-ship"],
  [REAL, { callSign: "ZZ111", name: "TEST-SHIP" }, undefined, "within-limits other-ship"],
  [REAL, { imo: "9999993", callSign: "ZZ111", name: "Other" }, undefined, "within-limits "],
  [ship, { imo: "9999981" }, undefined, "within-limits other-ship"],
  [DRAFT, { imo: "9999993", name: "NORTH STAR" }, undefined, "within-limits "],
])("a plan's ship, case %#", (on, named, confirmedForImo, expected) => {
  const { verdict, findings } = checkCondition(on, conditionOf(["18-00-02 42G1 20"], { ship: named, confirmedForImo }));
  expect(`${verdict} ${findings.map(({ code }) => code)}`).toBe(expected);
});
