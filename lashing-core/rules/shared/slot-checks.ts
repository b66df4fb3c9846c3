import { sumMassT } from "../../base/sum-mass.ts";
import { type CheckPlace, type CheckSink, report } from "../../case/check.ts";
import type { Peak } from "../../case/peak.ts";
import { ENDS } from "../../case/position.ts";
import { isGuided, type SlotLimits, type Stack } from "../../case/stack-case.ts";
import {
  baseCompressionKn,
  cornerCompressionKn,
  cornerLiftingKn,
  liftingKn,
  type StackForces,
} from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";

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
  if (limits.mixedMassT !== undefined && heavierColumnT > 0)
    sink("mixed-mass", sumMassT(stack.containers.map(({ massT }) => massT)), limits.mixedMassT, -1, {});
  const topsM = stack.containers.map((container, index) => bottomsM[index] + container.heightM + container.overHeightM);
  sink("stack-height", Math.max(...topsM), limits.heightM, -1, {});
  if (limits.hatchCovers)
    for (const { limitT, share, othersT } of limits.hatchCovers)
      sink("hatch-cover-load", sumMassT([othersT, share * forces.massT]), limitT, -1, {});

  for (const frame of frames) visitFoundation(stack, limits, forces, frame, sink);
}

/** A derated socket has checks of its own, beside those of its frame. */
function visitFoundation(
  stack: Stack,
  { foundation, deratedSockets }: SlotLimits,
  forces: StackForces,
  { name, members, end }: FrameLayout,
  sink: CheckSink,
): void {
  const corners = forces.containers[members[0]][end];
  const visit = (push: Peak, pull: Peak, strength: number, place: CheckPlace): void => {
    // Bearers have a limit of their own.
    if (!stack.lineLoad || place.side)
      report(sink, "foundation-compression", push, strength * foundation.swlCompressionKn, place);
    if (!isGuided(stack)) report(sink, "foundation-tension", pull, strength * foundation.swlTensionKn, place);
  };
  visit(baseCompressionKn(corners), liftingKn(corners), 1, { container: members[0], end });
  for (const { frame, corner, strength } of deratedSockets ?? [])
    if (frame === name)
      visit(cornerCompressionKn(corners[corner]), cornerLiftingKn(corners[corner]), strength, {
        container: members[0],
        end,
        side: corner,
      });
}

export function visitRatings({ containers }: Stack, sink: CheckSink): void {
  containers.forEach(({ massT, csc }, container) => {
    if (csc?.ratingKg) sink("container-mass", massT, csc.ratingKg / 1000, -1, { container });
  });
}
