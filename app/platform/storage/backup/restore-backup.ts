import type { GearDifference } from "../../../../lashing-core/edit/register-merge.ts";
import { fingerprintOf } from "../../../../ship-data/files/digest.ts";
import { InputError } from "../../../../ship-data/files/input-error.ts";
import { validate } from "../../../../ship-data/files/json.ts";
import { listConditions } from "../conditions.ts";
import { isDiskFull } from "../database.ts";
import { listPacks, openPackRecord, type PackRecord, packRecordSchema, sameShip, storePack } from "../packs.ts";
import { registerRecordSchema, SET_ASIDE } from "../registers.ts";
import { DRAFT_SETTING, readSetting, settingInForce, writeSetting } from "../settings.ts";
import { TEST_RUN_PREFIX, testRunSchema } from "../test-runs.ts";
import type { Progress } from "./format.ts";
import type { Backup } from "./read-backup.ts";
import { keepOwnLatest, restoreCondition } from "./restore-conditions.ts";
import { type RegisterOffer, registerOffers, restoreRegister } from "./restore-registers.ts";

export interface Restored {
  packs: PackRecord[];
  conditions: number;
  unchanged: number;
  /** Why each record that was left out could not be restored. */
  refused: string[];
}

export interface RestoreOptions {
  /** As the officer has seen them. */
  offers?: RegisterOffer[];
  /** Those of their looser differences that the officer has accepted. */
  accepted?: ReadonlySet<GearDifference>;
  progress?: Progress;
}

/** A revision in use on this device stays in use. */
async function restorePack(value: unknown, restored: Restored): Promise<void> {
  const record = validate("installed ship data file", packRecordSchema, value);
  openPackRecord(record);
  const { records } = await listPacks();
  const known = records.find(({ id }) => id === record.id);
  if (known && JSON.stringify(known.file) === JSON.stringify(record.file)) {
    restored.unchanged++;
    return;
  }
  const inUse = known?.inUse ?? (record.inUse && !records.some((other) => other.inUse && sameShip(other, record)));
  const name = `${record.name}, IMO ${record.imo}, revision ${record.revision} (${fingerprintOf(record.id, 16)})`;
  await storePack({ ...record, inUse }, { kind: "pack", text: `${name} restored${inUse ? ", and put in use" : ""}` });
  restored.packs.push(record);
}

async function restoreTestRun(key: string, value: unknown): Promise<void> {
  if (!key.startsWith(TEST_RUN_PREFIX)) throw new InputError("it is no test run");
  if (!(await readSetting(key, testRunSchema))) await writeSetting(key, validate("test run", testRunSchema, value));
}

/** Adds what the device lacks, and removes nothing. A full disk stops it, and it can then be run again. */
export async function restoreBackup(backup: Backup, options: RestoreOptions = {}): Promise<Restored> {
  const { offers = await registerOffers(backup), accepted = new Set(), progress } = options;
  const restored: Restored = { packs: [], conditions: 0, unchanged: 0, refused: [] };
  const attempt = (what: string, work: () => Promise<void>): Promise<void> =>
    work().catch((error: Error) => {
      if (isDiskFull(error)) throw error;
      restored.refused.push(`${what}: ${error.message}`);
    });
  // These come first. A ship must never be here without her damage, and the marks in conditions must not undo a repair.
  for (const [key, value] of Object.entries(backup.registers))
    await attempt(key, async () => {
      const offer = offers.find((each) => each.key === key);
      if (offer) return restoreRegister(offer, accepted);
      if (key.includes(SET_ASIDE)) return;
      validate("gear register", registerRecordSchema, value);
      throw new InputError("it is no gear register");
    });
  for (const [index, pack] of backup.packs.entries())
    await attempt(`ship data file ${index + 1}`, () => restorePack(pack, restored));
  const own = (await listConditions()).heads;
  const copies = new Map<string, string>();
  try {
    for (const [index, read] of backup.conditions.entries()) {
      progress?.(index, backup.conditions.length);
      await attempt(`condition ${index + 1}`, async () => {
        restored[(await restoreCondition(await read(), copies)) ? "conditions" : "unchanged"]++;
      });
    }
  } finally {
    await keepOwnLatest(own, backup.createdAt);
  }
  for (const [key, value] of Object.entries(backup.testRuns)) await attempt(key, () => restoreTestRun(key, value));
  if (backup.draft && !(await settingInForce(DRAFT_SETTING))) await writeSetting(DRAFT_SETTING, backup.draft);
  return restored;
}
