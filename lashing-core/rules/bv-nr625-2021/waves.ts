import type { Working } from "../../base/working.ts";
import type { Waves } from "../../case/sea.ts";
import { CalculationError } from "../../messages/calculation-error.ts";

/** Wave parameter H [Ch 4 Sec 3]. Valid only where it is positive. */
export function waveParameter(waves: Waves, ruleLengthM: number, alpha: number, working?: Working): number {
  const ratio = Math.sqrt(ruleLengthM / (alpha * waves.lcM));
  const loss = ratio <= 1 ? waves.a1 * (1 - ratio) ** waves.e1 : waves.a2 * (ratio - 1) ** waves.e2;
  const parameter = waves.a0 * (1 - loss);
  if (!(parameter > 0)) {
    throw new CalculationError("outside-wave-formula", `H is ${parameter.toFixed(3)} at α = ${alpha.toFixed(3)}`);
  }
  working?.step("r", ratio, "", "√(L / (α × Lc))", { L: ruleLengthM, α: alpha, Lc: waves.lcM });
  working?.step("H", parameter, "", ratio <= 1 ? "a0 × (1 − a1 × (1 − r)^e1)" : "a0 × (1 − a2 × (r − 1)^e2)", {
    ...waves,
    r: ratio,
  });
  return parameter;
}
