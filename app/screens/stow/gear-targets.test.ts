import { expect, test } from "vitest";
import { gearUnderFinger } from "./gear-targets.ts";

const target = (index, part, eye, from, to = from) => ({
  slot: { index },
  place: { end: "fore", part, side: "port", eye },
  from,
  to,
});
const TARGETS = [
  target(0, "eye", "a", [0, 0]),
  target(0, "rod", "a", [0, 0], [2, -3]),
  target(0, "rod", "b", [0.1, 0], [2.1, -3]),
  target(0, "eye", "a", [0, 0]),
  target(0, "eye", "b", [0.1, 0]),
  target(1, "eye", "a", [0, 0]),
  target(1, "eye", "b", [-2, 0]),
];

test.each([
  ["eyes that overlap, each once", [0.12, 0], ["0 eye b", "0 eye a", "1 eye a"]],
  ["both rods of a pair", [1, -1.5], ["0 rod a", "0 rod b"]],
  ["an eye by itself, though it is just missed", [-2.5, 0], ["1 eye b"]],
  ["nothing far from any gear", [-1, -2], []],
])("a finger finds %s", (_, point, found) => {
  const names = gearUnderFinger(TARGETS, point, 0.34).map(
    ({ slot, place }) => `${slot.index} ${place.part} ${place.eye}`,
  );
  expect(names).toEqual(found);
});
