import { type CheckSink, report } from "../../case/check.ts";
import type { Stack } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";

export function visitLashings(stack: Stack, forces: StackForces, sink: CheckSink): void {
  const limits = stack.containerLimits;
  stack.lashings.forEach(({ swlKn, workingLengthM, slackReducing }, lashing) => {
    const place = { lashing };
    if (!slackReducing) report(sink, "lashing-tension", forces.tensionsKn[lashing], swlKn, place);
    if (!workingLengthM) return;
    const { lengthM } = forces.rods[lashing];
    if (lengthM < workingLengthM.min) sink.take("lashing-too-short", lengthM, workingLengthM.min, -1, place);
    else sink.take("lashing-too-long", lengthM, workingLengthM.max, -1, place);
  });
  for (const { container, end, side, atTop, acrossKn, verticalKn, resultantKn } of forces.castings) {
    const place = { container, end, side, atTop };
    report(sink, "casting-across", acrossKn, limits.castingAcrossKn, place);
    report(sink, "casting-vertical", verticalKn, limits.castingVerticalKn, place);
    report(sink, "casting-resultant", resultantKn, limits.castingResultantKn, place);
  }
}

/** The top tier on deck always needs locks [NR625 Ch 14 Sec 1, 2.4.3]. */
export function visitTopTier(stack: Stack, forces: StackForces, sink: CheckSink): void {
  if ((stack.topLock ?? stack.lock).swlTensionKn === 0)
    sink.take("top-tier-cones", 1, 0, -1, { container: forces.layout.spanning.at(-1) });
}
