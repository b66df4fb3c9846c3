import type { ShipAdvice } from "../../lashing-core/advice/mend-ship.ts";
import { shipAdviceTables } from "../tables/advice-tables.ts";
import type { PrintJob } from "./print-jobs.ts";

/** The verdict on its pages is a proposal's, and says so. */
export function adviceJob(advice: ShipAdvice): PrintJob {
  const state = {
    text: `ONLY WHEN ALL CHANGES ARE MADE: ${advice.after.line}`,
    alarm: advice.after.verdict !== "within-limits",
  };
  return {
    type: "tables",
    name: "Changes to the stow",
    title: advice.condition.title,
    state,
    tables: shipAdviceTables(advice),
    condition: advice.condition,
  };
}
