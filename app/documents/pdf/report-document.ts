import { jsPDF } from "jspdf";
import { autoTable } from "jspdf-autotable";
import type { Rectangle, Scene } from "../drawing/shapes.ts";
import { headingText, isRightAligned, type Table } from "../tables/table.ts";
import { addBookmarks, type Bookmark, drawContents } from "./contents.ts";
import { drawScene } from "./draw-scene.ts";
import { printable, useFont } from "./fonts.ts";
import type { Paper } from "./page.ts";
import { paintMarkedText } from "./painted-text.ts";
import { turnRightToLeft } from "./right-to-left.ts";
import { FOOT_MM, MARGIN_MM, PageStamps, type Stamps } from "./stamps.ts";

export const FLAG_FILLS = { exceeded: "#e9b4b0", "not-checked": "#d9d9d9" } as const;
const GUTTER_MM = 6;

type Orientation = "portrait" | "landscape";

/** A report being written from the top down. Every page gets its stamps when it is finished. */
export class ReportDocument {
  readonly pdf: jsPDF;
  yMm: number;
  /** Measured for the width of this page. */
  private stamps: PageStamps;
  private readonly layout: { paper: Paper; orientation: Orientation; stamps: Stamps };
  private readonly parts: { name?: string; firstPage: number; orientation: Orientation; stamps: PageStamps }[];
  private readonly bookmarks: Bookmark[] = [];
  private contents?: { page: number; area: Rectangle };

  constructor(paper: Paper, orientation: Orientation, stamps: Stamps) {
    this.pdf = new jsPDF({
      format: paper,
      orientation,
      unit: "mm",
      compress: true,
      putOnlyUsedFonts: true,
      floatPrecision: 2,
    });
    turnRightToLeft(this.pdf);
    paintMarkedText(this.pdf);
    this.pdf.setProperties({ title: stamps.kind, creator: stamps.software });
    this.layout = { paper, orientation, stamps };
    this.stamps = new PageStamps(this.pdf, stamps);
    this.parts = [{ firstPage: 1, orientation, stamps: this.stamps }];
    this.yMm = this.stamps.heightMm;
  }

  /** What is left of the page. */
  get free(): Rectangle {
    const { pageSize } = this.pdf.internal;
    return {
      x: MARGIN_MM,
      y: this.yMm,
      width: pageSize.getWidth() - 2 * MARGIN_MM,
      height: pageSize.getHeight() - FOOT_MM - this.yMm,
    };
  }

  /** Does nothing on a page that is still empty. */
  newPage(): void {
    if (this.yMm > this.stamps.heightMm) this.pdf.addPage();
    this.yMm = this.stamps.heightMm;
  }

  /** Starts a page, from which on the head also has this name. */
  newPart(name: string, orientation: Orientation = this.layout.orientation): void {
    this.newPage();
    if (orientation !== this.parts.at(-1)?.orientation) this.turnEmptyPage(orientation);
    this.parts.push({ name, firstPage: this.pdf.getNumberOfPages(), orientation, stamps: this.stamps });
    this.bookmark(name);
  }

  /** The pages that follow are turned too. */
  private turnEmptyPage(orientation: Orientation): void {
    const page = this.pdf.getNumberOfPages();
    this.pdf.addPage(this.layout.paper, orientation).deletePage(page).setPage(page);
    this.stamps = new PageStamps(this.pdf, this.layout.stamps);
    this.yMm = this.stamps.heightMm;
  }

  /** Lists this page in the PDF's bookmarks and in the contents. */
  bookmark(name: string): void {
    this.bookmarks.push({ name, page: this.pdf.getNumberOfPages() });
  }

  /** Keeps the rest of this page for the contents, which are known only at the end. */
  leaveRoomForContents(): void {
    this.heading("Contents", 13);
    this.contents = { page: this.pdf.getNumberOfPages(), area: this.free };
    this.newPage();
  }

