import { MAX_FRAME_LASHINGS, MAX_TIERS } from "../base/constants.ts";
import type { LoadCase } from "../case/sea.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { ActiveSetSolver } from "./active-set.ts";
import { assembleFrame, loadFrame, type Member, ROWS_PER_TIER, settleFrame, startAssembly } from "./assembly.ts";
import { emptyFrameState, type Frame, type FrameState } from "./frame.ts";

// A stack that stands alone is a block of one frame.

// Shared, because allocating them would cost more than a solution does. Nothing carries over between frames.
const solver = new ActiveSetSolver(MAX_FRAME_LASHINGS, MAX_FRAME_LASHINGS + ROWS_PER_TIER * MAX_TIERS);
const state = emptyFrameState();
const unknowns = new Int32Array(MAX_FRAME_LASHINGS);

/** Rods that the sway shortens are nearly always slack. Without `everyRod` they are left out, which halves the problem. */
function assemble(member: Member, direction: number, everyRod: boolean): boolean {
  const { rods } = member.frame;
  let size = 0;
  let heldTiers = 0;
  for (let index = 0; index < rods.length; index++) {
    const counts = everyRod || rods[index].ny * direction >= 0;
    unknowns[index] = counts ? size++ : -1;
    if (counts) heldTiers = Math.max(heldTiers, rods[index].tier + 1);
  }

  member.firstRow = size;
  member.endRow = size + ROWS_PER_TIER * heldTiers;
  startAssembly(solver, size, member.endRow);
  assembleFrame(solver, member, direction);
  return solver.factorise();
}

function solve(member: Member, loadCase: LoadCase): boolean {
  for (let i = 0; i < solver.size; i++) solver.vector[i] = 0;
  loadFrame(solver, member, loadCase);

  if (!solver.solve()) return false;
  settleFrame(solver, member);
  return true;
}

/** If no rod that was left out is stretched, the solution is that of the whole problem. */
function stretchesRodLeftOut({ rods }: Frame): boolean {
  for (let index = 0; index < rods.length; index++) {
    if (unknowns[index] >= 0) continue;
    const { ny, nz, tier, atTop, port } = rods[index];
    const shiftMm = atTop ? state.topShiftMm[tier] : state.bottomShiftMm[tier];
    if (!(ny * shiftMm + nz * (port ? state.portLiftMm[tier] : state.starboardLiftMm[tier]) <= 0)) return true;
  }
  return false;
}

/** Solves a frame for each load case with a transverse force. The state is valid only during the call to `use`. */
export function solveFrame(
  frame: Frame,
  loadCases: readonly LoadCase[],
  use: (state: FrameState, loadCase: number) => void,
): void {
  const member: Member = { frame, state, unknowns, firstRow: 0, endRow: 0 };
  for (let direction = -1; direction <= 1; direction += 2) {
    const assembled = assemble(member, direction, false);
    for (let index = 0; index < loadCases.length; index++) {
      const loadCase = loadCases[index];
      if (Math.sign(-loadCase.aY) !== direction) continue;
      let solved = assembled && solve(member, loadCase);
      if (solved && stretchesRodLeftOut(frame)) solved = assemble(member, direction, true) && solve(member, loadCase);
      if (!solved)
        throw new CalculationError(
          "calculation-failed",
          `frame ${frame.layout.name} has no solution in ${loadCase.name}`,
        );
      use(state, index);
    }
  }
}
