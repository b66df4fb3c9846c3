import type { jsPDF, TextOptionsLight } from "jspdf";
import type { PdfInternals } from "./page.ts";

// The embedded font has no Chinese, Japanese or Korean. In a browser such text is painted with the computer's fonts, as a picture.

export const CAN_PAINT: boolean = typeof OffscreenCanvas !== "undefined";

/** A private character that the font lacks too. With the one before it, it takes the room of a square sign when lines are wrapped. */
const MARK = "\uf8f0";
const PAINTED = new RegExp(`((?:.${MARK})+)`, "u");
const PIXELS_PER_EM = 72;
/** In ems. */
const ASCENT = 0.95;
const HEIGHT = 1.2;

export function toBePainted(character: string): string {
  return `${character}${MARK}`;
}

/** One bit for each pixel, as an inline image mask. It takes the colour of the text around it. */
function maskOf(text: string, bold: boolean, width: number): string {
  const height = Math.ceil(HEIGHT * PIXELS_PER_EM);
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("the browser could not draw a name");
  Object.assign(context, { font: `${bold ? "bold " : ""}${PIXELS_PER_EM}px sans-serif`, textAlign: "center" });
  context.fillText(text, width / 2, ASCENT * PIXELS_PER_EM, width);
  const { data } = context.getImageData(0, 0, width, height);
  let hex = "";
  for (let pixel = 0; pixel < width * height; pixel += 4)
    hex += [0, 1, 2, 3].reduce((bits, next) => 2 * bits + Number(data[4 * (pixel + next) + 3] < 128), 0).toString(16);
  return `BI /W ${width} /H ${height} /IM true /BPC 1 /F /AHx ID ${hex}> EI`;
}

function paint(pdf: jsPDF, masks: Map<string, string>, run: string, xMm: number, yMm: number): void {
  const { scaleFactor, pageSize, write } = (pdf as unknown as PdfInternals & jsPDF).internal;
  const bold = pdf.getFont().fontStyle === "bold";
  const key = `${bold} ${run}`;
  // Each line of a mask is whole bytes.
  const width = 8 * Math.ceil((pdf.getStringUnitWidth(run) * PIXELS_PER_EM) / 8 + 0.01);
  if (!masks.has(key)) masks.set(key, maskOf(run.replaceAll(MARK, ""), bold, width));
  const sizePt = pdf.getFontSize();
  const bottomPt = (pageSize.getHeight() - yMm) * scaleFactor - (HEIGHT - ASCENT) * sizePt;
  const place = [pdf.getTextWidth(run) * scaleFactor, 0, 0, HEIGHT * sizePt, xMm * scaleFactor, bottomPt];
  pdf.saveGraphicsState().setFillColor(pdf.getTextColor());
  write(`${place.map((value) => value.toFixed(2)).join(" ")} cm ${masks.get(key)}`);
  pdf.restoreGraphicsState();
}

/** Makes a document's `text` paint the marked characters, also for the tables' library. */
export function paintMarkedText(pdf: jsPDF): void {
  const write = pdf.text.bind(pdf);
  const masks = new Map<string, string>();
  pdf.text = (text: string | string[], xMm: number, yMm: number, options?: TextOptionsLight): jsPDF => {
    const lines = [text].flat();
    if (!lines.some((line) => line.includes(MARK))) return write(text, xMm, yMm, options);
    lines.forEach((line, index) => {
      const baselineMm = yMm + (index * pdf.getLineHeight()) / pdf.internal.scaleFactor;
      const before = options?.align === "right" ? 1 : options?.align === "center" ? 0.5 : 0;
      let leftMm = xMm - before * pdf.getTextWidth(line);
      // A long word may have been broken between a character and its mark.
      const whole = line.replace(new RegExp(`^${MARK}`), "");
      const last = lines[index + 1]?.startsWith(MARK) ? MARK : "";
      `${whole}${last}`.split(PAINTED).forEach((run, at) => {
        if (at % 2 === 1) paint(pdf, masks, run, leftMm, baselineMm);
        else if (run) write(run, leftMm, baselineMm);
        leftMm += pdf.getTextWidth(run);
      });
    });
    return pdf;
  };
}
