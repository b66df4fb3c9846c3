import type { EyeSet } from "../../../lashing-core/model/gear.ts";
import type { Point } from "../../documents/drawing/shapes.ts";

/** A click this near a platform puts the eye on it. */
const SNAP_M = 0.2;

/** An eye's values for a point of the sketch, to 5 cm. It belongs to the platform at or under it. */
export function eyeAtPoint(
  { platformsM }: Pick<EyeSet, "platformsM">,
  [x, y]: Point,
): { yM: number; zM: number; bridgeLevel?: number } {
  const rounded = (metres: number): number => Math.round(20 * metres) / 20 + 0;
  const level = platformsM.findLastIndex((zM) => zM <= SNAP_M - y);
  const aboveM = -y - (platformsM[level] ?? 0);
  return {
    yM: rounded(-x),
    zM: Math.abs(aboveM) < SNAP_M ? 0 : rounded(aboveM),
    ...(level >= 0 && { bridgeLevel: level }),
  };
}
