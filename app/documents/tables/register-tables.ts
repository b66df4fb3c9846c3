import { twoDigits } from "../../../lashing-core/case/position.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import { type Damage, EMPTY_REGISTER, type Register } from "../../../lashing-core/model/register.ts";
import { type Ship, slotOf } from "../../../lashing-core/model/ship.ts";
import { END_WORDS, eyeName } from "../../../lashing-core/stowage/eyes.ts";
import { eyeAt } from "../../../lashing-core/stowage/patterns.ts";
import { type Table, tableOf } from "./table.ts";

export function damagePlace(ship: Ship, { part, bay, row, level, end, side, eye: id, tier }: Damage): string {
  const slot = slotOf(ship, bay, row, level);
  const eye = slot && id ? eyeAt(slot, { end, eye: id }) : undefined;
  const where = eye
    ? eyeName(eye, side)
    : `${side} side${tier === undefined ? "" : ` of tier ${twoDigits(tier)}`}${id ? ` (${id}, not in this revision)` : ""}`;
  return `Bay ${twoDigits(bay)} row ${twoDigits(row)}${level === "hold" && (part === "socket" || !slot?.guided) ? " hold" : ""}, ${END_WORDS[end]}, ${where}`;
}

export function damageState({ part, strength }: Pick<Damage, "part" | "strength">): string {
  return `${capitalised(part)} ${strength === 0 ? "missing" : `at ${Math.round(100 * strength)} % of its SWL`}`;
}

export function damageTable(ship: Ship, title: string | undefined, entries: readonly Damage[]): Table {
  const noteOf = ({ note, closed, unconfirmed }: Damage): string =>
    [note, closed ? `${capitalised(closed.as)} ${closed.date}` : unconfirmed && "NOT CONFIRMED", closed?.note]
      .filter(Boolean)
      .join(". ");
  return tableOf(
    title,
    ["Where", "What", "Date", "Note"],
    entries.map((entry) => [damagePlace(ship, entry), damageState(entry), entry.date, noteOf(entry)]),
  );
}

export function stockTable({ gear }: Ship, { stock }: Register): Table {
  const nameOf = (id: string): string =>
    [...gear.locks, ...gear.rods, ...gear.turnbuckles, ...gear.links].find((each) => each.id === id)?.name ??
    `${id} (not in this revision)`;
  return tableOf(
    "Counted stock",
    ["Fitting", ">Count", "Date"],
    stock.map(({ fitting, count, date }) => [nameOf(fitting), `${count}`, date]),
  );
}

export function platesTable({ plates }: Register): Table {
  return tableOf(
    "CSC plate values by size and type code",
    ["Code", ">Stacking kg", ">Racking kg", "Date"],
    plates.map(({ sizeType, stackingKg, rackingKg, date }) => [
      sizeType,
      `${stackingKg ?? ""}`,
      `${rackingKg ?? ""}`,
      date,
    ]),
  );
}

/** The entries that a condition was checked with. */
export function registerTables(ship: Ship, register: Register = EMPTY_REGISTER): Table[] {
  const open = register.damage.filter(({ closed }) => !closed);
  return [damageTable(ship, "Damaged gear", open), stockTable(ship, register), platesTable(register)].filter(
    ({ rows }) => rows.length > 0,
  );
}
