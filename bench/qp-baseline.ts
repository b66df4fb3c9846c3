import { solveQP } from "quadprog";
import {
  applyLoads,
  emptyFrameState,
  type Frame,
  reactionPerTension,
  tiersRacked,
} from "../lashing-core/mechanics/frame.ts";
import type { LoadCase } from "../lashing-core/rules/rule-set.ts";

/** quadprog needs a strictly convex problem, so the gaps get a weak spring, in kN/mm. Weaker ones drown in its round-off. */
const WEAK_SPRING = 1e-4;
const state = emptyFrameState();

/** The stretch of each rod per unit of each unknown. */
function stretches(frame: Frame, size: number): number[][] {
  return frame.rods.map((rod, index) => {
    const row = Array<number>(size + 1).fill(0);
    for (let tier = 0; tier <= rod.tier; tier++) {
      row.splice(
        1 + 4 * tier,
        4,
        rod.ny,
        reactionPerTension(frame, rod, tier, true),
        reactionPerTension(frame, rod, tier, false),
        tier < tiersRacked(rod) ? rod.ny : 0,
      );
    }
    row[1 + 4 * frame.tiers.length + index] = 1;
    return row;
  });
}

/** The frame as the method states it: slip, two lifts and racking for each tier, and the slack of each rod. */
export function qpTensions(frame: Frame, loadCase: LoadCase): number[] {
  const { tiers, rods, lock } = frame;
  const size = 4 * tiers.length + rods.length;
  const rows = stretches(frame, size);
  const stiffnesses = rods.map((rod) => rod.stiffnessKnMm * (rod.ny * loadCase.aY < 0 ? rod.bridgeFactor : 1));
  const hessian = Array.from({ length: size + 1 }, (_, i) =>
    Array.from({ length: size + 1 }, (_each, j) =>
      rows.reduce((sum, row, rod) => sum + stiffnesses[rod] * row[i] * row[j], i === j ? WEAK_SPRING : 0),
    ),
  );
  applyLoads(frame, loadCase, state);
  const work = [0];
  const bounds: [unknown: number, sign: number, least: number][] = rods.map((_, rod) => [
    1 + 4 * tiers.length + rod,
    1,
    0,
  ]);
  tiers.forEach(({ stiffnessKnMm }, tier) => {
    const at = 1 + 4 * tier;
    hessian[at + 3][at + 3] += stiffnessKnMm;
    work.push(
      state.shearKn[tier],
      -state.portReactionKn[tier],
      -state.starboardReactionKn[tier],
      state.rackingKn[tier],
    );
    bounds.push([at, 1, -lock.horizontalGapMm], [at, -1, -lock.horizontalGapMm]);
    for (const lift of [at + 1, at + 2]) bounds.push([lift, 1, 0], [lift, -1, -lock.verticalGapMm]);
  });
  work.push(...rods.map(() => 0));
  const constraints = hessian.map((_, i) => [0, ...bounds.map(([unknown, sign]) => (unknown === i ? sign : 0))]);
  const { solution, message } = solveQP(hessian, work, constraints, [0, ...bounds.map(([, , least]) => least)]);
  if (message) throw new Error(`quadprog: ${message}`);
  return rows.map(
    (row, rod) => stiffnesses[rod] * row.reduce((sum, part, i) => (i === 0 ? sum : sum + part * solution[i]), 0),
  );
}
