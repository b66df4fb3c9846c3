import { quoted } from "../../lashing-core/messages/wording.ts";
import { InputError } from "../files/input-error.ts";
import {
  type Columns,
  FIELD_NAMES,
  FIELDS,
  type Field,
  fieldOf,
  headingWords,
  mentionsGauge,
  mostly,
  SHAPES,
  saysTotal,
} from "./columns.ts";
import type { Sheet } from "./sheets.ts";
import { MASS_UNITS, type MassUnit, massTonnes, unitNamedIn, unitOfValues } from "./values.ts";

/** What the user has said about a list, where its headings and values do not. */
export interface Mapping {
  /** A heading, or a column's number from 1. Null says that the list has no such column. */
  columns?: Partial<Record<Field, string | number | null>>;
  massUnit?: MassUnit;
}

/** How a sheet is read, or is best guessed to be. */
export interface Layout {
  /** −1 if it has none. */
  headingRow: number;
  /** Of the data. */
  firstRow: number;
  headings: string[];
  columns: Columns;
  /** Of the mass columns. */
  units: Partial<Record<Field, MassUnit>>;
  /** The columns about out-of-gauge cargo that are not read. */
  unreadGauge: number[];
  sample: string[][];
  /** What the user must settle before it can be read. */
  questions: string[];
}

const HEADING_SEARCH_ROWS = 60;
const SAMPLE_ROWS = 5;
const ESSENTIAL: Field[] = ["position", "bay", "row", "tier", "number", "sizeType", "length", "mass", "verifiedMass"];

function headingScore(row: readonly string[]): number {
  return new Set(row.map(fieldOf).filter((field) => field && ESSENTIAL.includes(field))).size;
}

export function isHeading(row: readonly string[]): boolean {
  return headingScore(row) >= 2;
}

/** A heading such as "Type, Count, Weight" has nothing that tells one container from another. */
export function isSummaryHeading(row: readonly string[]): boolean {
  return (
    isHeading(row) &&
    !row.map(fieldOf).some((field) => field && ["position", "bay", "row", "tier", "number"].includes(field))
  );
}

