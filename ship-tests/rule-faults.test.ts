import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { firstSheetTables, planSections } from "../app/documents/tables/lashing-plan-rows.ts";
import { leastLashing } from "../lashing-core/advice/least-lashing.ts";
import { formatUtilisation } from "../lashing-core/base/verdict.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { toggleRod } from "../lashing-core/edit/lashing-edits.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { loadPack, loadStoredPack } from "../ship-data/pack/load-pack.ts";
import { parseCondition } from "../ship-data/plans/condition-file.ts";
import { conditionOf, containerOf, editedPack, releasedPack } from "../ship-data/testing/samples.ts";
import { withValues } from "./clauses/pairs.ts";

// Stows that calculation 2 judged wrongly.

const stow = (name) => parseCondition(JSON.parse(readFileSync(`ship-tests/fixtures/rule-faults/${name}.json`)));
const fileWith = (name, values) =>
  withValues(
    editedPack(`demo-${name}`, () => {}),
    values,
  );
const shipWith = (name, values = {}) => loadPack(fileWith(name, values)).ship;
const STIFF_ROD = { "gear.foundations.deck-socket.swlTensionKn": 400, "gear.rods.wind.slackReducing": false };
const covers = (seamYM) => ({
  "layouts.deck.hatchCovers": [
    { portYM: 7.55, starboardYM: seamYM + 0.02, depthM: 0.6, maxLoadT: 170 },
    { portYM: seamYM, starboardYM: -7.55, depthM: 0.6, maxLoadT: 170 },
  ],
});

test.each([
  [
    "01-cones-lift",
    "multipurpose",
    { "gear.locks.cone.verticalGapMm": 12 },
    "exceeded",
    "Twistlock tension 4.9 kN against 0.0",
  ],
  ["02-hold-block-unshored", "multipurpose", {}, "not-checked", "is not shored"],
  ["03-kr-russian", "panamax", {}, "exceeded", "170.0 t against 160.0 t"],
  ["04-kr-vertical-rod", "panamax", STIFF_ROD, "exceeded", "357.0 kN against 250.0 kN"],
  ["05-45-in-bridge", "midsize", {}, "not-checked", "1296 mm too low"],
  ["06-box-on-laden-platform", "feeder", {}, "within-limits", "stands on a 49P0"],
  ["07-guides-12cm", "multipurpose", {}, "not-checked", "more than half its height"],
  ["08-kr-top-casting-only", "panamax", {}, "within-limits", "A single rod goes to a top casting"],
  ["09-half-height-rod-short", "feeder", {}, "within-limits", "is left off.*is too long"],
  ["10-wide-beyond-side", "panamax", {}, "not-checked", "stands out by 50 mm"],
  ["11-cover-gap", "multipurpose", covers(-0.01), "exceeded", "180.0 t against 170.0 t"],
  ["12-no-rating", "feeder", {}, "within-limits", "39.9 t, above 36 t.*60 t, above 36 t"],
  [
    "13-raised-limits",
    "feeder",
    { "containerLimits.rackingKn": 900, "containerLimits.liftingKn": 900 },
    "within-limits",
    "900 kN, where the rule has 150",
  ],
  ["14-two-buttresses-one-socket", "multipurpose", {}, "exceeded", "has another link.*no container stands on it"],
  ["15-kr-45-on-40", "panamax", {}, "within-limits", "^$"],
  ["17-low-cog", "feeder", {}, "exceeded", "109 %"],
  ["18-at-rating", "feeder", {}, "within-limits", "^$"],
  [
    "19-russian-on-lashing-gap",
    "feeder",
    { "layouts.deck.twentyOffsetM": 3.45 },
    "within-limits",
    "0.38 m from their usual place",
  ],
  [
    "19-russian-on-lashing-gap",
    "feeder",
    { "layouts.deck.twentyOffsetM": 3.45, "layouts.deck.mixedStackSockets": true },
    "within-limits",
    "^$",
  ],
])("%s on the %s", (name, ship, values, verdict, said) => {
  const result = checkCondition(shipWith(ship, values), stow(name));
  expect(result.verdict).toBe(verdict);
  expect(result.findings.flatMap(({ severity, text }) => (severity === "notice" ? [] : text)).join()).toMatch(
    new RegExp(said),
  );
});

test("ship data with a row between their covers are refused, and where they are stored already that row gets no pass", () => {
  const file = fileWith("multipurpose", covers(0.11));
  expect(() => loadPack(file)).toThrow("one side of row 02 stands on none of them");
  const { stacks } = checkCondition({ ...loadStoredPack(file).ship, findings: [] }, stow("11-cover-gap"));
  expect(stacks.find(({ row }) => row === 2).findings.map(({ code }) => code)).toEqual(["in-cover-gap"]);
});

test.each([
  [{ "gear.locks.twistlock.verticalGapMm": 0 }, "beyond-rule-value"],
  [{ "gear.locks.cone.horizontalGapMm": 0 }, "beyond-rule-value"],
  [{ "method.cornerSpacingM": 2.4 }, "beyond-rule-value"],
  [{ "gear.links.buttress.swlTensionKn": 0 }, "buttress-one-way"],
  [{ service: undefined }, "service-assumed"],
])("ship data with %j say so on every result", (values, code) => {
  const ship = shipWith("multipurpose", values);
  expect(
    checkCondition(ship, conditionOf(["06-02-82 42G1 9"], { draughtM: 7, speedKn: 15 })).findings.map(
      (each) => each.code,
    ),
  ).toEqual([code]);
  expect(ship.standing.includes("LESS STRICT THAN THE RULE")).toBe(code !== "service-assumed");
});

