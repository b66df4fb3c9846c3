import { withDamageOf } from "../../../../lashing-core/edit/register-edits.ts";
import {
  type GearDifference,
  gearDifferences,
  withDifference,
  withLowerValuesOf,
} from "../../../../lashing-core/edit/register-merge.ts";
import type { Register } from "../../../../lashing-core/model/register.ts";
import type { Ship } from "../../../../lashing-core/model/ship.ts";
import { today } from "../../../product.ts";
import { differenceEvents, type GearOffer } from "../gear-offer.ts";
import { listPacks, openPackRecord, type PackRecord, packRecordSchema } from "../packs.ts";
import { REGISTER_PREFIX, registerChange, registerKey, registerRecordOf, registerRecordSchema } from "../registers.ts";
import { settingInForce } from "../settings.ts";
import { writeChange } from "../unsaved.ts";
import type { Backup } from "./read-backup.ts";

export interface RegisterOffer extends GearOffer {
  key: string;
  register: Register;
  /** The ship comes with the backup, so the device knows nothing of her that could be loosened. */
  isNewShip: boolean;
}

function shipOf(record: PackRecord | undefined): Ship | undefined {
  try {
    return record && openPackRecord(record).ship;
  } catch {
    // Restoring or opening it says what is wrong.
    return undefined;
  }
}

/** `demoShips` is called only for a register whose ship has no record. */
export async function registerOffers(backup: Backup, demoShips?: () => Promise<Ship[]>): Promise<RegisterOffer[]> {
  const installed = (await listPacks()).records;
  const brought = backup.packs.flatMap((each) => packRecordSchema.safeParse(each).data ?? []);
  const offers: RegisterOffer[] = [];
  for (const [key, value] of Object.entries(backup.registers)) {
    const register = registerRecordSchema.safeParse(value).data?.register;
    if (!register || !key.startsWith(REGISTER_PREFIX)) continue;
    const record = [...installed, ...brought].find((each) => each.inUse && registerKey(each) === key);
    const stored = await settingInForce(key);
    const own = registerRecordOf(stored).register;
    const differs = gearDifferences(undefined, own, register).length > 0;
    const ship =
      shipOf(record) ??
      (differs ? await demoShips?.() : undefined)?.find(({ identity }) => registerKey(identity) === key);
    offers.push({
      key,
      name: ship?.identity.name ?? `IMO ${key.slice(REGISTER_PREFIX.length)}`,
      ship,
      register,
      differences: gearDifferences(ship, own, register, today()),
      isNewShip: record !== undefined && stored === undefined && !installed.some((each) => registerKey(each) === key),
    });
  }
  return offers;
}

export function restoreRegister(offer: RegisterOffer, accepted: ReadonlySet<GearDifference>): Promise<void> {
  const { key, ship, register, differences } = offer;
  const merged = (own: Register): Register =>
    differences
      .filter((each) => accepted.has(each))
      .reduce(withDifference, withLowerValuesOf(ship, withDamageOf(own, register, true), register, today()));
  const events = differenceEvents(offer, accepted, "a backup");
  return writeChange(registerChange(key, (own) => ({ ...own, register: merged(own.register) }), events));
}