/** A column headed VGM may only say whether, how or when a container was weighed. */
function holdsMasses(body: readonly string[][], column: number): boolean {
  // A mass that cannot be read counts too, or the declared one would quietly stand in for it.
  const meantAsMass = (text: string): boolean =>
    (massTonnes(text, "t") ?? 0) > 2 ||
    /\d{5}|\d[., ]\d{3}\b/.test(text) ||
    (/\d/.test(text) && unitNamedIn(text) !== undefined);
  return body.some((row) => meantAsMass(row[column] ?? "") && !saysTotal(row));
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
  const scores = head.map((row) => (isSummaryHeading(row) ? 2 : isHeading(row) ? 1 + headingScore(row) : 0));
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

function chosenColumn(field: Field, choice: string | number, headings: readonly string[]): number {
  const named = headings.findIndex(
    (heading) => heading !== "" && headingWords(heading) === headingWords(String(choice)),
  );
  const column = typeof choice === "string" && named >= 0 ? named : Number(choice) - 1;
  if (Number.isInteger(column) && column >= 0 && column < headings.length) return column;
  throw new InputError(`the list has no column ${quoted(String(choice))} for ${field}`);
}

function byHeadings(
  headings: readonly string[],
  body: readonly string[][],
  mapping: Mapping,
  questions: string[],
): Columns {
  const columns: Columns = {};
  for (const field of FIELDS) {
    const choice = mapping.columns?.[field];
    if (choice !== undefined && choice !== null) columns[field] = chosenColumn(field, choice, headings);
  }
  const chosen = Object.values(columns);
  for (const field of FIELDS.filter((each) => mapping.columns?.[each] === undefined)) {
    const named = headings.flatMap((heading, column) =>
      fieldOf(heading) === field &&
      !chosen.includes(column) &&
      (field === "verifiedMass" ? holdsMasses(body, column) : body.some((row) => row[column]))
        ? [column]
        : [],
    );
    const shaped = named.filter((column) => mostly(body, column, SHAPES[field] ?? (() => true)));
    // Of two columns with codes, the ISO one says more.
    const iso = field === "sizeType" ? shaped.filter((column) => /iso/i.test(headings[column])) : [];
    const candidates = [iso, shaped, named].find((list) => list.length > 0) ?? [];
    if (candidates.length > 0) columns[field] = candidates[0];
    const differ = candidates.some((column) => body.some((row) => row[column] !== row[candidates[0]]));
    if (differ && ESSENTIAL.includes(field) && field !== "number")
      questions.push(
        `${candidates.map((column) => quoted(headings[column])).join(" or ")} could hold the ${FIELD_NAMES[field]?.toLowerCase()}`,
      );
  }
  return columns;
}

/** Fills in what no heading names, where exactly one other column has values of that shape. */
function byValues(columns: Columns, headings: readonly string[], body: readonly string[][], mapping: Mapping): void {
  const free = (): number[] =>
    headings.map((_, column) => column).filter((column) => !Object.values(columns).includes(column));
  const take = (field: Field, candidates: number[]): void => {
    if (candidates.length === 1 && mapping.columns?.[field] === undefined) columns[field] = candidates[0];
  };
  // "Bay" may head whole positions, and "Size" whole codes.
  if (columns.row === undefined && columns.position === undefined && columns.bay !== undefined)
    Object.assign(columns, { position: columns.bay, bay: undefined });
  if (columns.length !== undefined && mostly(body, columns.length, SHAPES.sizeType ?? (() => false)))
    Object.assign(columns, { sizeType: columns.length, length: undefined });
  for (const [field, shape] of Object.entries(SHAPES) as [Field, (text: string) => boolean][]) {
    if (columns[field] !== undefined || (field === "position" && columns.bay !== undefined)) continue;
    // Figures such as 2200 are size codes only if no column has codes with letters.
    const shaped = free().filter((column) => mostly(body, column, shape) && !/tare|net|max/i.test(headings[column]));
    const lettered = shaped.filter((column) =>
      body.some((row) => /[A-Z]/i.test(row[column] ?? "") && shape(row[column])),
    );
    take(field, lettered.length > 0 ? lettered : shaped);
  }
  if (columns.mass === undefined && columns.verifiedMass === undefined) {
    // Under a heading that is not known, figures may as well be the tare, so only a list without headings is guessed.
    take(
      "mass",
      free().filter(
        (column) => headings[column] === "" && mostly(body, column, (text) => massTonnes(text, "t") !== null),
      ),
    );
  }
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
      ? ["no column is known to hold the gross mass"]
      : []),
    ...(hasPositions(columns) || isWeighing ? [] : ["no column is known to hold the position, or bay, row and tier"]),
    ...(hasPositions(columns) && !hasType ? ["no column is known to hold the size and type"] : []),
  ];
}

export function layoutOf({ rows }: Sheet, mapping: Mapping): Layout {
  const headingRow = findHeadingRow(rows);
  const unitsRow = headingRow >= 0 && isUnitsRow(rows[headingRow + 1] ?? []) ? rows[headingRow + 1] : undefined;
  const firstRow = headingRow + (unitsRow ? 2 : 1);
  const body = rows.slice(firstRow).filter((row) => row.length >= 2 && !isHeading(row));
  const width = body.reduce((most, row) => Math.max(most, row.length), rows[headingRow]?.length ?? 0);
  const headings = Array.from({ length: width }, (_, column) => rows[headingRow]?.[column] ?? "");
  const questions: string[] = [];
  const columns = byHeadings(headings, body, mapping, questions);
  byValues(columns, headings, body, mapping);
  questions.push(...missing(columns));

  const units: Layout["units"] = {};
  const poundsInTitle = /\b(in lbs?|pounds|\(lbs?\))/i.test(rows.slice(0, Math.max(0, headingRow)).flat().join(" "));
  for (const field of ["mass", "verifiedMass"] as const) {
    const column = columns[field];
    if (column === undefined) continue;
    units[field] =
      mapping.massUnit ??
      unitOfValues(
        body.map((row) => row[column] ?? ""),
        unitNamedIn(headingWords(`${headings[column]} ${unitsRow?.[column] ?? ""}`)) ??
          (poundsInTitle ? "lb" : undefined),
      );
    if (!units[field])
      questions.push(`it is unclear whether the masses in column ${column + 1} are in ${MASS_UNITS.join(", ")}`);
  }
  const unreadGauge = headings.flatMap((heading, column) =>
    mentionsGauge(heading) && !Object.values(columns).includes(column) ? [column] : [],
  );
  return { headingRow, firstRow, headings, columns, units, unreadGauge, sample: body.slice(0, SAMPLE_ROWS), questions };
}
