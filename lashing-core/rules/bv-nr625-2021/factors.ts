import type { Working } from "../../base/working.ts";
import type { Nr625Motions } from "./motions.ts";

export type WaveFamily = "BR" | "BP" | "OVA" | "SPLC";

/** CXY equals CYY, and CZR equals CYR. */
export type Factors = Record<"fβ" | "CXS" | "CXP" | "CXG" | "CYY" | "CYS" | "CYR" | "CYG" | "CZH" | "CZP", number>;

type Variable = "ω" | "TR" | "fTL";
/** A constant, or a + b × variable. */
type Entry = number | [a: number, b: number, variable: Variable];

/** Load combination factors of wave 1-P, or of SPLC-max [Ch 4 Sec 2 Tab 9, 10, 13]. Those not listed are 0. */
const TABLE: Record<WaveFamily, Partial<Record<keyof Factors, Entry>>> = {
  BR: { fβ: 0.8, CYS: [-0.73, 1.71, "ω"], CYR: 1, CYG: -1, CZH: [0.88, -0.15, "TR"] },
  BP: { fβ: 0.8, CYY: 0.1, CYS: [1.73, -2.11, "ω"], CYR: [-1.82, 0.39, "TR"], CYG: [1.35, -0.27, "TR"], CZH: -1 },
  OVA: {
    fβ: 1,
    CXS: [-0.81, 8.4, "fTL"],
    CXP: 1,
    CXG: -0.7,
    CYY: [0.3, 13.3, "fTL"],
    CYS: -0.36,
    CYR: [0.5, -1.2, "ω"],
    CYG: [-0.5, 1.2, "ω"],
    CZH: [-0.17, -7.4, "fTL"],
    CZP: 1,
  },
  SPLC: { fβ: 1, CZH: [-0.28, 10.72, "fTL"], CZP: [1.2, -6.84, "fTL"] },
};

function variables(motions: Nr625Motions): Record<Variable, number> {
  return { ω: motions.rollFrequency, TR: motions.relativeRollPeriod, fTL: motions.draughtRatio };
}

/** Every stack of a ship asks for the same factors. */
const known = new WeakMap<Nr625Motions, Partial<Record<WaveFamily, Factors>>>();

export function combinationFactors(family: WaveFamily, motions: Nr625Motions): Factors {
  const cached = known.get(motions)?.[family];
  if (cached) return cached;
  const factors: Factors = { fβ: 0, CXS: 0, CXP: 0, CXG: 0, CYY: 0, CYS: 0, CYR: 0, CYG: 0, CZH: 0, CZP: 0 };
  for (const [name, entry] of Object.entries(TABLE[family])) {
    factors[name as keyof Factors] =
      typeof entry === "number" ? entry : entry[0] + entry[1] * variables(motions)[entry[2]];
  }
  known.set(motions, { ...known.get(motions), [family]: factors });
  return factors;
}

export function factorSteps(family: WaveFamily, motions: Nr625Motions, working: Working): void {
  for (const [name, entry] of Object.entries(TABLE[family])) {
    if (typeof entry === "number") continue;
    const formula = `${entry[0]} ${entry[1] < 0 ? "−" : "+"} ${Math.abs(entry[1])} × ${entry[2]}`.replace("-", "−");
    working.step(name, combinationFactors(family, motions)[name as keyof Factors], "", formula, variables(motions));
  }
}
