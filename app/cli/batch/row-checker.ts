import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { quickDigestOf } from "../../../ship-data/files/digest.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { withoutTestConditions } from "../../../ship-data/pack/load-pack.ts";
import { readShipSource } from "../beside-verification.ts";
import { withFile } from "../files.ts";
import type { VerificationFailure } from "../jobs.ts";
import type { Pool } from "../pool.ts";
import { loadShip } from "../ship-source.ts";
import { targetOf } from "../targets.ts";
import { isTrusted } from "../trust.ts";
import type { ListRow } from "./batch-list.ts";
import { type Fleet, findShip } from "./fleet.ts";
import type { RowResult, RowTask, SharedShip } from "./row-data.ts";
import { rowError } from "./row-error.ts";

interface OpenedShip {
  ship: SharedShip;
  publicKey?: string;
  verification: Promise<VerificationFailure>;
}

export interface BatchSettings extends Pick<RowTask, "wantsJson" | "wantsFingerprint"> {
  pool: Pool;
  fleet?: Fleet;
  /** For the rows that have no key of their own. */
  keys: readonly string[];
}

async function openShip(name: string, pool: Pool): Promise<OpenedShip> {
  const source = await readShipSource(name);
  const verification = pool.run((jobs) => jobs.verifyShip(source));
  // Nobody waits for it if the ship data are refused.
  verification.catch(() => {});
  const { file, pack } = await withFile(name, () => loadShip(source));
  const text = JSON.stringify(withoutTestConditions(file));
  return { ship: { digest: await quickDigestOf(file), text }, publicKey: pack.seal?.publicKey, verification };
}

/** Takes rows to their results. It reads, validates and verifies each ship once, under however many names. */
export class RowChecker {
  private readonly settings: BatchSettings;
  private readonly ships = new Map<string, Promise<OpenedShip>>();

  constructor(settings: BatchSettings) {
    this.settings = settings;
  }

  /** Never throws, so that a bad row stops no other. */
  async check({ path, options, error }: ListRow, pdf: string | undefined): Promise<RowResult> {
    if (error) return { error };
    const { pool, fleet, wantsJson, wantsFingerprint } = this.settings;
    try {
      let name = options.ship as string | undefined;
      if (name === undefined) {
        if (!fleet)
          throw new InputError('no ship is named. Give it in the column "ship", or use --ships', "input-missing");
        const named = await pool.run((jobs) => jobs.shipNamedBy({ path, options }));
        if (named.error) return named;
        name = findShip(fleet, named.value);
      }
      const { ship, publicKey, verification } = await this.opened(name);
      const trusted = await this.trusts(publicKey, options.trust as string | undefined);
      const task = { path, options: { ...options, ship: name, pdf }, ship, trusted, wantsJson, wantsFingerprint };
      // The check runs beside the verification, and is done anew if that fails.
      const presumed = await pool.run((jobs) => jobs.checkRow(task));
      const failure = await verification;
      return failure === undefined ? presumed : await pool.run((jobs) => jobs.checkRow({ ...task, failure }));
    } catch (thrown) {
      return { error: rowError(thrown) };
    }
  }

  private async trusts(publicKey: string | undefined, own: string | undefined): Promise<boolean> {
    for (const key of own === undefined ? this.settings.keys : [own]) if (await isTrusted(publicKey, key)) return true;
    return false;
  }

  private async opened(name: string): Promise<OpenedShip> {
    const key = isDemoName(name) ? name : (await withFile(name, () => targetOf(name))).identity;
    const opened = this.ships.get(key) ?? openShip(name, this.settings.pool);
    this.ships.set(key, opened);
    return opened;
  }
}
