import { type FrameName, SIDES, type Side, twoDigits } from "../../../lashing-core/case/position.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import type { RiggedLink } from "../../../lashing-core/stowage/links.ts";
import type { RiggedRod } from "../../../lashing-core/stowage/rigging.ts";
import { halfOfEnd, reachesEnd } from "../../../lashing-core/stowage/stowed.ts";
import { linkOutline } from "./link-shapes.ts";
import { line, type Point, polygon, type Scene, type Shape, type Style, text } from "./shapes.ts";

// The lashing plan's drawings are in millimetres of paper, so that no text shrinks. Castings are drawn apart, and larger than they are.

/** Prints at just over 9 pt. */
export const PLAN_TEXT_MM: number = 3.7;
const LINE_MM = 4.6;
const SIDE_MM = 12;
const DONE = "Done";

export interface EyeAt {
  yM: number;
  zM: number;
}

/** One row at one end of a bay. */
export interface RowView {
  slot: Slot;
  stack: StackResult | undefined;
  rods: RiggedRod[];
  links: RiggedLink[];
  /** Those at every end, which is how the work list counts. */
  rodsInRow: number;
  letter: string;
  /** It does not take its standard pattern. */
  exception: boolean;
  damagedEyes: EyeAt[];
}

/** Whether the gang faces aft at this end, and so has port on its right. */
export function looksAft(end: FrameName): boolean {
  return end === "fore" || end === "mid-aft";
}

/** The port side of an athwartship stack is aft. */
export function sideWord({ athwartships }: Slot, side: Side): string {
  return (athwartships ? { port: "AFT", starboard: "FWD" } : { port: "PORT", starboard: "STBD" })[side];
}

/** From the ship's y and z to the paper. */
export interface PlanView {
  end: FrameName;
  bottomZM: number;
  topZM: number;
  /** The side of a casting, in mm. */
  castingMm: number;
  x(yM: number): number;
  y(zM: number): number;
}

function square(style: Style, [x, y]: Point, side: number): Shape {
  return { kind: "rectangle", style, x: x - side / 2, y: y - side / 2, width: side, height: side };
}

function ring(style: Style, [x, y]: Point, radius: number): Shape {
  const angles = Array.from({ length: 12 }, (_, step) => (step * Math.PI) / 6);
  return polygon(
    style,
    angles.map((angle): Point => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]),
  );
}

/** Short rods are solid, the next length is hollow, and any other is grey. */
export function rodStrokes(kind: number, from: Point, to: Point): Shape[] {
  const styles: Style[] = kind === 0 ? ["rod-large"] : kind === 1 ? ["rod-casing", "rod-core"] : ["rod-grey"];
  return styles.map((style) => line(style, from, to));
}

export function damageMark([x, y]: Point): Shape[] {
  return [
    ring("damage", [x, y], 2.3),
    ...[1, -1].map((slope) => line("rod-core", [x - 1.3, y - 1.3 * slope], [x + 1.3, y + 1.3 * slope])),
  ];
}

function castingPoint({ x, y, castingMm }: PlanView, stack: StackResult, { box, choice }: RiggedRod): Point {
  const { yM, widthM, bottomZM, heightM } = stack.boxes[box];
  const edge = x(yM + (choice.side === "port" ? widthM : -widthM) / 2);
  const inset = 0.5 * castingMm + 0.9;
  return [
    edge + Math.sign(x(yM) - edge) * inset,
    choice.casting === "top" ? y(bottomZM + heightM) + inset : y(bottomZM) - inset,
  ];
}

function boxShapes(view: PlanView, { stack }: RowView): Shape[] {
  return (stack?.boxes ?? []).flatMap((box): Shape[] => {
    const [top, bottom] = [Math.min(view.topZM, box.bottomZM + box.heightM), Math.max(view.bottomZM, box.bottomZM)].map(
      view.y,
    );
    const [left, right] = [1, -1].map((side) => view.x(box.yM + (side * box.widthM) / 2)).sort((a, b) => a - b);
    if (!reachesEnd(box, view.end) || bottom - top < 1) return [];
    return [
      {
        kind: "rectangle",
        style: "box-outline",
        x: left + 0.3,
        y: top + 0.25,
        width: right - left - 0.6,
        height: bottom - top - 0.5,
      },
    ];
  });
}

