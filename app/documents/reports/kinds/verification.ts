import type { Progress } from "../../../../lashing-core/advice/trial.ts";
import type { LoadedPack } from "../../../../ship-data/pack/load-pack.ts";
import type { Comparison } from "../../../../test-conditions/compare.ts";
import { krReportItems } from "../../../../test-conditions/kr-test-report.ts";
import { SOURCE_MEANINGS, testResults, verificationLine, verifyPack } from "../../../../test-conditions/verify.ts";
import { DISCLAIMER } from "../../../product.ts";
import { printListing } from "../../pdf/listing.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { krReportTable } from "../../tables/kr-report-table.ts";
import { conditionTable } from "../../tables/result-tables.ts";
import { particularsTable } from "../../tables/ship-tables.ts";
import {
  comparisonCells,
  comparisonsTable,
  coverageLine,
  packTable,
  setsTable,
  TOLERANCES,
} from "../../tables/verification-tables.ts";
import type { PdfReport, Printing } from "../print-job.ts";
import { startReport } from "../start-report.ts";
import { writeBay, writeGear } from "./full.ts";

const WORST_SHOWN = 12;
/** Of each column after the stack; negative for one that is left-aligned. */
const WIDTHS = [-36, -23, 9, 9, 7, -5, 6, 6];
const SHORT_FORMS: Record<string, string> = { "within-limits": "within", "not-checked": "unchk.", starboard: "stbd" };
const LONG_FORMS = new RegExp(Object.keys(SHORT_FORMS).join("|"));

function listingLine(cells: readonly string[]): string {
  return WIDTHS.map((width, index) =>
    width < 0 ? ` ${cells[index]}`.padEnd(-width).slice(0, -width) : cells[index].slice(0, width - 1).padStart(width),
  ).join("");
}

/** Every point, stack by stack. One that fails is shaded and marked. */
function listComparisons(document: ReportDocument, comparisons: readonly Comparison[]): void {
  const stacks = [...new Set(comparisons.map(({ stack }) => stack))].sort();
  const blocks = stacks.map((stack) => [
    { text: stack, bold: true },
    ...comparisons
      .filter((each) => each.stack === stack)
      .sort((a, b) => a.place.localeCompare(b.place) || a.quantity.localeCompare(b.quantity))
      .map((each) => ({
        text: `${listingLine(
          comparisonCells(each)
            .slice(1)
            .map((cell) => cell.replace(LONG_FORMS, (word) => SHORT_FORMS[word])),
        )}${each.passed ? "" : " X"}`,
        flag: each.passed ? undefined : ("not-checked" as const),
      })),
  ]);
  printListing(document, {
    head: [listingLine(["Place", "Quantity", "Stored", "Computed", "Dev.", "", "%all.", "%res."])],
    blocks,
    columns: 2,
    flowing: true,
  });
}

export function verificationReport(printing: Printing, loaded: LoadedPack, progress?: Progress): PdfReport {
  const verification = verifyPack(loaded);
  const verdict = verificationLine(verification);
  const name = "Verification report";
  const title = "Test conditions";
  const document = startReport(printing, "landscape", {
    kind: name,
    title,
    verdict: { text: verdict, tone: verification.verdict === "passed" ? "plain" : "trouble" },
  });
  document.heading(verdict, 14);
  document.tablesBeside(packTable(loaded, loaded.ship.standing), particularsTable(loaded.ship));
  document.table(setsTable(verification.sets));
  for (const kind of new Set(verification.sets.map((set) => set.kind))) {
    document.paragraph(`${verification.sets.find((set) => set.kind === kind)?.source}: ${SOURCE_MEANINGS[kind]}`, {
      sizePt: 7.5,
    });
  }
  document.paragraph(`${TOLERANCES} ${coverageLine(verification.gaps)} ${DISCLAIMER}`, { sizePt: 7.5 });
  document.signatures(["Surveyor", "Society", "Master", "Place and date"]);
  for (const set of verification.sets)
    document.table(
      comparisonsTable(`${set.title}, against ${set.source}: the worst points`, set.comparisons.slice(0, WORST_SHOWN)),
    );

  const results = testResults(loaded);
  const krItems = krReportItems(loaded.ship, results);
  if (krItems.length > 0) document.table(krReportTable(krItems));
  if (results.length > 0) writeGear(document, results[0]);
  results.forEach((result, index) => {
    progress?.(index, results.length);
    document.newPart(`Test condition ${index + 1}: ${result.condition.title}`);
    document.heading(`Test condition ${index + 1}: inputs and outputs`, 14);
    document.table(conditionTable(result));
    for (const bay of result.ship.bays) writeBay(document, result, bay, `Test condition ${index + 1}, `);
    for (const set of verification.sets.filter((each) => each.index === index)) {
      document.newPage();
      document.heading(`Test condition ${index + 1}: every read-out point against ${set.source}`);
      listComparisons(document, set.comparisons);
    }
  });
  return { ...document.finish(), name, title, verdict };
}
