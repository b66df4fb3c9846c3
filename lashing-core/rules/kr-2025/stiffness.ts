import { interpolate } from "../../base/interpolate.ts";
import type { LashingStiffness, Rod } from "../../mechanics/rods.ts";
import { bridgeFactor } from "../shared/bridge-flexibility.ts";
import { krClause } from "./clauses.ts";

export type EndKind = "door" | "wall";

/** Racking stiffness in kN/mm by the container's height in m [8(4)]. */
const HEIGHTS_M = [2.438, 2.591, 2.743, 2.896];
const RACKING_KN_MM: Record<EndKind, number[]> = { door: [3.7, 3.5, 3.3, 3.2], wall: [16.7, 15.4, 14.3, 13.3] };

export function rackingStiffnessKnMm(kind: EndKind, heightM: number): number {
  return interpolate(HEIGHTS_M, heightM, (index) => RACKING_KN_MM[kind][index]);
}

/** E in N/mm² [8(4)]. Interpretation: a rod spans two tiers from 4 m. */
const MODULI_MPA = { oneTier: 140_000, twoTiers: 175_000, wire: 90_000, chain: 80_000 };
const TWO_TIERS_FROM_M = 4;

/** Interpretation: the rule asks for a bridge's flexibility but gives none, so it is that of NR625. */
export const LASHING_STIFFNESS: LashingStiffness = {
  clause: krClause("8(4)"),
  modulusMpa: (material, lengthM) =>
    MODULI_MPA[material === "rod" ? (lengthM < TWO_TIERS_FROM_M ? "oneTier" : "twoTiers") : material],
  anchorFactor: bridgeFactor,
};

/** A rod's horizontal stiffness in kN/mm. */
export function horizontalStiffnessKnMm({ bridgeFactor, stiffnessKnMm, ny }: Rod): number {
  return bridgeFactor * stiffnessKnMm * ny * ny;
}

/** ny is 0. Ship data give an eye to the millimetre, and the corners stand at half millimetres. */
export function isPlumb({ ny, lengthM }: Rod): boolean {
  return Math.abs(ny) * lengthM < 0.001;
}
