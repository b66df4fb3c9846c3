import type { Option } from "commander";
import { quoted, withThousands } from "../../../lashing-core/messages/wording.ts";
import { fileKind } from "../../../ship-data/files/file-kind.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { clipped, decodeText } from "../../../ship-data/files/text.ts";
import { type Sheet, textSheet } from "../../../ship-data/tables/sheets.ts";
import { readWith } from "../files.ts";
import { isBuiltIn, namesInput } from "../named-files.ts";
import {
  cellValue,
  FILE_COLUMN,
  isFileHeading,
  isNoteHeading,
  isRepeatable,
  optionHeaded,
  planOptions,
} from "./columns.ts";
import { MAX_PATH_LENGTH, type PathFinder, pathFinder } from "./list-paths.ts";
import type { PlanOutcome, PlanRow, RowError } from "./row-data.ts";
import { rowError } from "./row-error.ts";

const MAX_PLANS = 10_000;
const HEADING_WITHIN = 100;
const TOO_LONG = `the list has more plans than the limit of ${withThousands(MAX_PLANS)}`;

export interface ListRow extends PlanRow, Pick<PlanOutcome, "file" | "sheet" | "row"> {
  /** Every file that it names, also if it has an error. */
  inputs: string[];
  error?: RowError;
  /** The heading of the cell that has the error. */
  column?: string;
}

type Column = Option | "file" | "note" | "unnamed";

async function sheetsIn(bytes: Uint8Array): Promise<Sheet[]> {
  const kind = fileKind(bytes);
  if (kind !== "workbook" && kind !== "text")
    throw new InputError('this is no list of plans in CSV or XLSX. For one plan, use "stackfast check"');
  try {
    if (kind === "text") return [textSheet(decodeText(bytes))];
    return await (await import("../../../ship-data/tables/workbook.ts")).workbookSheets(bytes);
  } catch (error) {
    // The sheets' own limit speaks of containers.
    throw error instanceof InputError && error.message.includes("more rows")
      ? new InputError(TOO_LONG, error.code)
      : error;
  }
}

/** An unknown heading is refused, since a misspelt input that is passed over could give a false pass. */
function columnsOf(headings: readonly string[], options: readonly Option[], place: string): Column[] {
  const columns = headings.map((heading): Column | undefined => {
    if (heading === "") return "unnamed";
    if (isFileHeading(heading)) return "file";
    return optionHeaded(heading, options) ?? (isNoteHeading(heading) ? "note" : undefined);
  });
  return columns.map((column, index) => {
    const named = `${place}, column ${index + 1}: ${quoted(headings[index])}`;
    if (!column)
      throw new InputError([
        `${named} is no input of check. Correct it, or begin it with # if the column is only a note.`,
        `The columns are: ${[FILE_COLUMN, ...options.map((option) => option.name())].join(", ")}.`,
      ]);
    const mayRepeat = typeof column === "string" ? column !== "file" : isRepeatable(column);
    if (!mayRepeat && columns.indexOf(column) < index)
      throw new InputError(`${named} repeats column ${columns.indexOf(column) + 1}`);
    return column;
  });
}

/** A row's own file of figures wins over the batch's flags, which then give only what it leaves out. */
function startingOptions(
  cells: readonly string[],
  columns: readonly Column[],
  defaults: PlanRow["options"],
): PlanRow["options"] {
  const hasFigures = columns.some(
    (column, at) => typeof column !== "string" && column.name() === "figures" && cells[at],
  );
  if (!hasFigures) return { ...defaults };
  const { gm: _, draught: __, speed, arrivalGm, arrivalDraught, ...others } = defaults;
  return { ...others, standIns: { speed, arrivalGm, arrivalDraught } };
}

