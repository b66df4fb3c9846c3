import { NOT_PERMITTED, VERDICT_WORDS } from "../../lashing-core/base/verdict.ts";
import { type CsvCell, type DecimalMark, writeCsv } from "../../ship-data/files/csv.ts";
import { clipped } from "../../ship-data/files/text.ts";
import { percent } from "../documents/results-csv.ts";
import type { PlanOutcome } from "./batch/row-data.ts";

/** A spreadsheet's cell holds 32,767 characters. */
const CELL_LENGTH = 30_000;

const COLUMNS: Record<string, (outcome: PlanOutcome) => CsvCell> = {
  File: ({ file }) => file,
  "Row in list": ({ row }) => row,
  Result: ({ summary }) => VERDICT_WORDS[summary?.verdict ?? "not-checked"],
  Details: ({ summary, error }) => summary?.line ?? `ERROR: ${error?.text}`,
  Ship: ({ summary }) => summary?.ship.name,
  IMO: ({ summary }) => summary?.ship.imo,
  "GM m": ({ summary }) => summary?.gmM,
  "Draught m": ({ summary }) => summary?.draughtM,
  "Speed knots": ({ summary }) => summary?.speedKn,
  "Sea area": ({ summary }) => summary?.seaArea,
  Containers: ({ summary }) => summary?.containers,
  Stacks: ({ summary }) => summary?.stacks,
  "Stacks exceeded": ({ summary }) => summary?.exceeded,
  "Stacks not checked": ({ summary }) => summary?.notChecked,
  "Worst % of limit": ({ summary }) =>
    summary?.worst &&
    (summary.worst.utilisation === NOT_PERMITTED ? "not permitted" : percent(summary.worst.utilisation)),
  "Worst stack": ({ summary }) => summary?.worst?.stack,
  "Governing check": ({ summary }) => summary?.worst?.check,
  Errors: ({ summary }) => summary?.errors,
  Warnings: ({ summary }) => summary?.warnings,
  Report: ({ report }) => report,
  "Ship data": ({ summary }) => summary && `Revision ${summary.ship.revision}. ${summary.ship.standing}`,
  Software: ({ summary }) => summary?.software,
  Inputs: ({ fingerprint }) => fingerprint && `Inputs ${fingerprint}`,
};

/** By the headings, whichever the separator. */
export function isFleetCsv(start: string): boolean {
  return /^File[,;]Row in list[,;]Result[,;].*[,;]Ship data[,;]Software[,;]Inputs\b/.test(start);
}

/** A row for each plan of a batch. */
export function fleetCsv(outcomes: readonly PlanOutcome[], mark: DecimalMark): string {
  const fitted = (cell: CsvCell): CsvCell => (typeof cell === "string" ? clipped(cell, CELL_LENGTH) : cell);
  const rows = outcomes.map((outcome) => Object.values(COLUMNS).map((cellOf) => fitted(cellOf(outcome))));
  return writeCsv([Object.keys(COLUMNS), ...rows], mark);
}
