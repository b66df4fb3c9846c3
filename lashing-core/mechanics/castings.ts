import { peak } from "../case/peak.ts";
import type { CastingForces } from "./forces.ts";
import type { Frame } from "./frame.ts";

export interface LashedCasting {
  tier: number;
  /** Indexes in the frame's rods. */
  rods: number[];
  forces: CastingForces;
}

/** The castings of a frame that have rods on them. */
export function lashedCastings(frame: Pick<Frame, "layout" | "rods">): LashedCasting[] {
  const castings: LashedCasting[] = [];
  frame.rods.forEach(({ tier, atTop, port }, index) => {
    const side = port ? "port" : "starboard";
    const known = castings.find(
      (each) => each.tier === tier && each.forces.atTop === atTop && each.forces.side === side,
    );
    if (known) known.rods.push(index);
    else {
      const { members, end } = frame.layout;
      const forces: CastingForces = {
        container: members[tier],
        end,
        side,
        atTop,
        acrossKn: peak(),
        verticalKn: peak(),
        resultantKn: peak(),
      };
      castings.push({ tier, rods: [index], forces });
    }
  });
  return castings;
}
