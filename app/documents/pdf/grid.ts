import type { Row } from "../tables/table.ts";
import { printable, useFont } from "./fonts.ts";
import { QuickPen } from "./pen.ts";
import { FLAG_FILLS, type ReportDocument } from "./report-document.ts";

// A long table of figures, with columns of fixed shares.

export interface GridColumn {
  heading: string;
  /** In proportion to the others. */
  width: number;
  left?: boolean;
  /** Stands over the neighbouring columns that share it. */
  group?: string;
}

/** A line of cells, or a sentence across all columns. */
export type GridLine = { bold?: boolean; flag?: Row["flag"] } & ({ cells: string[] } | { text: string });

export interface Grid {
  /** Repeated with the headings on every page. */
  title: string;
  columns: GridColumn[];
  /** Each stays together if it can. */
  blocks: GridLine[][];
  /** Turns the headings of figures upright, where the columns are too narrow for words. */
  upright?: boolean;
  /** The table runs through this many strips of a page, side by side. */
  strips?: 1 | 2;
  /** The part of the page's width that it takes on its first page and after. */
  share?: [from: number, to: number];
}

export const GRID_LINE_MM: number = 3;
const SIZE_PT = 7;
const PAD_MM = 0.6;
const GUTTER_MM = 4;
const UPRIGHT_MM = 19;
const HEAD_LINE_MM = 2.6;
const pens = new WeakMap<ReportDocument, QuickPen>();

class GridWriter {
  private readonly document: ReportDocument;
  private readonly grid: Grid;
  private readonly pen: QuickPen;
  private readonly widthMm: number;
  /** The columns' edges, from the left of a strip. */
  private readonly edgesMm: number[] = [0];
  private strip = 0;
  private topMm = 0;
  private lowestMm = 0;
  private ruledFromMm: number | undefined;

  constructor(document: ReportDocument, grid: Grid) {
    const { columns, strips = 1, share = [0, 1] } = grid;
    this.document = document;
    this.grid = grid;
    this.pen = pens.get(document) ?? new QuickPen(document.pdf, SIZE_PT);
    pens.set(document, this.pen);
    this.widthMm = (document.free.width * (share[1] - share[0]) - GUTTER_MM * (strips - 1)) / strips;
    const total = columns.reduce((sum, { width }) => sum + width, 0);
    for (const { width } of columns)
      this.edgesMm.push(this.edgesMm[this.edgesMm.length - 1] + (width * this.widthMm) / total);
  }

  private get leftMm(): number {
    const { x, width } = this.document.free;
    return x + width * (this.grid.share?.[0] ?? 0) + this.strip * (this.widthMm + GUTTER_MM);
  }

  private closeRules(): void {
    const { pdf, yMm } = this.document;
    if (this.ruledFromMm === undefined) return;
    const { columns } = this.grid;
    this.edgesMm.slice(1, -1).forEach((edgeMm, index) => {
      pdf.setDrawColor(columns[index].group === columns[index + 1].group ? 200 : 60);
      pdf.line(this.leftMm + edgeMm, this.ruledFromMm ?? yMm, this.leftMm + edgeMm, yMm);
    });
    this.ruledFromMm = undefined;
  }

  private head(): void {
    const { document, pen, edgesMm, leftMm } = this;
    const { pdf } = document;
    const { title, columns, upright } = this.grid;
    this.topMm = document.yMm;
    useFont(pdf, true, 9);
    if (this.strip === 0) pdf.setTextColor(0).text(printable(pdf, title), leftMm, document.yMm + 3);
    document.yMm += 4.2;
    const isUpright = ({ left }: GridColumn): boolean => upright === true && !left;
    const headings = columns.map((column, index) =>
      pen.wrapped(column.heading, false, isUpright(column) ? UPRIGHT_MM : edgesMm[index + 1] - edgesMm[index]),
    );
    const groupMm = columns.some(({ group }) => group) ? GRID_LINE_MM + 0.4 : 0;
    const heightMm =
      groupMm + 1 + (upright ? UPRIGHT_MM : HEAD_LINE_MM * Math.max(...headings.map(({ length }) => length)));
    pdf.setLineWidth(0.1).setFillColor("#ededed").rect(leftMm, document.yMm, this.widthMm, heightMm, "F");
    const footMm = document.yMm + heightMm - 0.8;
    columns.forEach((column, index) => {
      const [fromMm, toMm] = [leftMm + edgesMm[index] + PAD_MM, leftMm + edgesMm[index + 1] - PAD_MM];
      if (column.group && column.group !== columns[index - 1]?.group)
        pen.write(column.group, true, fromMm, document.yMm + 2.6);
      headings[index].forEach((line, at, { length }) => {
        const backMm = HEAD_LINE_MM * (length - 1 - at);
        if (isUpright(column)) {
          useFont(pdf, false, SIZE_PT);
          pdf.setTextColor(0).text(line, toMm - 0.4 - backMm, footMm, { angle: 90 });
        } else pen.write(line, false, column.left ? fromMm : toMm, footMm - backMm, !column.left);
      });
    });
    this.ruledFromMm = document.yMm + groupMm;
    document.yMm += heightMm;
    this.closeRules();
  }