  /** Writes in an area, outside the flow of the page, and gives the height that it takes. With `measure` it only gives that. */
  label(
    text: string | readonly string[],
    { x, y, width }: Rectangle,
    { bold = false, inverse = false, sizePt = 9, measure = false } = {},
  ): number {
    const { pdf } = this;
    const [lineMm, padMm] = [sizePt * 0.42, inverse ? 1.2 : 0];
    useFont(pdf, bold, sizePt);
    const lines = [text]
      .flat()
      .flatMap((each): string[] => pdf.splitTextToSize(printable(pdf, each), width - 2 * padMm));
    const heightMm = lines.length * lineMm + padMm;
    if (measure) return heightMm;
    if (inverse) pdf.setFillColor("#000000").rect(x, y, width, heightMm, "F");
    lines.forEach((line, index) => {
      pdf.setTextColor(inverse ? 255 : 0).text(line, x + padMm, y + padMm / 2 + (index + 0.78) * lineMm);
    });
    return heightMm;
  }

  /** A PNG across the page. */
  picture(dataUrl: string): void {
    const { width, height } = this.pdf.getImageProperties(dataUrl);
    const heightMm = (this.free.width * height) / width;
    this.needs(heightMm + 8);
    this.pdf.addImage(dataUrl, "PNG", MARGIN_MM, this.yMm, this.free.width, heightMm, undefined, "FAST");
    this.yMm += heightMm + 1;
  }

  needs(heightMm: number): void {
    if (this.free.height < heightMm) this.newPage();
  }

  paragraph(text: string, { bold = false, sizePt = 8.5, bullet = "" } = {}): void {
    const { pdf } = this;
    const lineMm = sizePt * 0.45;
    const indentMm = bullet ? 5 : 0;
    useFont(pdf, bold, sizePt);
    const lines: string[] = pdf.splitTextToSize(printable(pdf, text), this.free.width - indentMm);
    lines.forEach((line, index) => {
      this.needs(lineMm + 1);
      this.yMm += lineMm;
      pdf.setTextColor(0).text(line, MARGIN_MM + indentMm, this.yMm);
      if (bullet && index === 0) pdf.text(bullet, MARGIN_MM + 0.5, this.yMm);
    });
    this.yMm += 1.8;
  }

  /** Keeps some room under it, so that it never ends a page. */
  heading(text: string, sizePt: number = 11): void {
    this.needs(26);
    if (this.yMm > this.stamps.heightMm) this.yMm += 1.5;
    this.paragraph(text, { bold: true, sizePt });
  }

  /** `share` is the part of the page's width that it takes, as from and to. Its head repeats on every page. */
  table({ title, headings, rows }: Table, share: [from: number, to: number] = [0, 1], sizePt: number = 7.5): void {
    if (rows.length === 0) return;
    const { pdf } = this;
    if (share[0] === 0) this.needs(20);
    const { width } = this.free;
    const margin = {
      top: this.stamps.heightMm,
      bottom: FOOT_MM,
      left: MARGIN_MM + width * share[0] + (share[0] > 0 ? GUTTER_MM / 2 : 0),
      right: MARGIN_MM + width * (1 - share[1]) + (share[1] < 1 ? GUTTER_MM / 2 : 0),
    };
    const clean = (text: string, bold: boolean): string => {
      useFont(pdf, bold, sizePt);
      return printable(pdf, text);
    };
    const halign = (column: number): "left" | "right" => (isRightAligned(headings[column]) ? "right" : "left");
    const caption = title
      ? [
          [
            {
              content: clean(title, true),
              colSpan: headings.length,
              styles: { fontSize: sizePt + 1.5, fillColor: "#ffffff", cellPadding: { top: 1, bottom: 0.8 } },
            },
          ],
        ]
      : [];
    const head = headings.some(Boolean)
      ? [
          headings.map((heading, column) => ({
            content: clean(headingText(heading), true),
            styles: { halign: halign(column) },
          })),
        ]
      : [];
    autoTable(pdf, {
      startY: this.yMm,
      margin,
      theme: "plain",
      rowPageBreak: "avoid",
      styles: {
        font: "sans",
        fontSize: sizePt,
        textColor: 0,
        cellPadding: { vertical: 0.5, horizontal: 1 },
        lineColor: 170,
        lineWidth: { bottom: 0.1 },
      },
      headStyles: { fillColor: "#ededed", valign: "bottom" },
      head: [...caption, ...head],
      body: rows.map(({ cells, flag }) =>
        cells.map((cell, column) => ({
          content: clean(cell, flag !== undefined),
          styles: { halign: halign(column), ...(flag && { fillColor: FLAG_FILLS[flag], fontStyle: "bold" as const }) },
        })),
      ),
      didDrawPage: ({ cursor }) => {
        this.yMm = (cursor?.y ?? this.yMm) + 3;
      },
    });
  }

