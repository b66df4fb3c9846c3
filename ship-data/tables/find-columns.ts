import { quoted } from "../../lashing-core/messages/wording.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { InputError } from "../files/input-error.ts";
import { contradicts, holdsIsoCodes } from "./codes.ts";
import {
  type CodeColumn,
  type Columns,
  FIELD_NAMES,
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
import { remembering } from "./remembering.ts";
import type { ColumnTexts } from "./size-columns.ts";
import { massTonnes, sizeCode, unitNamedIn, withoutBlank } from "./values.ts";

// Which column holds what: by the user's choice, by its heading, or by its values.

export const ESSENTIAL: Field[] = [
  "position",
  "bay",
  "row",
  "tier",
  "number",
  "sizeType",
  "length",
  "mass",
  "verifiedMass",
];

/** A column headed VGM may only say whether, how or when a container was weighed. */
function holdsMasses(body: readonly string[][], column: number): boolean {
  // A mass that cannot be read counts too, or the declared one would quietly stand in for it.
  const meantAsMass = (text: string): boolean =>
    (massTonnes(text, "t") ?? 0) > 2 ||
    /\d{5}|\d[., ]\d{3}\b/.test(text) ||
    (/\d/.test(text) && unitNamedIn(text) !== undefined);
  return body.some((row) => meantAsMass(row[column] ?? "") && !saysTotal(row));
}

function chosenColumn(field: Field, choice: string | number, headings: readonly string[]): number {
  const named = headings.findIndex(
    (heading) => heading !== "" && headingWords(heading) === headingWords(String(choice)),
  );
  const column = typeof choice === "string" && named >= 0 ? named : Number(choice) - 1;
  if (Number.isInteger(column) && column >= 0 && column < headings.length) return column;
  throw new InputError(`the list has no column ${quoted(String(choice))} for ${field}`);
}

/** Two columns of codes may each be partly filled, or name one size in two ways. */
function disagree(field: Field, text: string | undefined, other: string | undefined): boolean {
  if (field !== "sizeType") return text !== other;
  return contradicts(containerType(sizeCode(text ?? "")), containerType(sizeCode(other ?? "")));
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
    const differ = candidates.some(
      (column) => column !== candidates[0] && body.some((row) => disagree(field, row[candidates[0]], row[column])),
    );
    if (differ && ESSENTIAL.includes(field) && field !== "number")
      questions.push(
        `${candidates.map((column) => quoted(headings[column])).join(" or ")} could hold the ${FIELD_NAMES[field]?.toLowerCase()}`,
      );
  }
  return columns;
}

/** A container's number may stand in two columns: four letters, and then its digits. */
function findSplitNumber(
  columns: Columns,
  headings: readonly string[],
  body: readonly string[][],
  mapping: Mapping,
): void {
  if (mapping.columns?.prefix !== undefined || body.some(hasContainerNumber)) return;
  const mayHold = (column: number): boolean =>
    [columns.number, columns.prefix].includes(column) || !Object.values(columns).includes(column);
  const prefix = headings.findIndex(
    (_, column) =>
      mayHold(column) &&
      mayHold(column + 1) &&
      mostly(body, column, (text) => /^[A-Z]{3}[UJZ]$/i.test(text)) &&
      mostly(body, column + 1, (text) => (headings[column + 1] ? /^\d{1,7}$/ : /^\d{6,7}$/).test(text)) &&
      /^$|\b(no|nr|nbr|num|number|serial|id|suffix)\b/.test(headingWords(headings[column + 1])),
  );
  if (prefix >= 0) Object.assign(columns, { prefix, number: prefix + 1 });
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
    const shaped = free().filter(
      (column) =>
        mostly(body, column, shape) &&
        !/tare|net|max/i.test(headings[column]) &&
        !(field === "position" && isAshore(headings[column])),
    );
    const lettered = shaped.filter((column) =>
      body.some((row) => /[A-Z]/i.test(row[column] ?? "") && shape(row[column])),
    );
    // Further columns of codes are read beside the first.
    take(field, lettered.length > 0 ? lettered.slice(0, field === "sizeType" ? 1 : undefined) : shaped);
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

/** The columns in which more than half of the filled cells are codes with a letter. Each is read only until it cannot be one. */
function mostlyCodes(rows: readonly string[][], columns: readonly number[]): number[] {
  const isCode = remembering((text) => SHAPES.sizeType?.(text));
  const leads = columns.map(() => 0);
  // Row by row, since going down one column of a long list after another takes several times as long.
  rows.forEach((row, done) => {
    for (let at = 0; at < columns.length; at++) {
      const text = leads[at] + rows.length - done > 0 && row[columns[at]];
      if (!text) continue;
      if (/[A-Z]/i.test(text) && isCode(text)) leads[at]++;
      else if (withoutBlank(text)) leads[at]--;
    }
  });
  return columns.filter((_, at) => leads[at] > 0);
}

export function codeColumnsOf(
  columns: Columns,
  { headings, cells }: ColumnTexts,
  rows: readonly string[][],
): CodeColumn[] {
  if (columns.sizeType === undefined) return [];
  const free = [...headings.keys()].filter((column) => !Object.values(columns).includes(column));
  const coded = mostlyCodes(rows, free);
  const others = free.filter((column) => fieldOf(headings[column]) === "sizeType" || coded.includes(column));
  return [columns.sizeType, ...others].map((column) => ({
    column,
    iso: holdsIsoCodes(headings[column], cells(column)),
  }));
}

/** Adds to `questions` what it cannot settle. */
export function findColumns(
  headings: readonly string[],
  body: readonly string[][],
  mapping: Mapping,
  questions: string[],
): Columns {
  const columns = byHeadings(headings, body, mapping, questions);
  findSplitNumber(columns, headings, body, mapping);
  byValues(columns, headings, body, mapping);
  return columns;
}
