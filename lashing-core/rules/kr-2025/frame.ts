import { MAX_FRAME_LASHINGS, MAX_TIERS } from "../../base/constants.ts";
import type { Side } from "../../case/position.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import type { Rod } from "../../mechanics/rods.ts";
import { DESIGN_CASES } from "./load-cases.ts";
import { type EndKind, horizontalStiffnessKnMm, isPlumb } from "./stiffness.ts";
import { solveSway } from "./sway.ts";
import { cornerWeightKn, isMiddle, type Tier } from "./tiers.ts";

// One end frame with the load towards one side, which is called leeward [8(3) to 8(5)]. Tiers count from 0 here.

export interface SidedFrame {
  layout: FrameLayout;
  tiers: Tier[];
  kind: EndKind;
  /** The racking stiffness of every tier, in kN/mm. */
  k: number;
  leeward: Side;
  windward: Side;
  rods: Rod[];
  /** The indexes of the rods that act. */
  acting: number[];
}

const BY_TIER = [
  ...["H", "J", "P", "Q", "Qo", "up", "F", "sway", "racking", "C", "shear", "lengthwise", "weight"],
  ...["leewardV", "windwardV", "sumX"],
] as const;

/**
 * One load case, in kN and mm and in the rule's symbols. From `racking` on, each is a sum from the top down to its tier,
 * and is 0 above the top one. X is by rod.
 */
export type Solution = Record<(typeof BY_TIER)[number] | "X", Float64Array>;

export function emptySolution(): Solution {
  const byTier = Object.fromEntries(BY_TIER.map((name) => [name, new Float64Array(MAX_TIERS + 1)]));
  return { ...byTier, X: new Float64Array(MAX_FRAME_LASHINGS) } as Solution;
}

/** A rod to the bottom of a tier acts at the top of the tier below: −1 for the lowest. */
export function interfaceOf({ tier, atTop }: Rod): number {
  return atTop ? tier : tier - 1;
}

export function sideOf({ port }: Rod): Side {
  return port ? "port" : "starboard";
}

/** Those whose ny points with the load. In the middle frames of a mixed stack none acts [4(4)(I)]. */
export function actingRods(layout: FrameLayout, rods: readonly Rod[], leeward: Side): number[] {
  const acts = (rod: Rod): boolean => rod.ny > 0 === (leeward === "port") && !isPlumb(rod) && interfaceOf(rod) >= 0;
  return isMiddle(layout) ? [] : rods.flatMap((rod, index) => (acts(rod) ? [index] : []));
}

export function tensionKn(rod: Rod, pullKn: number): number {
  return pullKn === 0 ? 0 : pullKn / Math.abs(rod.ny);
}

/** Each container's loads, and F at each interface [8(3)]. Interpretation: Qo, the wind on over-height cargo, is ours. */
export function applyLoads({ tiers, windward }: SidedFrame, loadCase: number, p: number, solution: Solution): void {
  const { H, J, P, Q, Qo, up, F } = solution;
  const sign = Math.sign(DESIGN_CASES[loadCase].factors.α);
  let fromAboveKn = 0;
  for (let i = tiers.length - 1; i >= 0; i--) {
    const { container, loadCases, Cc, boxM2, cargoM2 } = tiers[i];
    H[i] = (sign * loadCases[loadCase].aY * container.massT) / 2;
    J[i] = (loadCases[loadCase].aX * container.massT) / 2;
    P[i] = cornerWeightKn(tiers[i], loadCase);
    Q[i] = (p / 2) * boxM2[windward];
    Qo[i] = (p / 2) * cargoM2[windward];
    up[i] = Cc * H[i] + Q[i] / 2 + Qo[i] * (1 + container.overHeightM / (2 * container.heightM));
    F[i] = up[i] + fromAboveKn;
    fromAboveKn = H[i] + Q[i] + Qo[i] - up[i];
  }
}

const netKn = new Float64Array(MAX_TIERS);
const rodsKnMm = new Float64Array(MAX_TIERS);

/** Finds each rod's pull X, and all that follows. The rod `fixed` keeps the X that it has. */
export function solve(frame: SidedFrame, solution: Solution, fixed: number = -1): void {
  const { tiers, rods, acting, k } = frame;
  const { F, X, sway } = solution;
  for (let i = 0; i < tiers.length; i++) {
    netKn[i] = F[i];
    rodsKnMm[i] = 0;
  }
  for (let index = 0; index < rods.length; index++) if (index !== fixed) X[index] = 0;
  for (const index of acting) {
    if (index === fixed) netKn[interfaceOf(rods[index])] -= X[index];
    else rodsKnMm[interfaceOf(rods[index])] += horizontalStiffnessKnMm(rods[index]);
  }
  solveSway(tiers.length, k, netKn, rodsKnMm, sway);
  for (const index of acting)
    if (index !== fixed) X[index] = horizontalStiffnessKnMm(rods[index]) * Math.max(0, sway[interfaceOf(rods[index])]);
  sumDown(frame, solution);
}

function sumDown({ tiers, rods, acting, leeward }: SidedFrame, solution: Solution): void {
  const { H, J, P, Q, Qo, F, X, racking, C, shear, lengthwise, weight, leewardV, windwardV, sumX } = solution;
  const top = tiers.length;
  for (let i = 0; i <= top; i++) sumX[i] = leewardV[i] = windwardV[i] = 0;
  racking[top] = C[top] = shear[top] = lengthwise[top] = weight[top] = 0;
  for (const index of acting) {
    const rod = rods[index];
    sumX[interfaceOf(rod)] += X[index];
    (sideOf(rod) === leeward ? leewardV : windwardV)[interfaceOf(rod)] += tensionKn(rod, X[index]) * rod.nz;
  }
  let momentKnM = 0;
  for (let i = top - 1; i >= 0; i--) {
    racking[i] = racking[i + 1] + F[i] - sumX[i];
    shear[i] = shear[i + 1] + H[i] + Q[i] + Qo[i] - sumX[i];
    momentKnM += racking[i] * tiers[i].h;
    C[i] = momentKnM / tiers[i].a;
    lengthwise[i] = lengthwise[i + 1] + J[i];
    weight[i] = weight[i + 1] + P[i];
    leewardV[i] += leewardV[i + 1];
    windwardV[i] += windwardV[i + 1];
    sumX[i] += sumX[i + 1];
  }
}

/** The load on a bottom corner of a tier, in kN. Negative where it lifts [8(5)]. */
export function bottomLoadKn({ weight, C, leewardV, windwardV }: Solution, i: number, toLeeward: boolean): number {
  return toLeeward ? weight[i] + C[i] + leewardV[i] : weight[i] - C[i] + windwardV[i];
}

/** The greater load on the two top corners of a tier. */
export function postLoadKn({ weight, C, leewardV, windwardV }: Solution, i: number): number {
  return weight[i + 1] + Math.max(C[i + 1] + leewardV[i], windwardV[i] - C[i + 1]);
}

/** The share of a frame's shear that one twistlock takes [8(5)]. */
export const LOCK_SHARE: number = 0.55;

export function lockShearKn({ shear, lengthwise }: Solution, i: number): number {
  return LOCK_SHARE * Math.sqrt(shear[i] ** 2 + lengthwise[i] ** 2);
}

/** Interpretation: the rule gives the limit, but no formula. */
export function sideRackingKn({ J, lengthwise }: Solution, i: number, Cc: number): number {
  return Math.abs(Cc * J[i] + lengthwise[i + 1]);
}
