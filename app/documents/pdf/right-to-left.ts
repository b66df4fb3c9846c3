import type { jsPDF, TextOptionsLight } from "jspdf";

// jsPDF turns Arabic and Hebrew only in a single string, and takes that to be in visual order already. Tables give it lists.

export const RIGHT_TO_LEFT: RegExp = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** Makes a document's `text` set such lines one by one, in the direction of the first letter. */
export function turnRightToLeft(pdf: jsPDF): void {
  const write = pdf.text.bind(pdf);
  pdf.text = (text: string | string[], xMm: number, yMm: number, options?: TextOptionsLight): jsPDF => {
    const lines = [text].flat();
    if (!lines.some((line) => RIGHT_TO_LEFT.test(line))) return write(text, xMm, yMm, options);
    const isInputRtl = RIGHT_TO_LEFT.test(/\p{L}/u.exec(lines.join(""))?.[0] ?? "");
    const order = {
      isInputVisual: false,
      isInputRtl,
      isOutputVisual: true,
      isOutputRtl: false,
      isSymmetricSwapping: true,
    };
    const lineMm = pdf.getLineHeight() / pdf.internal.scaleFactor;
    for (const [index, line] of lines.entries()) write(line, xMm, yMm + index * lineMm, { ...options, ...order });
    return pdf;
  };
}
