import type { LoadCase } from "../case/sea.ts";
import type { ActiveSetSolver } from "./active-set.ts";
import {
  applyLoads,
  applyTensions,
  displace,
  type Frame,
  type FrameState,
  reactionPerTension,
  tiersRacked,
} from "./frame.ts";

// One end of a block, or of a single stack, is solved over the forces in its rods and links. It minimises
//   Σ racking²/(2k) + Σ T²/(2K) + gh Σ |shear| + gv Σ max(0, −reaction)   over T ≥ 0.
// The solver's first rows belong to the unknowns: a rod's multiplier is its slack. Each held tier then gives three rows,
// whose multipliers are the slip and the two lifts of the twistlocks below it.

/** A frame's place in the problem. */
export interface Member {
  frame: Frame;
  state: FrameState;
  /** The unknown of each of the frame's rods, or −1 for a rod that is taken to be slack. */
  unknowns: Int32Array;
  /** The rows of its held tiers. */
  firstRow: number;
  endRow: number;
}

export const ROWS_PER_TIER: number = 3;

/** Empties the matrices, and makes every unknown a rod that only pulls. */
export function startAssembly(solver: ActiveSetSolver, size: number, rowCount: number): void {
  const { hessian, rows, lower, upper, offsets, multipliers } = solver;
  solver.size = size;
  solver.rowCount = rowCount;
  for (let at = 0; at < size * size; at++) hessian[at] = 0;
  for (let at = 0; at < rowCount * size; at++) rows[at] = 0;
  for (let i = 0; i < size; i++) {
    rows[i * size + i] = 1;
    lower[i] = offsets[i] = multipliers[i] = 0;
    upper[i] = Number.POSITIVE_INFINITY;
  }
}

/** Adds a frame to the matrices. They depend on the side that it is loaded to, because a lashing bridge's flexibility does. */
export function assembleFrame(
  solver: ActiveSetSolver,
  { frame, unknowns, firstRow, endRow }: Member,
  direction: number,
): void {
  const { size, hessian, rows, lower, upper, multipliers } = solver;
  const { rods, tiers, lock } = frame;
  for (let index = 0; index < rods.length; index++) {
    const i = unknowns[index];
    if (i < 0) continue;
    const rod = rods[index];
    for (let other = 0; other < rods.length; other++) {
      const j = unknowns[other];
      if (j < 0 || j > i) continue;
      let compliance = 0;
      const shared = Math.min(tiersRacked(rod), tiersRacked(rods[other]));
      for (let tier = 0; tier < shared; tier++) compliance += 1 / tiers[tier].stiffnessKnMm;
      hessian[i * size + j] += rod.ny * rods[other].ny * compliance;
    }
    if (rod.link === undefined)
      hessian[i * size + i] += 1 / (rod.stiffnessKnMm * (rod.ny * direction > 0 ? rod.bridgeFactor : 1));
    for (let tier = 0, row = firstRow; tier <= rod.tier; tier++, row += ROWS_PER_TIER) {
      rows[row * size + i] = rod.ny;
      rows[(row + 1) * size + i] = reactionPerTension(frame, rod, tier, true);
      rows[(row + 2) * size + i] = reactionPerTension(frame, rod, tier, false);
    }
  }
  for (let row = firstRow; row < endRow; row += ROWS_PER_TIER) {
    lower[row] = -lock.horizontalGapMm;
    upper[row] = lock.horizontalGapMm;
    lower[row + 1] = lower[row + 2] = 0;
    upper[row + 1] = upper[row + 2] = lock.verticalGapMm;
    // Held twistlocks mostly end slid and closed, so that is the first guess. A later load starts from the one before.
    multipliers[row] = direction > 0 ? upper[row] : lower[row];
    multipliers[row + 1] = multipliers[row + 2] = 0;
  }
}

/** Adds a frame's loads to the solver's vector, which the caller has emptied. */
export function loadFrame(solver: ActiveSetSolver, member: Member, loadCase: LoadCase): void {
  const { frame, state, unknowns, firstRow, endRow } = member;
  const { vector, offsets } = solver;
  const { rods, tiers } = frame;
  applyLoads(frame, loadCase, state);
  for (let index = 0; index < rods.length; index++) {
    if (unknowns[index] < 0) continue;
    let rackedMm = 0;
    for (let tier = tiersRacked(rods[index]) - 1; tier >= 0; tier--)
      rackedMm += state.rackingKn[tier] / tiers[tier].stiffnessKnMm;
    vector[unknowns[index]] += rods[index].ny * rackedMm;
  }
  for (let row = firstRow, tier = 0; row < endRow; row += ROWS_PER_TIER, tier++) {
    offsets[row] = state.shearKn[tier];
    offsets[row + 1] = -state.portReactionKn[tier];
    offsets[row + 2] = -state.starboardReactionKn[tier];
  }
}

/** Brings a frame's state up to the solution. */
export function settleFrame(solver: ActiveSetSolver, { frame, state, unknowns, firstRow, endRow }: Member): void {
  const { vector, multipliers, lower, upper } = solver;
  for (let index = 0; index < frame.rods.length; index++) {
    const i = unknowns[index];
    // A rod with slack, or a link within its play, carries exactly nothing.
    const carries = i >= 0 && (vector[i] > 0 ? multipliers[i] <= lower[i] : multipliers[i] >= upper[i]);
    state.tensionKn[index] = carries ? vector[i] : 0;
  }
  applyTensions(frame, state);
  displace(frame, state, multipliers, firstRow, endRow);
}
