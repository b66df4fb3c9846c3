import type { GearDifference } from "../../../lashing-core/edit/register-merge.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { differenceLine } from "../../documents/tables/gear-differences.ts";
import type { LogEvent } from "./log.ts";

/** Where a file or a backup differs from the gear register of one ship. */
export interface GearOffer {
  name: string;
  ship?: Ship;
  differences: GearDifference[];
}

/** The log keeps the old and the new value of each difference, taken or not. */
export function differenceEvents(
  { name, ship, differences }: GearOffer,
  accepted: ReadonlySet<GearDifference>,
  source: string,
): LogEvent[] {
  return differences.map((each) => {
    const outcome = !each.looser ? "stricter, taken" : accepted.has(each) ? "accepted by the officer" : "NOT taken";
    return { kind: "gear", text: `${name}: ${differenceLine(ship, each)}, in ${source}: ${outcome}` };
  });
}
