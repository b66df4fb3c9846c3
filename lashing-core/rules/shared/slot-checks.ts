import { sumMassT, toTheGram } from "../../base/sum-mass.ts";
import { type CheckPlace, type CheckSink, report } from "../../case/check.ts";
import type { Peak } from "../../case/peak.ts";
import { ENDS } from "../../case/position.ts";
import { isGuided, type SlotLimits, type Stack } from "../../case/stack-case.ts";
import {
  baseCompressionKn,
  cornerCompressionKn,
  cornerLiftingKn,
  endOf,
  liftingKn,
  type StackForces,
} from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";

export function massOfT(stack: Stack, members: number[]): number {
  let massT = 0;
  for (const index of members) massT += stack.containers[index].massT;
  return toTheGram(massT);
}

export function visitSlotChecks(stack: Stack, limits: SlotLimits, forces: StackForces, sink: CheckSink): void {
  const { columns, spanning, bottomsM, frames } = forces.layout;
  let heavierColumnT = 0;
  for (const column of ENDS) {
    if (columns[column].length === 0) continue;
    const massT = massOfT(stack, columns[column]);
    heavierColumnT = Math.max(heavierColumnT, massT);
    if (limits.columnMassT !== undefined) sink.take("column-mass", massT, limits.columnMassT[column], -1, { column });
  }
  sink.take("stack-mass", sumMassT([heavierColumnT, massOfT(stack, spanning)]), limits.massT, -1, {});
  if (limits.mixedMassT !== undefined && heavierColumnT > 0)
    sink.take("mixed-mass", sumMassT(stack.containers.map(({ massT }) => massT)), limits.mixedMassT, -1, {});
  let topM = Number.NEGATIVE_INFINITY;
  for (let index = 0; index < stack.containers.length; index++)
    topM = Math.max(topM, bottomsM[index] + stack.containers[index].heightM + stack.containers[index].overHeightM);
  sink.take("stack-height", topM, limits.heightM, -1, {});
  if (limits.hatchCovers)
    for (const { limitT, share, othersT } of limits.hatchCovers)
      sink.take("hatch-cover-load", sumMassT([othersT, share * forces.massT]), limitT, -1, {});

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
  const corners = endOf(forces.containers[members[0]], end);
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
    if (csc?.ratingKg) sink.take("container-mass", massT, csc.ratingKg / 1000, -1, { container });
  });
}
