import { MAX_FRAME_LASHINGS, MAX_TIERS } from "../base/constants.ts";
import type { LoadCase } from "../case/sea.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { ActiveSetSolver } from "./active-set.ts";
import {
  applyLoads,
  applyTensions,
  displace,
  emptyFrameState,
  type Frame,
  type FrameState,
  reactionPerTension,
  tiersRacked,
} from "./frame.ts";

// The frame is solved over its few tensions: minimise
//   Σ racking²/(2k) + Σ T²/(2K) + gh Σ |shear| + gv Σ max(0, −reaction)   over T ≥ 0.
// Each rod gives a row whose multiplier is its slack. Each lashed tier gives three, whose multipliers are the slip
// and the two lifts of the locks below it.

// Shared, because allocating them would cost more than a solution does. Nothing carries over between frames.
const solver = new ActiveSetSolver(MAX_FRAME_LASHINGS, MAX_FRAME_LASHINGS + 3 * MAX_TIERS);
const state = emptyFrameState();

/** Sets up the matrices for loads to one side, which is all that a bridge's give depends on. */
function assemble(frame: Frame, direction: number): boolean {
  const { rods, tiers, lock } = frame;
  const size = rods.length;
  const lashedTiers = rods.reduce((count, rod) => Math.max(count, rod.tier + 1), 0);
  solver.size = size;
  solver.rowCount = size + 3 * lashedTiers;
  solver.rows.fill(0, 0, solver.rowCount * size);

  for (let i = 0; i < size; i++) {
    const rod = rods[i];
    for (let j = 0; j <= i; j++) {
      let compliance = 0;
      const shared = Math.min(tiersRacked(rod), tiersRacked(rods[j]));
      for (let tier = 0; tier < shared; tier++) compliance += 1 / tiers[tier].stiffnessKnMm;
      solver.hessian[i * size + j] = rod.ny * rods[j].ny * compliance;
    }
    solver.hessian[i * size + i] += 1 / (rod.stiffnessKnMm * (rod.ny * direction > 0 ? rod.bridgeFactor : 1));
    solver.rows[i * size + i] = 1;
    solver.lower[i] = 0;
    solver.upper[i] = Number.POSITIVE_INFINITY;
    for (let tier = 0; tier <= rod.tier; tier++) {
      const row = size + 3 * tier;
      solver.rows[row * size + i] = rod.ny;
      solver.rows[(row + 1) * size + i] = reactionPerTension(frame, rod, tier, true);
      solver.rows[(row + 2) * size + i] = reactionPerTension(frame, rod, tier, false);
    }
  }
  for (let row = size; row < solver.rowCount; row++) {
    const slip = (row - size) % 3 === 0;
    solver.lower[row] = slip ? -lock.horizontalGapMm : 0;
    solver.upper[row] = slip ? lock.horizontalGapMm : lock.verticalGapMm;
  }
  return solver.factorise();
}

function solveTensions(frame: Frame): boolean {
  const { rods, tiers } = frame;
  const size = rods.length;
  const { offsets, multipliers, vector } = solver;
  for (let i = 0; i < size; i++) {
    let rackedMm = 0;
    for (let tier = 0; tier < tiersRacked(rods[i]); tier++)
      rackedMm += state.rackingKn[tier] / tiers[tier].stiffnessKnMm;
    vector[i] = rods[i].ny * rackedMm;
    offsets[i] = 0;
    multipliers[i] = 0;
  }
  for (let row = size, tier = 0; row < solver.rowCount; row += 3, tier++) {
    offsets[row] = state.shearKn[tier];
    offsets[row + 1] = -state.portReactionKn[tier];
    offsets[row + 2] = -state.starboardReactionKn[tier];
    // Lashed locks mostly end slid and closed, so that is the first guess.
    multipliers[row] = offsets[row] > 0 ? solver.upper[row] : solver.lower[row];
    multipliers[row + 1] = 0;
    multipliers[row + 2] = 0;
  }
  if (!solver.solve()) return false;
  for (let i = 0; i < size; i++) state.tensionKn[i] = multipliers[i] > 0 ? 0 : Math.max(0, vector[i]);
  return true;
}

/** Solves a frame for each load case with a transverse force. The state is valid only during the call to `use`. */
export function solveFrame(
  frame: Frame,
  loadCases: readonly LoadCase[],
  use: (state: FrameState, loadCase: number) => void,
): void {
  for (const direction of [-1, 1]) {
    const assembled = assemble(frame, direction);
    for (let index = 0; index < loadCases.length; index++) {
      if (Math.sign(-loadCases[index].aY) !== direction) continue;
      applyLoads(frame, loadCases[index], state);
      if (!assembled || !solveTensions(frame)) {
        throw new CalculationError(
          "calculation-failed",
          `frame ${frame.layout.name} has no solution in ${loadCases[index].name}`,
        );
      }
      applyTensions(frame, state);
      displace(frame, state, solver.multipliers, frame.rods.length, solver.rowCount);
      use(state, index);
    }
  }
}
