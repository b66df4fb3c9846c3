import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import type { Paper } from "./pdf/page.ts";
import type { PdfReport, PrintJob } from "./reports/print-job.ts";

export interface PdfSettings {
  /** A4 unless given. */
  paper?: Paper;
  /** The time of printing on every page; now unless given. */
  at?: Date;
}

/** Loads jsPDF and the fonts only when it is called. */
export async function makePdf(
  { ship, digest }: Pick<LoadedPack, "ship" | "digest">,
  job: PrintJob,
  { paper = "a4", at = new Date() }: PdfSettings = {},
): Promise<PdfReport> {
  const { print } = await import("./reports/print.ts");
  return print({ ship, packDigest: digest, paper, at }, job);
}
