import fc from "fast-check";
import { expect, test } from "vitest";
import { diffList, patchList } from "./list-patch.ts";

const items = Array.from({ length: 40 }, (_, index) => ({ index }));

test("a patch turns any list into any other", () => {
  const list = fc.oneof(fc.subarray(items), fc.shuffledSubarray(items));
  fc.assert(
    fc.property(list, list, (before, after) => {
      expect(patchList(before, diffList(before, after))).toEqual(after);
    }),
    { seed: 1 },
  );
});

test("one changed or removed item sends no other", () => {
  expect(diffList(items, items.with(7, "new"))).toEqual([
    { from: 0, count: 7 },
    { items: ["new"] },
    { from: 8, count: 32 },
  ]);
  expect(diffList(items, items.toSpliced(7, 1))).toEqual([
    { from: 0, count: 7 },
    { from: 8, count: 32 },
  ]);
});
