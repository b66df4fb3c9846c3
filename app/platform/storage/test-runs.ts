import { z } from "zod";
import { isoDateTime, text } from "../../../ship-data/files/bounded.ts";
import { validate } from "../../../ship-data/files/json.ts";
import { MAX_FILE_BYTES } from "../../../ship-data/files/limits.ts";
import { database } from "./database.ts";
import { shipKey } from "./packs.ts";
import { readSetting, settingsFrom, writeSetting } from "./settings.ts";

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

export function storeTestRun(ship: Identity, run: TestRun): Promise<void> {
  return writeSetting(`${prefixOf(ship)}${run.at}`, validate("test run", testRunSchema, run));
}

/** Newest first. A damaged one is left out. */
export async function listTestRuns(ship: Identity): Promise<TestRun[]> {
  return Object.values(await settingsFrom(prefixOf(ship)))
    .flatMap((value) => testRunSchema.safeParse(value).data ?? [])
    .reverse();
}

export async function lastTestRunAt(ship: Identity): Promise<string | undefined> {
  const keys = (await (await database()).getAllKeys("settings")).filter((key) => key.startsWith(prefixOf(ship)));
  for (const key of keys.reverse()) {
    const run = await readSetting(key, testRunSchema);
    if (run) return run.at;
  }
  return undefined;
}
