import type { Comparison } from "./compare.ts";

// What a verification gives. It stands apart from `verify.ts`, whose reference cases would slow the start of the app.

export type SourceKind = "own-engine" | "other-program" | "reference-cases";

/** What a match with each kind of stored result shows. */
export const SOURCE_MEANINGS: Record<SourceKind, string> = {
  "own-engine":
    "Results that Stackfast itself gave when the ship data were signed. They prove only that nothing has changed since.",
  "other-program": "Results of another program, which the ship data carry as an independent check.",
  "reference-cases":
    "Stacks calculated by a separate implementation of the method. No class society has approved them.",
};

export interface ComparedSet {
  title: string;
  kind: SourceKind;
  source: string;
  /** Of the pack's test conditions. */
  index?: number;
  passed: boolean;
  /** Worst first. */
  comparisons: Comparison[];
}

export interface Verification {
  /** Incomplete: nothing deviates, but the pack has no test conditions, or one without stored results. */
  verdict: "passed" | "failed" | "incomplete";
  reason: string;
  sets: ComparedSet[];
  gaps: string[];
}

function limitedValue({ stored, ofAllowable }: Comparison): number {
  return ofAllowable === null ? -1 : Math.abs(Number(stored));
}

export function worstPointFirst(a: Comparison, b: Comparison): number {
  return Number(a.passed) - Number(b.passed) || b.share - a.share || limitedValue(b) - limitedValue(a);
}

export function verificationLine({ verdict, reason }: Pick<Verification, "verdict" | "reason">): string {
  return `VERIFICATION ${verdict.toUpperCase()}: ${reason}`;
}
