import { CORNER_SPACING_M, ISO_WIDTH_M, STANDARD_HEIGHT_M } from "../../../lashing-core/base/constants.ts";
import type { Eye, EyeSet, Pattern } from "../../../lashing-core/model/gear.ts";
import { at, block, line, type Point, type Scene, type Shape, text } from "../../documents/drawing/shapes.ts";

/** A standard container with a usual twistlock. */
const TIER_M = STANDARD_HEIGHT_M + 0.03;
const SIZE = 0.3;
const TICK_M = 0.08;
/** A click this near a platform puts the eye on it. */
const SNAP_M = 0.2;

function dimension(from: Point, to: Point, label: string, anchor: "start" | "middle" | "end" = "middle"): Shape[] {
  const upright = from[0] === to[0];
  const tick = ([x, y]: Point): Shape =>
    upright ? line("guide", [x - TICK_M, y], [x + TICK_M, y]) : line("guide", [x, y - TICK_M], [x, y + TICK_M]);
  const aside = anchor === "start" ? 0.12 : anchor === "end" ? -0.12 : 0;
  const middle: Point = [(from[0] + to[0]) / 2 + aside, (from[1] + to[1]) / 2 + (upright ? 0.1 : SIZE + 0.05)];
  return [line("guide", from, to), tick(from), tick(to), text("text-strong", middle, SIZE, label, anchor)];
}

function rodShapes(
  { eyes }: EyeSet,
  pattern: Pattern | undefined,
  chosen: Eye | undefined,
): { shapes: Shape[]; topZM: number } {
  let topZM = 0;
  const shapes = (pattern?.rods ?? []).flatMap(({ eye: id, tier, casting }) => {
    const eye = eyes.find((each) => each.id === id);
    if (!eye) return [];
    const zM = (tier - 1) * TIER_M + (casting === "top" ? STANDARD_HEIGHT_M - 0.06 : 0.09);
    const yM = CORNER_SPACING_M / 2;
    topZM = Math.max(topZM, zM);
    const lengthM = Math.hypot(eye.xM, yM - eye.yM, zM - eye.zM);
    return [
      line("rod", at(-eye.yM, eye.zM), at(-yM, zM)),
      line(eye === chosen ? "rod-near" : "rod", at(eye.yM, eye.zM), at(yM, zM)),
      ...[yM, -yM].map((side) => block("lock", side, zM - 0.06, 0.16, 0.12)),
      ...(eye === chosen
        ? [text("text-strong", at(yM + 0.25, zM - 0.1), SIZE, `rod ${lengthM.toFixed(2)} m`, "end")]
        : []),
    ];
  });
  return { shapes, topZM };
}

/** One end of a stack of standard containers, port on the left, with the dimensions of one eye. */
export function eyeSketch(set: EyeSet, chosen: Eye | undefined, pattern: Pattern | undefined): Scene {
  const rods = rodShapes(set, pattern, chosen);
  const tiers = Math.max(
    2,
    Math.ceil(
      Math.max(rods.topZM + 0.3, ...set.eyes.map(({ zM }) => zM + 1), ...set.platformsM.map((zM) => zM + 1)) / TIER_M,
    ),
  );
  const halfM = Math.max(2.2, ...set.eyes.map(({ yM }) => Math.abs(yM) + 0.5));
  const boxes = Array.from({ length: tiers }, (_, index) => [
    block("box-empty", 0, index * TIER_M, ISO_WIDTH_M, STANDARD_HEIGHT_M),
    text("text-muted", at(halfM + 0.1, (index + 0.45) * TIER_M), SIZE, `tier ${index + 1}`, "end"),
  ]);
  const platforms = set.platformsM.flatMap((zM, index) => [
    block("bridge", 0, zM - 0.1, 2 * halfM, 0.1),
    text("text", at(-halfM - 0.1, zM - 0.12), SIZE, `platform ${index + 1}: ${zM} m`, "start"),
  ]);
  const eyes = set.eyes.flatMap((eye) =>
    [eye.yM, -eye.yM].map((yM, mirror) =>
      block(eye === chosen && !mirror ? "eye-chosen" : "eye", yM, eye.zM - 0.07, 0.14, 0.14),
    ),
  );
  const baseZM = set.platformsM[chosen?.bridgeLevel ?? -1] ?? 0;
  const aboveM = chosen ? chosen.zM - baseZM : 0;
  const dimensions = chosen
    ? [
        ...dimension(
          at(0, Math.min(baseZM, chosen.zM) - 0.35),
          at(chosen.yM, Math.min(baseZM, chosen.zM) - 0.35),
          `${chosen.yM} m`,
        ),
        ...(Math.abs(aboveM) > 0.005
          ? dimension(at(chosen.yM - 0.25, baseZM), at(chosen.yM - 0.25, chosen.zM), `${aboveM.toFixed(2)} m`, "start")
          : []),
      ]
    : [];
  const topZM = tiers * TIER_M;
  return {
    shapes: [
      block("steel", 0, -0.15, 2 * halfM, 0.15),
      ...boxes.flat(),
      line("rod-possible", at(0, -0.5), at(0, topZM + 0.2)),
      ...platforms,
      ...rods.shapes,
      ...eyes,
      ...dimensions,
      text("text-muted", at(halfM, topZM + 0.2), SIZE, "PORT (+)", "start"),
      text("text-muted", at(-halfM, topZM + 0.2), SIZE, "STARBOARD (−)", "end"),
    ],
    bounds: { x: -halfM - 1.2, y: -topZM - 0.6, width: 2 * halfM + 3.8, height: topZM + 1.6 },
  };
}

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
