import { MAX_TIERS } from "../../base/constants.ts";
import { mapped } from "../../base/steady-lists.ts";
import type { Working } from "../../base/working.ts";
import { raise } from "../../case/peak.ts";
import type { Stack } from "../../case/stack-case.ts";
import { type LashedCasting, lashedCastings } from "../../mechanics/castings.ts";
import { type EndForces, endOf, recordReaction, type StackForces } from "../../mechanics/forces.ts";
import type { Frame, FrameState } from "../../mechanics/frame.ts";
import { solveFrame } from "../../mechanics/frame-solver.ts";
import { buildFrame } from "./frame.ts";
import { frameSteps } from "./frame-working.ts";

/** The pull of the rods on each top corner of a tier, in the load case that is being recorded. */
const portDownKn = new Float64Array(MAX_TIERS);
const starboardDownKn = new Float64Array(MAX_TIERS);

/** The shear that the twistlock on each top corner of a tier passes down. */
function shearAboveKn({ tiers }: Frame, state: FrameState, tier: number): number {
  return tier + 1 < tiers.length ? state.shearKn[tier + 1] / 2 : 0;
}

/** What the rods and links on one casting put on it, and on its corner together with the twistlock. */
function recordCasting(
  frame: Frame,
  { tier, rods, forces: casting }: LashedCasting,
  state: FrameState,
  loadCase: number,
  target: EndForces,
  working?: Working,
): void {
  let acrossKn = 0;
  let downKn = 0;
  let lengthwiseKn = 0;
  let linkKn = 0;
  for (let at = 0; at < rods.length; at++) {
    const { ny, nz, lashing } = frame.rods[rods[at]];
    const tensionKn = state.tensionKn[rods[at]];
    if (lashing < 0) {
      linkKn += ny * tensionKn;
      continue;
    }
    acrossKn += ny * tensionKn;
    downKn += nz * tensionKn;
    lengthwiseKn += Math.sqrt(Math.max(0, 1 - ny * ny - nz * nz)) * tensionKn;
  }
  const resultantKn = Math.sqrt(acrossKn * acrossKn + downKn * downKn + lengthwiseKn * lengthwiseKn);
  working?.step(
    `container ${casting.container + 1}, ${casting.side} ${casting.atTop ? "top" : "bottom"} casting`,
    resultantKn,
    "kN",
    "√(across^2 + down^2 + lengthwise^2)",
    { across: acrossKn, down: downKn, lengthwise: lengthwiseKn },
  );
  raise(casting.acrossKn, Math.abs(acrossKn), loadCase);
  raise(casting.verticalKn, Math.abs(downKn), loadCase);
  raise(casting.resultantKn, resultantKn, loadCase);
  if (casting.atTop) {
    raise(target.topCornerKn, Math.abs(shearAboveKn(frame, state, tier) - acrossKn - linkKn), loadCase);
    (casting.side === "port" ? portDownKn : starboardDownKn)[tier] += downKn;
  } else raise(target.bottomCornerKn, Math.abs(state.shearKn[tier] / 2 + acrossKn + linkKn), loadCase);
}

/** What each container end takes from the twistlocks above and below it. The castings must be recorded first. */
function recordTiers(
  frame: Frame,
  ends: readonly EndForces[],
  state: FrameState,
  loadCase: number,
  working?: Working,
): void {
  const { shearKn, rackingKn, portReactionKn, starboardReactionKn } = state;
  for (let tier = 0; tier < ends.length; tier++) {
    const target = ends[tier];
    const lockShearKn = Math.abs(shearKn[tier]) / 2;
    const carries = tier + 1 < ends.length;
    const RPabove = carries ? portReactionKn[tier + 1] : 0;
    const RSabove = carries ? starboardReactionKn[tier + 1] : 0;
    const postKn = Math.max(RPabove + portDownKn[tier], RSabove + starboardDownKn[tier]);
    raise(target.rackingKn, Math.abs(rackingKn[tier]), loadCase);
    raise(target.lockShearKn, lockShearKn, loadCase);
    raise(target.bottomCornerKn, lockShearKn, loadCase);
    raise(target.topCornerKn, Math.abs(shearAboveKn(frame, state, tier)), loadCase);
    raise(target.postKn, postKn, loadCase);
    recordReaction(target.port, portReactionKn[tier], loadCase);
    recordReaction(target.starboard, starboardReactionKn[tier], loadCase);
    if (!working) continue;
    const name = `container ${frame.layout.members[tier] + 1}`;
    const inputs = { RPabove, RSabove, downP: portDownKn[tier], downS: starboardDownKn[tier] };
    working.step(`${name}, post`, postKn, "kN", "max(RPabove + downP, RSabove + downS)", inputs);
    working.step(`${name}, twistlock shear`, lockShearKn, "kN", "abs(S) / 2", { S: shearKn[tier] });
  }
}

function recordDisplacements(ends: readonly EndForces[], state: FrameState, loadCase: number): void {
  ends.forEach((target, tier) => {
    raise(target.swayMm, Math.abs(state.topShiftMm[tier]), loadCase);
    raise(target.shiftToPortMm, state.bottomShiftMm[tier], loadCase);
    raise(target.shiftToStarboardMm, -state.bottomShiftMm[tier], loadCase);
    raise(target.port.liftMm, state.portLiftMm[tier], loadCase);
    raise(target.starboard.liftMm, state.starboardLiftMm[tier], loadCase);
  });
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
  const ends = mapped(layout.members, (index) => endOf(forces.containers[index], layout.end));
  return (state, loadCase) => {
    if (working) frameSteps(stack, forces, frame, forces.loadCases[loadCase], state, working);
    const topsMm = new Array<number>(ends.length);
    for (let tier = 0; tier < ends.length; tier++) {
      topsMm[tier] = state.topShiftMm[tier];
      portDownKn[tier] = starboardDownKn[tier] = 0;
    }
    for (const casting of castings) recordCasting(frame, casting, state, loadCase, ends[casting.tier], working);
    recordTiers(frame, ends, state, loadCase, working);
    if (!forces.brief) recordDisplacements(ends, state, loadCase);
    for (let index = 0; index < rods.length; index++)
      if (rods[index].lashing >= 0) raise(forces.tensionsKn[rods[index].lashing], state.tensionKn[index], loadCase);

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
