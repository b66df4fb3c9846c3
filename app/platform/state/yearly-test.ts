import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { DAY_MS, isInFuture } from "../storage/clock.ts";
import { listPacks, sameShip } from "../storage/packs.ts";
import { lastTestRuns } from "../storage/test-runs.ts";
import type { Vessel } from "./session.ts";

export const REMINDER_DAYS: number = 30;

export interface YearlyTest {
  /** Days, as 2026-01-31. */
  lastRun?: string;
  due?: string;
  /** The last run, or else the installation, has this day in the future, and does not count. */
  futureDay?: string;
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
  const { at: lastRunAt, futureAt } = await lastTestRuns(identity);
  const revisions = lastRunAt || isDemoName(id) ? [] : (await listPacks()).records;
  const installed = revisions.filter((record) => sameShip(record, identity)).map(({ installedAt }) => installedAt);
  const [first] = installed.sort();
  const isFirstWrong = first !== undefined && isInFuture(first);
  const futureDay = (futureAt ?? (isFirstWrong ? first : undefined))?.slice(0, 10);
  return { ...yearlyTest(lastRunAt, isFirstWrong ? undefined : first, new Date()), futureDay };
}
