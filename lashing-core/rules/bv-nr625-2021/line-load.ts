import type { Working } from "../../base/working.ts";
import { type CheckSink, report } from "../../case/check.ts";
import { peak, raise } from "../../case/peak.ts";
import type { LineLoad, Stack } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import { massOfT } from "../shared/slot-checks.ts";

/** 24 t is itself allowed, and a value must stay below its limit. Weights are summed to the gram. */
const ABOVE_FIRST_TIER_T = 24 + 5e-7;

/** Containers on bearers [Ch 14 Sec 1, 2.5]. Interpretation: each 20' column of a mixed stack counts all of the tiers over both. */
export function visitLineLoad(
  stack: Stack,
  { limitKnM, bearerLengthM }: LineLoad,
  forces: StackForces,
  sink: CheckSink,
  working?: Working,
): void {
  const lowest = new Set(forces.layout.frames.map(({ members }) => members[0]));
  for (const container of lowest) {
    const sideKn = peak();
    forces.loadCases.forEach((_, loadCase) => {
      const ends = forces.reactions?.filter((each) => each.container === container && each.loadCase === loadCase) ?? [];
      for (const side of ["portKn", "starboardKn"] as const)
        raise(
          sideKn,
          ends.reduce((sum, end) => sum + Math.max(0, end[side]), 0),
          loadCase,
        );
    });
    const { lengthM } = stack.containers[container];
    const l = Math.min(lengthM, bearerLengthM ?? lengthM);
    working?.step(`container ${container + 1}, line load`, sideKn.value / l, "kN/m", "Rside / l", {
      Rside: sideKn.value,
      l,
    });
    report(sink, "line-load", { ...sideKn, value: sideKn.value / l }, limitKnM, { container });
    const above = new Set(
      forces.layout.frames.flatMap(({ members }) => (members[0] === container ? members.slice(1) : [])),
    );
    if (above.size > 0) sink.take("line-load-tiers", massOfT(stack, [...above]), ABOVE_FIRST_TIER_T, -1, { container });
  }
}
