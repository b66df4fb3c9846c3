import { solveQP } from "quadprog";
import type { LinkStrength } from "../lashing-core/case/link.ts";
import type { LoadCase } from "../lashing-core/case/sea.ts";
import {
  applyLoads,
  emptyFrameState,
  type Frame,
  reactionPerTension,
  tiersRacked,
} from "../lashing-core/mechanics/frame.ts";

/** quadprog needs a strictly convex problem, so the gaps get a weak spring, in kN/mm. Weaker ones drown in its round-off. */
const WEAK_SPRING = 1e-4;
const state = emptyFrameState();

/** A rod, or a link with its part on each frame. Its stretch is given per unit of each unknown, counted from 1. */
interface Spring {
  stiffnessKnMm: number;
  stretch: number[];
  link?: LinkStrength;
}

/**
 * Frames as the method states them: slip, two lifts and racking for each tier, the slack of each rod, and the play that each link
 * has used. Gives the force in each rod and link of each frame.
 */
export function qpBlockForces(
  frames: readonly Frame[],
  links: readonly LinkStrength[],
  loadCases: readonly LoadCase[],
): number[][] {
  const keys = frames.map(({ rods }, member) =>
    rods.map(({ link }, index) => (link === undefined ? `${member} ${index}` : `${link}`)),
  );
  const order = [...new Set(keys.flat())];
  const firstSpring = 1 + 4 * frames.reduce((sum, { tiers }) => sum + tiers.length, 0);
  const size = firstSpring + order.length;
  const springs = order.map(
    (_, index): Spring => ({
      stiffnessKnMm: 0,
      stretch: Array<number>(size)
        .fill(0)
        .with(firstSpring + index, 1),
    }),
  );
  const hessian = Array.from({ length: size }, (_, i) => Array<number>(size).fill(0).with(i, WEAK_SPRING));
  const work = [0];
  const bounds: [unknown: number, sign: number, least: number][] = [];
  frames.forEach((frame, member) => {
    const { tiers, rods, lock } = frame;
    rods.forEach((rod, index) => {
      const spring = springs[order.indexOf(keys[member][index])];
      spring.stiffnessKnMm = rod.stiffnessKnMm * (rod.ny * loadCases[member].aY < 0 ? rod.bridgeFactor : 1);
      spring.link = rod.link === undefined ? undefined : links[rod.link];
      for (let tier = 0; tier <= rod.tier; tier++) {
        const lifts = [true, false].map((port) => reactionPerTension(frame, rod, tier, port));
        spring.stretch.splice(work.length + 4 * tier, 4, rod.ny, ...lifts, tier < tiersRacked(rod) ? rod.ny : 0);
      }
    });
    applyLoads(frame, loadCases[member], state);
    tiers.forEach(({ stiffnessKnMm }, tier) => {
      const at = work.length;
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
  });
  for (const { stiffnessKnMm, stretch, link } of springs) {
    const at = work.push(0) - 1;
    if (!link || link.swlTensionKn > 0) bounds.push([at, 1, -(link?.tensionGapMm ?? 0)]);
    if (link && link.swlCompressionKn > 0) bounds.push([at, -1, -link.compressionGapMm]);
    const used = stretch.flatMap((part, i) => (part === 0 ? [] : i));
    for (const i of used) for (const j of used) hessian[i][j] += stiffnessKnMm * stretch[i] * stretch[j];
  }
  const constraints = hessian.map((_, i) => [0, ...bounds.map(([unknown, sign]) => (unknown === i ? sign : 0))]);
  const { solution, message } = solveQP(hessian, work, constraints, [0, ...bounds.map(([, , least]) => least)]);
  if (message) throw new Error(`quadprog: ${message}`);
  const forces = springs.map(
    ({ stiffnessKnMm, stretch }) =>
      stiffnessKnMm * stretch.reduce((sum, part, i) => (i === 0 ? sum : sum + part * solution[i]), 0),
  );
  return keys.map((own) => own.map((key) => forces[order.indexOf(key)]));
}

export function qpTensions(frame: Frame, loadCase: LoadCase): number[] {
  return qpBlockForces([frame], [], [loadCase])[0];
}
