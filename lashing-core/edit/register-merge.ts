import { namesOtherShip } from "../condition/inputs.ts";
import type { Condition } from "../model/condition.ts";
import { type Damage, EMPTY_REGISTER, type Register, type StockCount } from "../model/register.ts";
import type { Ship } from "../model/ship.ts";
import { plateCode } from "../stowage/applied-register.ts";
import { changeDamage, setPlate, setStock, withDamageOf, withMarksOf } from "./register-edits.ts";

// Where a file's register meets the ship's. What is stricter counts at once, and what is looser waits for the officer.

const PLATE_FIELDS = ["stackingKg", "rackingKg"] as const;

interface Values {
  /** Undefined where the ship knows none. */
  old?: number;
  /** Undefined where `old` is not from the register. */
  oldDate?: string;
  value: number;
  date: string;
}

/** One thing that another register says otherwise than the ship's. */
export type GearDifference = { looser: boolean } & (
  | ({ kind: "count"; fitting: string } & Values)
  | ({ kind: "plate"; sizeType: string; field: (typeof PLATE_FIELDS)[number] } & Values)
  | { kind: "repair"; entry: Damage; closed: NonNullable<Damage["closed"]> }
);

export function looseFittings({ gear }: Ship): { id: string; name: string; stock?: number | null }[] {
  return [...gear.locks, ...gear.rods, ...gear.turnbuckles, ...gear.links];
}

/** The counts that limit nothing, since this revision has no fitting of their id. */
export function unplacedCounts(ship: Ship, { stock }: Register = EMPTY_REGISTER): StockCount[] {
  const fittings = looseFittings(ship);
  return stock.filter(({ fitting }) => !fittings.some(({ id }) => id === fitting));
}

function countDifferences(ship: Ship | undefined, own: Register, other: Register): GearDifference[] {
  return other.stock.flatMap(({ fitting, count: value, date }) => {
    const counted = own.stock.find((each) => each.fitting === fitting);
    if (counted?.count === value) return [];
    const old = counted?.count ?? (ship && looseFittings(ship).find(({ id }) => id === fitting)?.stock) ?? undefined;
    // Without the ship data, nothing shows that a first count is below their stock.
    const looser = old === undefined ? !ship : value > old;
    return { kind: "count", fitting, old, oldDate: counted?.date, value, date, looser };
  });
}

function plateDifferences(own: Register, other: Register): GearDifference[] {
  return other.plates.flatMap((plate) => {
    const sizeType = plateCode(plate.sizeType);
    const known = own.plates.findLast((each) => plateCode(each.sizeType) === sizeType);
    return PLATE_FIELDS.flatMap((field) => {
      const [old, value] = [known?.[field], plate[field]];
      if (value === undefined || value === old) return [];
      const [oldDate, looser] = [old === undefined ? undefined : known?.date, old === undefined || value > old];
      return { kind: "plate", sizeType, field, old, oldDate, value, date: plate.date, looser };
    });
  });
}

function repairs(own: Register, other: Register): GearDifference[] {
  const closings = new Map(other.damage.map(({ id, closed }) => [id, closed]));
  return own.damage.flatMap((entry) => {
    const closed = closings.get(entry.id);
    return closed && !entry.closed ? { kind: "repair", entry, closed, looser: true } : [];
  });
}

/**
 * With `today`, a stricter value is left out if the ship has entered its own on a later day, so that an old file undoes no
 * recount. A day in the future proves nothing.
 */
export function gearDifferences(
  ship: Ship | undefined,
  own: Register,
  other: Register = EMPTY_REGISTER,
  today: string = "",
): GearDifference[] {
  return [...plateDifferences(own, other), ...countDifferences(ship, own, other), ...repairs(own, other)].filter(
    (each) =>
      each.looser || each.kind === "repair" || !each.oldDate || each.oldDate <= each.date || each.oldDate > today,
  );
}

export function withDifference(register: Register, difference: GearDifference): Register {
  if (difference.kind === "repair") return changeDamage(register, difference.entry.id, { closed: difference.closed });
  const { value, date } = difference;
  if (difference.kind === "count") return setStock(register, difference.fitting, { count: value, date });
  const { sizeType: _, ...known } =
    register.plates.findLast(({ sizeType }) => plateCode(sizeType) === difference.sizeType) ?? {};
  return setPlate(register, difference.sizeType, { ...known, [difference.field]: value, date });
}

/** Takes the other's lower counts and plate values. One that it lists twice counts with the lower. */
export function withLowerValuesOf(ship: Ship | undefined, own: Register, other?: Register, today?: string): Register {
  const figureOf = (each: GearDifference): number => (each.kind === "repair" ? 0 : each.value);
  return gearDifferences(ship, own, other, today)
    .filter(({ looser }) => !looser)
    .sort((a, b) => figureOf(b) - figureOf(a))
    .reduce(withDifference, own);
}

/** A closed entry is left out, since it would take the marks of that damage out of a condition. */
function openDamageOf({ damage }: Register = EMPTY_REGISTER): Register {
  return { ...EMPTY_REGISTER, damage: damage.filter(({ closed }) => !closed) };
}

/** Takes all that is stricter in the other, whatever its date. */
export function withStricterOf(ship: Ship, own: Register, other: Register | undefined, confirmed: boolean): Register {
  return withLowerValuesOf(ship, withDamageOf(own, openDamageOf(other), confirmed), other);
}

/** The counts, plates and repairs of another ship are of no use. */
export function valuesInFile(ship: Ship, condition: Condition): Register | undefined {
  return namesOtherShip(ship, condition.ship) ? undefined : condition.register;
}

/** All that a condition from a file adds at once. */
export function withFileOf(register: Register, ship: Ship, condition: Condition, today: string): Register {
  const damaged = withDamageOf(register, openDamageOf(condition.register));
  const marked = withMarksOf(damaged, ship, condition, { date: today, again: true });
  return withLowerValuesOf(ship, marked, valuesInFile(ship, condition), today);
}

/** Those that the command line saved with a condition were about the files of that run. */
export function withoutGearWarnings(condition: Condition): Condition {
  const fileFindings = condition.fileFindings.filter(
    ({ code }) => !["gear-not-taken", "gear-loosened", "count-unplaced"].includes(code),
  );
  return fileFindings.length === condition.fileFindings.length ? condition : { ...condition, fileFindings };
}
