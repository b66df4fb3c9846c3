import {
  type Columns,
  type Field,
  fieldOf,
  headingWords,
  mentionsGauge,
  mentionsSize,
  mentionsTemperature,
} from "./columns.ts";
import { centreUnit, lengthUnitIn, overhangUnit, type Scale, sizeUnit } from "./lengths.ts";
import { saysNo, saysYes } from "./values.ts";

// Which columns give a size, in which unit, and which only say that there is one.

export const OVERHANG_FIELDS = [
  "overTop",
  "overFore",
  "overAft",
  "overPort",
  "overStarboard",
  "overLength",
  "overWidth",
] as const;
export type OverhangField = (typeof OVERHANG_FIELDS)[number];

export interface SizeColumns {
  scales: Partial<Record<Field, Scale>>;
  /** The columns that say yes or no to an overhang. */
  flags: [column: number, field: OverhangField][];
  /** The other columns about out-of-gauge cargo that are not read. */
  unreadGauge: number[];
  /** Those that are not read, although their headings speak of a size, a weight or a temperature. */
  unread: number[];
  /** The bundle column counts units, so 1 is no bundle. */
  countsBundles: boolean;
}

/** A list's columns: each heading with any unit under it, as words, and the cells of its containers. */
export interface ColumnTexts {
  headings: readonly string[];
  words: (column: number) => string;
  cells: (column: number) => string[];
}

const NAMES_MEASURE = /\b(measure(ment)?|value|amount)\b/;
const ONLY_MEASURE = /^(measure(ment)?|value|amount|by|size)? ?(in )?(m|cm|mm)?$/;

/** A column of 0 and 1 is a flag, unless its heading makes 1 a sensible measure. */
function isFlag(column: number, { words, cells }: ColumnTexts): boolean {
  const marks = cells(column).filter((text) => !saysNo(text));
  const unit = lengthUnitIn(words(column));
  const measures = unit ? unit === "m" || unit === "ft" : NAMES_MEASURE.test(words(column));
  return marks.every((text) => saysYes(text) && !(measures && /\d/.test(text)));
}

/** Gives each overhang the column with its measure, and returns the flags. */
function separateFlags(columns: Columns, texts: ColumnTexts, chosen: readonly Field[]): SizeColumns["flags"] {
  const { headings, words } = texts;
  const fields = headings.map(fieldOf);
  return OVERHANG_FIELDS.flatMap((field) => {
    const isFree = (column: number): boolean => column === columns[field] || !Object.values(columns).includes(column);
    const named = [...headings.keys()].filter(
      (column) => column === columns[field] || (fields[column] === field && isFree(column)),
    );
    const flags = named.filter((column) => isFlag(column, texts));
    const beside = flags
      .map((column) => column + 1)
      .filter((column) => headings[column] && ONLY_MEASURE.test(words(column)) && isFree(column));
    const measure = [...named.filter((column) => !flags.includes(column)), ...beside].at(0);
    const ownIsFlag = flags.some((column) => column === columns[field]);
    if (ownIsFlag || !chosen.includes(field)) {
      if (measure === undefined) delete columns[field];
      else columns[field] = measure;
    }
    return flags.map((column): [number, OverhangField] => [column, field]);
  });
}

/** Corrects `columns` where the values show that a heading misleads. `chosen` are the fields that the user has set. */
export function sizeColumns(
  columns: Columns,
  texts: ColumnTexts,
  chosen: readonly Field[],
  alsoRead: readonly number[],
): SizeColumns {
  const { headings, words, cells } = texts;
  const flags = separateFlags(columns, texts, chosen);
  const fromBase = columns.cogHeight !== undefined && /above base/.test(words(columns.cogHeight));
  const scales: SizeColumns["scales"] = {};
  for (const field of [...OVERHANG_FIELDS, "height", "width", "postWidth", "floorHeight", "cogHeight"] as const) {
    const column = columns[field];
    if (column === undefined) continue;
    const named = lengthUnitIn(words(column));
    const guess = field.startsWith("over") || field === "floorHeight" ? overhangUnit : sizeUnit;
    const unit =
      field === "cogHeight" && !(named && fromBase)
        ? centreUnit(cells(column), named)
        : (named ?? guess(cells(column)));
    scales[field] = { unit, named: named !== undefined };
  }
  // A loading computer lists each container's place in the ship as LCG, TCG and VCG.
  const inShip = !scales.cogHeight?.unit || headings.some((heading) => /\b[lt]cg\b/.test(headingWords(heading)));
  if (inShip && !fromBase && !chosen.includes("cogHeight")) delete columns.cogHeight;

  const read = [...Object.values(columns), ...alsoRead, ...flags.map(([column]) => column)];
  const otherSizes = [...headings.keys()].filter(
    (column) =>
      !read.includes(column) &&
      (mentionsSize(headings[column]) ||
        (columns.temperature === undefined && mentionsTemperature(headings[column]))) &&
      cells(column).some((text) => !saysNo(text)),
  );
  const unreadGauge = [...headings.keys()].filter(
    (column) => !read.includes(column) && mentionsGauge(headings[column]),
  );
  const repeats = (column: number): boolean => read.some((other) => cells(other).join() === cells(column).join());
  const passedOver = (column: number): boolean =>
    chosen.some((field) => field === fieldOf(headings[column]) && columns[field] !== undefined);
  return {
    scales,
    flags,
    unreadGauge,
    unread: otherSizes.filter(
      (column) =>
        !unreadGauge.includes(column) &&
        cells(column).some((text) => /\d/.test(text) || /bundl|fold/.test(words(column))) &&
        !repeats(column) &&
        !passedOver(column),
    ),
    countsBundles:
      columns.bundled !== undefined &&
      (/\b(count|qty|size|units)\b/.test(words(columns.bundled)) ||
        cells(columns.bundled).some((text) => /^([2-9]|1\d)$/.test(text))),
  };
}
