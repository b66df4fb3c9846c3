import type { jsPDF } from "jspdf";
import { printable, useFont } from "./fonts.ts";
import type { PdfInternals } from "./page.ts";
import { RIGHT_TO_LEFT } from "./right-to-left.ts";

// The forces of a large ship come to half a million figures, and few of them differ. Each is measured and encoded once.

interface Known {
  text: string;
  widthMm: number;
  /** Undefined for a text that jsPDF must set itself. */
  hex?: string;
}

/** Sets short texts in one size, many times faster than jsPDF does. */
export class QuickPen {
  private readonly pdf: jsPDF;
  private readonly sizePt: number;
  private readonly known = [new Map<string, Known>(), new Map<string, Known>()];
  private readonly fontIds: string[];

  constructor(pdf: jsPDF, sizePt: number) {
    this.pdf = pdf;
    this.sizePt = sizePt;
    this.fontIds = [false, true].map((bold) => {
      useFont(pdf, bold, sizePt);
      return `${pdf.getFont().id}`;
    });
  }

  private measured(raw: string, bold: boolean): Known {
    const { pdf } = this;
    let known = this.known[Number(bold)].get(raw);
    if (!known) {
      useFont(pdf, bold, this.sizePt);
      const text = printable(pdf, raw);
      const hex =
        text === raw && !RIGHT_TO_LEFT.test(text)
          ? (pdf as unknown as PdfInternals).pdfEscape16(text, pdf.getFont())
          : undefined;
      known = { text, widthMm: pdf.getTextWidth(text), hex };
      this.known[Number(bold)].set(raw, known);
    }
    return known;
  }

  widthMm(text: string, bold: boolean): number {
    return this.measured(text, bold).widthMm;
  }

  /** Breaks a text at its spaces, and within a word only if that is too long by itself. */
  wrapped(text: string, bold: boolean, widthMm: number): string[] {
    const lines: string[] = [];
    let usedMm = Number.POSITIVE_INFINITY;
    for (const word of text.match(/\S{1,40}/gu) ?? []) {
      const wordMm = this.widthMm(` ${word}`, bold);
      if (usedMm + wordMm <= widthMm) lines[lines.length - 1] += ` ${word}`;
      else lines.push(word);
      usedMm = lines.at(-1) === word ? wordMm : usedMm + wordMm;
    }
    return lines;
  }

  /** In black. `xMm` is the left edge, or with `right` the right one. */
  write(raw: string, bold: boolean, xMm: number, yMm: number, right: boolean = false): void {
    const { pdf } = this;
    const { text, widthMm, hex } = this.measured(raw, bold);
    const leftMm = right ? xMm - widthMm : xMm;
    if (hex === undefined) {
      useFont(pdf, bold, this.sizePt);
      pdf.setTextColor(0).text(text, leftMm, yMm);
      return;
    }
    const [x, y] = [leftMm, pdf.internal.pageSize.getHeight() - yMm].map((mm) =>
      (mm * pdf.internal.scaleFactor).toFixed(1),
    );
    (pdf as unknown as PdfInternals).internal.write(
      `BT 0 g /${this.fontIds[Number(bold)]} ${this.sizePt} Tf ${x} ${y} Td <${hex}> Tj ET`,
    );
  }
}
