import { memberOf, type Path } from "../../../../ship-data/files/json.ts";
import { withValue } from "../../../../ship-data/files/with-value.ts";
import type { PackFile } from "../../../../ship-data/pack/pack-schema.ts";
import { type Choice, namesIn, plain, type Spec, shownAs, valueUnder } from "../values.ts";

export type Entry = Record<string, unknown>;

/** A part of the ship data as a table, with a row for each entry. */
export interface Sheet {
  title: string;
  noun: string;
  /** Of the entries, or of their groups. */
  path: Path;
  /** The first names the entry, unless the entries are a list. */
  columns: readonly Spec[];
  list?: boolean;
  /** In a list whose entries hold more than the table shows: the first column tells them apart. */
  keyed?: boolean;
  /** The entries are the `member` of named groups, as rods are of patterns. With `blank`, this table also makes the groups. */
  group?: { label: string; member: string; blank?: Entry };
  /** A new entry is a copy of the last one, or this. */
  blank?: Entry;
  /** The entries whose ids and names hold here too, besides the table's own. */
  known?: (file: PackFile) => Choice[];
  /** Puts right what follows from a changed entry. */
  settle?: (file: PackFile, path: Path) => PackFile;
}

export interface SheetGroup {
  /** Both are empty in a table without groups. */
  id: string;
  name: string;
  /** Of its entries. */
  path: Path;
  rows: Path[];
}

export function groupsOf(file: PackFile, { path, group, list }: Sheet): SheetGroup[] {
  return (group ? namesIn(valueUnder(file, path)) : [["", ""]]).map(([id, name]) => {
    const own = group ? [...path, id, group.member] : path;
    const rows = Object.keys(valueUnder(file, own) ?? {}).map((key) => [...own, list ? Number(key) : key]);
    return { id, name, path: own, rows };
  });
}

export function headingsOf({ group, columns }: Sheet): string[] {
  return [...(group ? [group.label] : []), ...columns.map(([, label]) => label)];
}

/** With the headings, and in names. A group without entries keeps a row, if the table makes the groups. */
export function cellsOf(file: PackFile, sheet: Sheet): (string | number)[][] {
  const body = groupsOf(file, sheet).flatMap(({ name, path, rows }) => {
    const names = sheet.list ? [] : namesIn(valueUnder(file, path));
    const lead = sheet.group ? [name] : [];
    const lines = rows.map((row, index) => [
      ...lead,
      ...sheet.columns.map(([key, , kind = "number"], column) => {
        const value = valueUnder(file, [...row, ...key.split(".")]);
        if (column === 0 && !sheet.list) return names[index][1];
        // A spreadsheet reads a list of one as a number, so it needs the spreadsheet's decimal mark.
        const single = Array.isArray(value) && value.length === 1 ? value[0] : value;
        return typeof single === "number" && kind !== "ordinal" ? single : shownAs(kind, value, file);
      }),
    ]);
    return lines.length === 0 && sheet.group?.blank ? [[name, ...sheet.columns.map(() => "")]] : lines;
  });
  return [headingsOf(sheet), ...body];
}

/** Ids are for the file alone. Loose fittings of all kinds share them, so none of those is given again. */
export function newId(file: PackFile, name: string, noun: string, taken: readonly string[]): string {
  const slug = (text: string): string =>
    plain(text)
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, 40)
      .replace(/^-|-$/g, "");
  const start = /^[a-z]/.test(slug(name)) ? slug(name) : slug(`${noun} ${name}`);
  const loose = ["locks", "rods", "turnbuckles", "links"].flatMap((kind) =>
    Object.keys(memberOf(file.gear, kind) ?? {}),
  );
  const used = new Set([...taken, ...loose]);
  let id = start;
  for (let count = 2; used.has(id) || id in Object.prototype; count++) id = `${start}-${count}`;
  return id;
}

export function withCell(file: PackFile, sheet: Sheet, row: Path, key: string, value: unknown): PackFile {
  const entry = withValue(valueUnder(file, row), key.split("."), value);
  const changed = withValue(file, row, entry);
  return sheet.settle?.(changed, row) ?? changed;
}
