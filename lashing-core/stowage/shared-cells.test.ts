import { expect, test } from "vitest";
import { heightsInCell } from "./shared-cells.ts";

const unit = (sizeType, changes) => ({ bay: 18, row: 0, tier: 82, number: "", sizeType, massT: 5, ...changes });
const low = (heightM, changes) => unit("42P3", { heightM, ...changes });
const folded = (changes) => unit("42P3", { status: "empty", ...changes });

test.each([
  ["units that come to 3.5 m", [low(1.75), low(1.75)], [1.75, 1.75]],
  ["twelve folded flats", Array(12).fill(folded()), Array(12).fill(2.591 / 12)],
])("a cell takes %s", (_, units, heightsM) => {
  expect(heightsInCell(units)).toEqual(heightsM);
});

test.each([
  ["units that come to more than 3.5 m", [low(1.75), low(1.76)]],
  ["a unit of 2 m with another", [low(2), low(0.5)]],
  ["thirteen folded flats", Array(13).fill(folded())],
  ["two lengths", [low(0.6), low(0.6, { sizeType: "22P3" })]],
  ["unknown sizes", [low(0.6, { sizeType: "?" }), low(0.6, { sizeType: "?" })]],
  ["breakbulk", [low(0.6), low(0.6, { breakbulk: true })]],
  ["over-height cargo", [low(0.6), low(0.6, { overhang: { topM: 0.2 } })]],
  ["a full flat with a folded one", [folded(), folded({ status: "full" })]],
  ["an empty flat that is stated to stand upright", [folded(), folded({ heightM: 2.591 })]],
  ["empty boxes", [folded({ sizeType: "42G1" }), folded({ sizeType: "42G1" })]],
])("a cell does not take %s", (_, units) => {
  expect(heightsInCell(units)).toBeUndefined();
});
