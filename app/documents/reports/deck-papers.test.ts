import { expect, test } from "vitest";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { patternsFor, setPattern } from "../../../lashing-core/edit/lashing-edits.ts";
import { finding } from "../../../lashing-core/messages/finding.ts";
import { EMPTY_REGISTER } from "../../../lashing-core/model/register.ts";
import { demoCondition, demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../../../ship-data/testing/samples.ts";
import { layoutFaults, readPdf } from "../../testing/read-pdf.ts";
import { firstSheetTables, planSections, rowViews } from "../tables/lashing-plan-rows.ts";
import { warningKindsTable } from "../tables/result-tables.ts";
import { print } from "./print.ts";

const DEMOS = ["demo-feeder", "demo-panamax", "demo-midsize", "demo-ultra", "demo-multipurpose"];
const oneStack = conditionOf(["14-02-82 42G1 20", "14-02-84 42G1 10"]);

function paper(demo, kind, { condition = demoCondition(demo), bays, size = "a4", previous, options: more } = {}) {
  const { ship, digest } = demoPack(demo);
  const options = { kind, previous, bays: bays?.map((number) => ship.bayByNumber.get(number).index), ...more };
  const printing = { ship, packDigest: digest, paper: size, at: new Date() };
  return readPdf(print(printing, { type: "condition", condition, options }).bytes.slice());
}

const leastPt = ({ pages }) => Math.min(...pages.flatMap(({ boxes }) => boxes.map(({ sizePt }) => sizePt)));

test("a gang sheet names each rod's eye, and has the work list's count", async () => {
  const work = await paper("demo-feeder", "work", { condition: oneStack, previous: conditionOf([]) });
  const listed = [...work.text.matchAll(/(\d) × (\w+ rod to \w+ of \d\d)/g)];
  expect(listed).toHaveLength(2);
  const { pages } = await paper("demo-feeder", "lashing", { condition: oneStack });
  for (const { text } of pages.slice(1)) {
    for (const [, count, rod] of listed)
      expect(text).toContain(`2 × ${rod} (${count} in the row) – from hatch or deck, opposite side (eye `);
    expect(text).toContain("4 of 8");
  }
});

test("a damaged eye is named on the sheet of its end, and the rod that is left by its side", async () => {
  const place = { bay: 14, row: 2, level: "deck", end: "aft", side: "port", eye: "middle" };
  const damage = [{ id: "a", part: "eye", ...place, strength: 0, date: "2026-01-01" }];
  const { pages } = await paper("demo-feeder", "lashing", {
    condition: { ...oneStack, register: { ...EMPTY_REGISTER, damage } },
  });
  expect(pages[1].text).not.toContain("Eye missing");
  expect(pages[2].text).toContain("Row 02, hatch or deck, PORT side (eye middle): Eye missing.");
  expect(pages[2].text).toMatch(
    /3 of 7.*1 × .*\(3 in the row\) – PORT casting from hatch or deck, STBD side \(eye middle\)/,
  );
});

test("a rod that cannot be fitted is neither counted nor brought", () => {
  const { ship } = demoPack("demo-feeder");
  const result = checkCondition(ship, oneStack);
  const sections = planSections(result, ship.bays);
  const stack = result.slots.flatMap(({ stacks }) => stacks)[0];
  stack.blockedRods.push(stack.rods.find(({ choice }) => choice.end === "fore"));
  const row = rowViews(result, sections[0], "fore").find((each) => each.stack);
  expect([row.rods.length, row.rodsInRow]).toEqual([3, 7]);
  const { headings, rows } = firstSheetTables(result, sections).gear;
  expect(rows[0].cells[headings.indexOf(">Turnbuckle")]).toBe("7");
});

test("the links of the sheets add up to the gear to bring", async () => {
  const { pages, text } = await paper("demo-multipurpose", "lashing");
  const total = (name) =>
    [...text.matchAll(new RegExp(`(\\d+) × ${name} at`, "g"))].reduce((sum, [, count]) => sum + Number(count), 0);
  const totals = ["bridge fitting", "double stacking cone", "buttress"].map(total);
  expect(totals).toEqual([62, 20, 16]);
  expect(pages[0].text).toContain(` ${totals.join(" ")} `);
});

test("each end of a 24-row bay takes a sheet for each half", async () => {
  const { pages } = await paper("demo-ultra", "lashing", { bays: [42] });
  expect(pages).toHaveLength(5);
  expect(pages[1].text).toMatch(/fore end, looking aft: PORT half 24 H 4 of 8 22 .* 02 E/);
  expect(pages[2].text).toMatch(/fore end, looking aft: STBD half 01 .* 23 H/);
});

test.each(DEMOS.flatMap((demo) => ["a4", "letter"].map((size) => [demo, size])))(
  "the bay report and the gang sheets of %s are legible on %s",
  async (demo, size) => {
    const all = demoPack(demo).ship.bays.map(({ number }) => number);
    const bays = [all[0], all[Math.floor(all.length / 2)], all.at(-1)];
    for (const [kind, sizePt] of Object.entries({ bays: 7, lashing: 9 })) {
      const made = await paper(demo, kind, { bays, size });
      expect(leastPt(made)).toBeGreaterThanOrEqual(sizePt);
      expect(layoutFaults(made)).toEqual([]);
    }
  },
  60_000,
);

test.each(["a4", "letter"])(
  "a sheet with three patterns keeps their keys and its signature lines on one page of %s",
  async (size) => {
    const { ship } = demoPack("demo-ultra");
    const slots = ship.bayByNumber.get(42).slots.deck;
    const [mostRods] = patternsFor(ship, slots[2]).toSorted((a, b) => b.rods.length - a.rods.length);
    const condition = setPattern(demoCondition("demo-ultra"), [slots[2]], mostRods);
    const made = await paper("demo-ultra", "lashing", { condition, bays: [42], size });
    expect(made.pages.slice(1).map(({ text }) => /Done.*rod to.*Lashed by/.test(text))).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(layoutFaults(made)).toEqual([]);
  },
);

test.each(["a4", "letter"])(
  "among the departure papers the limits take one page of %s, with the waves too",
  async (size) => {
    const options = { only: ["bridge", "changes", "lashing 42"], seaState: { wavePeriodS: 12, waveFromDeg: 270 } };
    const made = await paper("demo-ultra", "departure", { size, options });
    expect(made.pages[0].text).toMatch(
      /Roll that .* heavy rolling .* each bay can take .* Loading condition .* Sea area .* Page 1 of/,
    );
    expect(made.pages.map(({ width, height }) => width > height)).toEqual(made.pages.map((_, page) => page > 0));
    expect(layoutFaults(made)).toEqual([]);
  },
);

test("the summary says on which days a kind of warning was acknowledged", () => {
  const warning = finding("storage-unavailable", { reason: "" });
  const words = (...days) =>
    warningKindsTable(days.map((acknowledged) => ({ ...warning, severity: "warning", acknowledged }))).rows[0].cells.at(
      -1,
    );
  expect(words("2026-01-02", "2026-01-02")).toBe("Acknowledged on 2026-01-02");
  expect(words("2026-01-05", "2026-01-02")).toBe("Acknowledged from 2026-01-02 to 2026-01-05");
});
