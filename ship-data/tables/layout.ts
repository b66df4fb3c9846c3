import { isPossible, OUTERMOST_ROW, parsePosition } from "../condition/positions.ts";
import {
  type CodeColumn,
  type Columns,
  cellFieldFinder,
  FIELDS,
  type Field,
  fieldOf,
  hasContainerNumber,
  headingWords,
  isAshore,
  type Mapping,
  mostly,
  SHAPES,
  saysTotal,
} from "./columns.ts";
import { codeColumnsOf, ESSENTIAL, findColumns } from "./find-columns.ts";
import type { Sheet } from "./sheets.ts";
import { type ColumnTexts, type SizeColumns, sizeColumns } from "./size-columns.ts";
import { type TemperatureUnit, temperatureUnitIn } from "./temperature.ts";
import { MASS_UNITS, type MassUnit, massTonnes, unitNamedIn, unitOfValues, withoutBlank } from "./values.ts";

/** How a sheet is read, or is best guessed to be. */
export interface Layout extends SizeColumns {
  /** −1 if it has none. */
  headingRow: number;
  /** Of the data. */
  firstRow: number;
  headings: string[];
  columns: Columns;
  /** Of the mass columns. */
  units: Partial<Record<Field, MassUnit>>;
  temperatureUnit: TemperatureUnit;
  /** Every column with size and type codes, the main one first. */
  codeColumns: CodeColumn[];
  /** The user has chosen the main one, so the others only fill its gaps. */
  codeChosen: boolean;
  sample: string[][];
  /** What the user must settle before it can be read. */
  questions: string[];
}

const HEADING_SEARCH_ROWS = 60;
const LEAST_HEADING_SCORE = 2;
const SAMPLE_ROWS = 5;

function headingScore(row: readonly string[], fieldIn: typeof fieldOf = fieldOf): number {
  return new Set(row.map(fieldIn).filter((field) => field && ESSENTIAL.includes(field))).size;
}

export function isHeading(row: readonly string[]): boolean {
  return headingScore(row) >= LEAST_HEADING_SCORE;
}

/** The layout asks about each row, and the reading asks again. */
const judged = new WeakMap<readonly string[], boolean>();

/** `isHeading` for all the rows of a list. */
export function headingTest(): typeof isHeading {
  const fieldIn = cellFieldFinder();
  return (row) => {
    const found = judged.get(row) ?? headingScore(row, fieldIn) >= LEAST_HEADING_SCORE;
    judged.set(row, found);
    return found;
  };
}

/** A heading such as "Type, Count, Weight" has nothing that tells one container from another. */
export function isSummaryHeading(row: readonly string[]): boolean {
  return (
    isHeading(row) &&
    !row.map(fieldOf).some((field) => field && ["position", "bay", "row", "tier", "number"].includes(field))
  );
}

/** A line such as "-, -, kg" under the headings. */
function isUnitsRow(row: readonly string[]): boolean {
  return row.some(Boolean) && row.every((text) => text.length <= 10 && !/\d/.test(text));
}

function looksLikeData(row: readonly string[]): boolean {
  return row.length >= 2 && row.some((text) => Object.values(SHAPES).some((shape) => shape(text)));
}

/** The best heading above the data, or else the row of words just above it. */
function findHeadingRow(rows: readonly string[][]): number {
  const head = rows.slice(0, HEADING_SEARCH_ROWS);
  const isHeadingRow = headingTest();
  const scores = head.map((row) => (isHeadingRow(row) ? (isSummaryHeading(row) ? 2 : 1 + headingScore(row)) : 0));
  const best = Math.max(0, ...scores);
  if (best >= 2) return scores.indexOf(best);
  const firstData = head.findIndex((row) => looksLikeData(row) && row.length >= 3);
  const above = head.slice(0, Math.max(0, firstData)).findLastIndex((row) => row.length > 0);
  return above >= 0 && head[above].length >= 3 && !head[above].some((text) => /^[\d.,]+$/.test(text)) ? above : -1;
}

export function holdsList({ rows }: Sheet): boolean {
  const headingRow = findHeadingRow(rows);
  const body = rows.slice(headingRow + 1);
  return (
    body.some(looksLikeData) || (headingRow >= 0 && isHeading(rows[headingRow]) && body.some((row) => row.length >= 2))
  );
}

/** Without totals, whose figures would hide a column's unit, and make a measure of a flag. */
function containerRows(body: readonly string[][], { sizeType, number }: Columns): readonly string[][] {
  const rows = body.filter(
    (row) =>
      hasContainerNumber(row) ||
      (!saysTotal(row) && (row[sizeType ?? -1] || row[number ?? -1] || row.some((text) => /[A-Z]/i.test(text)))),
  );
  return rows.length > 0 ? rows : body;
}

export function hasPositions(columns: Columns): boolean {
  return (
    columns.position !== undefined || [columns.bay, columns.row, columns.tier].every((column) => column !== undefined)
  );
}

