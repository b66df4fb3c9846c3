import { expect, test } from "vitest";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { setPattern } from "../../../lashing-core/edit/lashing-edits.ts";
import { slotOf } from "../../../lashing-core/model/ship.ts";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { withValue } from "../../../ship-data/files/with-value.ts";
import { jsonSchema } from "../../../ship-data/json-schemas.ts";
import { inspectPack, loadPack } from "../../../ship-data/pack/load-pack.ts";
import { nextRevision } from "../../../ship-data/pack/next-revision.ts";
import { conditionOf, editedPack } from "../../../ship-data/testing/samples.ts";
import { verifyPack } from "../../../test-conditions/verify.ts";
import { scratchFolder, stackfast } from "../../testing/command-line.ts";
import { layoutFaults, readPdf } from "../../testing/read-pdf.ts";
import { BOX_HEIGHTS, layRods, stackEnd } from "../drawing/pattern-rods.ts";
import { changedValues, revisionChangesTable } from "../tables/revision-changes.ts";
import { worstSet } from "../tables/verification-tables.ts";
import { writeSecuringPlan } from "./kinds/securing-plan.ts";

/** Takes any call and draws nothing. */
const blankPdf = new Proxy(() => {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : blankPdf),
  apply: () => blankPdf,
});

/** The words that the pages get. A warning that quotes a value does not count as printing it. */
function printedWords(ship) {
  const words = [];
  const table = ({ title, headings, rows }) =>
    rows.length > 0 && words.push(title, ...headings, ...rows.flatMap(({ cells }) => cells));
  const ignored = () => {};
  const document = {
    pdf: blankPdf,
    free: {},
    table,
    tablesBeside: (left, right) => [left, right].flat().forEach(table),
    paragraph: (text) => words.push(text),
    heading: (text) => words.push(text),
    needs: ignored,
    bookmark: ignored,
    newPart: ignored,
  };
  writeSecuringPlan(document, { ...ship, warnings: [], standing: "" }, ship.bays);
  return words.join(" | ");
}

/** Every field of the schema, where "*" stands for an id and "#" for a place in a list. */
function fieldsOf(schema, path = []) {
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.flatMap((each) => fieldsOf(each, path));
  if (schema.properties)
    return Object.entries(schema.properties).flatMap(([key, each]) => fieldsOf(each, [...path, key]));
  if (schema.propertyNames?.enum)
    return schema.propertyNames.enum.flatMap((key) => fieldsOf(schema.additionalProperties, [...path, key]));
  if (schema.type === "object") return fieldsOf(schema.additionalProperties, [...path, "*"]);
  return schema.items ? fieldsOf(schema.items, [...path, "#"]) : [{ path, schema }];
}

