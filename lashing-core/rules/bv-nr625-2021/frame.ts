import { mapped } from "../../base/steady-lists.ts";
import type { Working } from "../../base/working.ts";
import type { Stack } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import type { Frame } from "../../mechanics/frame.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { loadedRods } from "../../mechanics/rods.ts";
import { cogHeightM } from "../shared/container-weight.ts";
import { lashingClause } from "./clauses.ts";
import { rackingStiffnessKnMm } from "./stiffness.ts";

/** One end frame with its stiffnesses and loads [Ch 14 Sec 1, 5.2 to 5.5]. Interpretation: each frame takes half of FY. */
export function buildFrame(
  stack: Stack,
  parts: Pick<StackForces, "layout" | "rods" | "winds" | "cargoWinds">,
  layout: FrameLayout,
  working?: Working,
): Frame {
  working?.topic(`Frame ${layout.name}: racking stiffness`, lashingClause("Tab 12"));
  return {
    layout,
    tiers: mapped(layout.members, (index) => {
      const container = stack.containers[index];
      const wind = parts.winds[index];
      const onCargo = parts.cargoWinds[index];
      return {
        container,
        bottomM: parts.layout.bottomsM[index],
        stiffnessKnMm: rackingStiffnessKnMm(stack, index, layout.end, working),
        massT: container.massT / 2,
        cogHeightM: cogHeightM(container, stack),
        portWindKn: (wind.port - onCargo.port) / 2,
        starboardWindKn: (wind.starboard - onCargo.starboard) / 2,
        portCargoWindKn: onCargo.port / 2,
        starboardCargoWindKn: onCargo.starboard / 2,
      };
    }),
    rods: loadedRods(stack, parts.rods, layout),
    lock: stack.lock,
    cornerSpacingM: stack.cornerSpacingM,
  };
}