function missing(columns: Columns): string[] {
  const hasType = columns.sizeType !== undefined;
  const someOfPosition = [columns.bay, columns.row, columns.tier].some((column) => column !== undefined);
  const isWeighing = columns.number !== undefined && !someOfPosition;
  return [
    ...(columns.mass === undefined && columns.verifiedMass === undefined
      ? ["no column is known to hold the weight"]
      : []),
    ...(hasPositions(columns) || isWeighing ? [] : ["no column is known to hold the position, or bay, row and tier"]),
    ...(hasPositions(columns) && !hasType ? ["no column is known to hold the size and type"] : []),
  ];
}

export function layoutOf({ rows }: Sheet, mapping: Mapping): Layout {
  const headingRow = findHeadingRow(rows);
  const unitsRow = headingRow >= 0 && isUnitsRow(rows[headingRow + 1] ?? []) ? rows[headingRow + 1] : undefined;
  const firstRow = headingRow + (unitsRow ? 2 : 1);
  const isHeadingRow = headingTest();
  const body = rows.slice(firstRow).filter((row) => row.length >= 2 && !isHeadingRow(row));
  const width = body.reduce((most, row) => Math.max(most, row.length), rows[headingRow]?.length ?? 0);
  const headings = Array.from({ length: width }, (_, column) => rows[headingRow]?.[column] ?? "");
  const questions: string[] = [];
  const columns = findColumns(headings, body, mapping, questions);
  questions.push(...missing(columns));

  const listed = containerRows(body, columns);
  const texts: ColumnTexts = {
    headings,
    words: (column) => headingWords(`${headings[column]} ${unitsRow?.[column] ?? ""}`),
    cells: (column) => listed.map((row) => withoutBlank(row[column])),
  };
  const units: Layout["units"] = {};
  const poundsInTitle = /\b(in lbs?|pounds|\(lbs?\))/i.test(rows.slice(0, Math.max(0, headingRow)).flat().join(" "));
  for (const field of ["mass", "verifiedMass"] as const) {
    const column = columns[field];
    if (column === undefined) continue;
    units[field] =
      mapping.massUnit ??
      unitOfValues(texts.cells(column), unitNamedIn(texts.words(column)) ?? (poundsInTitle ? "lb" : undefined));
    if (!units[field])
      questions.push(`it is unclear whether the weights in column ${column + 1} are in ${MASS_UNITS.join(", ")}`);
  }
  for (const field of ["stacking", "racking", "rating"] as const) {
    const column = columns[field];
    if (column === undefined) continue;
    // No plate has a figure below 1,000 kg.
    const inTonnes = texts.cells(column).every((text) => (massTonnes(text, "kg") ?? 0) < 1);
    units[field] = unitNamedIn(texts.words(column)) ?? (poundsInTitle ? "lb" : inTonnes ? "t" : "kg");
  }
  if (columns.breakbulkShare !== undefined)
    units.breakbulkShare = unitNamedIn(texts.words(columns.breakbulkShare)) ?? "t";
  // A column of C and F beside the temperatures is their unit, also under a bare "Unit".
  const beside = (columns.temperature ?? width) + 1;
  if (
    beside < width &&
    mostly(listed, beside, (text) => /^°?(c|cel|f|fah)$/i.test(text)) &&
    /^$|unit|uom|scale|deg|^(c f|f c)$/.test(headingWords(headings[beside]))
  )
    columns.temperatureUnit ??= beside;
  const chosen = FIELDS.filter((field) => mapping.columns?.[field] !== undefined);
  const codeColumns = codeColumnsOf(columns, texts, listed);
  return {
    ...sizeColumns(
      columns,
      texts,
      chosen,
      codeColumns.map(({ column }) => column),
    ),
    headingRow,
    firstRow,
    headings,
    columns,
    units,
    temperatureUnit: (columns.temperature !== undefined && temperatureUnitIn(texts.words(columns.temperature))) || "C",
    codeColumns,
    codeChosen: chosen.includes("sizeType"),
    sample: body.slice(0, SAMPLE_ROWS),
    questions,
  };
}

/** For a list without positions: whether a column that is not read may hold them, by its heading or its first values. */
export function mayHidePositions({ headings, columns, sample }: Layout): boolean {
  const isCell = (text: string): boolean => {
    const position = parsePosition(text);
    return position !== undefined && isPossible(position) && (/\D|^0/.test(text) || position.row <= OUTERMOST_ROW);
  };
  return headings.some((heading, column) => {
    if (Object.values(columns).includes(column) || isAshore(heading)) return false;
    const words = headingWords(heading);
    if (/pos(ition)?\b|cell|slot|stow|\bbay\b/.test(words)) return sample.some((row) => /\d/.test(row[column] ?? ""));
    return !/tare|net|max|weight|date|time|seal|booking|ref/.test(words) && mostly(sample, column, isCell);
  });
}
