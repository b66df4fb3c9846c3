import type { ShipIdentity } from "../../lashing-core/model/condition.ts";
import { unprovedPack } from "../../ship-data/pack/load-pack.ts";
import { verificationFailure } from "../../test-conditions/verify.ts";
import type { Attempt, PlanRow, RowResult, RowTask } from "./batch/row-data.ts";
import { contentOf, loadShip, type ShipSource } from "./ship-source.ts";

/** Why ship data have failed their verification, or undefined if they have not. */
export type VerificationFailure = string | undefined;

/** What another thread can be asked to do. */
export const jobs = {
  /** Throws if the ship data or their signature are not valid. */
  examineShip: async (source: ShipSource): Promise<VerificationFailure> => verificationFailure(await loadShip(source)),

  /** The signature is for the caller to check. */
  verifyShip: async (source: ShipSource): Promise<VerificationFailure> =>
    verificationFailure(unprovedPack(await contentOf(source))),

  // A single check needs neither, so they are loaded when they are asked for.
  shipNamedBy: async (row: PlanRow): Promise<Attempt<ShipIdentity>> =>
    (await import("./batch/row-jobs.ts")).shipNamedBy(row),
  checkRow: async (task: RowTask): Promise<RowResult> => (await import("./batch/row-jobs.ts")).checkRow(task),
};
