import Papa from "papaparse";

/** Excel splits a CSV file by its own language's list separator: a semicolon wherever the decimal mark is a comma. */
export type DecimalMark = "." | ",";

export type CsvCell = string | number | null | undefined;

/** With a byte-order mark for Excel. Text that could be taken for a formula gets an apostrophe before it. */
export function writeCsv(rows: readonly (readonly CsvCell[])[], mark: DecimalMark = "."): string {
  const cell = (value: CsvCell): string => {
    if (typeof value === "number") return String(value).replace(".", mark);
    return /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(value ?? "") ? `'${value}` : (value ?? "");
  };
  // Text with either separator is quoted, so that it stays one cell whichever the spreadsheet splits by.
  const quotes = (value: string): boolean => /[,;\t]/.test(value) && !/^-?\d+,\d+$/.test(value);
  return `\ufeff${Papa.unparse(
    rows.map((row) => row.map(cell)),
    { delimiter: mark === "," ? ";" : ",", newline: "\r\n", quotes },
  )}\r\n`;
}
