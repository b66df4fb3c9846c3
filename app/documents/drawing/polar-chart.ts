import { type RollAdvice, type RollBand, rollBands } from "../../../lashing-core/advice/rolling.ts";
import { line, type Point, polygon, type Scene, type Shape, text } from "./shapes.ts";

const RADIUS = 30;
const SIZE = 3;
const RING_KN = 5;
const HATCH_GAP = 1.2;
const ARC_STEPS = 24;
const RADIANS = Math.PI / 180;

type Waves = Pick<RollAdvice, "peakPeriodS" | "own" | "waveFromDeg" | "rollPeriodS" | "topSpeedKn">;

/** North is up. */
function towards(bearingDeg: number, distance: number): Point {
  return [distance * Math.sin(bearingDeg * RADIANS), -distance * Math.cos(bearingDeg * RADIANS)];
}

function arc(fromDeg: number, toDeg: number, radius: number, steps: number = ARC_STEPS): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => towards(fromDeg + ((toDeg - fromDeg) * step) / steps, radius));
}

/** The encounter period goes by the speed into the waves alone, so a zone is a straight band across the chart. */
function bandShapes({ level, fromKn, toKn }: RollBand, { waveFromDeg, topSpeedKn }: Waves): Shape[] {
  const [farDeg, nearDeg] = [fromKn, toKn].map((kn) => Math.acos(kn / topSpeedKn) / RADIANS);
  const outline = polygon(`zone-${level}`, [
    ...arc(waveFromDeg + nearDeg, waveFromDeg + farDeg, RADIUS),
    ...arc(waveFromDeg - farDeg, waveFromDeg - nearDeg, RADIUS),
  ]);
  if (level === "caution") return [outline];
  const [from, to] = [fromKn, toKn].map((kn) => (RADIUS * kn) / topSpeedKn);
  const [ahead, aside] = [towards(waveFromDeg, 1), towards(waveFromDeg + 90, 1)];
  const point = (along: number, across: number): Point => [
    along * ahead[0] + across * aside[0],
    along * ahead[1] + across * aside[1],
  ];
  const hatches: Shape[] = [];
  for (let across = HATCH_GAP / 2 - RADIUS; across < RADIUS; across += HATCH_GAP) {
    const reach = Math.sqrt(RADIUS ** 2 - across ** 2);
    const [start, end] = [Math.max(from, -reach), Math.min(to, reach)];
    if (start < end) hatches.push(line("zone-hatch", point(start, across), point(end, across)));
  }
  return [outline, ...hatches];
}

function gridShapes(topSpeedKn: number): Shape[] {
  const shapes: Shape[] = [];
  for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 30) {
    const [x, y] = towards(bearingDeg, RADIUS + 3.6);
    shapes.push(
      line("chart-grid", [0, 0], towards(bearingDeg, RADIUS)),
      text("text-muted", [x, y + 0.9], SIZE, `${bearingDeg}`.padStart(3, "0")),
    );
  }
  for (let kn = RING_KN; kn <= topSpeedKn; kn += RING_KN) {
    const radius = (RADIUS * kn) / topSpeedKn;
    shapes.push(
      polygon("chart-grid", arc(0, 360, radius, 72)),
      text("text", [0.5, 2.7 - radius], SIZE, `${kn}`, "start"),
    );
  }
  return [...shapes, polygon("guide", arc(0, 360, RADIUS, 72))];
}

function waveArrow(fromDeg: number): Shape[] {
  const tip = towards(fromDeg, RADIUS + 6.5);
  return [
    line("chart-curve", towards(fromDeg, RADIUS + 11), tip),
    line("chart-curve", towards(fromDeg - 2, RADIUS + 8.5), tip, towards(fromDeg + 2, RADIUS + 8.5)),
  ];
}

function ownShapes({ own, topSpeedKn }: Waves): Shape[] {
  if (!own) return [];
  const [x, y] = towards(own.courseDeg, (RADIUS * own.speedKn) / topSpeedKn);
  const ring = arc(0, 360, 1.3, 12).map(([dx, dy]): Point => [x + dx, y + dy]);
  return [line("chart-curve", [0, 0], [x, y]), polygon("void", ring), line("chart-curve", ...ring)];
}

function keyShapes(y: number): Shape[] {
  const swatch = (style: Shape["style"], x: number): Shape => ({ kind: "rectangle", style, x, y, width: 5, height: 3 });
  return [
    swatch("zone-danger", -36),
    ...[1, 2, 3, 4].map((step) => line("zone-hatch", [step - 36, y], [step - 36, y + 3])),
    text("text", [-30, y + 2.4], SIZE, "danger", "start"),
    swatch("zone-caution", -18),
    text("text", [-12, y + 2.4], SIZE, "caution", "start"),
    text("text", [2, y + 2.4], SIZE, "S synchronous, P parametric", "start"),
    text("text", [0, y + 6.4], SIZE, "True heading, and speed in knots. The arrow shows the waves."),
  ];
}

/** The headings and speeds at which heavy rolling can build up. */
export function polarChart(advice: Waves): Scene {
  const bands = rollBands(advice);
  const letters = bands
    .filter((band) => band.level === "caution")
    .map(({ kind, fromKn, toKn }) => {
      // Off the middle, where the speeds are written.
      const along = (fromKn + toKn) / 2 / advice.topSpeedKn;
      const across = 0.6 * Math.sqrt(1 - along ** 2);
      const [x, y] = towards(
        advice.waveFromDeg + Math.atan2(across, along) / RADIANS,
        RADIUS * Math.hypot(along, across),
      );
      return [
        { kind: "rectangle", style: "void", x: x - 1.8, y: y - 1.8, width: 3.6, height: 3.6 } as const,
        text("text-strong", [x, y + 1.1], 3.2, kind[0].toUpperCase()),
      ];
    });
  return {
    shapes: [
      ...bands.flatMap((band) => bandShapes(band, advice)),
      ...gridShapes(advice.topSpeedKn),
      ...letters.flat(),
      ...waveArrow(advice.waveFromDeg),
      ...ownShapes(advice),
      ...keyShapes(RADIUS + 11.5),
      ...(advice.own ? [text("text", [0, RADIUS + 21.6], SIZE, "The ring is the ship's own course and speed.")] : []),
    ],
    bounds: { x: -RADIUS - 13, y: -RADIUS - 11.5, width: 2 * RADIUS + 26, height: 2 * RADIUS + (advice.own ? 35 : 31) },
  };
}