function tierLabels(view: PlanView, rows: readonly RowView[], x: number): Shape[] {
  const fullest = rows.reduce((most, row) =>
    (row.stack?.boxes.length ?? 0) > (most.stack?.boxes.length ?? 0) ? row : most,
  );
  const labels = new Map<number, Shape>();
  for (const box of fullest.stack?.boxes ?? []) {
    const [top, bottom] = [Math.min(view.topZM, box.bottomZM + box.heightM), Math.max(view.bottomZM, box.bottomZM)].map(
      view.y,
    );
    if (reachesEnd(box, view.end) && bottom - top > PLAN_TEXT_MM)
      labels.set(
        box.container.tier,
        text("text", [x, (top + bottom) / 2 + 1.2], PLAN_TEXT_MM, twoDigits(box.container.tier), "start"),
      );
  }
  return [...labels.values()];
}

function rigShapes(view: PlanView, rows: readonly RowView[], kindOf: (rod: RiggedRod) => number): Shape[] {
  const at = ({ yM, zM }: EyeAt): Point => [view.x(yM), view.y(zM)];
  const floors = rows.flatMap(({ slot }) => {
    const end = halfOfEnd(view.end);
    const levelsZM = [
      slot.floors[end].zM,
      ...(slot.eyeSets[end]?.platformsM.map((heightM) => slot.base.zM + heightM) ?? []),
    ];
    return levelsZM
      .filter((zM) => zM > view.bottomZM && zM < view.topZM)
      .map((zM) =>
        line("platform", [view.x(slot.yM - 1.26), view.y(zM) + 0.5], [view.x(slot.yM + 1.26), view.y(zM) + 0.5]),
      );
  });
  const rods = rows.flatMap(({ stack, rods: own }) =>
    stack ? own.map((rod) => ({ rod, casting: castingPoint(view, stack, rod) })) : [],
  );
  return [
    ...rows.flatMap((row) => boxShapes(view, row)),
    ...floors,
    ...rods.flatMap(({ rod, casting }) => rodStrokes(kindOf(rod), at(rod.anchor), casting)),
    ...rods.flatMap(({ rod, casting }) => [
      square("lock", casting, view.castingMm),
      ring("eye", at(rod.anchor), 0.5 * view.castingMm),
    ]),
    ...rows.flatMap(({ links }) =>
      links.map((link) => line("link", ...linkOutline(link).map(([yM, zM]) => at({ yM, zM })))),
    ),
    ...rows.flatMap(({ damagedEyes }) => damagedEyes.flatMap((eye) => damageMark(at(eye)))),
  ];
}

/** Fits the lashed tiers of some rows into a width and a height. */
export function planView(
  rows: readonly RowView[],
  end: FrameName,
  widthMm: number,
  heightMm: number,
): PlanView & { heightMm: number } {
  const rods = rows.flatMap((row) => row.rods);
  const eyes = [...rods.map(({ anchor }) => anchor), ...rows.flatMap(({ damagedEyes }) => damagedEyes)];
  const linked = rows.flatMap(({ links }) => links.flatMap(linkOutline));
  const bottomZM =
    Math.min(...(eyes.length > 0 ? eyes.map(({ zM }) => zM) : [rows[0].slot.base.zM]), ...linked.map(([, zM]) => zM)) -
    0.7;
  const topZM = Math.max(
    bottomZM + 4,
    ...rods.map(({ casting }) => casting.zM + 1.2),
    ...eyes.map(({ zM }) => zM + 1),
    ...linked.map(([, zM]) => zM + 0.4),
  );
  const acrossM = [
    ...rows.flatMap(({ slot }) => [slot.yM - 1.3, slot.yM + 1.3]),
    ...eyes.flatMap(({ yM }) => [yM - 0.1, yM + 0.1]),
    ...linked.map(([yM]) => yM),
  ];
  const [leastM, mostM] = [Math.min(...acrossM), Math.max(...acrossM)];
  const across = Math.min(rows.length === 1 ? 13 : 10, widthMm / (mostM - leastM));
  const up = Math.min(1.4 * across, heightMm / (topZM - bottomZM));
  return {
    end,
    bottomZM,
    topZM,
    castingMm: across > 8 ? 1.8 : 1.1,
    heightMm: up * (topZM - bottomZM),
    x: (yM) => (looksAft(end) ? across : -across) * (yM - (leastM + mostM) / 2),
    y: (zM) => up * (topZM - zM),
  };
}

/** A link between two rows counts at the port one, as in the work list. */
export function ownLinks({ slot, links }: RowView): RiggedLink[] {
  return links.filter(({ port, starboard }) => (port ?? starboard)?.row === slot.row);
}