/** A layout, a bay's deck or hold and their exceptions share their fields. */
const fieldName = (path) => path.join(".").replace(/^(layouts\.\*|bays\.#\.(deck|hold))(\.except\.#)?/, "section");

/** Those that affect no result, or are no value of the ship. */
const ELSEWHERE = [
  /^(\$schema|format)$/,
  // Each page's head has these.
  /^(ship\.fictional|seal\.)/,
  // The verification report prints these.
  /^testConditions\./,
  // The list of changes is made from it, and has its own test.
  /^revision\.previous\./,
  // Open ones are printed, and signed ship data have none.
  /^assumptions\./,
];

/** Printed in another form than the file's: as the rows' places, in millimetres, or counted from 1. */
const CONVERTED = ["section.rowSpacingM", "gear.locks.*.heightM", "eyeSets.*.eyes.*.bridgeLevel"];

const short = (name, edit) =>
  editedPack(name, (pack) => {
    pack.bays = pack.bays.filter((_, index) => name === "demo-multipurpose" || index < 2);
    edit(pack);
  });
const grid = () => [
  [3, 4],
  [5, 6],
];
const RANGE = { min: 1, max: 1 };

/** Between them they have a place for every field. A new field that has none here fails the test. */
const SAMPLES = [
  short("demo-multipurpose", (pack) => {
    pack.bays[0].deck.lineLoad.bearerLengthM = 5;
    pack.gear.eyes.other = { name: "Other eye", swlKn: 200 };
    pack.bays[0].deck.links = ["bridge"];
    pack.gear.rods.short.modulusMpa = 140_000;
    for (const { rods, links = [] } of Object.values(pack.patterns))
      for (const each of [...rods, ...links]) each.ends ??= ["fore"];
  }),
  short("demo-midsize", (pack) => {
    pack.notation = "LASHING-WW";
    pack.seaAreas = {
      worldwide: { name: "Worldwide", waves: { a0: 1, a1: 1.1, e1: 1.2, a2: 1.3, e2: 1.4, lcM: 500 } },
    };
    pack.method = { rackingStiffness: { door: 4, wall: 16 } };
    pack.containerLimits = {};
    pack.openTypesInGuides = ["flat"];
    pack.ranges = { ...pack.ranges, manualGmM: { min: 1, max: 2 }, rollGyrationM: { min: 10, max: 20 } };
    for (const { bridge } of Object.values(pack.eyeSets).filter((set) => set.bridge))
      Object.assign(bridge, {
        offEndM: { min: 0.3, max: 1 },
        alphaRef: bridge.platformsM.map(() => 0.5),
        platformLimitsKn: bridge.platformsM.map(() => 900),
      });
    Object.assign(pack.bays[1].deck, {
      lengthsFt: [20, 40, 43, 45, 48, 49, 53],
      twentyMassLimitsT: { fore: 70, aft: 71 },
      foreReeferTiers: [82],
      aftReeferTiers: [84],
    });
  }),
  short("demo-panamax", (pack) => {
    pack.rule = { ...pack.rule, windSpeedMs: 40, leastGapMm: 20 };
    pack.ranges.rollGyrationM = { min: 10, max: 14 };
  }),
  short("demo-feeder", (pack) => {
    const levelsZM = { lowerHold: 4, tweenDeck: 10, deckLow: 17, deckHigh: 25 };
    pack.rule = { id: "rbna-2014", lengthBetweenPerpendicularsM: 160, levelsZM };
  }),
  short("demo-feeder", (pack) => {
    const tables = [{ gmM: 1, draughtM: 1, aX: grid(), aY: grid(), aZ: grid() }];
    pack.rule = { id: "approved-table", xM: [0, 170], zM: [0, 60], verticalShareWithRoll: 0.3, tables };
    pack.ranges = { ...pack.ranges, gmM: RANGE, draughtM: RANGE };
  }),
].map((file) => ({ file, ship: loadPack(file).ship, words: printedWords(loadPack(file).ship) }));

function placesOf(value, [key, ...rest], path = []) {
  if (key === undefined) return [{ path, value }];
  if (typeof value !== "object") return [];
  const keys = "*#".includes(key) ? Object.keys(value).map((each) => (key === "#" ? Number(each) : each)) : [key];
  return keys.flatMap((each) => placesOf(value[each], rest, [...path, each]));
}

function otherValues(schema, value, { gear, eyeSets, patterns, layouts }) {
  if (schema.enum || "const" in schema) return schema.enum ?? [schema.const];
  if (schema.type === "boolean") return [true, false];
  if (schema.type === "integer") return value === undefined ? [4, 84, 86, 1] : [value + 2, value + 1, value - 2];
  if (schema.type === "number")
    return value === undefined ? [0.37, 2.47, 3.17, 13.37, 77.7] : [value + 0.01, value - 0.01];
  const named = [...Object.values(gear), eyeSets, patterns, layouts, ...Object.values(eyeSets).map(({ eyes }) => eyes)];
  return ["Other", "9000003", "2001-02-03", "01-02", "north-sea-mediterranean", ...named.flatMap(Object.keys)];
}

const figuresIn = (words) => words.match(/-?\d+(\.\d+)?/g).map(Number);

/** Whether another value of the field, somewhere, shows on the pages and in the list of changes. */
function isPrinted({ path: pattern, schema }) {
  return SAMPLES.some(({ file, ship, words }) =>
    placesOf(file, pattern).some(({ path, value }) =>
      otherValues(schema, value, file).some((other) => {
        const next = typeof other === "number" ? Number(other.toFixed(6)) : other;
        const changed = next !== value && inspectPack(withValue(file, path, next)).loaded?.ship;
        if (!changed) return false;
        const now = printedWords(changed);
        const count = (text) => figuresIn(text).filter((figure) => figure === next).length;
        const isFigure = typeof next === "number" && !CONVERTED.includes(fieldName(pattern));
        const isListed = path[0] === "revision" || changedValues(ship, changed).length > 0;
        return isListed && (isFigure ? count(now) > count(words) : now !== words);
      }),
    ),
  );
}

test("every field of the ship data that affects a result is printed, and listed when it changes", () => {
  const printed = new Set();
  const fields = fieldsOf(jsonSchema("pack")).filter(
    ({ path }) => !ELSEWHERE.some((each) => each.test(path.join("."))),
  );
  for (const field of fields)
    if (!printed.has(fieldName(field.path)) && isPrinted(field)) printed.add(fieldName(field.path));
  // The rule's id cannot change alone, so it is looked for by its name.
  for (const [index, name] of ["NR625", "NR625", "Korean Register", "RBNA", "own table"].entries())
    expect(SAMPLES[index].words).toContain(name);
  const names = new Set(fields.map(({ path }) => fieldName(path)));
  expect(names.size).toBeGreaterThan(180);
  expect([...names].filter((name) => !printed.has(name) && name !== "rule.id")).toEqual([]);
}, 120_000);

test.each(BOX_HEIGHTS)("a drawn rod on $name is as long as the check's", ({ name, heightM }) => {
  const { ship } = demoPack("demo-midsize");
  const slot = slotOf(ship, 34, 2, "deck");
  const stack = [82, 84, 86, 88, 90].map((tier) => `34-02-${tier} ${name === `8'6"` ? "42G1" : "45G1"} 10`);
  const lengths = (rods) => [...new Set(rods.map(({ lengthM }) => lengthM.toFixed(6)))].sort();
  const pattern = ship.patterns.find(({ id }) => id === slot.pattern.id);
  const [{ rods }] = checkCondition(ship, setPattern(conditionOf(stack), [slot], pattern)).stacks;
  expect(rods.length).toBeGreaterThan(0);
  expect(lengths(layRods(stackEnd(ship, slot.eyeSets.fore), pattern, heightM))).toEqual(lengths(rods));
});

test("a new revision lists its changes in the words of the pages, once for all the rows that have them", () => {
  const next = structuredClone(nextRevision(demoPack("demo-feeder").file, "2027-01-01"));
  expect(revisionChangesTable(loadPack(next).ship).rows).toEqual([{ cells: ["No value of the ship has changed."] }]);
  next.gear.rods.short.swlKn = 200;
  for (const bay of next.bays.slice(3, 5))
    bay.deck.except = [...(bay.deck.except ?? []), { rows: "01-04", door: "fore" }];
  const { title, rows } = revisionChangesTable(loadPack(next).ship);
  expect(title).toMatch(/^Changes since revision 3 \(checksum /);
  expect(rows.map(({ cells }) => cells)).toEqual([
    ["Securing gear: Short rod", "Permissible load", "245 kN", "200 kN"],
    ["Bay 14, 18, deck, row 01-04", "Doors face", "aft", "fore"],
  ]);
  next.revision.previous.data = "{}";
  expect(revisionChangesTable(loadPack(next).ship).rows[0].cells[0]).toContain("the changes are not known");
});

const file = scratchFolder();

test("the command line signs a revision that prints what changed", async () => {
  const { seal: _, ...draft } = structuredClone(demoPack("demo-feeder").file);
  draft.gear.turnbuckles.turnbuckle.swlKn = 240;
  const seal = (...flags) =>
    stackfast(
      "pack",
      "seal",
      file("draft.json", draft),
      "--key",
      "demo",
      "--approver",
      "A",
      "--out",
      file("next.json"),
      flags,
    );
  expect(JSON.stringify(await seal("--previous", "demo-feeder"))).toContain("a revision below 3");
  await seal("--previous", "demo-feeder", "--revision", "4");
  const plan = file("plan.json", conditionOf(["14-02-82 42G1 20"]));
  await stackfast("check", plan, "--ship", file("next.json"), "--report", "securing", "--pdf", file("plan.pdf"));
  expect((await readPdf(file("plan.pdf"))).text).toMatch(
    /Changes since revision 3.*Turnbuckle Permissible load 245 kN 240 kN/,
  );
}, 60_000);

test.each(["demo-midsize", "demo-multipurpose", "demo-panamax", "demo-ultra"])(
  "the pages of %s have no text over other text",
  async (name) => {
    const plan = file("plan.json", conditionOf(["14-02-82 42G1 20"]));
    await stackfast("check", plan, "--ship", name, "--report", "securing", "--pdf", file(`${name}.pdf`));
    const made = await readPdf(file(`${name}.pdf`));
    expect(made.text).toMatch(/From the end, port left.*On 8'6".*On 9'6"/);
    expect(layoutFaults(made)).toEqual([]);
  },
  60_000,
);

test("the verification opens with the ship's own worst point, unless a reference case fails", () => {
  const { sets } = verifyPack(demoPack("demo-feeder"));
  expect(worstSet(sets).kind).toBe("own-engine");
  const generic = sets.at(-1);
  const failed = { ...generic, passed: false, comparisons: [{ ...generic.comparisons[0], passed: false }] };
  expect(worstSet([...sets.slice(0, -1), failed])).toBe(failed);
});
