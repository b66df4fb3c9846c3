import type { ShipIdentity } from "../../lashing-core/model/condition.ts";
import { unprovedPack } from "../../ship-data/pack/load-pack.ts";
import { verifyPack } from "../../test-conditions/verify.ts";
import type { Attempt, PlanRow, RowResult, RowTask } from "./batch/row-data.ts";
import { contentOf, type ShipSource } from "./ship-source.ts";

/** What another thread can be asked to do. */
export const jobs = {
  /** Why the ship data fail their verification, if they do. Their signature is for the caller to check. */
  async verificationFailure(source: ShipSource): Promise<string | undefined> {
    const { verdict, reason } = verifyPack(unprovedPack(await contentOf(source)));
    return verdict === "failed" ? reason : undefined;
  },

  // A single check needs neither, so they are loaded when they are asked for.
  shipNamedBy: async (row: PlanRow): Promise<Attempt<ShipIdentity>> =>
    (await import("./batch/row-jobs.ts")).shipNamedBy(row),
  checkRow: async (task: RowTask): Promise<RowResult> => (await import("./batch/row-jobs.ts")).checkRow(task),
};
