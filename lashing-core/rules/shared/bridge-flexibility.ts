import type { LashingStiffness } from "../../mechanics/rods.ts";

/** By bridge level, for a bridge that meets Ch 11 Sec 4, 8.3.2 [Ch 14 Sec 1, 5.5.2]. */
const ALPHA_REFS = [0.5, 0.3, 0.2];

/** The lashing that αref is given for [Ch 14 Sec 1, 5.5.2]. */
const REFERENCE_ROD = { lengthM: 3.58, acrossM: 2.438, modulusMpa: 140_000, diameterMm: 24 };

export function ruleAlphaRef(bridgeLevel: number): number {
  return ALPHA_REFS[Math.min(bridgeLevel, ALPHA_REFS.length - 1)];
}

/** α: what a lashing bridge's own give leaves of a lashing's stiffness [Ch 14 Sec 1, 5.5.2]. */
export const bridgeFactor: LashingStiffness["anchorFactor"] = (lashing, rod, working) => {
  if (lashing.bridgeLevel === undefined) return 1;
  const alphaRef = lashing.alphaRef ?? ruleAlphaRef(lashing.bridgeLevel);
  const shortness = REFERENCE_ROD.lengthM / rod.lengthM;
  const relativeStiffness =
    shortness *
    shortness *
    shortness *
    (rod.acrossM / REFERENCE_ROD.acrossM) ** 2 *
    (rod.modulusMpa / REFERENCE_ROD.modulusMpa) *
    (lashing.diameterMm / REFERENCE_ROD.diameterMm) ** 2;
  const factor = 1 / (1 + relativeStiffness * (1 / alphaRef - 1));
  working?.step("F", relativeStiffness, "", "(3.58 / ℓ)^3 × (Δy / 2.438)^2 × E / 140000 × (d / 24)^2", {
    ℓ: rod.lengthM,
    Δy: rod.acrossM,
    E: rod.modulusMpa,
    d: lashing.diameterMm,
  });
  working?.step("α, when sway stretches it", factor, "", "1 / (1 + F × (1 / αref − 1))", {
    F: relativeStiffness,
    αref: alphaRef,
  });
  return factor;
};
