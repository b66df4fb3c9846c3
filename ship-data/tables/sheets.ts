import Papa from "papaparse";
import { InputError } from "../files/input-error.ts";
import { MAX_CONTAINERS } from "../files/limits.ts";

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  /** Trimmed. An empty row keeps its place, so that a row's index gives its number. */
  rows: string[][];
}

const MAX_COLUMNS: number = 200;
/** Of those that hold something. It leaves room for titles, repeated headings and totals. */
const MAX_ROWS: number = MAX_CONTAINERS + 10_000;
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 200;

/** Most cells have none of this, and a wide list has a million cells. */
const MAY_NEED_CLEANING = /[^\w.,:/ -]|^ | $| {2}/;

export function cleanCell(text: string): string {
  if (!MAY_NEED_CLEANING.test(text)) return text;
  // `="0020182"` and `'0020182` are how spreadsheets are told to keep text as it is.
  return text
    .normalize("NFKC")
    .replace(/[\u200b-\u200d\ufeff]|<\/?[a-z]{1,6}>|&nbsp;|\p{Cc}\[[\d;]{1,8}m/giu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1")
    .replace(/^'(?=[=+\-@\d])/, "");
}

export function refuseLargeSheet(filledRows: number, columns: number): void {
  if (filledRows > MAX_ROWS)
    throw new InputError("the list has more rows than the limit of 50,000 containers", "file-too-large");
  if (columns > MAX_COLUMNS) throw new InputError(`the list has more than ${MAX_COLUMNS} columns`, "file-too-large");
}

/** The delimiter that most rows agree on. Decimal commas never make a comma win, since the heading has none. */
function delimiterOf(text: string): string {
  const agreement = (delimiter: string): number => {
    const counts = Papa.parse<string[]>(text.slice(0, 100_000), {
      delimiter,
      preview: SAMPLE_ROWS,
      skipEmptyLines: "greedy",
    }).data.map((row) => row.length);
    return Math.max(
      0,
      ...counts.filter((count) => count > 1).map((count) => counts.filter((other) => other === count).length),
    );
  };
  const scores = DELIMITERS.map(agreement);
  return DELIMITERS[scores.findIndex((score) => score > 0 && score >= 0.8 * Math.max(...scores))] ?? ",";
}

/** CSV, TSV or cells pasted from a spreadsheet. */
export function textSheet(raw: string): Sheet {
  const [declaration, declared] = /^"?sep=(.)"?\s*?\n/i.exec(raw.slice(0, 20).replace(/\r\n?/, "\n")) ?? [];
  const text = raw.replace(/\r\n?/g, "\n").replace(declaration ?? /^$/, "\n");
  const delimiter = declared ?? delimiterOf(text);
  const rows: string[][] = [];
  let filled = 0;
  // A space before a quoted cell would hide its quotes from the parser.
  Papa.parse<string[]>(text.replaceAll(`${delimiter} "`, `${delimiter}"`), {
    delimiter,
    newline: "\n",
    step: ({ data, errors }) => {
      if (errors.some(({ type }) => type === "Quotes"))
        throw new InputError(`row ${rows.length + 1} has a quotation mark that is not closed`);
      const cells = data.map(cleanCell);
      while (cells.at(-1) === "") cells.pop();
      if (cells.length > 0) filled++;
      refuseLargeSheet(rows.push(cells) > 20 * MAX_ROWS ? rows.length : filled, cells.length);
    },
  });
  return { name: "", rows };
}
