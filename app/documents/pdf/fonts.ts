import sans from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline";
import sansBold from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?inline";
import mono from "dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf?inline";
import monoBold from "dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf?inline";
import type { jsPDF } from "jspdf";

export type Family = "sans" | "mono";

const FILES: Record<Family, Record<"normal" | "bold", string>> = {
  sans: { normal: sans, bold: sansBold },
  mono: { normal: mono, bold: monoBold },
};

/** Stands in for a character that the font lacks. */
const MISSING_GLYPH: string = "□";

/** Embeds a family on first use, and makes it the current font. */
export function useFont(pdf: jsPDF, family: Family, bold: boolean, sizePt: number): void {
  if (!pdf.existsFileInVFS(`${family}-normal`)) {
    for (const [style, dataUrl] of Object.entries(FILES[family])) {
      pdf.addFileToVFS(`${family}-${style}`, dataUrl.slice(dataUrl.indexOf(",") + 1));
      pdf.addFont(`${family}-${style}`, family, style);
    }
  }
  pdf.setFont(family, bold ? "bold" : "normal");
  pdf.setFontSize(sizePt);
}

/** jsPDF drops what follows a tab, and any glyph that the current font lacks, without a word. */
export function printable(pdf: jsPDF, text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  const glyphs: Record<number, number> = pdf.getFont().metadata.cmap.unicode.codeMap;
  return text
    .normalize("NFC")
    .replace(/[\t\r\n\v\f\u2028\u2029]+/g, " ")
    .replace(/[^ -~]/gu, (character) =>
      character.length === 1 && !/\p{C}/u.test(character) && glyphs[character.charCodeAt(0)]
        ? character
        : MISSING_GLYPH,
    );
}
