import { type GearDifference, looseFittings } from "../../../lashing-core/edit/register-merge.ts";
import { capitalised, withThousands } from "../../../lashing-core/messages/wording.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { damagePlace, damageState } from "./register-tables.ts";

const PLATE_WORDS = { stackingKg: "stacking weight", rackingKg: "racking test load" };

/** What it is about, the ship's value and the other's. */
export function differenceCells(ship: Ship | undefined, difference: GearDifference): [string, string, string] {
  if (difference.kind === "repair") {
    const { entry, closed } = difference;
    const place = ship ? damagePlace(ship, entry) : `Bay ${entry.bay} row ${entry.row}`;
    return [place, `${damageState(entry)} (${entry.date})`, `${capitalised(closed.as)} (${closed.date})`];
  }
  const { old, oldDate = "ship data", value, date } = difference;
  const amount = (figure: number): string => `${withThousands(figure)}${difference.kind === "plate" ? " kg" : ""}`;
  const subject =
    difference.kind === "plate"
      ? `CSC plate of ${difference.sizeType}, ${PLATE_WORDS[difference.field]}`
      : `Stock of ${(ship && looseFittings(ship).find(({ id }) => id === difference.fitting)?.name) ?? difference.fitting}`;
  return [subject, old === undefined ? "none" : `${amount(old)} (${oldDate})`, `${amount(value)} (${date})`];
}

export function differenceLine(ship: Ship | undefined, difference: GearDifference): string {
  const [subject, old, value] = differenceCells(ship, difference);
  return `${subject}: from ${old} to ${value}`;
}
