import { expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { secondOpinion } from "../lashing-core/advice/second-opinion.ts";
import { stowLimits } from "../lashing-core/advice/stow-limits.ts";
import { utilisationIn } from "../lashing-core/advice/utilisation.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackCaseOf, stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { withRoll } from "../lashing-core/rules/rule-sets.ts";
import { calculateStackCase, referenceResult } from "../lashing-core/stack/reference-result.ts";
import { parseStackCase, writeStackCase } from "../ship-data/cases/stack-case-file.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { inspectPack, loadPack } from "../ship-data/pack/load-pack.ts";
import { DEMO_SECRET_KEY } from "../ship-data/pack/seal.ts";
import { withRule } from "../ship-data/pack/with-rule.ts";
import { estimatedPack } from "../ship-data/profiles/estimate.ts";
import { conditionOf, containerOf, editedPack, editedShip } from "../ship-data/testing/samples.ts";
import { coverageGaps } from "../test-conditions/coverage.ts";
import { krReportItems } from "../test-conditions/kr-test-report.ts";
import { sealPack } from "../test-conditions/seal-pack.ts";
import { suggestTestConditions } from "../test-conditions/suggest.ts";
import { testResults } from "../test-conditions/verify.ts";

const panamax = demoPack("demo-panamax");
const { ship } = panamax;
const departure = checkCondition(ship, demoCondition("demo-panamax", ship));
const codesOf = ({ findings }) => findings.map(({ code }) => code);
const underKr = (name, edit = () => {}) => ({ ...withRule(editedPack(name, edit), "kr-2025"), assumptions: [] });

test("a ship is offered the routes of its manual, each named with its factors, and no other", () => {
  expect(ship.seaAreas.map(({ name }) => name)).toEqual([
    "North Atlantic (fr 1, fp 1, fh 1)",
    "Asia–Europe (fr 0.877, fp 0.866, fh 0.902)",
    "Pacific (fr 0.924, fp 0.862, fh 0.996)",
    "Intra-Asia (fr 0.828, fp 0.649, fh 0.865)",
  ]);
  const elsewhere = checkCondition(ship, conditionOf(["18-00-82 42G1 10"], { seaArea: "europe-brazil" }));
  expect([elsewhere.verdict, codesOf(elsewhere)]).toEqual(["not-checked", ["sea-area-unknown"]]);
});

test.each([
  ["demo-panamax", { notation: "LS(CL)" }, "routes"],
  ["demo-panamax", { routes: [] }, "routes"],
  ["demo-panamax", { routes: ["pacific", "arctic"] }, "routes"],
  ["demo-panamax", { notation: "LASHING-WW", routes: [] }, "notation"],
  ["demo-panamax", { seaAreas: demoPack("demo-midsize").file.seaAreas }, "seaAreas"],
  ["demo-panamax", { particulars: { ...panamax.file.particulars, rollReduction: 0.9 } }, "particulars.rollReduction"],
  ["demo-panamax", { rule: { ...panamax.file.rule, windSpeedMs: 35 } }, "rule.windSpeedMs"],
  ["demo-panamax", { rule: { id: "kr-2025", lengthBetweenPerpendicularsM: 183 } }, "rule"],
  ["demo-feeder", { notation: "LS(CL)" }, "notation"],
  ["demo-feeder", { routes: ["pacific"] }, "routes"],
])("%s is refused with %j", (name, changes, path) => {
  const { problems } = inspectPack(editedPack(name, (file) => Object.assign(file, changes)));
  expect(problems.map((problem) => problem.path.join("."))).toEqual([path]);
});

test("ship data are warned of a single rod to a top casting", () => {
  expect(codesOf(ship)).toEqual([]);
  const single = editedShip("demo-panamax", (file) => file.patterns.paired.rods.pop());
  expect(single.findings).toMatchObject([
    { code: "top-rod-unpaired", severity: "warning", values: { pattern: "Paired cross", tier: 2 } },
  ]);
});

test("ship data are warned of outboard stacks on automatic twistlocks with nothing else to hold them", () => {
  const warned = (pattern, manualBaseLocks) =>
    codesOf(
      editedShip("demo-panamax", (file) => {
        Object.assign(file.gear.locks.twistlock, { type: "fully-automatic", holdsStraightLift: true });
        for (const deck of [file.layouts.deck, ...file.bays.map((bay) => bay.deck)]) deck.hatchCovers = [];
        file.layouts.deck.pattern = pattern;
        file.rule.manualBaseLocks = manualBaseLocks;
      }),
    );
  expect([warned("locks-only", false), warned("locks-only", true), warned("paired", false)]).toEqual([
    ["automatic-locks-exposed"],
    [],
    [],
  ]);
  const ultra = (edit) =>
    codesOf(loadPack(underKr("demo-ultra", edit)).ship).filter((code) => code.endsWith("exposed"));
  expect([ultra(), ultra((file) => file.layouts.deck.except.pop())]).toEqual([[], ["automatic-locks-exposed"]]);
});

test("an exposed stack on automatic twistlocks passes only with crossed rods, side screens or manual locks under it", () => {
  const verdictOf = (pattern, settings) =>
    checkCondition(
      editedShip("demo-panamax", (file) => {
        Object.assign(file.gear.locks.twistlock, { type: "fully-automatic", holdsStraightLift: true });
        Object.assign(file.rule, settings);
      }),
      conditionOf(["30-00-82 42G1 20", "30-00-84 42G1 5"], { lashings: [{ bay: 30, row: 0, pattern }] }),
    ).verdict;
  expect([
    verdictOf("locks-only"),
    verdictOf("hatch"),
    verdictOf("locks-only", { sideScreens: true }),
    verdictOf("locks-only", { manualBaseLocks: true }),
  ]).toEqual(["not-checked", "within-limits", "within-limits", "within-limits"]);
});

test("two 20' columns in one cell face one way", () => {
  const errors = (door) =>
    codesOf(
      checkCondition(
        ship,
        conditionOf([containerOf("29-00-02 22G1 20", { door: "fore" }), containerOf("31-00-02 22G1 20", { door })]),
      ),
    );
  expect([errors("fore"), errors("aft")]).toEqual([[], ["doors-opposed", "doors-opposed"]]);
});

test("light containers count with KR's least weights, and the top one is in wind even in shelter", () => {
  const beside = [1, 2].flatMap((row) => [82, 84, 86, 88].map((tier) => `18-0${row}-${tier} 42G1 5`));
  const own = ["17-00-82 22G1 2", "19-00-82 22G1 2", "18-00-84 42G1 3", "18-00-86 42G1 3"];
  const { stacks } = checkCondition(
    ship,
    conditionOf([...own, ...beside, "30-00-82 42G1 5", "30-00-84 42G1 5", "30-00-86 L5G1 3"]),
  );
  const [sheltered, long] = [18, 30].map((bay) => stacks.find((each) => each.bay === bay && each.row === 0));
  expect(sheltered.input.containers.map(({ massT, exposed }) => [massT, exposed.port, exposed.starboard])).toEqual([
    [2.5, 0, 0],
    [2.5, 0, 0],
    [3.5, 0, 0],
    [3.5, 0.8, 0.8],
  ]);
  expect(long.boxes.at(-1).massT).toBe(4);
});

test("a twistlock that lets go, and stowage that the rule does not cover, reach the result", () => {
  const tall = conditionOf(
    [82, 84, 86].map((tier) => `18-00-${tier} 42G1 6`),
    { lashings: [{ bay: 18, row: 0, rods: [] }] },
  );
  const stackWith = (edit) => checkCondition(editedShip("demo-panamax", edit), tall).stacks[0];
  expect(stackWith(() => {}).verdict).toBe("within-limits");
  expect(stackWith((file) => Object.assign(file.gear.locks.twistlock, { holdsStraightLift: false }))).toMatchObject({
    verdict: "exceeded",
    governing: { kind: "lock-tension", limit: 0 },
  });
  for (const uncalculated of ["bridge-fittings", "line-load", "athwartships"])
    expect(stackWith((file) => Object.assign(file.layouts.deck, { uncalculated })).verdict).toBe("not-checked");
});

test("an exported stack case carries its route, and repeats the result", () => {
  const [stack] = departure.stacks;
  const written = JSON.parse(writeStackCase(stackCaseOf(ship, departure.sea, stack.input)));
  expect(calculateStackCase(parseStackCase(written))).toEqual(
    referenceResult(departure.sea.motions, stackDetail(stack, departure.sea).forces),
  );
  expect(() => parseStackCase({ ...written, condition: { ...written.condition, rule: undefined } })).toThrow(
    "no routes",
  );
});

test("advice corrects the demo stow, and its limits of GM and roll are where a stack fails", () => {
  const mended = checkCondition(ship, correctShip(departure).condition);
  expect(mended.verdict).toBe("within-limits");
  const { gm, roll } = stowLimits(mended);
  const verdictAt = (gmM) => checkCondition(ship, { ...mended.condition, gmM }).verdict;
  expect([verdictAt(gm.rangesM[0].max), verdictAt(gm.rangesM[0].max + 0.01)]).toEqual(["within-limits", "exceeded"]);
  const holdsAt = (deg) =>
    mended.stacks.every(({ input }) => utilisationIn(input, withRoll(mended.sea.motions, deg)) < 1);
  expect([holdsAt(roll.ship.rollDeg), holdsAt(roll.ship.rollDeg + 0.1)]).toEqual([true, false]);
});

test("the demo ship's test conditions show all of KR's list, and a lack is named", () => {
  const results = testResults(panamax);
  expect(krReportItems(ship, results).filter(({ shown }) => shown)).toHaveLength(17);
  expect(coverageGaps(ship, results.slice(0, 2))).toContain("a route");
  expect(coverageGaps(ship, [checkCondition(ship, conditionOf(["18-00-82 42G1 10"]))])).toEqual(
    expect.arrayContaining([
      "a stack over its weight limit",
      "a stack over its lashing force",
      "a stack over its lifting force",
      "an outboard stack over its limits",
    ]),
  );
});

test.each([
  ["demo-feeder", () => underKr("demo-feeder")],
  ["demo-midsize", () => underKr("demo-midsize")],
  [
    "a draft",
    () => ({
      ...estimatedPack({ lengthM: 210, breadthM: 30, imo: "0000005", date: "2026-01-01", rule: "kr-2025" }),
      assumptions: [],
    }),
  ],
])("%s under KR gets test conditions that cover its list, and can be signed", (_, made) => {
  const file = made();
  const testConditions = suggestTestConditions(loadPack(file).ship).map((condition) => ({ condition }));
  const { verification } = sealPack(loadPack({ ...file, testConditions }), {
    approver: "Test",
    date: "2026-01-01",
    secretKey: DEMO_SECRET_KEY,
  });
  expect(verification).toMatchObject({ verdict: "passed", gaps: [] });
});

test("a change of rule drops what the new one lacks, and a guessed length must be confirmed", () => {
  const file = withRule(
    editedPack("demo-midsize", () => {}),
    "kr-2025",
  );
  expect(file).toMatchObject({
    notation: "LS(CL)",
    rule: { lengthBetweenPerpendicularsM: 316 },
    assumptions: [{ id: "rule", confirmed: false }],
  });
  expect(loadPack(file).ship.seaAreas).toHaveLength(1);
  expect(
    loadPack(
      withRule(
        editedPack("demo-panamax", () => {}),
        "bv-nr625-2021",
      ),
    ).pack,
  ).toMatchObject({ notation: "LASHING", assumptions: [] });
});

test("a second opinion gives the figures that the ship would have under the other rule, greatest disagreement first", () => {
  const { own, other, stacks } = secondOpinion(departure);
  const converted = loadPack(
    withRule(
      editedPack("demo-panamax", () => {}),
      "bv-nr625-2021",
    ),
  ).ship;
  const expected = checkCondition(converted, { ...departure.condition, seaArea: "north-atlantic" });
  const byId = (list, read) => Object.fromEntries(list.map((stack) => [stack.id, read(stack)]));
  expect(byId(stacks, (stack) => stack.other.utilisation)).toEqual(byId(expected.stacks, (stack) => stack.utilisation));
  expect(byId(stacks, (stack) => [stack.verdict, stack.own.utilisation])).toEqual(
    byId(departure.stacks, (stack) => [stack.verdict, stack.utilisation]),
  );
  const sizes = stacks.map(({ difference }) => Math.abs(difference));
  expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  expect([own, other]).toMatchObject([
    { id: "kr-2025", overLimit: 4 },
    { id: "bv-nr625-2021", approved: false, seaArea: "North Atlantic" },
  ]);
});

test("KR's opinion of external lashings needs Ck, and keeps a limit that the ship data have lowered", () => {
  const ultra = editedShip("demo-ultra", (file) => Object.assign(file.containerLimits, { postKn: 100 }));
  const stow = demoCondition("demo-ultra", ultra);
  const result = checkCondition(ultra, {
    ...stow,
    containers: stow.containers.filter(({ bay }) => Math.abs(bay - 22) <= 1),
  });
  expect(secondOpinion(result).stacks.at(-1)).toMatchObject({
    difference: null,
    other: { utilisation: null, notCheckedFor: "gap-correction-missing" },
  });
  const { other, stacks } = secondOpinion(result, { gapCorrection: 0.5 });
  expect(other.calculated).toBe(result.stacks.length);
  expect(new Set(stacks.map((stack) => stack.other.governing))).toEqual(new Set(["post"]));
});

test("a ship with accelerations from another source gets KR's opinion, with its own length", () => {
  const levelsZM = { lowerHold: 4, tweenDeck: 10, deckLow: 18, deckHigh: 26 };
  const rule = { id: "rbna-2014", lengthBetweenPerpendicularsM: 164, levelsZM };
  const result = checkCondition(
    editedShip("demo-feeder", (file) => Object.assign(file, { rule })),
    conditionOf(["14-02-82 42G1 20"]),
  );
  expect(secondOpinion(result).other).toMatchObject({
    id: "kr-2025",
    calculated: 1,
    settings: { lengthBetweenPerpendicularsM: 164 },
  });
});
