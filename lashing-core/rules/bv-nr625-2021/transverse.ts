import type { Working } from "../../base/working.ts";
import { raise } from "../../case/peak.ts";
import type { Stack } from "../../case/stack-case.ts";
import { type LashedCasting, lashedCastings } from "../../mechanics/castings.ts";
import { recordReaction, type StackForces } from "../../mechanics/forces.ts";
import type { Frame, FrameState } from "../../mechanics/frame.ts";
import { solveFrame } from "../../mechanics/frame-solver.ts";
import { buildFrame } from "./frame.ts";
import { frameSteps } from "./frame-working.ts";

/** What each container end takes from the locks above and below it. */
function recordTiers(
  frame: Frame,
  castings: LashedCasting[],
  state: FrameState,
  loadCase: number,
  forces: StackForces,
  working?: Working,
): void {
  const { members, end } = frame.layout;
  for (let tier = 0; tier < members.length; tier++) {
    const target = forces.containers[members[tier]][end];
    const lockShearKn = Math.abs(state.shearKn[tier]) / 2;
    raise(target.rackingKn, Math.abs(state.rackingKn[tier]), loadCase);
    raise(target.lockShearKn, lockShearKn, loadCase);
    raise(target.bottomCornerKn, lockShearKn, loadCase);
    raise(target.swayMm, Math.abs(state.topShiftMm[tier]), loadCase);
    raise(target.shiftToPortMm, state.bottomShiftMm[tier], loadCase);
    raise(target.shiftToStarboardMm, -state.bottomShiftMm[tier], loadCase);
    recordReaction(target.port, state.portReactionKn[tier], loadCase);
    recordReaction(target.starboard, state.starboardReactionKn[tier], loadCase);
    raise(target.port.liftMm, state.portLiftMm[tier], loadCase);
    raise(target.starboard.liftMm, state.starboardLiftMm[tier], loadCase);

    const carries = tier + 1 < members.length;
    const RPabove = carries ? state.portReactionKn[tier + 1] : 0;
    const RSabove = carries ? state.starboardReactionKn[tier + 1] : 0;
    let downP = 0;
    let downS = 0;
    const shearAboveKn = carries ? state.shearKn[tier + 1] / 2 : 0;
    raise(target.topCornerKn, Math.abs(shearAboveKn), loadCase);

    for (const casting of castings) {
      if (casting.tier !== tier) continue;
      let acrossKn = 0;
      let downKn = 0;
      let lengthwiseKn = 0;
      let linkKn = 0;
      for (const index of casting.rods) {
        const { ny, nz, lashing } = frame.rods[index];
        if (lashing < 0) {
          linkKn += ny * state.tensionKn[index];
          continue;
        }
        acrossKn += ny * state.tensionKn[index];
        downKn += nz * state.tensionKn[index];
        lengthwiseKn += Math.sqrt(Math.max(0, 1 - ny * ny - nz * nz)) * state.tensionKn[index];
      }
      const resultantKn = Math.sqrt(acrossKn ** 2 + downKn ** 2 + lengthwiseKn ** 2);
      working?.step(
        `container ${members[tier] + 1}, ${casting.forces.side} ${casting.forces.atTop ? "top" : "bottom"} casting`,
        resultantKn,
        "kN",
        "√(across^2 + down^2 + lengthwise^2)",
        { across: acrossKn, down: downKn, lengthwise: lengthwiseKn },
      );
      raise(casting.forces.acrossKn, Math.abs(acrossKn), loadCase);
      raise(casting.forces.verticalKn, Math.abs(downKn), loadCase);
      raise(casting.forces.resultantKn, resultantKn, loadCase);
      if (!casting.forces.atTop) {
        raise(target.bottomCornerKn, Math.abs(state.shearKn[tier] / 2 + acrossKn + linkKn), loadCase);
        continue;
      }
      raise(target.topCornerKn, Math.abs(shearAboveKn - acrossKn - linkKn), loadCase);
      if (casting.forces.side === "port") downP += downKn;
      else downS += downKn;
    }
    const postKn = Math.max(RPabove + downP, RSabove + downS);
    raise(target.postKn, postKn, loadCase);
    working?.step(`container ${members[tier] + 1}, post`, postKn, "kN", "max(RPabove + downP, RSabove + downS)", {
      RPabove,
      RSabove,
      downP,
      downS,
    });
    working?.step(`container ${members[tier] + 1}, twistlock shear`, lockShearKn, "kN", "abs(S) / 2", {
      S: state.shearKn[tier],
    });
  }
}

/** Gives the function that adds a solved frame to its stack's extremes. */
export function frameRecorder(
  stack: Stack,
  forces: StackForces,
  frame: Frame,
  working?: Working,
): (state: FrameState, loadCase: number) => void {
  const { layout, rods } = frame;
  const castings = lashedCastings(frame);
  for (const casting of castings) if (rods[casting.rods[0]].lashing >= 0) forces.castings.push(casting.forces);
  return (state, loadCase) => {
    if (working) frameSteps(stack, forces, frame, forces.loadCases[loadCase], state, working);
    recordTiers(frame, castings, state, loadCase, forces, working);
    for (let index = 0; index < rods.length; index++)
      if (rods[index].lashing >= 0) raise(forces.tensionsKn[rods[index].lashing], state.tensionKn[index], loadCase);
    const topsMm = layout.members.map((_, tier) => state.topShiftMm[tier]);
    forces.sways.push({ frame: layout.name, wave: forces.loadCases[loadCase].wave, topsMm });
    forces.reactions?.push({
      container: layout.members[0],
      loadCase,
      portKn: state.portReactionKn[0],
      starboardKn: state.starboardReactionKn[0],
    });
  };
}

/** Adds every load case with a transverse force to the extremes of a stack that stands alone, without guides. */
export function recordTransverse(stack: Stack, forces: StackForces, working?: Working): void {
  for (const layout of forces.layout.frames) {
    const frame = buildFrame(stack, forces, layout, working);
    solveFrame(frame, forces.loadCases, frameRecorder(stack, forces, frame, working));
  }
}
