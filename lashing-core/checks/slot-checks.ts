import { baseCompressionKn, liftingKn, type StackForces } from "../mechanics/forces.ts";
import { ENDS, type SlotLimits, type Stack } from "../stack/stack-case.ts";
import type { CheckSink } from "./check.ts";

/** To the gram, so that rounding in the sum cannot decide a stack that is exactly at its limit. */
export function sumMassT(massesT: readonly number[]): number {
  return Math.round(massesT.reduce((sum, massT) => sum + massT, 0) * 1e6) / 1e6;
}

export function massOfT(stack: Stack, members: number[]): number {
  return sumMassT(members.map((index) => stack.containers[index].massT));
}

export function visitSlotChecks(stack: Stack, limits: SlotLimits, forces: StackForces, sink: CheckSink): void {
  const { columns, spanning, bottomsM, frames } = forces.layout;
  let heavierColumnT = 0;
  for (const column of ENDS) {
    if (columns[column].length === 0) continue;
    const massT = massOfT(stack, columns[column]);
    heavierColumnT = Math.max(heavierColumnT, massT);
    if (limits.columnMassT !== undefined) sink("column-mass", massT, limits.columnMassT[column], -1, { column });
  }
  sink("stack-mass", sumMassT([heavierColumnT, massOfT(stack, spanning)]), limits.massT, -1, {});
  const topsM = stack.containers.map((container, index) => bottomsM[index] + container.heightM + container.overHeightM);
  sink("stack-height", Math.max(...topsM), limits.heightM, -1, {});

  for (const { members, end } of frames) {
    const place = { container: members[0], end };
    const push = baseCompressionKn(forces.containers[members[0]][end]);
    sink("foundation-compression", push.value, limits.foundation.swlCompressionKn, push.loadCase, place);
    if (stack.stowage !== "deck") continue;
    const pull = liftingKn(forces.containers[members[0]][end]);
    sink("foundation-tension", pull.value, limits.foundation.swlTensionKn, pull.loadCase, place);
  }
}
