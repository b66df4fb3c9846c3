import { existsSync } from "node:fs";
import { isDemoName } from "../../ship-data/demo/demo-names.ts";
import { memberOf } from "../../ship-data/files/json.ts";
import { type LoadedPack, loadPack, proved, unprovedPack } from "../../ship-data/pack/load-pack.ts";
import { openPack, readWith, withFile } from "./files.ts";
import type { Pool } from "./pool.ts";
import { contentOf, type ShipSource } from "./ship-source.ts";

/** Why ship data have failed their verification, or undefined if they have not. */
export type VerificationFailure = string | undefined;

async function sourceOf(packOrDemo: string): Promise<ShipSource> {
  if (isDemoName(packOrDemo)) return packOrDemo;
  try {
    return await readWith(packOrDemo, (bytes) => bytes);
  } catch (error) {
    // For a missing file, this has the better message.
    if (!existsSync(packOrDemo)) await openPack(packOrDemo);
    throw error;
  }
}

/** Valid ship data with a valid signature, if any. Their verification has only begun: see `onceVerified`. */
export async function openShip(
  packOrDemo: string,
  pool: Pool,
): Promise<{ loaded: LoadedPack; verification: Promise<VerificationFailure> }> {
  const source = await sourceOf(packOrDemo);
  const verification = pool.run((jobs) => jobs.verificationFailure(source));
  // Nobody waits for it if the ship data or the plan are refused.
  verification.catch(() => {});
  const loaded = await withFile(packOrDemo, async () => {
    const file = await contentOf(source);
    return memberOf(file, "seal") === undefined ? loadPack(file) : proved(unprovedPack(file));
  });
  return { loaded, verification };
}

/** Works beside the verification, and gives nothing before that has ended. After a failure it works anew, knowing of it. */
export async function onceVerified<Result>(
  verification: Promise<VerificationFailure>,
  work: (failure: VerificationFailure) => Promise<Result>,
): Promise<Result> {
  const presumed = await work(undefined);
  const failure = await verification;
  return failure === undefined ? presumed : work(failure);
}
