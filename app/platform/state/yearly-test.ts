import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { listPacks, sameShip } from "../storage/packs.ts";
import { lastTestRunAt } from "../storage/test-runs.ts";
import type { Vessel } from "./session.ts";

export const REMINDER_DAYS: number = 30;
const DAY_MS = 86_400_000;

export interface YearlyTest {
  /** Days, as 2026-01-31. */
  lastRun?: string;
  due?: string;
  state: "in-time" | "soon" | "overdue";
}

/** The year runs from the last run by hand, or else from the ship's first installation on this device. */
export function yearlyTest(lastRunAt: string | undefined, installedAt: string | undefined, now: Date): YearlyTest {
  const from = lastRunAt ?? installedAt;
  if (from === undefined) return { state: "in-time" };
  const due = new Date(from);
  due.setUTCFullYear(due.getUTCFullYear() + 1);
  const daysLeft = (due.getTime() - now.getTime()) / DAY_MS;
  return {
    lastRun: lastRunAt?.slice(0, 10),
    due: due.toISOString().slice(0, 10),
    state: daysLeft < 0 ? "overdue" : daysLeft <= REMINDER_DAYS ? "soon" : "in-time",
  };
}

export async function loadYearlyTest({ id, ship: { identity } }: Vessel): Promise<YearlyTest> {
  const lastRunAt = await lastTestRunAt(identity);
  const revisions = lastRunAt || isDemoName(id) ? [] : (await listPacks()).records;
  const installed = revisions.filter((record) => sameShip(record, identity)).map(({ installedAt }) => installedAt);
  return yearlyTest(lastRunAt, installed.sort()[0], new Date());
}
