import { type Command, Option } from "commander";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import type { Paper } from "../reports/pdf/report-document.ts";
import type { PrintJob } from "../reports/print-jobs.ts";
import { save } from "./files.ts";

export interface PdfOptions {
  pdf?: string;
  paper: Paper;
}

export function withPdf(command: Command, what: string): Command {
  const paper = new Option("--paper <SIZE>", "the paper of the PDF").choices(["a4", "letter"]).default("a4");
  return command.option("--pdf <FILE>", `write ${what} there`).addOption(paper);
}

/** Loads jsPDF and the fonts only if a PDF is asked for. */
export async function writePdf({ pdf, paper }: PdfOptions, { ship, digest }: LoadedPack, job: PrintJob): Promise<void> {
  if (pdf === undefined) return;
  const { print } = await import("../reports/print-jobs.ts");
  await save(pdf, print({ ship, packDigest: digest, paper, at: new Date() }, job).bytes);
}
