import { quoted } from "../../../../lashing-core/messages/wording.ts";
import type { DecimalMark } from "../../../../ship-data/files/csv.ts";
import type { Path } from "../../../../ship-data/files/json.ts";
import { withValue } from "../../../../ship-data/files/with-value.ts";
import type { PackFile } from "../../../../ship-data/pack/pack-schema.ts";
import { type Choice, idNamed, namesIn, readValue, type Spec, valueUnder } from "../values.ts";
import { atCell, decimalMarkOf, type PastedRow, readFigure, readRows, readTable, unitOf } from "./cells.ts";
import { type Entry, groupsOf, headingsOf, newId, type Sheet, withCell } from "./sheet.ts";

// A paste is taken whole or not at all. Whatever cannot be read throws a RangeError that names its row and column.

export const MAX_SHEET_ROWS = 1000;
const MAX_NAME_LENGTH = 200;

function readCell(file: PackFile, [key, label, kind = "number"]: Spec, cell: string, mark?: DecimalMark): unknown {
  const unit = unitOf(label);
  if (kind === "text" && cell.length > MAX_NAME_LENGTH)
    throw new RangeError(`a name has at most ${MAX_NAME_LENGTH} characters`);
  if (!cell) return undefined;
  if (kind === "ordinal" && /^(0|hatch|deck|hatch or deck)$/i.test(cell)) return undefined;
  const mayBeLarge = key === "stock" || (unit !== undefined && !["m", "mm"].includes(unit));
  if (kind === "number") return readFigure(cell, { mark, unit, mayBeLarge });
  if (kind === "numbers" && /^[\d.,]+$/.test(cell)) return [readFigure(cell, { mark, unit, mayBeLarge })];
  return readValue(kind, cell, file);
}

/** What a paste has for one group, or for a table without groups. */
interface Pasted {
  id: string;
  name: string;
  rows: PastedRow[];
}

/** An empty cell goes with the one above it, as under merged cells. */
function byGroup(file: PackFile, { path, group }: Sheet, rows: PastedRow[], column: number): Pasted[] {
  if (!group) return [{ id: "", name: "", rows }];
  const known = namesIn(valueUnder(file, path));
  const groups = new Map<string, Pasted>();
  let last: Pasted | undefined;
  for (const row of rows) {
    last = atCell(row, column, group.label, (cell) => {
      if (!cell && last) return last;
      const name = readCell(file, ["name", group.label, "text"], cell) as string | undefined;
      if (!name) throw new RangeError("it is empty");
      if (!group.blank) readValue({ among: `the ${group.label.toLowerCase()}s`, choices: () => known }, name, file);
      const id =
        idNamed(known, name) ??
        newId(
          file,
          name,
          group.label,
          known.map(([taken]) => taken),
        );
      if (!known.some(([taken]) => taken === id)) known.push([id, name]);
      return groups.get(id) ?? { id, name, rows: [] };
    });
    groups.set(last.id, last);
    if (row.cells.some((cell, at) => cell && at !== column)) last.rows.push(row);
  }
  return [...groups.values()];
}

interface Paste {
  sheet: Sheet;
  /** Of the sheet's own columns in the paste. */
  columns: number[];
  mark?: DecimalMark;
  keepOthers: boolean;
}

/** A column that the paste lacks keeps its value. */
function filled(file: PackFile, { sheet, columns, mark }: Paste, entry: unknown, row: PastedRow): Entry {
  return sheet.columns.reduce((sum, spec, index) => {
    if (columns[index] < 0 || (index === 0 && !sheet.list)) return sum;
    const value = atCell(row, columns[index], spec[1], (cell) => readCell(file, spec, cell, mark));
    return withValue(sum, spec[0].split("."), value);
  }, entry as Entry);
}

function refuseRepeat(seen: Map<unknown, number>, key: unknown, row: PastedRow, cell: string): void {
  if (key === undefined) throw new RangeError("it is empty");
  if (seen.has(key)) throw new RangeError(`${quoted(cell)} is in row ${seen.get(key)} already`);
  seen.set(key, row.number);
}

