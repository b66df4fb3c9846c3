import type { jsPDF } from "jspdf";
import type { Rectangle, Scene, Shape, Style, TintStyle } from "../drawing/shapes.ts";
import { printable, useFont } from "./fonts.ts";
import { ALARM_COLOUR } from "./stamps.ts";

interface Pen {
  fill?: string;
  stroke?: string;
  widthMm?: number;
  dashMm?: number[];
  bold?: boolean;
}

const BOX = { stroke: "#555555", widthMm: 0.1 };

/** Whatever matters differs in weight or darkness as well, for a black-and-white printer. */
const PENS: Partial<Record<TintStyle, Pen>> & Record<Exclude<Style, TintStyle>, Pen> = {
  hull: { fill: "#dddddd" },
  void: { fill: "#ffffff", ...BOX },
  steel: { fill: "#888888" },
  guide: { stroke: "#777777", widthMm: 0.2 },
  bridge: { fill: "#999999" },
  cell: { stroke: "#cccccc", widthMm: 0.05 },
  box: { fill: "#f1f4f7", ...BOX },
  "box-empty": { fill: "#ffffff", ...BOX },
  "box-reefer": { fill: "#e6f5f6", ...BOX },
  "box-exceeded": { fill: "#e9a9a4", stroke: ALARM_COLOUR, widthMm: 0.5 },
  "box-unchecked": { fill: "#d8d8d8", stroke: "#000000", widthMm: 0.3, dashMm: [0.8, 0.5] },
  cargo: { stroke: "#000000", widthMm: 0.2, dashMm: [0.5, 0.4] },
  lock: { fill: "#333333" },
  rod: { stroke: "#1d4e89", widthMm: 0.15 },
  "rod-near": { stroke: "#1d4e89", widthMm: 0.35 },
  "rod-exceeded": { stroke: ALARM_COLOUR, widthMm: 0.6 },
  "rod-missing": { stroke: "#000000", widthMm: 0.25, dashMm: [1, 0.7] },
  "rod-possible": { stroke: "#999999", widthMm: 0.1, dashMm: [0.3, 0.5] },
  "rod-large": { stroke: "#000000", widthMm: 0.45 },
  link: { stroke: "#000000", widthMm: 0.7 },
  "link-exceeded": { stroke: ALARM_COLOUR, widthMm: 1.1 },
  "rod-casing": { stroke: "#000000", widthMm: 1 },
  "rod-core": { stroke: "#ffffff", widthMm: 0.55 },
  "rod-grey": { stroke: "#888888", widthMm: 0.9 },
  "box-outline": { fill: "#f3f3f3", stroke: "#aaaaaa", widthMm: 0.1 },
  plate: { fill: "#ffffff" },
  platform: { stroke: "#999999", widthMm: 0.8 },
  eye: { fill: "#ffffff", stroke: "#000000", widthMm: 0.25 },
  "eye-chosen": { fill: "#000000" },
  damage: { fill: "#000000" },
  "exception-frame": { stroke: "#000000", widthMm: 0.7 },
  "tick-box": { stroke: "#000000", widthMm: 0.3 },
  wind: { stroke: "#1f8fc9", widthMm: 0.6 },
  "chart-grid": { stroke: "#bbbbbb", widthMm: 0.1 },
  "chart-limit": { stroke: "#000000", widthMm: 0.35, dashMm: [1.5, 1] },
  "chart-curve": { stroke: "#000000", widthMm: 0.6 },
  "chart-band": { fill: "#dfeee3" },
  "chart-today": { stroke: "#1d4e89", widthMm: 0.4 },
  "zone-danger": { fill: "#e8bd5a", stroke: "#000000", widthMm: 0.2 },
  "zone-caution": { fill: "#fbefcb", stroke: "#555555", widthMm: 0.1 },
  "zone-hatch": { stroke: "#000000", widthMm: 0.1 },
  "grade-low": {},
  "grade-high": {},
  "grade-near": { stroke: "#000000", widthMm: 0.15 },
  "grade-exceeded": { fill: ALARM_COLOUR },
  "grade-unchecked": { fill: "#d8d8d8" },
  text: { fill: "#000000" },
  "text-strong": { fill: "#000000", bold: true },
  "text-muted": { fill: "#333333" },
  "text-exceeded": { fill: "#000000", bold: true },
  "text-inverse": { fill: "#ffffff", bold: true },
};

const PT_PER_MM = 72 / 25.4;
/** The paper's font is wider than the screen's. */
const TEXT_SCALE = 0.88;
const ALIGN = { start: "left", middle: "center", end: "right" } as const;

function takePen(pdf: jsPDF, shape: Shape, { fill, stroke, widthMm, dashMm }: Pen): void {
  if (shape.kind === "text") pdf.setTextColor(fill ?? "#000000");
  else if (fill) pdf.setFillColor(fill);
  if (stroke)
    pdf
      .setDrawColor(stroke)
      .setLineWidth(widthMm ?? 0.1)
      .setLineDashPattern(dashMm ?? [], 0);
}

/** Draws a scene as large as fits, centred at the top of an area. Gives the height that it took. */
export function drawScene(pdf: jsPDF, { bounds, shapes }: Scene, area: Rectangle): number {
  const scale = Math.min(area.width / bounds.width, area.height / bounds.height);
  const x = (sceneX: number): number => area.x + (area.width - scale * bounds.width) / 2 + scale * (sceneX - bounds.x);
  const y = (sceneY: number): number => area.y + scale * (sceneY - bounds.y);
  let held: Style | undefined;
  for (const shape of shapes) {
    const pen = PENS[shape.style] ?? PENS.box;
    if (!pen.fill && !pen.stroke) continue;
    if (shape.style !== held) takePen(pdf, shape, pen);
    held = shape.style;
    const paint = pen.fill && pen.stroke ? "FD" : pen.fill ? "F" : "S";
    if (shape.kind === "rectangle") pdf.rect(x(shape.x), y(shape.y), scale * shape.width, scale * shape.height, paint);
    else if (shape.kind === "path") {
      const { points } = shape;
      const steps = points.slice(1).map(([toX, toY], index) => [toX - points[index][0], toY - points[index][1]]);
      pdf.lines(steps, x(points[0][0]), y(points[0][1]), [scale, scale], paint, shape.closed);
    } else if (shape.text) {
      useFont(pdf, pen.bold ?? false, Math.round(10 * shape.size * scale * PT_PER_MM * TEXT_SCALE) / 10);
      pdf.text(printable(pdf, shape.text), x(shape.x), y(shape.y), { align: ALIGN[shape.anchor] });
    }
  }
  pdf.setLineDashPattern([], 0).setTextColor(0);
  return scale * bounds.height;
}
