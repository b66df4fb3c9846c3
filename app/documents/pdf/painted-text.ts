import type { jsPDF, TextOptionsLight } from "jspdf";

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
  // One beyond the first plane is two units wide already, but the mark must still say that it is painted.
  return `${character}${MARK}`;
}

function paint(pdf: jsPDF, run: string, xMm: number, yMm: number): void {
  const text = run.replaceAll(MARK, "");
  const font = `${pdf.getFont().fontStyle === "bold" ? "bold " : ""}${PIXELS_PER_EM}px sans-serif`;
  const width = Math.max(1, Math.ceil(pdf.getStringUnitWidth(run) * PIXELS_PER_EM));
  const height = Math.ceil(HEIGHT * PIXELS_PER_EM);
  const context = new OffscreenCanvas(width, height).getContext("2d");
  if (!context) throw new Error("the browser could not draw a name");
  Object.assign(context, { font, fillStyle: pdf.getTextColor(), textAlign: "center" });
  context.fillText(text, width / 2, ASCENT * PIXELS_PER_EM, width);
  const emMm = pdf.getFontSize() / pdf.internal.scaleFactor;
  const { data } = context.getImageData(0, 0, width, height);
  // With its alias, a name in the head of every page is stored once.
  pdf.addImage(
    { data, width, height },
    "RGBA",
    xMm,
    yMm - ASCENT * emMm,
    pdf.getTextWidth(run),
    HEIGHT * emMm,
    `${font} ${pdf.getTextColor()} ${text}`,
  );
}

/** Makes a document's `text` paint the marked characters, also for the tables' library. */
export function paintMarkedText(pdf: jsPDF): void {
  const write = pdf.text.bind(pdf);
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
        if (at % 2 === 1) paint(pdf, run, leftMm, baselineMm);
        else if (run) write(run, leftMm, baselineMm);
        leftMm += pdf.getTextWidth(run);
      });
    });
    return pdf;
  };
}
