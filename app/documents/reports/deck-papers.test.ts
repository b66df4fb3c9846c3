import { expect, test } from "vitest";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { EMPTY_REGISTER } from "../../../lashing-core/model/register.ts";
import { demoCondition, demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../../../ship-data/testing/samples.ts";
import { layoutFaults, readPdf } from "../../testing/read-pdf.ts";
import { firstSheetTables, planSections, rowViews } from "../tables/lashing-plan-rows.ts";
import { print } from "./print.ts";

const DEMOS = ["demo-feeder", "demo-panamax", "demo-midsize", "demo-ultra", "demo-multipurpose"];
const oneStack = conditionOf(["14-02-82 42G1 20", "14-02-84 42G1 10"]);

function paper(demo, kind, { condition = demoCondition(demo), bays, size = "a4", previous } = {}) {
  const { ship, digest } = demoPack(demo);
  const options = { kind, previous, bays: bays?.map((number) => ship.bayByNumber.get(number).index) };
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
