import type { LashingStiffness } from "../../mechanics/rods.ts";
import type { LashingMaterial } from "../../model/gear.ts";
import type { End, Stack } from "../../stack/stack-case.ts";
import type { Working } from "../../working.ts";
import { lashingClause } from "./clauses.ts";

const FOOT_M = 0.3048;
/** Racking stiffness in kN/mm times the container's height in feet [Ch 14 Sec 1 Tab 12]. */
const RACKING_CONSTANTS = { door: 32, wall: 128 };

export function rackingStiffnessKnMm(stack: Stack, index: number, end: End, working?: Working): number {
  const { door, heightM } = stack.containers[index];
  const kind = door === end ? "door" : "wall";
  const stiffnessKnMm = stack.rackingStiffness?.[kind] ?? RACKING_CONSTANTS[kind] / (heightM / FOOT_M);
  working?.step(
    `container ${index + 1}, k at the ${kind} end`,
    stiffnessKnMm,
    "kN/mm",
    stack.rackingStiffness ? "" : `${RACKING_CONSTANTS[kind]} / (h / ${FOOT_M})`,
    { h: heightM },
  );
  return stiffnessKnMm;
}

/** E in N/mm² [Ch 14 Sec 1 Tab 11]. */
const MODULI_MPA = { shortRod: 140_000, longRod: 180_000, wire: 90_000, chain: 40_000 };
const LONG_ROD_FROM_M = 4;

function modulusMpa(material: LashingMaterial, lengthM: number): number {
  return MODULI_MPA[material === "rod" ? (lengthM < LONG_ROD_FROM_M ? "shortRod" : "longRod") : material];
}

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
  const relativeStiffness =
    (REFERENCE_ROD.lengthM / rod.lengthM) ** 3 *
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

export const LASHING_STIFFNESS: LashingStiffness = {
  clause: lashingClause("5.5 and Tab 11"),
  modulusMpa,
  anchorFactor: bridgeFactor,
};
