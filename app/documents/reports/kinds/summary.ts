import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import { requestsIn, requestsLine, stowLine } from "../../../../lashing-core/condition/summary.ts";
import { MESSAGES } from "../../../../lashing-core/messages/catalogue.ts";
import type { Finding } from "../../../../lashing-core/messages/finding.ts";
import { DISCLAIMER } from "../../../product.ts";
import { profileScene } from "../../drawing/profile-scene.ts";
import { drawScene } from "../../pdf/draw-scene.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { assumedTable } from "../../tables/clause-tables.ts";
import { registerTables } from "../../tables/register-tables.ts";
import { answersTable, openRequestsTable } from "../../tables/request-tables.ts";
import {
  bayWorstTable,
  conditionTable,
  exceededTable,
  findingTables,
  warningKindsTable,
} from "../../tables/result-tables.ts";
import { particularsTable } from "../../tables/ship-tables.ts";

export function writeResult(document: ReportDocument, result: ConditionResult): void {
  document.heading(stowLine(result), 15);
  const requests = requestsIn(result);
  if (requests) document.heading(requestsLine(requests), 12);
}

/** With `everyWarning` it lists each warning, and otherwise each kind. */
export function writeSummary(document: ReportDocument, result: ConditionResult, everyWarning: boolean = false): void {
  writeResult(document, result);
  document.paragraph(DISCLAIMER, { sizePt: 7.5 });
  const profile = profileScene(result);
  document.yMm += drawScene(document.pdf, profile, { ...document.free, height: profile.bounds.height }) + 1;
  document.paragraph("Worst % of limit in each bay, on deck and in the hold. ! exceeded, ? not checked.", {
    sizePt: 7,
  });
  const exceeded = exceededTable(result);
  document.table(exceeded);
  if (exceeded.rows.length > 0) document.paragraph(`What to do: ${MESSAGES["limit-exceeded"].action}`, { sizePt: 7.5 });
  document.table(openRequestsTable(result.condition));
  document.table(answersTable(result.condition.answers));
  document.tablesBeside(conditionTable(result), particularsTable(result.ship), 0.42);
  const [grave, others] = [true, false].map((wanted) =>
    result.findings.filter(
      ({ code, severity }) => code !== "limit-exceeded" && (severity === "exceeded" || severity === "error") === wanted,
    ),
  );
  for (const table of findingTables(grave)) document.table(table);
  document.table(bayWorstTable(result));
  for (const table of everyWarning
    ? [...findingTables(others), assumedTable(result.ship)]
    : [warningKindsTable(others)])
    document.table(table);
  if (result.findings.length === 0) document.paragraph("There are no warnings.");
  for (const table of registerTables(result.ship, result.condition.register)) document.table(table);
}

export function writeSignatures(document: ReportDocument): void {
  document.signatures(["Chief officer", "Master", "Place and date"]);
}

/** With wrong input there is nothing but the errors: no figure and no verdict. */
export function writeErrors(document: ReportDocument, result: ConditionResult, errors: readonly Finding[]): void {
  document.heading("Wrong or missing input: nothing was calculated", 15);
  for (const table of findingTables(errors)) document.table(table);
  document.tablesBeside(
    { ...conditionTable({ ...result, sea: null }), title: "Loading condition as stored" },
    particularsTable(result.ship),
    0.42,
  );
}
