import { expect, test } from "vitest";
import { yearlyTest } from "./yearly-test.ts";

const RUN = "2026-03-10T08:00:00.000Z";
const INSTALLED = "2025-01-01T08:00:00.000Z";

test.each([
  [RUN, "2027-02-07", "in-time", "2027-03-10"],
  [RUN, "2027-02-09", "soon", "2027-03-10"],
  [RUN, "2027-03-11", "overdue", "2027-03-10"],
  [undefined, "2026-01-02", "overdue", "2026-01-01"],
])("after a run at %s, on %s the yearly test is %s", (lastRunAt, today, state, due) =>
  expect(yearlyTest(lastRunAt, INSTALLED, new Date(today))).toMatchObject({ state, due }),
);
