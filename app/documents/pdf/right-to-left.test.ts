import { expect, test } from "vitest";
import { readPdf } from "../../testing/read-pdf.ts";
import { printGrid } from "./grid.ts";
import { ReportDocument } from "./report-document.ts";

const STAMPS = { ship: "S", kind: "K", title: "T", software: "S", printedAt: "P", standing: "D" };
const WRITERS = {
  "a wrapped table cell": (document, text) => document.table({ headings: ["A"], rows: [{ cells: [text] }] }),
  "a paragraph": (document, text) => document.paragraph(text),
  "a grid": (document, text) =>
    printGrid(document, { title: "G", columns: [{ heading: "A", width: 1 }], blocks: [[{ text }]] }),
};

// The reader turns what it finds on the page back into the order of reading.
test.each(Object.keys(WRITERS).flatMap((place) => ["אבג 123 דהו", "مرحبا 123 سفينة"].map((words) => [place, words])))(
  "%s keeps the order of %s",
  async (place, words) => {
    const document = new ReportDocument("a4", "portrait", STAMPS);
    WRITERS[place](document, `${words} `.repeat(20).trim());
    const text = (await readPdf(document.finish().bytes)).text.normalize("NFKC");
    for (const word of words.split(" ")) expect(text.split(word)).toHaveLength(21);
  },
);
