import { type Command, Option } from "commander";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { makePdf } from "../documents/make-pdf.ts";
import type { Paper } from "../documents/pdf/page.ts";
import type { PrintJob } from "../documents/reports/print-job.ts";
import { save } from "./files.ts";

export interface PdfOptions {
  pdf?: string;
  paper: Paper;
}

export function withPdf(command: Command, what: string): Command {
  const paper = new Option("--paper <SIZE>", "the paper of the PDF").choices(["a4", "letter"]).default("a4");
  return command.option("--pdf <FILE>", `write ${what} there`).addOption(paper);
}

export async function writePdf({ pdf, paper }: PdfOptions, loaded: LoadedPack, job: PrintJob): Promise<void> {
  if (pdf !== undefined) await save(pdf, (await makePdf(loaded, job, { paper })).bytes);
}
