import { Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { InputError } from "../files/input-error.ts";
import { MEGABYTE } from "../files/limits.ts";
import { cleanCell, refuseLargeSheet, type Sheet } from "./sheets.ts";

const MAX_UNPACKED_BYTES = 100 * MEGABYTE;
/** The reader fills in every cell between the first and the last that holds something. */
const MAX_SPANNED_CELLS = 12_000_000;
const LAST_ROW = 1_048_576;
/** Small enough that one step of a zip bomb stays small too. */
const STEP_BYTES = 16_384;

/** Counts what really comes out, since the sizes that an archive declares may be false. */
function unpackXml(bytes: Uint8Array): Record<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array[]>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    chunks.set(file.name, []);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > MAX_UNPACKED_BYTES)
        throw new InputError("the workbook unpacks to more than the limit of 100 MB", "file-too-large");
      chunks.get(file.name)?.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);

  const joined = (parts: Uint8Array[]): Uint8Array => {
    const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
    let at = 0;
    for (const part of parts) {
      whole.set(part, at);
      at += part.length;
    }
    return whole;
  };
  return Object.fromEntries([...chunks].map(([name, parts]) => [name, joined(parts)]));
}

/** Also turns a formula's error into text, which the reader would refuse the whole workbook for. */
function checkedSheet(xml: Uint8Array): { xml: Uint8Array; spanned: number } {
  const text = new TextDecoder().decode(xml);
  let rows = 0;
  let columns = 0;
  for (const [tag, letters, row] of text.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]{0,200}?\br=["']([A-Z]*)(\d+)["'][^<>]{0,300}>/g,
  )) {
    if (Number(row) > LAST_ROW)
      throw new InputError(`the workbook names row ${row.slice(0, 12)}, which no spreadsheet has`);
    if (!letters || tag.endsWith("/>")) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
    );
  }
  return {
    xml: text.includes(' t="e"')
      ? new TextEncoder().encode(text.replace(/(<(?:\w+:)?c\s[^<>]{0,200}?)t="e"/g, '$1t="str"'))
      : xml,
    spanned: rows * columns,
  };
}

function cellText(value: unknown): string {
  if (value instanceof Date) return `date ${value.toJSON()?.slice(0, 10)}`;
  return cleanCell(typeof value === "number" ? String(Number(value.toPrecision(12))) : String(value ?? ""));
}

export async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const files = unpackXml(bytes);
    if (!files["xl/workbook.xml"])
      throw new InputError("this archive is no xlsx workbook; unpack it, or save the list as xlsx or CSV");
    let spanned = 0;
    for (const name of Object.keys(files).filter((each) => each.startsWith("xl/"))) {
      const sheet = checkedSheet(files[name]);
      files[name] = sheet.xml;
      spanned += sheet.spanned;
    }
    if (spanned > MAX_SPANNED_CELLS)
      throw new InputError("the workbook's cells lie too far apart; copy the list to a new one", "file-too-large");
    // The reader gets only what has been measured here.
    const sheets = await readXlsx(zipSync(files, { level: 0 }).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => {
      const rows = data.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1).map(cellText));
      refuseLargeSheet(
        rows.filter((row) => row.length > 0).length,
        rows.reduce((most, row) => Math.max(most, row.length), 0),
      );
      return { name: sheet, rows };
    });
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`the workbook is damaged (${error instanceof Error ? error.message.slice(0, 200) : error})`);
  }
}
