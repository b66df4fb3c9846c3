import type { Working } from "../../base/working.ts";
import type { Stack } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import type { Frame } from "../../mechanics/frame.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { loadedRods } from "../../mechanics/rods.ts";
import { cogHeightM } from "../shared/container-weight.ts";
import { lashingClause } from "./clauses.ts";
import { transverseInertiaKn, transverseWindKn, verticalForceKn } from "./loads.ts";
import { rackingStiffnessKnMm } from "./stiffness.ts";

/** One end frame with its stiffnesses and loads [Ch 14 Sec 1, 5.2 to 5.5]. Choice: each frame takes half of FY. */
export function buildFrame(
  stack: Stack,
  parts: Pick<StackForces, "layout" | "rods" | "winds" | "cargoWinds">,
  layout: FrameLayout,
  working?: Working,
): Frame {
  working?.topic(`Frame ${layout.name}: racking stiffness`, lashingClause("Tab 12"));
  return {
    layout,
    tiers: layout.members.map((index) => ({
      container: stack.containers[index],
      bottomM: parts.layout.bottomsM[index],
      stiffnessKnMm: rackingStiffnessKnMm(stack, index, layout.end, working),
    })),
    rods: loadedRods(stack, parts.rods, layout),
    lock: stack.lock,
    cornerSpacingM: stack.cornerSpacingM,
    loadsOn(tier, loadCase, loads) {
      const index = layout.members[tier];
      const container = stack.containers[index];
      const inertiaKn = transverseInertiaKn(container, loadCase) / 2;
      const onCargoKn = transverseWindKn(parts.cargoWinds[index], loadCase) / 2;
      const onBoxKn = transverseWindKn(parts.winds[index], loadCase) / 2 - onCargoKn;
      loads.atTopKn = onBoxKn / 2 + onCargoKn;
      loads.atBottomKn = inertiaKn + onBoxKn / 2;
      loads.momentKnM = inertiaKn * cogHeightM(container, stack) + (onCargoKn * container.overHeightM) / 2;
      loads.downKn = -verticalForceKn(container, loadCase) / 4;
    },
  };
}
