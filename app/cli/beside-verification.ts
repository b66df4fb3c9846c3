import { existsSync } from "node:fs";
import { type ConditionResult, checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { isDemoName } from "../../ship-data/demo/demo-names.ts";
import { quickDigestOf } from "../../ship-data/files/digest.ts";
import { unprovedPack, withoutTestConditions } from "../../ship-data/pack/load-pack.ts";
import { openPack, readWith, withFile } from "./files.ts";
import { type Departure, openDeparture } from "./open-condition.ts";
import type { ConditionOptions } from "./options.ts";
import type { Pool } from "./pool.ts";
import { contentOf, loadShip, type ShipSource } from "./ship-source.ts";
import { isTrusted, shipWithStanding } from "./trust.ts";

export async function readShipSource(packOrDemo: string): Promise<ShipSource> {
  if (isDemoName(packOrDemo)) return packOrDemo;
  // For a missing file, this has the better message.
  if (!existsSync(packOrDemo)) await openPack(packOrDemo);
  return readWith(packOrDemo, (bytes) => bytes);
}

/**
 * Checks a plan while another thread validates the ship data, checks their signature and verifies them. It gives nothing
 * before all of that has ended, and after a failed verification it checks anew with ship data that pass nothing.
 */
export async function checkBesideVerification(
  path: string,
  options: ConditionOptions,
  pool: Pool,
): Promise<{ result: ConditionResult; digest: () => Promise<string> } & Pick<Departure, "previous">> {
  const source = await readShipSource(options.ship);
  const examined = pool.run((jobs) => jobs.examineShip(source));
  // Nobody waits for it if the plan is refused.
  examined.catch(() => {});
  try {
    const file = await contentOf(source);
    const unproved = unprovedPack(withoutTestConditions(file));
    const trusted = await isTrusted(unproved.pack.seal?.publicKey, options.trust);
    const ship = shipWithStanding(unproved, { trusted });
    const { condition, previous } = await openDeparture(ship, path, options);
    const presumed = checkCondition(ship, condition);
    const failure = await examined;
    const result =
      failure === undefined ? presumed : checkCondition(shipWithStanding(unproved, { trusted, failure }), condition);
    return { result, previous, digest: () => quickDigestOf(file) };
  } catch (error) {
    // A fault in the ship data is told before any other, and in full.
    await withFile(options.ship, () => loadShip(source));
    throw error;
  }
}
