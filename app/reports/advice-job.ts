import type { ShipAdvice } from "../../lashing-core/advice/mend-ship.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import type { Verdict } from "../../lashing-core/verdict.ts";
import { shipAdviceTables } from "../tables/advice-tables.ts";
import type { Table } from "../tables/table.ts";
import type { PrintJob } from "./print-jobs.ts";

/** A list of changes. The verdict on its pages is that of the changed stow, and says so. */
export function changeListJob(
  changed: Condition,
  { line, verdict }: { line: string; verdict: Verdict },
  tables: Table[],
): PrintJob {
  return {
    type: "tables",
    name: "Changes to the stow",
    title: changed.title,
    state: { text: `ONLY WHEN ALL CHANGES ARE MADE: ${line}`, alarm: verdict !== "within-limits" },
    tables,
    condition: changed,
  };
}

export function adviceJob(advice: ShipAdvice): PrintJob {
  return changeListJob(advice.condition, advice.after, shipAdviceTables(advice));
}