test("no demo ship breaks a clause", () => {
  expect(
    ["feeder", "midsize", "ultra", "panamax", "multipurpose"].flatMap((name) => demoPack(`demo-${name}`).ship.warnings),
  ).toEqual([]);
});

test("a block is held towards each side only by links that act in that sense", () => {
  const rows = [6, 4].flatMap((row) => [2, 4, 6].map((tier) => `10-0${row}-0${tier} 42G1 5`));
  const unshored = (values) =>
    checkCondition(
      shipWith("multipurpose", values),
      conditionOf(rows, { gmM: 0.5, draughtM: 7, speedKn: 15 }),
    ).findings.filter(({ code }) => code === "block-unshored").length;
  expect([unshored({}), unshored({ "gear.links.buttress.swlTensionKn": 0 })]).toEqual([0, 2]);
});

test("a rod that is left off is not counted, and stays off when the officer changes another", () => {
  const ship = shipWith("feeder");
  const condition = conditionOf(["18-00-82 48U1 20", "18-00-84 42G1 9", "18-00-86 42G1 5"], {
    lashings: [{ bay: 18, row: 0, pattern: "paired-long" }],
  });
  const { stacks, fittings } = checkCondition(ship, condition);
  const [{ rods, leftOffRods }] = stacks;
  expect([rods.length + leftOffRods.length, leftOffRods.length > 0]).toEqual([12, true]);
  expect(fittings.find(({ id }) => id === "turnbuckle")?.needed ?? 0).toBe(rods.length);
  const edited = toggleRod(
    ship,
    condition,
    slotOf(ship, 18, 0, "deck"),
    { end: "fore", side: "port", eye: "side", tier: 3, casting: "bottom", rod: "short" },
    stacks,
  );
  expect(edited.lashings[0].rods).toHaveLength(rods.length + 1);
});

test("the lashing plan names a row whose pattern loses a rod as an exception", () => {
  const result = checkCondition(shipWith("feeder"), stow("09-half-height-rod-short"));
  const { exceptions, gear } = firstSheetTables(result, planSections(result, result.ship.bays));
  expect(exceptions.rows[0].cells[3]).toContain("only the rods drawn");
  expect(gear.headings.join()).not.toContain("rod");
});

test("over-width cargo on a flat begins at its floor", () => {
  const beside = (changes) =>
    checkCondition(
      shipWith("feeder"),
      conditionOf([
        "18-00-82 42G1 20",
        containerOf("18-00-84 42P1 9", { overhang: { portM: 0.4 }, ...changes }),
        "18-02-82 45G1 20",
      ]),
    ).verdict;
  expect([{}, { floorHeightM: 0.2 }, { sizeType: "42U1" }].map(beside)).toEqual([
    "within-limits",
    "not-checked",
    "not-checked",
  ]);
});

test("over-length cargo that reaches past a bridge's eyes must stand as high as a 45'", () => {
  const verdict = ([under, foreM]) =>
    checkCondition(
      shipWith("midsize"),
      conditionOf([...under, containerOf(`34-00-${82 + 2 * under.length} 42P1 9`, { overhang: { foreM } })], {
        draughtM: 12,
      }),
    ).verdict;
  const two = ["34-00-82 42G1 20", "34-00-84 42G1 9"];
  expect(
    [
      [[], 0.4],
      [[], 0.5],
      [two, 0.5],
    ].map(verdict),
  ).toEqual(["within-limits", "not-checked", "within-limits"]);
});

test("a value at a limit that it may reach shows as 100 %", () => {
  const { stacks } = checkCondition(
    shipWith("panamax", { "layouts.hold.massLimitsT.40": 20 }),
    conditionOf(["30-00-02 42G1 20"]),
  );
  expect([stacks[0].verdict, formatUtilisation(stacks[0].utilisation)]).toEqual(["within-limits", "100 %"]);
});

test("ship data signed for calculation 2 keep their figures with an anti-roll tank, and pass only if the stow holds without it", () => {
  const ship = { ...releasedPack("demo-feeder", 2).ship, rollReduction: 0.7 };
  const check = (antiRollTankInService) =>
    checkCondition(ship, {
      ...stow("17-low-cog"),
      containers: stow("17-low-cog").containers.map(({ cogHeightM: _, ...each }) => each),
      antiRollTankInService,
    }).stacks[0];
  expect([undefined, true, false].map(check).map(({ verdict }) => verdict)).toEqual([
    "not-checked",
    "within-limits",
    "exceeded",
  ]);
  expect(check(undefined).utilisation).toBe(check(true).utilisation);
});

test("minimum lashing finds that bridge fittings alone hold a block", () => {
  const { ship } = demoPack("demo-multipurpose");
  const whole = demoCondition("demo-multipurpose", ship);
  const bay = { ...whole, containers: whole.containers.filter(({ bay, tier }) => bay === 6 && tier > 80) };
  const { rods, condition } = leastLashing(checkCondition(ship, bay), 0.1);
  expect([rods.proposed, checkCondition(ship, condition).verdict]).toEqual([0, "within-limits"]);
});
