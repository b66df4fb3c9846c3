import type { Hull } from "../../case/sea.ts";

/** The two lengths of a real ship differ by a few per cent. */
export function lengthProblems(betweenPerpendicularsM: number, { ruleLengthM }: Hull): string[] {
  return Math.abs(betweenPerpendicularsM / ruleLengthM - 1) <= 0.1
    ? []
    : [`lengthBetweenPerpendicularsM is ${betweenPerpendicularsM}, but the ship's rule length is ${ruleLengthM} m`];
}
