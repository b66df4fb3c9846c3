import type { Working } from "../../base/working.ts";
import type { End } from "../../case/position.ts";
import type { Stack } from "../../case/stack-case.ts";
import type { LashingStiffness } from "../../mechanics/rods.ts";
import type { LashingMaterial } from "../../model/gear.ts";
import { bridgeFactor } from "../shared/bridge-flexibility.ts";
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

export const LASHING_STIFFNESS: LashingStiffness = {
  clause: lashingClause("5.5 and Tab 11"),
  modulusMpa,
  anchorFactor: bridgeFactor,
};