export function mustWait({ stack }: RowView): boolean {
  return stack !== undefined && stack.verdict !== "within-limits";
}

type CountLine = [caption: string, words: (row: RowView) => string];

function linesUnder(rows: readonly RowView[]): CountLine[] {
  const linked = rows.some(({ links }) => links.length > 0);
  const lines: (CountLine | false)[] = [
    ["Row", ({ slot }) => twoDigits(slot.row)],
    ["Pattern", (row) => `${row.letter}${mustWait(row) ? " !" : ""}`],
    (!linked || rows.some(({ rodsInRow }) => rodsInRow > 0)) && [
      "Rods",
      ({ rods, rodsInRow }) => (rodsInRow > 0 ? `${rods.length} of ${rodsInRow}` : "0"),
    ],
    linked && ["Links", (row) => `${ownLinks(row).length}`],
  ];
  return lines.filter((each) => each !== false);
}

function rowMarks(
  view: PlanView & { heightMm: number },
  row: RowView,
  lines: readonly CountLine[],
  pitchMm: number,
): Shape[] {
  const { slot, stack, exception } = row;
  const x = view.x(slot.yM);
  const y = (index: number): number => view.heightMm + LINE_MM * (index + 1);
  const footMm = y(lines.length - 1) + 1.2;
  const black = exception || mustWait(row) || row.damagedEyes.length > 0;
  const frame = (style: Style, top: number, bottom: number): Shape => ({
    kind: "rectangle",
    style,
    x: x - pitchMm / 2,
    y: top,
    width: pitchMm,
    height: bottom - top,
  });
  const words = (stack ? lines : lines.slice(0, 1)).map(([, of]) => of(row));
  return [
    ...(black ? [frame("exception-frame", -0.5, footMm), frame("damage", view.heightMm + 0.8, footMm)] : []),
    ...words.map((word, index) => text(black ? "text-inverse" : "text", [x, y(index)], PLAN_TEXT_MM, word)),
    ...(stack ? [square("tick-box", [x, y(lines.length)], 4)] : []),
  ];
}

/** One end of a bay as the gang sees it, with each row's number, pattern, counts of rods and links, and a box to tick. */
export function lashingPlanScene(
  rows: readonly RowView[],
  end: FrameName,
  kindOf: (rod: RiggedRod) => number,
  widthMm: number,
  heightMm: number,
): Scene {
  const lines = linesUnder(rows);
  const view = planView(rows, end, widthMm - 2 * SIDE_MM - 2, heightMm - (lines.length + 2) * LINE_MM - 4);
  const xs = rows.map(({ slot }) => view.x(slot.yM));
  const pitchMm = Math.abs(view.x(2.46) - view.x(0));
  const [left, right] = [Math.min(...xs) - pitchMm / 2, Math.max(...xs) + pitchMm / 2];
  const sides = (looksAft(end) ? (["starboard", "port"] as const) : SIDES).map((side) => sideWord(rows[0].slot, side));
  return {
    shapes: [
      ...rows.flatMap((row) => rowMarks(view, row, lines, pitchMm)),
      ...rigShapes(view, rows, kindOf),
      ...tierLabels(view, rows, right + 2),
      text("text-strong", [left, -2], 5, `← ${sides[0]}`, "start"),
      text("text-strong", [right, -2], 5, `${sides[1]} →`, "end"),
      ...[...lines.map(([caption]) => caption), DONE].map((caption, index) =>
        text(
          "text",
          [left - 1, view.heightMm + LINE_MM * (index + 1) + (caption === DONE ? 1.2 : 0)],
          PLAN_TEXT_MM,
          caption,
          "end",
        ),
      ),
    ],
    bounds: { x: -widthMm / 2, y: -6, width: widthMm, height: view.heightMm + (lines.length + 1) * LINE_MM + 9 },
  };
}

/** One row's end, large. */
export function patternScene(
  row: RowView,
  end: FrameName,
  kindOf: (rod: RiggedRod) => number,
  widthMm: number,
  heightMm: number,
): Scene {
  const view = planView([row], end, widthMm - 8, heightMm);
  const right = Math.max(
    view.x(row.slot.yM + 1.3),
    view.x(row.slot.yM - 1.3),
    ...row.rods.map(({ anchor }) => view.x(anchor.yM)),
  );
  return {
    shapes: [...rigShapes(view, [row], kindOf), ...tierLabels(view, [row], right + 1.6)],
    bounds: { x: 3.2 - widthMm / 2, y: 0, width: widthMm, height: view.heightMm },
  };
}
