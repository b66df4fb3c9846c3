import { FORTY_LENGTH_M } from "../constants.ts";
import { type EndForces, raise, recordReaction, type StackForces } from "./forces.ts";
import { lengthwiseInertiaKn, lengthwiseWindKn, transverseInertiaKn, verticalForceKn } from "./loads.ts";
import type { Stack } from "./stack-case.ts";

/** What the containers above pass down: the forward shear, and the load on each fore and each aft corner. */
interface Carried {
  shearKn: number;
  foreKn: number;
  aftKn: number;
}

function recordEnd(end: EndForces, postKn: number, reactionKn: number, loadCase: number): void {
  raise(end.postKn, postKn, loadCase);
  recordReaction(end.port, reactionKn, loadCase);
  recordReaction(end.starboard, reactionKn, loadCase);
}

function carryDown(stack: Stack, forces: StackForces, members: number[], loadCase: number, carried: Carried): Carried {
  const accelerations = forces.loadCases[loadCase];
  let { shearKn, foreKn, aftKn } = carried;
  for (let tier = members.length - 1; tier >= 0; tier--) {
    const container = stack.containers[members[tier]];
    const target = forces.containers[members[tier]];
    let coupleKn = 0;
    if (stack.stowage === "deck") {
      const forceKn = lengthwiseInertiaKn(stack, container, accelerations) + lengthwiseWindKn(container, accelerations);
      const momentKnM = shearKn * (container.heightM + stack.lock.heightM) + (forceKn * container.heightM) / 2;
      coupleKn = momentKnM / (2 * Math.min(container.lengthM, FORTY_LENGTH_M));
      raise(target.lengthwiseRackingKn, Math.abs(shearKn / 2 + forceKn / 4), loadCase);
      shearKn += forceKn;
      raise(target.fore.lockShearKn, Math.abs(shearKn) / 4, loadCase);
      raise(target.aft.lockShearKn, Math.abs(shearKn) / 4, loadCase);
    } else {
      const guideKn = Math.abs(transverseInertiaKn(container, accelerations)) / 2;
      raise(target.fore.bottomCornerKn, guideKn, loadCase);
      raise(target.aft.bottomCornerKn, guideKn, loadCase);
    }
    const weightKn = -verticalForceKn(container, accelerations) / 4;
    recordEnd(target.fore, foreKn, foreKn + weightKn + coupleKn, loadCase);
    recordEnd(target.aft, aftKn, aftKn + weightKn - coupleKn, loadCase);
    foreKn += weightKn + coupleKn;
    aftKn += weightKn - coupleKn;
  }
  return { shearKn, foreKn, aftKn };
}

/** Adds a load case in which nothing sways: one without a transverse force, or any in cell guides. */
export function recordUpright(stack: Stack, forces: StackForces, loadCase: number): void {
  const { spanning, columns } = forces.layout;
  const { shearKn, foreKn, aftKn } = carryDown(stack, forces, spanning, loadCase, { shearKn: 0, foreKn: 0, aftKn: 0 });
  // A 40' passes half its shear to each column, and its corner loads to their outer ends.
  carryDown(stack, forces, columns.fore, loadCase, { shearKn: shearKn / 2, foreKn, aftKn: 0 });
  carryDown(stack, forces, columns.aft, loadCase, { shearKn: shearKn / 2, foreKn: 0, aftKn });
}
