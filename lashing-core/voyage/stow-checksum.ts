import { hashOf } from "../base/hash.ts";
import type { Condition } from "../model/condition.ts";
import { portCode } from "../model/ports.ts";
import { standsAs } from "../model/requests.ts";

/** A port may be written without its country. */
const PLACE_LETTERS = 3;

/** Of which container stands where, and for which port. Lost ones count too, since a loss has its own message. */
export function stowChecksum({ containers, received, atSea }: Condition): number {
  const lost = [...(atSea?.lost ?? []), ...(received?.lost?.map(({ container }) => container) ?? [])];
  const cells = [...containers, ...lost].map(
    (each) => `${standsAs(each)} ${portCode(each.dischargePort).slice(-PLACE_LETTERS)}`,
  );
  return hashOf([...new Set(cells)].sort().join());
}
