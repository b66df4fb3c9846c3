import { expect, test } from "vitest";
import { gathered } from "./gather-problems.ts";

test("a problem of many rows is said once for each place", () => {
  const inRows = (bay, rows) => rows.map((row) => ({ path: ["bays", bay], message: `row ${row}: no such eye` }));
  const shared = { path: ["layouts"], message: "is missing" };
  const all = [
    ...inRows(0, ["01"]),
    ...inRows(1, ["01", "02"]),
    ...inRows(2, ["01", "02", "03", "04"]),
    shared,
    shared,
  ];
  expect(gathered(all).map(({ message }) => message)).toEqual([
    "row 01: no such eye",
    "rows 01, 02: no such eye",
    "4 rows: no such eye",
    "is missing",
  ]);
});