function pastedList(file: PackFile, paste: Paste, path: Path, rows: readonly PastedRow[]): Entry[] {
  const { sheet, columns, keepOthers } = paste;
  const before = (valueUnder(file, path) ?? []) as Entry[];
  if (!sheet.keyed)
    return [...(keepOthers && !sheet.group ? before : []), ...rows.map((row) => filled(file, paste, {}, row))];
  const [key, label] = sheet.columns[0];
  const seen = new Map<unknown, number>();
  const entries = rows.map((row) => {
    const value = filled(file, paste, {}, row)[key];
    atCell(row, columns[0], label, (cell) => refuseRepeat(seen, value, row, cell));
    return filled(file, paste, before.find((entry) => entry[key] === value) ?? before.at(-1), row);
  });
  const kept = keepOthers ? before.filter((entry) => !seen.has(entry[key])) : [];
  return [...kept, ...entries].sort((a, b) => Number(a[key]) - Number(b[key]));
}

/** An entry keeps its id, by which the bays, the conditions and the gear register know it. */
function pastedEntries(file: PackFile, paste: Paste, path: Path, rows: readonly PastedRow[], known: Choice[]): Entry {
  const { sheet, columns, keepOthers } = paste;
  const before = (valueUnder(file, path) ?? {}) as Record<string, Entry>;
  const own = namesIn(before);
  const entries = keepOthers ? { ...before } : {};
  const seen = new Map<unknown, number>();
  for (const row of rows) {
    const [id, name] = atCell(row, columns[0], sheet.columns[0][1], (cell): Choice => {
      readCell(file, sheet.columns[0], cell);
      const all = [...own, ...known];
      const found =
        idNamed(all, cell) ??
        newId(
          file,
          cell,
          sheet.noun,
          all.map(([taken]) => taken),
        );
      refuseRepeat(seen, cell ? found : undefined, row, cell);
      if (!all.some(([taken]) => taken === found)) known.push([found, cell]);
      return all.find(([taken]) => taken === found) ?? [found, cell];
    });
    const start = Object.hasOwn(before, id) ? before[id] : { name };
    entries[id] = filled(file, paste, start, row);
  }
  return entries;
}

/** The table as it is pasted, with its headings. Unless `keepOthers`, the entries that it does not name are removed. */
export function pasteSheet(file: PackFile, sheet: Sheet, text: string, keepOthers: boolean): PackFile {
  const { group, path } = sheet;
  const headings = headingsOf(sheet);
  const table = readTable(text, headings, MAX_SHEET_ROWS);
  const naming = (group ? 1 : 0) + (sheet.list && !sheet.keyed ? 0 : 1);
  const lacking = headings.find((_, index) => index < naming && table.columns[index] < 0);
  if (lacking) throw new RangeError(`The paste has no column ${quoted(lacking)}.`);
  const paste = { sheet, columns: table.columns.slice(group ? 1 : 0), mark: decimalMarkOf(table.rows), keepOthers };
  const groups = byGroup(file, sheet, table.rows, table.columns[0]);
  const known = sheet.known?.(file) ?? [];
  let changed = group?.blank && !keepOthers ? withValue(file, path, {}) : file;
  for (const { id, name, rows } of groups) {
    const at = group ? [...path, id, group.member] : path;
    if (group?.blank)
      changed = withValue(changed, [...path, id], valueUnder(file, [...path, id]) ?? { name, ...group.blank });
    const entries = sheet.list ? pastedList(file, paste, at, rows) : pastedEntries(file, paste, at, rows, known);
    changed = withValue(changed, at, entries);
  }
  return groupsOf(changed, sheet)
    .flatMap(({ rows }) => rows)
    .reduce((sum, row) => sheet.settle?.(sum, row) ?? sum, changed);
}

/** Cells without headings go into the table from one cell to the right and down, as in a spreadsheet. */
export function pasteBlock(file: PackFile, sheet: Sheet, text: string, first: Path, firstColumn: number): PackFile {
  const pasted = readRows(text, "\t", MAX_SHEET_ROWS);
  const mark = decimalMarkOf(pasted);
  const all = groupsOf(file, sheet).flatMap(({ rows }) => rows);
  const rows = all.slice(all.findIndex((row) => row.join() === first.join()));
  return pasted.reduce(
    (changed, row) =>
      row.cells.reduce((sum, cell, column) => {
        const [spec, path] = [sheet.columns[firstColumn + column], rows[row.number - 1]];
        return atCell(row, column, spec?.[1] ?? "", () => {
          if (spec && path) return withCell(sum, sheet, path, spec[0], readCell(file, spec, cell, mark));
          if (cell) throw new RangeError("it lies outside the table. To add rows, paste the cells with their headings");
          return sum;
        });
      }, changed),
    file,
  );
}
