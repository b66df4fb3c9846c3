import { describe, expect, test } from "vitest";
import { around, meet, NOWHERE, overlapOf, pierces, reachTo } from "./solids.ts";

const solid = ([aftXM, starboardYM, bottomZM], [foreXM, portYM, topZM]) => ({
  aftXM,
  foreXM,
  starboardYM,
  portYM,
  bottomZM,
  topZM,
});
const point = ([xM, yM, zM]) => ({ xM, yM, zM });
const CENTRE = [20, 30, 40];
const off = (by) => CENTRE.map((value, axis) => value + by[axis]);
const cube = (by = [0, 0, 0]) => solid(...[-1, 1].map((half) => off(by).map((value) => value + half)));

describe.each([
  [1, 0, 0],
  [-1, 0, 0],
  [0, 1, 0],
  [0, -1, 0],
  [0, 0, 1],
  [0, 0, -1],
])("towards %s, %s, %s from a cube of 2 m", (...direction) => {
  const out = (metres) => direction.map((unit) => unit * metres);
  const at = (metres) => point(off(out(metres)));
  test("another meets it beyond 10 mm", () => {
    expect([1.989, 1.99, 5].map((metres) => meet(cube(), cube(out(metres))))).toEqual([true, false, false]);
    expect([1.75, 3].map((metres) => overlapOf(cube(), cube(out(metres))))).toEqual([0.25, -1]);
  });
  test("a point is inside beyond 10 mm", () => {
    expect([0.989, 0.99, 5].map((metres) => pierces(at(metres), at(metres), cube()))).toEqual([true, false, false]);
  });
  test("a line gets in only as far as it runs", () => {
    const lines = [
      [5, 0.989],
      [5, 0.99],
      [0.989, 5],
      [0.99, 5],
      [5, -5],
    ];
    expect(lines.map(([from, to]) => pierces(at(from), at(to), cube()))).toEqual([true, false, true, false, true]);
  });
});

test("a slanting line may pass a corner", () => {
  const across = (sum) => pierces(point(off([0, sum, 0])), point(off([0, 0, sum])), cube());
  expect([1.9, 2.1].map(across)).toEqual([true, false]);
});

test("nothing gets inside a sheet", () => {
  expect(pierces(point([0, 1, 1]), point([2, 1, 1]), solid([1, 0, 0], [1.015, 2, 2]))).toBe(false);
});

test("the solid around others is the least that holds them", () => {
  const ends = [point([1, 5, 3]), point([4, 2, 6])];
  const both = solid([1, 2, 3], [4, 5, 6]);
  const aroundLine = (...points) => {
    const solid = { ...NOWHERE };
    for (const point of points) reachTo(solid, point);
    return solid;
  };
  expect([aroundLine(...ends), aroundLine(...ends.toReversed()), around(NOWHERE, both)]).toEqual([both, both, both]);
});
