import { type Command, Option } from "commander";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { makePdf } from "../documents/make-pdf.ts";
import type { Paper } from "../documents/pdf/page.ts";
import type { PrintJob } from "../documents/reports/print-job.ts";
import type { Output } from "./outputs.ts";

export interface PdfOptions {
  pdf?: string;
  paper: Paper;
}

export function withPdf(command: Command, what: string): Command {
  const paper = new Option("--paper <SIZE>", "the paper of the PDF").choices(["a4", "letter"]).default("a4");
  return command.option("--pdf <FILE>", `write ${what} there`).addOption(paper);
}

/** Nothing without `--pdf`. */
export async function pdfOutput(
  { pdf, paper }: PdfOptions,
  loaded: Pick<LoadedPack, "ship" | "digest">,
  job: PrintJob,
): Promise<Output[]> {
  return pdf === undefined
    ? []
    : [{ flag: "--pdf", path: pdf, content: (await makePdf(loaded, job, { paper })).bytes }];
}
