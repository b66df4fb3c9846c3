import type { Peak } from "../case/peak.ts";
import { baseCompressionKn, type EndForces, liftingKn, type StackForces } from "./forces.ts";

/** Each is the greatest anywhere in a stack. */
export interface GreatestForces {
  compressionKn: number;
  rackingKn: number;
  liftingKn: number;
  rodTensionKn: number;
}

export function greatestForces({ containers, tensionsKn }: StackForces): GreatestForces {
  const ends = containers.flatMap(({ fore, aft }) => [fore, aft]);
  const greatest = (force: (end: EndForces) => Peak): number => Math.max(...ends.map((end) => force(end).value));
  return {
    compressionKn: greatest(baseCompressionKn),
    rackingKn: greatest((end) => end.rackingKn),
    liftingKn: greatest(liftingKn),
    rodTensionKn: Math.max(0, ...tensionsKn.map(({ value }) => value)),
  };
}
