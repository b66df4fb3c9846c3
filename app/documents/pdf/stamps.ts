import type { jsPDF } from "jspdf";
import { printable, useFont } from "./fonts.ts";
import type { Banner } from "./page.ts";

/** What every page of a report says. */
export interface Stamps {
  ship: string;
  kind: string;
  title: string;
  software: string;
  printedAt: string;
  /** The fingerprint of the inputs, where there are any. */
  inputs?: string;
  standing: string;
  /** With its factors, under a rule that has routes. */
  route?: string;
  verdict?: Banner;
  sailed?: string;
}

export const MARGIN_MM: number = 11;
export const FOOT_MM: number = 15;
export const ALARM_COLOUR: string = "#8f100c";
const BAND_COLOURS: Record<Banner["tone"], string> = { plain: "#ffffff", trouble: "#43306e", exceeded: ALARM_COLOUR };
const LINE_MM = 3.7;
/** A longer title is cut short in the stamp. The summary prints it whole. */
const TITLE_LENGTH = 400;

interface Block {
  lines: string[];
  bold: boolean;
  sizePt: number;
  band?: Banner["tone"];
}

/** The head of each page. It is measured once, so that the pages leave room for it however it wraps. */
export class PageStamps {
  readonly heightMm: number;
  private readonly pdf: jsPDF;
  private readonly stamps: Stamps;
  private readonly blocks: Block[];
  private readonly widthMm: number;

  constructor(pdf: jsPDF, stamps: Stamps) {
    this.pdf = pdf;
    this.stamps = stamps;
    this.widthMm = pdf.internal.pageSize.getWidth() - 2 * MARGIN_MM;
    const title = stamps.title.length > TITLE_LENGTH ? `${stamps.title.slice(0, TITLE_LENGTH)}…` : stamps.title;
    const state = [stamps.verdict?.text, stamps.standing, stamps.route].filter(Boolean).join("   |   ");
    this.blocks = [
      this.measure(stamps.ship, true, 9.5),
      this.measure(`${stamps.kind}: ${title}`, false, 9),
      ...(stamps.sailed ? [this.measure(stamps.sailed, false, 9)] : []),
      { ...this.measure(state, true, 9), band: stamps.verdict?.tone ?? "plain" },
    ];
    this.heightMm = MARGIN_MM + this.blocks.reduce((sum, { lines }) => sum + lines.length * LINE_MM, 0) + 3.5;
  }

  private measure(text: string, bold: boolean, sizePt: number): Block {
    useFont(this.pdf, bold, sizePt);
    return { lines: this.pdf.splitTextToSize(printable(this.pdf, text), this.widthMm - 4), bold, sizePt };
  }

  /** `part` names the part of a report that the page belongs to. It stands beside a short title. */
  draw(page: number, pages: number, part?: string): void {
    const { pdf, stamps, widthMm } = this;
    pdf.setPage(page).setLineDashPattern([], 0).setLineWidth(0.25).setDrawColor(0).setTextColor(0);
    let yMm = MARGIN_MM;
    for (const { lines, bold, sizePt, band } of this.blocks) {
      useFont(pdf, bold, sizePt);
      if (band) {
        pdf.setFillColor(BAND_COLOURS[band]).rect(MARGIN_MM, yMm - 2.2, widthMm, lines.length * LINE_MM + 1.2, "FD");
        pdf.setTextColor(band === "plain" ? 0 : 255);
        yMm += 1.3;
      }
      for (const line of lines) {
        pdf.text(line, MARGIN_MM + (band ? 2 : 0), yMm);
        yMm += LINE_MM;
      }
    }
    if (part) {
      useFont(pdf, false, 9);
      const titleMm = pdf.getTextWidth(this.blocks[1].lines[0]);
      useFont(pdf, true, 9);
      const [line] = pdf.splitTextToSize(printable(pdf, part), 0.7 * widthMm);
      if (titleMm + pdf.getTextWidth(line) < widthMm)
        pdf
          .setTextColor(0)
          .text(line, MARGIN_MM + widthMm, MARGIN_MM + this.blocks[0].lines.length * LINE_MM, { align: "right" });
    }
    const footMm = pdf.internal.pageSize.getHeight() - FOOT_MM + 2;
    // The lashing plan is landscape, and has nothing under 9 pt.
    useFont(pdf, false, widthMm > 240 ? 9 : 7.5);
    pdf.setTextColor(0).line(MARGIN_MM, footMm, MARGIN_MM + widthMm, footMm);
    pdf.text(
      [stamps.software, `Printed ${stamps.printedAt}`, stamps.inputs].filter(Boolean).join("  ·  "),
      MARGIN_MM,
      footMm + 3.6,
    );
    pdf.text(`Page ${page} of ${pages}`, MARGIN_MM + widthMm, footMm + 3.6, { align: "right" });
  }
}
