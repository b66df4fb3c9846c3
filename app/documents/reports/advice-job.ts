import type { ShipAdvice } from "../../../lashing-core/advice/correct-ship.ts";
import type { Outcome } from "../../../lashing-core/condition/summary.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { toneOf } from "../pdf/page.ts";
import { shipAdviceTables } from "../tables/advice-tables.ts";
import type { Table } from "../tables/table.ts";
import type { PrintJob } from "./print-job.ts";

/** A list of changes. The verdict on its pages is that of the changed stow, and says so. */
export function changeListJob(
  changed: Condition,
  { line, verdict }: Pick<Outcome, "line" | "verdict">,
  tables: Table[],
): Extract<PrintJob, { type: "tables" }> {
  return {
    type: "tables",
    name: "Changes to the stow",
    title: changed.title,
    state: { text: `ONLY WHEN ALL CHANGES ARE MADE: ${line}`, tone: toneOf(verdict) },
    tables,
    condition: changed,
  };
}

export function adviceJob(advice: ShipAdvice): PrintJob {
  return changeListJob(advice.condition, advice.after, shipAdviceTables(advice));
}