  private nextStrip(): void {
    this.closeRules();
    this.strip = (this.strip + 1) % (this.grid.strips ?? 1);
    if (this.strip === 0) {
      this.document.newPage();
      this.lowestMm = 0;
    } else this.document.yMm = this.topMm;
    this.head();
  }

  private fitted(text: string, bold: boolean, widthMm: number): string {
    let kept = text;
    for (let length = Math.min(60, text.length - 1); length > 0 && this.pen.widthMm(kept, bold) > widthMm; length--)
      kept = `${text.slice(0, length)}…`;
    return kept;
  }

  private line(line: GridLine): void {
    const { document, pen, edgesMm } = this;
    if (document.free.height < GRID_LINE_MM) this.nextStrip();
    const { leftMm } = this;
    const bold = line.bold === true || line.flag !== undefined;
    const baselineMm = document.yMm + 0.77 * GRID_LINE_MM;
    if ("text" in line) this.closeRules();
    else this.ruledFromMm ??= document.yMm;
    if (line.flag)
      document.pdf.setFillColor(FLAG_FILLS[line.flag]).rect(leftMm, document.yMm, this.widthMm, GRID_LINE_MM, "F");
    if ("text" in line) pen.write(line.text, bold, leftMm + PAD_MM, baselineMm);
    else
      line.cells.forEach((cell, index) => {
        if (cell === "") return;
        // Only words are ever cut short. A figure stays whole.
        if (!this.grid.columns[index].left)
          pen.write(cell, bold, leftMm + edgesMm[index + 1] - PAD_MM, baselineMm, true);
        else
          pen.write(
            this.fitted(cell, bold, edgesMm[index + 1] - edgesMm[index] - PAD_MM),
            bold,
            leftMm + edgesMm[index] + PAD_MM,
            baselineMm,
          );
      });
    document.yMm += GRID_LINE_MM;
    this.lowestMm = Math.max(this.lowestMm, document.yMm);
  }

  write(): void {
    const { document } = this;
    const blocks = this.grid.blocks.map((block) =>
      block.flatMap((line): GridLine[] =>
        "text" in line
          ? this.pen
              .wrapped(line.text, line.bold === true || line.flag !== undefined, this.widthMm - PAD_MM)
              .map((text) => ({ ...line, text }))
          : [line],
      ),
    );
    const neededMm = (block: GridLine[]): number => (block.length > 24 ? 4 : block.length) * GRID_LINE_MM;
    document.needs((this.grid.upright ? UPRIGHT_MM + 9 : 16) + neededMm(blocks[0]));
    this.head();
    // What fits on this page is shared evenly between its strips.
    const evenMm = (blocks.flat().length * GRID_LINE_MM) / (this.grid.strips ?? 1);
    const halfwayMm = evenMm < document.free.height - 10 ? document.yMm + evenMm - 0.1 : Number.POSITIVE_INFINITY;
    blocks.forEach((block, index) => {
      const pastHalf = this.strip === 0 && this.grid.strips === 2 && document.yMm >= halfwayMm;
      if (index > 0 && (pastHalf || document.free.height < neededMm(block))) this.nextStrip();
      const topMm = document.yMm;
      const { leftMm } = this;
      document.pdf.setDrawColor(block.length > 1 ? 60 : 200).line(leftMm, topMm, leftMm + this.widthMm, topMm);
      for (const line of block) this.line(line);
    });
    this.closeRules();
    document.yMm = this.lowestMm + 2;
  }
}

export function printGrid(document: ReportDocument, grid: Grid): void {
  if (grid.blocks.length > 0) new GridWriter(document, grid).write();
}
