import type { Row } from "../tables/table.ts";
import { printable, useFont } from "./fonts.ts";
import { FLAG_FILLS, type ReportDocument } from "./report-document.ts";

// The forces of a large ship come to half a million figures. Set as lines of fixed pitch they print in seconds.

export interface Line {
  text: string;
  bold?: boolean;
  flag?: Row["flag"];
  /** It is a line of the table, with rules between its cells. */
  ruled?: boolean;
}

export interface Listing {
  /** Repeated at the top of every column. */
  head: string[];
  /** Each stays in one column if it can. */
  blocks: Line[][];
  columns: 1 | 2;
  /** Where the rules stand, in characters from the left. */
  rulesAt?: number[];
  /** Blocks are long, and run on from column to column. */
  flowing?: boolean;
}

/** Characters across a landscape page. */
export const PAGE_CHARACTERS: number = 210;
export const HALF_PAGE_CHARACTERS: number = 103;
/** Of DejaVu Sans Mono, as a share of the font size. */
const PITCH = 0.602;
const LINE_MM = 2.4;

/** Joins pieces into as few lines as fit, breaking only between them unless one is too long by itself. */
export function fillLines(pieces: readonly string[], characters: number, indent: string = "  "): string[] {
  const lines: string[] = [];
  for (const piece of pieces.flatMap(
    (each) =>
      each.match(new RegExp(`.{1,${characters - indent.length}}(?= |$)|.{1,${characters - indent.length}}`, "gsu")) ??
      [],
  )) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 3 + piece.length <= characters) lines[last] += `   ${piece}`;
    else lines.push(last >= 0 ? indent + piece.trimStart() : piece);
  }
  return lines;
}

export function printListing(
  document: ReportDocument,
  { head, blocks, columns, rulesAt = [], flowing }: Listing,
): void {
  const { pdf } = document;
  const characterMm = document.free.width / PAGE_CHARACTERS;
  const widthMm = characterMm * (columns === 1 ? PAGE_CHARACTERS : HALF_PAGE_CHARACTERS);
  const sizePt = Math.floor((characterMm / PITCH) * (72 / 25.4) * 100) / 100;
  let column = 0;
  let topMm = 0;
  let lowestMm = 0;
  const leftMm = (): number => document.free.x + column * (document.free.width - widthMm);

  let ruledFromMm: number | undefined;
  const closeRules = (): void => {
    if (ruledFromMm === undefined) return;
    pdf.setDrawColor(175);
    for (const at of rulesAt) {
      const xMm = leftMm() + (at - 0.3) * characterMm;
      pdf.line(xMm, ruledFromMm, xMm, document.yMm);
    }
    ruledFromMm = undefined;
  };

  const print = ({ text, bold, flag, ruled }: Line, fill: string | undefined = flag && FLAG_FILLS[flag]): void => {
    if (ruled) ruledFromMm ??= document.yMm;
    else closeRules();
    if (fill) pdf.setFillColor(fill).rect(leftMm(), document.yMm, widthMm, LINE_MM, "F");
    useFont(pdf, "mono", bold || flag !== undefined, sizePt);
    pdf.text(printable(pdf, text), leftMm(), document.yMm + 0.78 * LINE_MM);
    document.yMm += LINE_MM;
    lowestMm = Math.max(lowestMm, document.yMm);
  };
  const startColumn = (): void => {
    topMm = document.yMm;
    for (const text of head) print({ text, bold: true, ruled: true }, "#ededed");
    closeRules();
  };
  const nextColumn = (): void => {
    closeRules();
    column = (column + 1) % columns;
    if (column === 0) {
      document.newPage();
      lowestMm = 0;
    } else document.yMm = topMm;
    startColumn();
  };

  document.needs((head.length + Math.min(30, blocks[0]?.length ?? 0) + 1) * LINE_MM);
  pdf.setTextColor(0).setDrawColor(120).setLineWidth(0.1);
  startColumn();
  blocks.forEach((block, index) => {
    if (index > 0 && document.free.height < (flowing ? 4 : block.length + 0.3) * LINE_MM) nextColumn();
    document.yMm += 0.5;
    pdf.setDrawColor(120).line(leftMm(), document.yMm - 0.2, leftMm() + widthMm, document.yMm - 0.2);
    for (const line of block) {
      if (document.free.height < LINE_MM) nextColumn();
      print(line);
    }
    closeRules();
  });
  document.yMm = lowestMm + 3;
}
