import { FORTY_LENGTH_M } from "../constants.ts";
import { baseCompressionKn, liftingKn, type StackForces } from "../stack/forces.ts";
import { ENDS, type End, type SlotLimits, type Stack } from "../stack/stack-case.ts";
import type { Working } from "../working.ts";
import type { CheckSink } from "./check.ts";
import { guidedColumnLimitT } from "./limits.ts";

/** To the gram, so that rounding in the sum cannot decide a stack that is exactly at its limit. */
export function sumMassT(massesT: readonly number[]): number {
  return Math.round(massesT.reduce((sum, massT) => sum + massT, 0) * 1e6) / 1e6;
}

function massOfT(stack: Stack, members: number[]): number {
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

/** 20' columns whose inner ends have no guide. The rule allows only closed types there. */
export function visitGuidedColumns(stack: Stack, forces: StackForces, sink: CheckSink, working?: Working): void {
  const { columns, spanning } = forces.layout;
  let loadCase = -1;
  let aY = 0;
  forces.loadCases.forEach((candidate, index) => {
    if (!/^LC[14]/.test(candidate.name) && Math.abs(candidate.aY) > aY) {
      aY = Math.abs(candidate.aY);
      loadCase = index;
    }
  });
  const visit = (members: number[], column?: End): void => {
    const limitT = guidedColumnLimitT(members.length, column !== undefined, aY, working);
    if (limitT > 0) sink("guided-column", massOfT(stack, members), limitT, loadCase, { column });
    else sink("guided-tiers", 1, 0, -1, { column });
    for (const container of members) if (stack.containers[container].open) sink("guided-open", 1, 0, -1, { container });
  };
  for (const column of ENDS) if (columns[column].length > 0) visit(columns[column], column);
  if (stack.containers[spanning[0]].lengthM < FORTY_LENGTH_M / 2) visit(spanning);
}
