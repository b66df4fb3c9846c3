import { afterEach, describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../lashing-core/condition/summary.ts";
import { NORTH_ATLANTIC } from "../lashing-core/rules/shared/north-atlantic.ts";
import { DEMO_NAMES } from "../ship-data/demo/demo-names.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { DEMO_SECRET_KEY, signPack } from "../ship-data/pack/seal.ts";
import { packStanding } from "../ship-data/pack/standing.ts";
import { conditionOf } from "../ship-data/testing/samples.ts";
import { compareValue } from "./compare.ts";
import { verifyPack } from "./verify.ts";

function verifyEdited(edit, name = "demo-feeder") {
  const { seal: _, ...file } = structuredClone(demoPack(name).file);
  edit(file, file.testConditions[0]);
  return verifyPack(loadPack(file));
}

const firstDeck = ({ approved }) => Object.keys(approved.stacks).find((id) => id.endsWith("deck"));
const readings = (entry) => entry.approved.stacks[firstDeck(entry)].readings;

test.each(DEMO_NAMES)("%s verifies, and its test conditions cover what the rules ask for", (name) => {
  const { verdict, gaps, sets } = verifyPack(demoPack(name));
  expect({ verdict, gaps }).toEqual({ verdict: "passed", gaps: [] });
  expect(new Set(sets.map(({ kind }) => kind))).toEqual(new Set(["own-engine", "reference-cases"]));
});

describe("verification fails", () => {
  afterEach(() => Object.assign(NORTH_ATLANTIC, { a1: 1.5 }));

  test("when a coefficient of the engine is off", () => {
    const loaded = demoPack("demo-feeder");
    NORTH_ATLANTIC.a1 = 2.5;
    expect(verifyPack(loaded).sets.map(({ passed }) => passed)).toEqual([false, false, false]);
  });

  test.each([
    ["a coefficient of the ship", (pack) => Object.assign(pack.particulars, { waterplaneCoefficient: 0.78 })],
    ["a lock's gap", (pack) => Object.assign(pack.gear.locks.twistlock, { verticalGapMm: 14 })],
    ["a container limit", (pack) => Object.assign(pack.containerLimits, { postKn: 849 })],
    ["a rod's SWL", (pack) => Object.assign(pack.gear.rods.short, { swlKn: 244 })],
    ["a stack limit", (pack) => Object.assign(pack.layouts.hold.massLimitsT, { 40: 156 })],
    [
      "a stored result",
      (_, entry) =>
        readings(entry)["tier 82 fore"].racking.splice(0, 1, readings(entry)["tier 82 fore"].racking[0] + 1.6),
    ],
    ["a stored result", (_, entry) => Object.assign(entry.approved.stacks.ship, { verdict: "within-limits" })],
    ["a missing point", (_, entry) => delete readings(entry)["tier 82 fore"].post],
    ["a missing stack", (_, entry) => delete entry.approved.stacks[firstDeck(entry)]],
    ["an input", (_, entry) => Object.assign(entry.condition, { gmM: 99 })],
  ])("when %s is off, with the worst point first", (_, edit) => {
    const { verdict, sets } = verifyEdited(edit);
    expect([verdict, sets[0].comparisons[0].passed]).toEqual(["failed", false]);
  });
});

test.each([
  [100, 101.49, 150, true],
  [100, 101.5, 150, false],
  [20, 21, 848, true],
  [20, 21.01, 848, false],
  [0, 0.42, 848, true],
  [0, 0.43, 848, false],
  [100, 104, undefined, true],
  [100, Number.NaN, 150, false],
])("stored %s, computed %s, allowable %s passes: %s", (stored, computed, allowable, passed) => {
  expect(compareValue({ unit: "kN" }, stored, computed, allowable).passed).toBe(passed);
});

test("another program's results may be partial, and are told apart", () => {
  const withReference = (offset, place = "tier 82 fore") =>
    verifyEdited((_, entry) => {
      const post = readings(entry)["tier 82 fore"].post[0] + offset;
      entry.references = [
        { program: "Other 2.1", stacks: { [firstDeck(entry)]: { readings: { [place]: { post } } } } },
      ];
    }).sets[1];
  expect(withReference(0.3)).toMatchObject({
    kind: "other-program",
    source: "Other 2.1",
    passed: true,
    comparisons: [{ quantity: "post" }],
  });
  expect(withReference(9).passed).toBe(false);
  expect(withReference(0, "tier 99 fore").passed).toBe(false);
});

test("without stored results there is no pass, and the coverage check says what is lacking", () => {
  expect(verifyEdited((pack) => pack.testConditions.splice(0)).verdict).toBe("incomplete");
  expect(verifyEdited((_, entry) => delete entry.approved).verdict).toBe("incomplete");
  const { gaps } = verifyEdited((pack, entry) => {
    pack.testConditions = [entry];
    entry.condition.containers = entry.condition.containers.filter(
      ({ sizeType }) => sizeType !== "L5G1" && sizeType !== "42GB",
    );
  }, "demo-midsize");
  expect(gaps).toEqual([
    ...["deck", "hold"].flatMap((level) =>
      ["aft", "amidships", "forward"].map((region) => `a ${level} stack ${region} with a high GM (from 2.53 m)`),
    ),
    "a 45' container",
    "a non-ISO or reduced-strength container with its CSC values",
    "one condition in both the North Atlantic and Worldwide",
  ]);
});

test("after a failure, or with a later calculation version, nothing passes", () => {
  const sound = conditionOf(["14-02-82 42G1 20"]);
  const { file, pack, ship } = demoPack("demo-feeder");
  const { approver, date, revision } = file.seal;
  const otherVersion = loadPack(signPack(file, { approver, date, revision, calculationVersion: 99 }, DEMO_SECRET_KEY));
  const failed = { ...ship, ...packStanding({ pack, ship }, { trusted: true, failure: "3 points" }) };
  expect(
    [otherVersion.ship, failed].map((each) => [
      each.standing.split(".")[0],
      verdictLine(checkCondition(each, sound)),
      checkCondition(each, sound).stacks[0].verdict,
    ]),
  ).toEqual([
    ["CALCULATION VERSION NOT APPROVED", "NOT CHECKED: calculation version not approved", "not-checked"],
    ["VERIFICATION FAILED", "NOT CHECKED: verification failed", "not-checked"],
  ]);
  expect(verifyPack(otherVersion).verdict).toBe("failed");
});
