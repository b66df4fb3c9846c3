import { FORTY_LENGTH_M, GRAVITY } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import { raise } from "../../case/peak.ts";
import type { Stack } from "../../case/stack-case.ts";
import { recordReaction, type StackForces } from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { krClause } from "./clauses.ts";
import { cornerWeightKn, isMiddle, type Tier } from "./tiers.ts";

/**
 * The share of each container's transverse force that racks a frame with no guide [6(4)(C)], and 0 for any other.
 * Interpretation: a 20' column with no 40' on it takes its share at both ends.
 */
export function freeEndShare({ midGuides, containers }: Stack, layout: FrameLayout): number {
  if (midGuides) return 0;
  if (isMiddle(layout)) return 0.25;
  return containers.every(({ lengthM }) => lengthM < FORTY_LENGTH_M / 2) ? 0.35 : 0;
}

/** Adds one frame in cell guides to a stack's extremes. Interpretation: nothing lifts, shears or sways there. */
export function recordGuidedFrame(
  stack: Stack,
  forces: StackForces,
  layout: FrameLayout,
  tiers: readonly Tier[],
  working?: Working,
): void {
  const share = freeEndShare(stack, layout);
  forces.loadCases.forEach(({ name }, loadCase) => {
    working?.topic(`Frame ${layout.name}: forces in cell guides, from the top down`, krClause("6(4)(C)"), name);
    let [sumPabove, sumfAbove, momentAbove] = [0, 0, 0];
    for (let i = tiers.length - 1; i >= 0; i--) {
      const { index, container, loadCases, Cc, h, a } = tiers[i];
      const { aY, aZ } = loadCases[loadCase];
      const M = container.massT;
      const P = cornerWeightKn(tiers[i], loadCase);
      const f = share * M * Math.abs(aY);
      const racking = Cc * f + sumfAbove;
      const postKn = sumPabove + momentAbove / a;
      const baseKn = postKn + P + (racking * h) / a;
      const guideKn = (M * Math.abs(aY)) / 2;
      const end = forces.containers[index][layout.end];
      raise(end.rackingKn, racking, loadCase);
      raise(end.postKn, postKn, loadCase);
      raise(end.bottomCornerKn, guideKn, loadCase);
      recordReaction(end.port, Math.max(0, baseKn), loadCase);
      recordReaction(end.starboard, Math.max(0, baseKn), loadCase);
      if (working) {
        const inputs = {
          M,
          aY,
          aZ,
          g: GRAVITY,
          P,
          f,
          Cc,
          h,
          a,
          racking,
          post: postKn,
          sumPabove,
          sumfAbove,
          momentAbove,
        };
        const step = (symbol: string, value: number, formula: string): void =>
          working.step(`container ${index + 1}, ${symbol}`, value, "kN", formula, inputs);
        step("P", P, "(g − aZ) × M / 4");
        if (share > 0) step("f", f, `${share} × M × abs(aY)`);
        if (share > 0) step("racking", racking, "Cc × f + sumfAbove");
        step("post", postKn, share > 0 ? "sumPabove + momentAbove / a" : "sumPabove");
        step("bottom corner", baseKn, share > 0 ? "post + P + racking × h / a" : "post + P");
        step("guide", guideKn, "M × abs(aY) / 2");
      }
      sumPabove += P;
      sumfAbove += f;
      momentAbove += racking * h;
    }
  });
}
