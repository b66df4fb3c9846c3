import type { Point } from "../case/sea.ts";

/** A block in the ship's axes. */
export interface Solid {
  aftXM: number;
  foreXM: number;
  starboardYM: number;
  portYM: number;
  bottomZM: number;
  topZM: number;
}

/** Interpretation: shapes that overlap by up to this much still fit. */
export const FIT_M: number = 0.01 + 1e-9;

/** Holds nothing, and meets nothing. */
export const NOWHERE: Solid = {
  aftXM: Number.POSITIVE_INFINITY,
  foreXM: Number.NEGATIVE_INFINITY,
  starboardYM: Number.POSITIVE_INFINITY,
  portYM: Number.NEGATIVE_INFINITY,
  bottomZM: Number.POSITIVE_INFINITY,
  topZM: Number.NEGATIVE_INFINITY,
};

/** How far one would have to move to clear the other. Not above zero if they are clear. */
export function overlapOf(a: Solid, b: Solid): number {
  return Math.min(
    a.foreXM - b.aftXM,
    b.foreXM - a.aftXM,
    a.portYM - b.starboardYM,
    b.portYM - a.starboardYM,
    a.topZM - b.bottomZM,
    b.topZM - a.bottomZM,
  );
}

export function meet(a: Solid, b: Solid): boolean {
  return (
    a.portYM - b.starboardYM > FIT_M &&
    b.portYM - a.starboardYM > FIT_M &&
    a.foreXM - b.aftXM > FIT_M &&
    b.foreXM - a.aftXM > FIT_M &&
    a.topZM - b.bottomZM > FIT_M &&
    b.topZM - a.bottomZM > FIT_M
  );
}

/** The greatest overlap between the parts of two things, if they meet. */
export function overlapOfParts(some: readonly Solid[], others: readonly Solid[]): number | undefined {
  const overlapsM = some.flatMap((a) => others.flatMap((b) => (meet(a, b) ? [overlapOf(a, b)] : [])));
  return overlapsM.length > 0 ? Math.max(...overlapsM) : undefined;
}

/** Enlarges a solid, in place, so that it holds another. */
export function enlarge(solid: Solid, other: Solid): void {
  solid.aftXM = Math.min(solid.aftXM, other.aftXM);
  solid.foreXM = Math.max(solid.foreXM, other.foreXM);
  solid.starboardYM = Math.min(solid.starboardYM, other.starboardYM);
  solid.portYM = Math.max(solid.portYM, other.portYM);
  solid.bottomZM = Math.min(solid.bottomZM, other.bottomZM);
  solid.topZM = Math.max(solid.topZM, other.topZM);
}

/** The least solid that holds both. */
export function around(a: Solid, b: Solid): Solid {
  const solid = copyOf(a);
  enlarge(solid, b);
  return solid;
}

/** Written out, since solids made by spreading have another layout, and solids of several layouts slow each `meet`. */
export function copyOf({ aftXM, foreXM, starboardYM, portYM, bottomZM, topZM }: Solid): Solid {
  return { aftXM, foreXM, starboardYM, portYM, bottomZM, topZM };
}

/** Enlarges a solid, in place, so that it holds a point. */
export function reachTo(solid: Solid, { xM, yM, zM }: Point): void {
  solid.aftXM = Math.min(solid.aftXM, xM);
  solid.foreXM = Math.max(solid.foreXM, xM);
  solid.starboardYM = Math.min(solid.starboardYM, yM);
  solid.portYM = Math.max(solid.portYM, yM);
  solid.bottomZM = Math.min(solid.bottomZM, zM);
  solid.topZM = Math.max(solid.topZM, zM);
}

/** Whether a straight line gets inside a solid. A line of no length is a point. */
export function pierces(from: Point, to: Point, solid: Solid): boolean {
  let enters = 0;
  let leaves = 1;
  const within = (start: number, end: number, low: number, high: number): boolean => {
    if (high - low <= 2 * FIT_M) return false;
    if (start === end) return start > low + FIT_M && start < high - FIT_M;
    const [a, b] = [(low + FIT_M - start) / (end - start), (high - FIT_M - start) / (end - start)];
    enters = Math.max(enters, Math.min(a, b));
    leaves = Math.min(leaves, Math.max(a, b));
    return enters < leaves;
  };
  return (
    within(from.xM, to.xM, solid.aftXM, solid.foreXM) &&
    within(from.yM, to.yM, solid.starboardYM, solid.portYM) &&
    within(from.zM, to.zM, solid.bottomZM, solid.topZM)
  );
}
