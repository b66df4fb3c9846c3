import { expect, test } from "vitest";
import { leastMassT } from "../shared/container-weight.ts";

test("an empty counts as 2.5 t, 3.5 t or 0.14 of its rating", () => {
  expect([leastMassT(20), leastMassT(40), leastMassT(45), leastMassT(53, 30_000)]).toEqual([
    2.5,
    3.5,
    3.5,
    expect.closeTo(4.2, 9),
  ]);
});
