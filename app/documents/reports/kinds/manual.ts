import { APP_VERSION } from "../../../product.ts";
import { type Block, manualChapters, plainText } from "../../manual-chapters.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { tableOf } from "../../tables/table.ts";
import type { PdfReport, Printing } from "../print-job.ts";
import { startReport } from "../start-report.ts";

function writeBlock(document: ReportDocument, block: Block): void {
  if (block.kind === "heading") document.heading(block.text, 10);
  else if (block.kind === "paragraph") document.paragraph(plainText(block.spans));
  else if (block.kind === "table")
    document.table(
      tableOf(
        undefined,
        block.headings,
        block.rows.map((row) => row.cells.map(plainText)),
      ),
    );
  else {
    block.items.forEach((item, index) => {
      document.paragraph(plainText(item), { bullet: block.numbered ? `${index + 1}.` : "•" });
    });
  }
}

export function manualReport(printing: Printing): PdfReport {
  const name = "Operation manual";
  const title = `Stackfast ${APP_VERSION}`;
  const document = startReport(printing, "portrait", { kind: name, title });
  const chapters = manualChapters();
  document.heading("Stackfast operation manual", 18);
  document.paragraph(`Contents: ${chapters.map((chapter, index) => `${index + 1} ${chapter.title}`).join(", ")}.`);
  chapters.forEach((chapter, index) => {
    document.heading(`${index + 1}  ${chapter.title}`, 13);
    for (const block of chapter.blocks) writeBlock(document, block);
  });
  return { ...document.finish(), name, title };
}
