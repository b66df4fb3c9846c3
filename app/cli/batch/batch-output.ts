import { type Verdict, worstVerdict } from "../../../lashing-core/base/verdict.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { summaryCells } from "../plan-summary.ts";
import { EXIT, printableJson, table } from "../terminal.ts";
import type { PlanOutcome } from "./row-data.ts";

/** Worst first, as the exit codes have it. */
const STATES = {
  error: "with an error",
  exceeded: "exceeded",
  "not-checked": "not checked",
  "within-limits": "within limits",
};
const ORDER = Object.keys(STATES);

function stateOf({ summary }: PlanOutcome): keyof typeof STATES {
  return summary?.verdict ?? "error";
}

function verdictOf({ summary }: PlanOutcome): Verdict {
  return summary?.verdict ?? "not-checked";
}

export function worstPlanFirst(a: PlanOutcome, b: PlanOutcome): number {
  const utilisation = ({ summary }: PlanOutcome): number => summary?.worst?.utilisation ?? 0;
  return ORDER.indexOf(stateOf(a)) - ORDER.indexOf(stateOf(b)) || utilisation(b) - utilisation(a);
}

export function exitCodeOf(outcomes: readonly PlanOutcome[]): number {
  if (outcomes.some(({ error }) => error)) return EXIT.wrongInput;
  return worstVerdict(outcomes.map(verdictOf)) === "within-limits" ? EXIT.pass : EXIT.fail;
}

/** One for each plan. An error's text runs across the columns. */
export function planLines(outcomes: readonly PlanOutcome[]): string[] {
  const aligned = (rows: string[][]): string[] => table(Array<string>(rows[0]?.length ?? 0).fill(""), rows);
  const results = aligned(outcomes.flatMap(({ summary }) => (summary ? [summaryCells(summary)] : []))).values();
  return aligned(
    outcomes.map(({ file, error }) => [file || "–", error ? `ERROR: ${error.text}` : (results.next().value ?? "")]),
  );
}

/** As "30 plans: 1 with an error, 4 exceeded, 25 within limits". */
export function tallyLine(outcomes: readonly PlanOutcome[]): string {
  const counts = Object.entries(STATES).flatMap(([state, words]) => {
    const { length } = outcomes.filter((outcome) => stateOf(outcome) === state);
    return length > 0 ? `${length} ${words}` : [];
  });
  return `${countOf(outcomes.length, "plan")}: ${counts.join(", ")}`;
}

// The JSON goes out plan by plan, since a thousand results do not fit in memory.

export function jsonEntry(outcome: PlanOutcome, checked: string | undefined, isFirst: boolean): string {
  const { file, sheet, row, report, error } = outcome;
  const own = JSON.stringify({ file, sheet, row, report, ...(error && { verdict: verdictOf(outcome), error }) });
  const entry = checked === undefined ? own : `${own.slice(0, -1)},${checked.slice(1)}`;
  return `${isFirst ? '{"results":[' : ","}${printableJson(entry)}`;
}

export function jsonEnd(outcomes: readonly PlanOutcome[]): string {
  return `],"verdict":"${worstVerdict(outcomes.map(verdictOf))}"}\n`;
}