  /** Two columns of tables. Either may run on to the next page. */
  tablesBeside(left: Table | Table[], right: Table | Table[], split: number = 0.5, sizePt?: number): void {
    const { pdf } = this;
    this.needs(40);
    const start = { page: pdf.getNumberOfPages(), yMm: this.yMm };
    for (const table of [left].flat()) this.table(table, [0, split], sizePt);
    const leftEnd = { page: pdf.getNumberOfPages(), yMm: this.yMm };
    pdf.setPage(start.page);
    this.yMm = start.yMm;
    for (const table of [right].flat()) this.table(table, [split, 1], sizePt);
    const rightPage = pdf.getCurrentPageInfo().pageNumber;
    if (rightPage < leftEnd.page || (rightPage === leftEnd.page && leftEnd.yMm > this.yMm)) this.yMm = leftEnd.yMm;
    pdf.setPage(pdf.getNumberOfPages());
  }

  /** Scenes next to each other, each under its caption. */
  scenes(captioned: readonly (readonly [caption: string, scene: Scene])[], maxHeightMm: number): void {
    this.needs(maxHeightMm);
    const { x, y, width } = this.free;
    const eachMm = (width - GUTTER_MM * (captioned.length - 1)) / captioned.length;
    const heights = captioned.map(([caption, scene], index) => {
      const leftMm = x + index * (eachMm + GUTTER_MM);
      useFont(this.pdf, true, 9);
      this.pdf.setTextColor(0).text(printable(this.pdf, caption), leftMm + eachMm / 2, y + 3.5, { align: "center" });
      return drawScene(this.pdf, scene, { x: leftMm, y: y + 5, width: eachMm, height: maxHeightMm - 7 });
    });
    this.yMm += Math.max(...heights) + 7;
  }

  signatures(labels: readonly string[], sizePt: number = 7.5): void {
    this.needs(14);
    const { x, y, width } = this.free;
    const eachMm = width / labels.length;
    useFont(this.pdf, false, sizePt);
    this.pdf.setDrawColor(0).setLineWidth(0.2).setTextColor(0);
    labels.forEach((label, index) => {
      this.pdf
        .line(x + index * eachMm, y + 9.5, x + (index + 1) * eachMm - GUTTER_MM, y + 9.5)
        .text(label, x + index * eachMm, y + 13.2);
    });
    this.yMm += 16;
  }

  finish(): { bytes: Uint8Array; pages: number } {
    const pages = this.pdf.getNumberOfPages();
    if (this.contents) drawContents(this.pdf.setPage(this.contents.page), this.bookmarks, this.contents.area);
    if (this.bookmarks.length > 1) addBookmarks(this.pdf, this.bookmarks);
    for (let page = 1; page <= pages; page++) {
      const part = this.parts.findLast(({ firstPage }) => firstPage <= page);
      part?.stamps.draw(page, pages, part.name);
    }
    return { bytes: new Uint8Array(this.pdf.output("arraybuffer")), pages };
  }
}
