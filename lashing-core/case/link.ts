import type { End } from "./position.ts";

export interface LinkStrength {
  stiffnessKnMm: number;
  /** The free play before it takes load. */
  tensionGapMm: number;
  compressionGapMm: number;
  /** With an SWL of zero it carries nothing in that sense. */
  swlTensionKn: number;
  swlCompressionKn: number;
}

/** A stack by its index in the block, and a level of its frame as for a lashing. */
export interface LinkPoint {
  stack: number;
  level: number;
}

/** A bridge fitting or a double cone. With one side absent it is a buttress, and the hull is there. */
export interface Link extends LinkStrength {
  frame: End;
  port?: LinkPoint;
  starboard?: LinkPoint;
}

/** A platform of a lashing bridge with a limit on its transverse load, and the lashings that start from it. */
export interface Platform {
  limitKn: number;
  lashings: { stack: number; lashing: number }[];
}

export function stacksJoinedBy({ port, starboard }: Link): number[] {
  return [port, starboard].flatMap((point) => (point ? [point.stack] : []));
}
