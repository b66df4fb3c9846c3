import type { Progress } from "../../../../lashing-core/condition/trial.ts";
import { registerOf } from "../../../../lashing-core/rules/registers.ts";
import type { LoadedPack } from "../../../../ship-data/pack/load-pack.ts";
import type { Comparison } from "../../../../test-conditions/compare.ts";
import { krReportItems } from "../../../../test-conditions/kr-test-report.ts";
import { SOURCE_MEANINGS, type Verification, verificationLine } from "../../../../test-conditions/verification.ts";
import { testResults, verifyPack } from "../../../../test-conditions/verify.ts";
import { DISCLAIMER } from "../../../product.ts";
import { type Grid, type GridColumn, type GridLine, printGrid } from "../../pdf/grid.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { clausesLine, clausesTable } from "../../tables/clause-tables.ts";
import { krReportTable } from "../../tables/kr-report-table.ts";
import { conditionTable } from "../../tables/result-tables.ts";
import { revisionChangesTable } from "../../tables/revision-changes.ts";
import { particularsTable, shipWarningsTable } from "../../tables/ship-tables.ts";
import {
  comparisonCells,
  comparisonsTable,
  coverageLine,
  packTable,
  setsTable,
  TOLERANCES,
  worstSet,
} from "../../tables/verification-tables.ts";
import type { PdfReport, Printing } from "../print-job.ts";
import { startReport } from "../start-report.ts";
import { writeBay, writeGear } from "./full.ts";

const WORST_SHOWN = 12;
const SETS_SHOWN = 9;
const POINT_COLUMNS: GridColumn[] = [
  { heading: "Place", width: 28.5, left: true },
  { heading: "Quantity", width: 50, left: true },
  { heading: "Stored", width: 13 },
  { heading: "Computed", width: 13 },
  { heading: "Unit", width: 6.5, left: true },
  { heading: "% of allowable", width: 11.5 },
  { heading: "% of result", width: 9 },
  { heading: "", width: 2.5 },
];

/** Every point, stack by stack. One that fails is shaded and marked. */
function pointsGrid(title: string, comparisons: readonly Comparison[]): Grid {
  const byStack = new Map<string, GridLine[]>();
  const order = (a: Comparison, b: Comparison): number =>
    a.stack.localeCompare(b.stack) || a.place.localeCompare(b.place) || a.quantity.localeCompare(b.quantity);
  for (const each of comparisons.toSorted(order)) {
    const [stack, place, quantity, stored, computed, , unit, ofAllowable, ofResult, , verdict] = comparisonCells(each);
    const lines = byStack.get(stack) ?? [{ text: stack, bold: true }];
    const flag = each.passed ? undefined : "not-checked";
    const cells = [
      place.replace("starboard", "stbd"),
      quantity,
      stored,
      computed,
      unit,
      ofAllowable,
      ofResult,
      flag ? "X" : "",
    ];
    lines.push(
      each.quantity === "verdict"
        ? { text: `Result: stored ${stored}, computed ${computed}: ${verdict}`, flag }
        : { cells, flag },
    );
    byStack.set(stack, lines);
  }
  return { title, columns: POINT_COLUMNS, blocks: [...byStack.values()], strips: 2 };
}

/** The one page that a surveyor signs. */
function writeSigningPage(document: ReportDocument, loaded: LoadedPack, verification: Verification): void {
  const { sets, gaps } = verification;
  document.heading(verificationLine(verification), 14);
  // A pack may have many test conditions. Those that failed, and the worst, stand here; the next pages have all.
  const worst = worstSet(sets);
  const shown =
    sets.length <= SETS_SHOWN
      ? sets
      : sets.filter((set) => !set.passed || set === worst || set.kind === "other-program").slice(0, SETS_SHOWN);
  document.tablesBeside(
    packTable(loaded, loaded.ship.standing),
    { ...setsTable(shown), title: `Comparisons${shown === sets ? "" : `: the worst of ${sets.length}`}` },
    0.42,
  );
  if (worst) {
    const title = `${worst.kind === "reference-cases" ? "The" : "The ship's"} worst point, in ${worst.title}, against ${worst.source}`;
    document.table(comparisonsTable(title, worst.comparisons.slice(0, 1)));
  }
  const independent = worstSet(sets.filter(({ kind }) => kind === "other-program"));
  if (independent && independent !== worst) {
    const title = `Its worst point against ${independent.source}, in ${independent.title}`;
    document.table(comparisonsTable(title, independent.comparisons.slice(0, 1)));
  }
  for (const kind of new Set(sets.map((set) => set.kind)))
    document.paragraph(`${sets.find((set) => set.kind === kind)?.source}: ${SOURCE_MEANINGS[kind]}`);
  document.paragraph(`${TOLERANCES} ${coverageLine(gaps)}`);
  document.paragraph(DISCLAIMER, { bold: true });
  document.yMm += Math.max(0, document.free.height - 20);
  document.signatures(["Surveyor", "Society", "Master", "Place and date"]);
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
  document.bookmark("Result and signatures");
  writeSigningPage(document, loaded, verification);
  document.newPage();
  document.leaveRoomForContents();
  document.bookmark("The ship, and the worst points");
  document.tablesBeside(particularsTable(loaded.ship), setsTable(verification.sets));
  const warnings = shipWarningsTable(loaded.ship);
  if (warnings) document.table(warnings);
  const changes = revisionChangesTable(loaded.ship);
  if (changes) document.table(changes);
  for (const set of verification.sets)
    document.table(
      comparisonsTable(`${set.title}, against ${set.source}: the worst points`, set.comparisons.slice(0, WORST_SHOWN)),
    );

  const results = testResults(loaded);
  const krItems = krReportItems(loaded.ship, results);
  if (krItems.length > 0) document.table(krReportTable(krItems));
  document.newPage();
  document.bookmark("Register of clauses");
  document.paragraph(clausesLine(loaded.ship));
  document.table(clausesTable(registerOf(loaded.ship)));
  if (results.length > 0) writeGear(document, results[0]);
  results.forEach((result, index) => {
    progress?.(index, results.length);
    document.newPart(`Test condition ${index + 1}: ${result.condition.title}`);
    document.heading(`Test condition ${index + 1}: inputs and outputs`, 14);
    document.table(conditionTable(result));
    for (const bay of result.ship.bays) writeBay(document, result, bay, {}, `Test condition ${index + 1}, `);
    for (const set of verification.sets.filter((each) => each.index === index)) {
      document.newPage();
      const heading = `Test condition ${index + 1}: every point against ${set.source}`;
      document.bookmark(heading);
      printGrid(document, pointsGrid(heading, set.comparisons));
    }
  });
  return { ...document.finish(), name, title, verdict };
}
