import { expect, test } from "vitest";
import { gearDifferences, looseFittings, withLowerValuesOf } from "../lashing-core/edit/register-merge.ts";
import { EMPTY_REGISTER } from "../lashing-core/model/register.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";

const { ship } = demoPack("demo-feeder");
const TODAY = "2026-06-01";
const counted = (count, date) => ({ ...EMPTY_REGISTER, stock: [{ fitting: "short", count, date }] });
const plates = (...values) => ({
  ...EMPTY_REGISTER,
  plates: values.map((each) => ({ sizeType: "42GB", date: TODAY, ...each })),
});

test.each([
  ["a later, greater count waits", "2026-03-01", 900, "2026-04-01", 40],
  ["a later, lower count holds", "2026-03-01", 30, "2026-04-01", 30],
  ["a lower count of the same day holds", "2026-03-01", 30, "2026-03-01", 30],
  ["an earlier, lower count undoes no recount", "2026-03-01", 30, "2026-02-01", 40],
  ["a count under a wrong clock shields against nothing", "2036-03-01", 30, "2026-04-01", 30],
])("%s", (_, ownDate, count, date, expected) => {
  expect(withLowerValuesOf(ship, counted(40, ownDate), counted(count, date), TODAY).stock[0].count).toBe(expected);
});

test("a first count is held against the stock of the ship data", () => {
  const { stock } = looseFittings(ship).find(({ id }) => id === "short");
  const looser = (count) => gearDifferences(ship, EMPTY_REGISTER, counted(count, TODAY))[0].looser;
  expect([stock - 1, stock, stock + 1].map(looser)).toEqual([false, false, true]);
});

test("each value of a plate is judged by itself, and one that is left out stays", () => {
  const own = plates({ stackingKg: 96_000, rackingKg: 9000 });
  const taken = (...values) => withLowerValuesOf(ship, own, plates(...values), TODAY).plates;
  expect(taken({ stackingKg: 216_000, rackingKg: 5000 })).toMatchObject([{ stackingKg: 96_000, rackingKg: 5000 }]);
  expect(taken({ stackingKg: 27_000 }, { stackingKg: 50_000 })).toMatchObject([
    { stackingKg: 27_000, rackingKg: 9000 },
  ]);
  expect(withLowerValuesOf(ship, EMPTY_REGISTER, own, TODAY)).toBe(EMPTY_REGISTER);
});
