import { z } from "zod";
import { isoDateTime, text } from "../../../ship-data/files/bounded.ts";
import { validate } from "../../../ship-data/files/json.ts";
import { MAX_FILE_BYTES } from "../../../ship-data/files/limits.ts";
import { isInFuture } from "./clock.ts";
import { shipKey } from "./packs.ts";
import { keepSetting, readSetting, settingKeys } from "./settings.ts";

// Each run of the test conditions by hand, kept for the next survey (IACS UR C6.7).

export const testRunSchema = z.object({
  format: z.literal("stackfast-test-run/1"),
  at: isoDateTime,
  revision: z.number(),
  software: text,
  line: text,
  pages: z.number().int().min(1),
  /** The report as it was made on that day, in Base64, so that no update changes it. */
  pdf: z.string().max(MAX_FILE_BYTES),
});

export type TestRun = z.output<typeof testRunSchema>;
type Identity = Parameters<typeof shipKey>[0];

export const TEST_RUN_PREFIX: string = "test-run-";

const prefixOf = (ship: Identity): string => `${TEST_RUN_PREFIX}${shipKey(ship)} at `;

/** A key ends with the run's number on this device. The runs of Stackfast 0.2 have none. */
const numberIn = (key: string): number => Number(/ no\. (\d+)$/.exec(key)?.[1] ?? 0);

/** The last run first, whatever the clock said. */
async function keysOf(ship: Identity): Promise<string[]> {
  const prefix = prefixOf(ship);
  const doubtful = (key: string): number => Number(isInFuture(key.slice(prefix.length).split(" ")[0]));
  return (await settingKeys(prefix)).reverse().sort((a, b) => numberIn(b) - numberIn(a) || doubtful(a) - doubtful(b));
}

export async function storeTestRun(ship: Identity, run: TestRun): Promise<void> {
  const [last = ""] = await keysOf(ship);
  const key = `${prefixOf(ship)}${run.at} no. ${numberIn(last) + 1}`;
  await keepSetting("the report of the yearly test", key, validate("test run", testRunSchema, run));
}

/** The last first. A damaged one is left out. */
export async function listTestRuns(ship: Identity): Promise<TestRun[]> {
  const keys = await keysOf(ship);
  const runs = await Promise.all(keys.map((key) => readSetting(key, testRunSchema).catch(() => undefined)));
  return runs.filter((run) => run !== undefined);
}

/** The last run whose date can be true, and a later one whose date cannot. */
export async function lastTestRuns(ship: Identity): Promise<{ at?: string; futureAt?: string }> {
  let futureAt: string | undefined;
  for (const key of await keysOf(ship)) {
    const at = (await readSetting(key, testRunSchema))?.at;
    if (at && !isInFuture(at)) return { at, futureAt };
    futureAt ??= at;
  }
  return { futureAt };
}
