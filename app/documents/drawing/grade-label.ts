import { percentOf, type Verdict } from "../../../lashing-core/base/verdict.ts";

/** A utilisation in a few characters, with a sign so that its state does not rest on colour. */
export function gradeLabel({ verdict, utilisation }: { verdict: Verdict; utilisation: number | null }): string {
  if (verdict === "not-checked" || utilisation === null) return "?";
  if (verdict === "within-limits") return `${percentOf(utilisation)}`;
  return utilisation < 9.99 ? `${percentOf(utilisation)}!` : "!!";
}
