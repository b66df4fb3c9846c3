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

/** Choice: shapes that overlap by up to this much still fit. */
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

/** The least solid that holds both. */
export function around(a: Solid, b: Solid): Solid {
  return {
    aftXM: Math.min(a.aftXM, b.aftXM),
    foreXM: Math.max(a.foreXM, b.foreXM),
    starboardYM: Math.min(a.starboardYM, b.starboardYM),
    portYM: Math.max(a.portYM, b.portYM),
    bottomZM: Math.min(a.bottomZM, b.bottomZM),
    topZM: Math.max(a.topZM, b.topZM),
  };
}

export function aroundLine(from: Point, to: Point): Solid {
  return {
    aftXM: Math.min(from.xM, to.xM),
    foreXM: Math.max(from.xM, to.xM),
    starboardYM: Math.min(from.yM, to.yM),
    portYM: Math.max(from.yM, to.yM),
    bottomZM: Math.min(from.zM, to.zM),
    topZM: Math.max(from.zM, to.zM),
  };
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
