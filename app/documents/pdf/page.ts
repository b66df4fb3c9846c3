import type { Verdict } from "../../../lashing-core/base/verdict.ts";

export type Paper = "a4" | "letter";

/** The result in the band at the head of each page. Only `exceeded` is red. */
export interface Banner {
  text: string;
  tone: "plain" | "trouble" | "exceeded";
}

export function toneOf(verdict: Verdict): Banner["tone"] {
  return verdict === "within-limits" ? "plain" : verdict === "exceeded" ? "exceeded" : "trouble";
}

/** What jsPDF has and its types leave out. */
export interface PdfInternals {
  pdfEscape16(text: string, font: unknown): string;
  internal: { write(command: string): void };
}
