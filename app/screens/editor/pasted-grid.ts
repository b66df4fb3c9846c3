import { quoted } from "../../../lashing-core/messages/wording.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";

export interface PastedGrid {
  /** Where the cells had headings: places along the top, and heights down the side. */
  xM?: number[];
  zM?: number[];
  /** A row for each height, from the lowest. */
  values: number[][];
}

const MAX_SIDE = 201;

/** Cells copied from a spreadsheet. With headings, rows and columns may come in any order. Throws a RangeError. */
export function readPastedGrid(text: string): PastedGrid {
  const lines = text.split(/\r\n|[\r\n]/).filter((line) => line.trim());
  const separator = text.includes("\t") ? "\t" : text.includes(";") ? ";" : / +/;
  const rows = lines
    .slice(0, MAX_SIDE + 1)
    .map((line) => (typeof separator === "string" ? line.replace(/[\s;]+$/, "") : line.trim()).split(separator));
  if (rows.length === 0) throw new RangeError("Paste the cells of the table.");
  if (rows.length > MAX_SIDE || rows[0].length > MAX_SIDE)
    throw new RangeError("A table has at most 200 rows and 200 columns.");
  if (rows[0].length + 1 === rows[1]?.length) rows[0].unshift("");
  const headed = parseDecimal(rows[0][0]) === null;
  const figures = rows.map((cells, row) => {
    if (cells.length !== rows[0].length)
      throw new RangeError(`Row ${row + 1} has ${cells.length} cells, and row 1 has ${rows[0].length}.`);
    return cells.map((cell, column) => {
      const value = parseDecimal(cell);
      if (value === null && row + column > 0)
        throw new RangeError(`Row ${row + 1}, column ${column + 1} is ${quoted(cell)}, which is no number.`);
      return value ?? 0;
    });
  });
  if (!headed) return { values: figures };
  const [top, ...body] = figures;
  const columns = [...top.keys()].slice(1).sort((a, b) => top[a] - top[b]);
  body.sort((a, b) => a[0] - b[0]);
  return {
    xM: columns.map((column) => top[column]),
    zM: body.map(([zM]) => zM),
    values: body.map((row) => columns.map((column) => row[column])),
  };
}
