import type { StowLimits } from "../../../lashing-core/advice/stow-limits.ts";
import { line, type Point, type Scene, type Shape, text } from "./shapes.ts";

const WIDTH = 100;
const HEIGHT = 36;
const SIZE = 2.3;
/** A higher utilisation runs along the top of the chart. */
const HIGHEST = 3;

/** The worst utilisation against GM, with the limit, the ranges that hold and today's GM. */
export function gmChart({ gm: { curve, rangesM }, gmM: todayM, arrivalGmM }: StowLimits): Scene {
  const [minM, maxM] = [curve[0].gmM, curve[curve.length - 1].gmM];
  const top = Math.min(
    HIGHEST,
    Math.max(1.5, Math.ceil(2 * Math.max(...curve.map(({ utilisation }) => utilisation ?? 0))) / 2),
  );
  const x = (gmM: number): number => (WIDTH * (gmM - minM)) / (maxM - minM || 1);
  const y = (utilisation: number): number => HEIGHT * (1 - Math.min(top, utilisation) / top);
  const shapes: Shape[] = rangesM.flatMap(({ min, max }): Shape[] => [
    { kind: "rectangle", style: "chart-band", x: x(min), y: 0, width: x(max) - x(min), height: HEIGHT },
    ...(x(max) - x(min) > 7 ? [text("text", [(x(min) + x(max)) / 2, HEIGHT - 1.2], SIZE, "OK")] : []),
  ]);
  for (let utilisation = 0; utilisation <= top; utilisation += 0.5) {
    shapes.push(line(utilisation === 1 ? "chart-limit" : "chart-grid", [0, y(utilisation)], [WIDTH, y(utilisation)]));
    shapes.push(
      text(
        "text-muted",
        [-1, y(utilisation) + 0.8],
        SIZE,
        utilisation === 1 ? "limit" : `${utilisation === HIGHEST ? "≥ " : ""}${100 * utilisation} %`,
        "end",
      ),
    );
  }
  const stepM = maxM - minM > 7 ? 1 : 0.5;
  for (let gmM = Math.ceil(minM / stepM) * stepM; gmM <= maxM; gmM += stepM) {
    shapes.push(
      line("chart-grid", [x(gmM), 0], [x(gmM), HEIGHT + 0.8]),
      text("text-muted", [x(gmM), HEIGHT + 3.4], SIZE, `${gmM}`),
    );
  }
  // The curve breaks where the method gives no result.
  const runs: Point[][] = [[]];
  for (const { gmM, utilisation } of curve) {
    if (utilisation === null) runs.push([]);
    else runs[runs.length - 1].push([x(gmM), y(utilisation)]);
  }
  const today = arrivalGmM === undefined ? `today ${todayM} m` : `departure ${todayM} m, arrival ${arrivalGmM} m`;
  const inset = 0.65 * today.length;
  shapes.push(
    ...runs.filter((run) => run.length > 1).map((run) => line("chart-curve", ...run)),
    ...[todayM, arrivalGmM ?? todayM].map((gmM) => line("chart-today", [x(gmM), -1], [x(gmM), HEIGHT])),
    text(
      "text-strong",
      [Math.min(WIDTH - inset, Math.max(inset, x((todayM + (arrivalGmM ?? todayM)) / 2))), -1.8],
      SIZE,
      today,
    ),
    text("text", [WIDTH / 2, HEIGHT + 6.6], SIZE, "Worst % of limit against GM in m"),
  );
  return { shapes, bounds: { x: -11, y: -4.5, width: WIDTH + 13, height: HEIGHT + 12 } };
}