function readRow(
  cells: readonly string[],
  columns: readonly Column[],
  defaults: PlanRow["options"],
  pathOf: PathFinder,
): Omit<ListRow, "sheet" | "row"> {
  const read: Omit<ListRow, "sheet" | "row"> = {
    file: "",
    path: "",
    options: startingOptions(cells, columns, defaults),
    inputs: [],
  };
  const input = (cell: string): string => {
    read.inputs.push(pathOf(cell));
    return read.inputs[read.inputs.length - 1];
  };
  const take = (cell: string, column: Column): void => {
    if (column === "file") {
      read.file = clipped(cell, MAX_PATH_LENGTH);
      read.path = input(cell);
    } else if (column === "unnamed")
      throw new InputError(
        `${quoted(cell)} has no heading. A decimal comma or a comma in a name needs quotation marks`,
      );
    else if (column !== "note") {
      const name = column.attributeName();
      const isPath = namesInput(column) && !isBuiltIn(column, cell);
      read.options[name] = cellValue(column, isPath ? input(cell) : cell, read.options[name]);
    }
  };
  cells.forEach((cell, index) => {
    const column = columns[index] ?? "unnamed";
    try {
      if (cell !== "") take(cell, column);
    } catch (error) {
      read.error ??= rowError(error);
      read.column ??= column === "unnamed" ? `${index + 1}` : typeof column === "string" ? column : column.name();
    }
  });
  return read.file || read.error
    ? read
    : { ...read, column: FILE_COLUMN, error: rowError(new InputError("no plan is named", "input-missing")) };
}

/** A title may hold the word "file" too, but beside no other heading. */
function isHeadingRow(cells: readonly string[], options: readonly Option[]): boolean {
  if (!cells.some(isFileHeading)) return false;
  const others = cells.filter((cell) => cell !== "" && !isFileHeading(cell) && !isNoteHeading(cell));
  return others.length === 0 || others.some((cell) => optionHeaded(cell, options));
}

/** A sheet of plans must not be passed over for a misnamed column. */
function refuseMisnamedFiles({ name, rows }: Sheet, options: readonly Option[]): void {
  for (const [index, cells] of rows.slice(0, HEADING_WITHIN).entries()) {
    const heading = cells.find((cell) => /file|plan/i.test(cell));
    if (heading && cells.some((cell) => optionHeaded(cell, options)))
      throw new InputError(
        `${rowName({ sheet: name, row: index + 1 })}: ${quoted(heading)} must be headed "${FILE_COLUMN}"`,
      );
  }
}

interface FilledRow extends Pick<ListRow, "sheet" | "row"> {
  cells: string[];
  columns: Column[];
}

/** Lists may be pasted below each other, so each row of headings holds until the next. */
function filledRows(rows: readonly string[][], sheet: string | undefined, options: readonly Option[]): FilledRow[] {
  const hasHeadings = rows.some((cells) => isHeadingRow(cells, options));
  let columns: Column[] | undefined;
  return rows.flatMap((cells, index): FilledRow[] => {
    const place = { sheet, row: index + 1 };
    if (hasHeadings ? isHeadingRow(cells, options) : cells.some(isFileHeading)) {
      columns = columnsOf(cells, options, rowName(place));
      return [];
    }
    return columns && cells.some((cell, at) => cell !== "" && columns?.[at] !== "note")
      ? [{ cells, columns, ...place }]
      : [];
  });
}

/** The rows of every sheet that has a column of files. `defaults` stand where a cell is empty. */
export function readBatchList(path: string, defaults: PlanRow["options"]): Promise<ListRow[]> {
  return readWith(path, async (bytes) => {
    const [options, pathOf] = [planOptions(), pathFinder(path)];
    const sheets = await sheetsIn(bytes);
    const lists = sheets.filter(({ rows }) => rows.slice(0, HEADING_WITHIN).some((cells) => cells.some(isFileHeading)));
    if (lists.length === 0)
      throw new InputError(
        `no column is headed "${FILE_COLUMN}". The list needs headings like file,ship,gm,draught,speed`,
      );
    for (const sheet of sheets) if (!lists.includes(sheet)) refuseMisnamedFiles(sheet, options);
    const filled = lists.flatMap(({ name, rows }) => filledRows(rows, lists.length > 1 ? name : undefined, options));
    if (filled.length === 0) throw new InputError("the list has headings and no plan");
    if (filled.length > MAX_PLANS) throw new InputError(TOO_LONG, "file-too-large");
    return filled.map(({ cells, columns, ...place }) => ({ ...place, ...readRow(cells, columns, defaults, pathOf) }));
  });
}

export function rowName({ sheet, row }: Pick<ListRow, "sheet" | "row">): string {
  return sheet === undefined ? `row ${row}` : `sheet ${quoted(sheet)}, row ${row}`;
}
