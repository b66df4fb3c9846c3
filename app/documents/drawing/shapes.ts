import type { Verdict } from "../../../lashing-core/base/verdict.ts";
import type { Position } from "../../../lashing-core/case/position.ts";
import type { RodChoice } from "../../../lashing-core/model/condition.ts";
import type { RiggedLink } from "../../../lashing-core/stowage/links.ts";

// A drawing as plain shapes, in metres, x to the right and y down. Screen and paper each have a thin renderer.

export type Grade = "low" | "high" | "near" | "exceeded" | "unchecked";

/** The colours that tell ports, or steps of a scale, apart. */
export const TINTS = [1, 2, 3, 4, 5, 6, 7, 8] as const;
/** Only the screen has these. */
export type TintStyle = `box-${"tint" | "step"}-${(typeof TINTS)[number]}`;

export type Style =
  | TintStyle
  | "hull"
  | "void"
  | "steel"
  | "guide"
  | "bridge"
  | "cell"
  | "box"
  | "box-empty"
  | "box-reefer"
  | "box-exceeded"
  | "box-unchecked"
  | "cargo"
  | "lock"
  | "rod"
  | "rod-near"
  | "rod-exceeded"
  | "rod-missing"
  | "rod-possible"
  | `rod-${"large" | "casing" | "core" | "grey"}`
  | "link"
  | "link-exceeded"
  | "box-outline"
  | "plate"
  | "platform"
  | "eye"
  | "eye-chosen"
  | "damage"
  | "exception-frame"
  | "tick-box"
  | "wind"
  | `chart-${"grid" | "limit" | "curve" | "band" | "today"}`
  | `zone-${"danger" | "caution" | "hatch"}`
  | `grade-${Grade}`
  | "text"
  | "text-strong"
  | "text-muted"
  | "text-exceeded"
  | "text-inverse";

export type Point = [x: number, y: number];

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Shape = { style: Style; cell?: Position; rod?: RodChoice; link?: RiggedLink; title?: string } & (
  | ({ kind: "rectangle" } & Rectangle)
  | { kind: "path"; points: Point[]; closed: boolean }
  | { kind: "text"; x: number; y: number; size: number; text: string; anchor: "start" | "middle" | "end" }
);

export interface Scene {
  bounds: Rectangle;
  shapes: Shape[];
}

/** A section is seen from aft, so port is on the left. */
export function at(yM: number, zM: number): Point {
  return [-yM, -zM];
}

/** A rectangle by its centre across the ship and its bottom. */
export function block(style: Style, yM: number, bottomZM: number, width: number, height: number): Shape & Rectangle {
  return { kind: "rectangle", style, x: -yM - width / 2, y: -bottomZM - height, width, height };
}

export function line(style: Style, ...points: Point[]): Shape {
  return { kind: "path", style, points, closed: false };
}

export function polygon(style: Style, points: Point[]): Shape {
  return { kind: "path", style, points, closed: true };
}

/** `point` is on the baseline. */
export function text(
  style: Style,
  [x, y]: Point,
  size: number,
  content: string,
  anchor: "start" | "middle" | "end" = "middle",
): Shape {
  return { kind: "text", style, x, y, size, text: content, anchor };
}

export function gradeOf({ verdict, utilisation }: { verdict: Verdict; utilisation: number | null }): Grade {
  if (verdict === "exceeded") return "exceeded";
  if (verdict === "not-checked" || utilisation === null) return "unchecked";
  return utilisation >= 0.9 ? "near" : utilisation >= 0.7 ? "high" : "low";
}
