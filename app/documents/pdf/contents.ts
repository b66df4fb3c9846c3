import type { jsPDF } from "jspdf";
import type { Rectangle } from "../drawing/shapes.ts";
import { printable, useFont } from "./fonts.ts";

export interface Bookmark {
  name: string;
  page: number;
}

const LINE_MM = 5.2;
const GUTTER_MM = 12;

/** In as many columns as they need. Each line is a link. */
export function drawContents(pdf: jsPDF, marks: readonly Bookmark[], { x, y, width, height }: Rectangle): void {
  const perColumn = Math.floor(height / LINE_MM);
  const columns = Math.max(width > 200 ? 2 : 1, Math.ceil(marks.length / perColumn));
  const widthMm = (width - GUTTER_MM * (columns - 1)) / columns;
  useFont(pdf, false, 9.5);
  pdf.setTextColor(0).setDrawColor(190).setLineWidth(0.1);
  marks.forEach(({ name, page }, index) => {
    const leftMm = x + Math.floor(index / perColumn) * (widthMm + GUTTER_MM);
    const topMm = y + (index % perColumn) * LINE_MM;
    pdf.text(pdf.splitTextToSize(printable(pdf, name), widthMm - 10)[0], leftMm, topMm + 3.8);
    pdf.text(`${page}`, leftMm + widthMm, topMm + 3.8, { align: "right" });
    pdf.line(leftMm, topMm + LINE_MM, leftMm + widthMm, topMm + LINE_MM);
    pdf.link(leftMm, topMm, widthMm, LINE_MM, { pageNumber: page });
  });
}

export function addBookmarks(pdf: jsPDF, marks: readonly Bookmark[]): void {
  // jsPDF writes a bookmark's name unencoded.
  for (const { name, page } of marks) pdf.outline.add(null, name.replace(/[^ -~]/gu, "?"), { pageNumber: page });
}
