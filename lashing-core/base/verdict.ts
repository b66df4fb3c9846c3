export type Verdict = "within-limits" | "exceeded" | "not-checked";

/** The utilisation of a load where none is permitted. Finite, so that it survives JSON. */
export const NOT_PERMITTED: number = 99;

/** The utilisation of a value that is at a limit which it may reach. It is below 1, since 1 fails. */
export const AT_LIMIT: number = 1 - 1e-9;

export function utilisationOf(value: number, limit: number): number {
  // A part-open lock carries exactly nothing, which the solver gives to within its rounding.
  if (limit === 0) return value <= 1e-6 ? 0 : NOT_PERMITTED;
  return value / limit;
}

/** A value must stay below its limit. NaN is neither below nor above. */
export function verdictOf(utilisation: number): Verdict {
  if (utilisation < 1) return "within-limits";
  return utilisation >= 1 ? "exceeded" : "not-checked";
}

/** A pass needs at least one verdict, and nothing but passes. */
export function worstVerdict(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes("exceeded")) return "exceeded";
  return verdicts.length === 0 || verdicts.includes("not-checked") ? "not-checked" : "within-limits";
}

/** Whole per cent, rounded away from 100 so that the figure alone tells which side of the limit it is on. */
export function percentOf(utilisation: number): number {
  if (utilisation === AT_LIMIT) return 100;
  const rounded = Math.round(utilisation * 100);
  return utilisation < 1 ? Math.min(99, rounded) : Math.max(101, rounded);
}

export function formatUtilisation(utilisation: number | null): string {
  if (utilisation === null) return "–";
  return utilisation === NOT_PERMITTED ? "not permitted" : `${percentOf(utilisation)} %`;
}

export const VERDICT_WORDS: Record<Verdict, string> = {
  "within-limits": "within limits",
  exceeded: "EXCEEDED",
  "not-checked": "NOT CHECKED",
};
