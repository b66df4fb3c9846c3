import { line, type Point, type Shape, text } from "./shapes.ts";

// Dimension lines and labels, as on a drawing of the Cargo Securing Manual. `size` is the height of the text.

/** To the millimetre, with at least two places. */
export function metres(value: number): string {
  return (Math.round(1000 * value) / 1000 + 0).toFixed(3).replace(/0$/, "");
}

/** A level line between two ticks, with its figure beyond the end `to`. */
export function dimension(from: Point, [toX]: Point, label: string, size: number): Shape[] {
  const [fromX, y] = from;
  const outwards = toX >= fromX ? 1 : -1;
  return [
    line("guide", from, [toX, y]),
    ...[fromX, toX].map((x) => line("guide", [x, y - size / 3], [x, y + size / 3])),
    text("text", [toX + (outwards * size) / 2, y + size / 3], size, label, outwards > 0 ? "start" : "end"),
  ];
}

export interface Callout {
  at: Point;
  label: string;
  strong?: boolean;
}

/** Labels in a column at `x`, each with a leader to its point. One moves up as far as the one below it needs. */
export function callouts(items: readonly Callout[], x: number, size: number): Shape[] {
  let below = Number.POSITIVE_INFINITY;
  return items
    .toSorted((a, b) => b.at[1] - a.at[1] || Math.abs(a.at[0] - x) - Math.abs(b.at[0] - x))
    .flatMap(({ at, label, strong }) => {
      const y = Math.min(at[1], below - 1.25 * size);
      const outwards = x >= at[0] ? 1 : -1;
      below = y;
      return [
        line("rod-possible", at, [x - outwards * size, y], [x - (outwards * size) / 4, y]),
        text(strong ? "text-strong" : "text", [x, y + size / 3], size, label, outwards > 0 ? "start" : "end"),
      ];
    });
}

export function shifted(shapes: readonly Shape[], byX: number): Shape[] {
  return shapes.map((shape) =>
    shape.kind === "path"
      ? { ...shape, points: shape.points.map(([x, y]): Point => [x + byX, y]) }
      : { ...shape, x: shape.x + byX },
  );
}

/** A text's width is estimated, generously. */
function corners(shape: Shape): Point[] {
  if (shape.kind === "path") return shape.points;
  const width = shape.kind === "text" ? 0.56 * shape.size * shape.text.length : shape.width;
  const left = shape.kind === "text" ? shape.x - width * { start: 0, middle: 0.5, end: 1 }[shape.anchor] : shape.x;
  const [top, bottom] =
    shape.kind === "text" ? [shape.y - shape.size, shape.y + shape.size / 3] : [shape.y, shape.y + shape.height];
  return [
    [left, top],
    [left + width, bottom],
  ];
}

export function boundsOf(shapes: readonly Shape[]): { x: number; y: number; width: number; height: number } {
  const points = shapes.flatMap(corners);
  const least = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => Math.min(sum, of(point)), Number.POSITIVE_INFINITY) - 0.1;
  const [x, y] = [least(([each]) => each), least(([, each]) => each)];
  return { x, y, width: -least(([each]) => -each) - x, height: -least(([, each]) => -each) - y };
}

/** Puts `right` beside `left`, which keeps its coordinates. */
export function sideBySide(left: readonly Shape[], right: readonly Shape[]): Shape[] {
  const { x, width } = boundsOf(left);
  return [...left, ...shifted(right, x + width + 0.2 - boundsOf(right).x)];
}
