import Papa from "papaparse";
import { quoted, withThousands } from "../../../../lashing-core/messages/wording.ts";
import type { DecimalMark } from "../../../../ship-data/files/csv.ts";
import { MEGABYTE } from "../../../../ship-data/files/limits.ts";
import { parseDecimal } from "../../../../ship-data/files/text.ts";

// Cells on their way from and to a spreadsheet. Whatever cannot be read throws a RangeError that names its place.

const MAX_PASTE_MB = 20;
const MAX_COLUMNS = 100;
const HEADINGS_WITHIN_ROWS = 20;
/** Columns that a spreadsheet may have for its own sake. */
const ASIDE = /^(no|nr|item|pos|remarks?|notes?|comments?|maker|manufacturer)$/;
/** A spreadsheet's sum, or the fence around cells that came in a message. */
const NO_ENTRY = /^((grand |sub)?total:?|sum:?|```\w*)$/i;
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

export interface PastedRow {
  /** In the paste, from 1. */
  number: number;
  cells: string[];
}

export interface PastedTable {
  /** Each wanted heading's column in the paste, or −1. */
  columns: number[];
  rows: PastedRow[];
}

function cleaned(cell: string): string {
  const text = cell
    .normalize("NFC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  if (/^[-–—]$/.test(text)) return "";
  return text.startsWith("'") && FORMULA.test(text.slice(1)) ? text.slice(1) : text;
}

/** The rows that have anything in them. */
export function readRows(text: string, delimiter: string, maxRows: number): PastedRow[] {
  if (text.length > MAX_PASTE_MB * MEGABYTE) throw new RangeError(`A paste has at most ${MAX_PASTE_MB} MB.`);
  const lines = text.replace(/\r\n?/g, "\n");
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(lines, { delimiter, newline: "\n", quoteChar, preview: 4 * maxRows + 1 });
  const asQuoted = parse('"');
  // A spreadsheet copies a cell that only begins with a quotation mark as it is.
  const { data } = asQuoted.errors.length > 0 && delimiter === "\t" ? parse("\0") : asQuoted;
  if (data === asQuoted.data && asQuoted.errors.length > 0)
    throw new RangeError(`Row ${(asQuoted.errors[0].row ?? 0) + 1} has a quotation mark that is not closed.`);
  const rows = data.flatMap((cells, index) => {
    if (cells.slice(MAX_COLUMNS).some(Boolean)) throw new RangeError(`A paste has at most ${MAX_COLUMNS} columns.`);
    const own = cells.slice(0, MAX_COLUMNS).map(cleaned);
    return own.some(Boolean) ? [{ number: index + 1, cells: own }] : [];
  });
  if (rows.length > maxRows || data.length > 4 * maxRows)
    throw new RangeError(`A paste has at most ${withThousands(maxRows)} rows.`);
  return rows;
}

function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The unit with which a heading ends, if any. */
export function unitOf(heading: string): string | undefined {
  return / (m|mm|kN|kN\/mm|MPa|t)$/.exec(heading)?.[1];
}

/** A heading may leave out its unit, but not name another. */
function columnsOf(cells: readonly string[], headings: readonly string[]): number[] {
  const keys = cells.map(headingKey);
  return headings.map((heading) => {
    const names = [heading, heading.slice(0, heading.length - (unitOf(heading)?.length ?? 0))].map(headingKey);
    return keys.findIndex((key) => names.includes(key));
  });
}

function separatorOf(text: string, headings: readonly string[]): string {
  const lines = text.slice(0, 20_000).split(/[\r\n]+/, HEADINGS_WITHIN_ROWS);
  const found = (separator: string): number =>
    Math.max(...lines.map((line) => columnsOf(line.split(separator), headings).filter((at) => at >= 0).length));
  return ["\t", ";", ","].reduce((best, separator) => (found(separator) > found(best) ? separator : best));
}

export function placeOf({ number }: PastedRow, column: number, heading: string): string {
  return `Row ${number}, column ${column + 1}${heading && ` (${heading})`}`;
}

export function hasHeadings({ cells }: PastedRow, headings: readonly string[]): boolean {
  return columnsOf(cells, headings).filter((at) => at >= 0).length >= 2;
}

/** The columns may come in any order, under a title. One that is not known is refused, so that no value is lost. */
export function readTable(text: string, headings: readonly string[], maxRows: number): PastedTable {
  if (text.trim() === "") throw new RangeError("Paste the cells of the table, with their headings.");
  const all = readRows(text, separatorOf(text, headings), maxRows);
  const at = all.slice(0, HEADINGS_WITHIN_ROWS).findIndex((row) => hasHeadings(row, headings));
  if (at < 0) throw new RangeError(`The paste needs a row of headings: ${headings.join("; ")}.`);
  const top = all[at];
  const columns = columnsOf(top.cells, headings);
  const isUnits = ({ cells }: PastedRow): boolean =>
    cells.every((cell, column) => {
      const unit = unitOf(headings[columns.indexOf(column)] ?? "");
      return !cell || (unit !== undefined && headingKey(cell) === headingKey(unit));
    });
  const rows = all
    .slice(at + 1)
    .filter((row) => `${row.cells}` !== `${top.cells}` && !NO_ENTRY.test(row.cells[0]) && !isUnits(row));
  const isAside = (column: number): boolean =>
    top.cells[column] === "#" || ASIDE.test(headingKey(top.cells[column] ?? ""));
  for (const row of rows) {
    const stray = row.cells.findIndex((cell, column) => cell && !columns.includes(column) && !isAside(column));
    if (stray < 0) continue;
    const heading = top.cells[stray];
    if (!heading) throw new RangeError(`${placeOf(row, stray, "")}: ${quoted(row.cells[stray])} has no heading.`);
    const cause = columnsOf([heading], headings).includes(0) ? "is there twice" : `is none of ${headings.join("; ")}`;
    throw new RangeError(`${placeOf(top, stray, "")}: the heading ${quoted(heading)} ${cause}.`);
  }
  if (rows.length === 0) throw new RangeError("The paste has headings, but no rows.");
  return { columns, rows };
}

/** It may be a thousand and more, or have three decimals. */
const EITHER = /^[+−-]?[1-9]\d{0,2}([.,])\d{3}$/;

/** The decimal mark of the figures that leave no doubt, if they agree. */
export function decimalMarkOf(rows: readonly PastedRow[]): DecimalMark | undefined {
  const marks = new Set<string>();
  for (const { cells } of rows)
    for (const cell of cells) {
      const mark = !EITHER.test(cell) && /^[+−-]?(?:\d+|\d{1,3}(?:[ ',.]\d{3})+)([.,])\d+$/.exec(cell)?.[1];
      if (mark && cell.indexOf(mark) === cell.lastIndexOf(mark)) marks.add(mark);
    }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : undefined;
}

/** A figure with any decimal mark, groups of thousands, an exponent or its own unit. `mayBeLarge` makes 1,150 a doubt. */
export function readFigure(
  cell: string,
  { mark, unit, mayBeLarge }: { mark?: DecimalMark; unit?: string; mayBeLarge: boolean },
): number {
  const bare = unit && cell.toLowerCase().endsWith(unit.toLowerCase()) ? cell.slice(0, -unit.length) : cell;
  const [, figure, exponent = "0"] =
    /^(.*?)(?:e([+-]?\d{1,2}))?$/i.exec(bare.trim().slice(0, 60).normalize("NFKC")) ?? [];
  const text = figure.replace(/^–/, "-").replace(/(?<=\d)[ '’](?=\d{3}(\D|$))/g, "");
  const doubtful = mayBeLarge ? EITHER.exec(text)?.[1] : undefined;
  if (doubtful && !mark)
    throw new RangeError(
      `${quoted(cell)} can be read in two ways. Write it without a mark for the thousands, and with fewer decimals`,
    );
  const grouped = /^[+−-]?\d{1,3}([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d+)$/.exec(text)?.[1];
  const thousands = grouped ?? (doubtful === mark ? undefined : doubtful);
  const value = parseDecimal(thousands ? text.replaceAll(thousands, "") : text);
  if (value === null) throw new RangeError(`${quoted(cell)} is not a number${unit ? ` in ${unit}` : ""}`);
  return Number((value * 10 ** Number(exponent)).toPrecision(15)) + 0;
}

/** Puts the cell's place before the cause of a refusal. */
export function atCell<Value>(row: PastedRow, column: number, heading: string, read: (cell: string) => Value): Value {
  try {
    return read(row.cells[column] ?? "");
  } catch (error) {
    throw error instanceof RangeError ? new RangeError(`${placeOf(row, column, heading)}: ${error.message}.`) : error;
  }
}

/** With tabs, as a spreadsheet takes them. Text that could be taken for a formula gets an apostrophe before it. */
export function writeCells(rows: readonly (readonly (string | number)[])[], mark: DecimalMark): string {
  const cell = (value: string | number): string =>
    typeof value === "number" ? `${value}`.replace(".", mark) : FORMULA.test(value) ? `'${value}` : value;
  return Papa.unparse(
    rows.map((row) => row.map(cell)),
    { delimiter: "\t", newline: "\r\n" },
  );
}
