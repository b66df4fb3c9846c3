import sans from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline";
import sansBold from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline";
import type { jsPDF } from "jspdf";
import { CAN_PAINT, toBePainted } from "./painted-text.ts";

const FAMILY = "sans";
const FILES = { normal: sans, bold: sansBold };

/** Stands in for a character that the font lacks, where the computer's own fonts cannot be used. */
const MISSING_GLYPH: string = "□";

/** Embeds the font on first use, and makes it the current one. */
export function useFont(pdf: jsPDF, bold: boolean, sizePt: number): void {
  if (!pdf.existsFileInVFS(`${FAMILY}-normal`)) {
    for (const [style, dataUrl] of Object.entries(FILES)) {
      pdf.addFileToVFS(`${FAMILY}-${style}`, dataUrl.slice(dataUrl.indexOf(",") + 1));
      pdf.addFont(`${FAMILY}-${style}`, FAMILY, style);
    }
  }
  pdf.setFont(FAMILY, bold ? "bold" : "normal");
  pdf.setFontSize(sizePt);
}

/** jsPDF drops what follows a tab, and any glyph that the current font lacks, without a word. */
export function printable(pdf: jsPDF, text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const glyphs: Record<number, number> = pdf.getFont().metadata.cmap.unicode.codeMap;
  return text
    .normalize("NFC")
    .replace(/[\t\r\n\v\f\u2028\u2029]+/g, " ")
    .replace(/[^ -~]/gu, (character) => {
      if (/\p{C}/u.test(character)) return MISSING_GLYPH;
      if (character.length === 1 && glyphs[character.charCodeAt(0)]) return character;
      return CAN_PAINT ? toBePainted(character) : MISSING_GLYPH;
    });
}
