import { STANDARD_HEIGHT_M } from "../../../lashing-core/base/constants.ts";
import { ENDS, type End, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { cellOf } from "../../../lashing-core/edit/cells.ts";
import type { Bay, Ship, Slot } from "../../../lashing-core/model/ship.ts";
import { halfAcrossM } from "../../../lashing-core/model/ship.ts";
import { reachesEnd } from "../../../lashing-core/stowage/stowed.ts";
import { type BoxView, boxShapes, rodShapes } from "./box-shapes.ts";
import { gradeLabel } from "./grade-label.ts";
import { bridgeShapes, halfBreadthM, holdShapes, holdTopZM, supportShapes } from "./hull-shapes.ts";
import { linkShapes } from "./link-shapes.ts";
import { at, block, gradeOf, type Scene, type Shape, text } from "./shapes.ts";

export interface BayView extends BoxView {
  end: End;
  levels: readonly Level[];
  /** Draw the free cells, as places to click. */
  freeCells: boolean;
  /** Show the slots and their limits only, with no masses, wind or results. */
  bare?: boolean;
}

const STRIP_HEIGHT_M = 5.2;
const MARGIN_M = 4;

/** The stack of a slot that is seen at one end. */
export function stackAt<Stack extends Pick<MarkedStack, "row" | "level" | "half">>(
  stacks: readonly Stack[],
  slot: Slot,
  end: End,
): Stack | undefined {
  return stacks.find((stack) => stack.row === slot.row && stack.level === slot.level && (stack.half ?? end) === end);
}

/** Free cells follow on from the real top of what stands below them. */
function freeCellShapes(slot: Slot, stack: MarkedStack | undefined, end: End): Shape[] {
  const shapes: Shape[] = [];
  let zM = slot.floors[end].zM;
  for (let tier = slot.floors[end].tier; tier <= slot.topTier; tier += 2) {
    const box = stack?.boxes.findLast((each) => each.container.tier === tier && reachesEnd(each, end));
    const heightM = Math.min(STANDARD_HEIGHT_M, Math.max(0.6, slot.maxTopZM - zM));
    if (!box)
      shapes.push({ ...block("cell", slot.yM, zM, 2 * halfAcrossM(slot), heightM), cell: cellOf(slot, end, tier) });
    zM = (box ? box.bottomZM + box.heightM : zM + heightM) + slot.lock.heightM;
  }
  return shapes;
}

/** Under each row: its number, utilisation, mass and mass limit. */
function stripShapes(
  slots: readonly Slot[],
  stacks: readonly MarkedStack[],
  { end, bare }: BayView,
  topZM: number,
  sideM: number,
): Shape[] {
  const linesZM = [1, 2.35, 3.6, 4.65].map((downM) => topZM - downM);
  const captions = (bare ? ["Row", "20' t", "40' t"] : ["Row", "% limit", "Weight t", "Limit t"]).map(
    (caption, index) => text("text-muted", at(sideM + 0.3, linesZM[index]), 1, caption, "end"),
  );
  return captions.concat(
    slots.flatMap((slot) => {
      const stack = stackAt(stacks, slot, end);
      const row = text("text-muted", at(slot.yM, linesZM[0]), 1, twoDigits(slot.row));
      if (bare)
        return [
          row,
          ...[slot.twentyMassLimitsT[end], slot.massLimitsT[40]].map((limitT, index) =>
            text("text", at(slot.yM, linesZM[index + 1]), 1, `${limitT || ""}`),
          ),
        ];
      if (!stack) return [row];
      const grade = gradeOf(stack);
      const top = stack.boxes.findLast((box) => reachesEnd(box, end));
      return [
        row,
        {
          ...block(`grade-${grade}`, slot.yM, linesZM[1] - 0.35, 2.4, 1.35),
          cell: cellOf(slot, end, top?.container.tier ?? slot.floors[end].tier),
        },
        text(grade === "exceeded" ? "text-inverse" : "text-strong", at(slot.yM, linesZM[1]), 1, gradeLabel(stack)),
        text("text", at(slot.yM, linesZM[2]), 1, (stack.massCheck?.value ?? stack.massT).toFixed(0)),
        text("text-muted", at(slot.yM, linesZM[3]), 1, stack.massCheck?.limit.toFixed(0) ?? ""),
      ];
    }),
  );
}

/** Tier numbers beside the row that has the most cells, since real heights differ from row to row. */
function tierLabels(cells: readonly Shape[], sideM: number): Shape[] {
  const byRow = new Map<number, Shape[]>();
  for (const shape of cells) if (shape.cell) byRow.set(shape.cell.row, [...(byRow.get(shape.cell.row) ?? []), shape]);
  const tallest = [...byRow.values()].reduce((most, row) => (row.length > most.length ? row : most), []);
  return tallest.flatMap((shape) =>
    shape.kind === "rectangle" && shape.cell
      ? [text("text-muted", [sideM + 1.3, shape.y + shape.height / 2 + 0.3], 1, twoDigits(shape.cell.tier))]
      : [],
  );
}

function levelShapes(slots: readonly Slot[], stacks: readonly MarkedStack[], view: BayView, sideM: number): Shape[] {
  const { end, freeCells, bare, shows } = view;
  const standing = slots.map((slot) => ({ slot, stack: stackAt(stacks, slot, end) }));
  const boxes = standing.flatMap(({ slot, stack }) => (stack ? [boxShapes(slot, stack, end, view)] : []));
  const cells = [
    ...(freeCells ? standing.flatMap(({ slot, stack }) => freeCellShapes(slot, stack, end)) : []),
    ...boxes.flatMap(({ bodies }) => bodies),
  ];
  return [
    ...cells,
    ...(shows === "stow" ? [] : bridgeShapes(slots, end)),
    ...(bare ? [] : boxes.flatMap(({ fittings }) => fittings)),
    // A section shows both ends of an athwartship stack.
    ...standing.flatMap(({ slot, stack }) =>
      stack && shows !== "stow" ? (slot.athwartships ? ENDS : [end]).flatMap((each) => rodShapes(stack, each)) : [],
    ),
    ...standing.flatMap(({ stack }) => (stack && shows !== "stow" ? linkShapes(stack, end) : [])),
    ...(bare ? [] : boxes.flatMap(({ labels }) => labels)),
    ...tierLabels(cells, sideM),
  ];
}

function highestZM(shapes: readonly Shape[], leastZM: number): number {
  return shapes.reduce((zM, shape) => (shape.kind === "rectangle" ? Math.max(zM, -shape.y) : zM), leastZM);
}

/** One end of a bay in section, to scale. */
export function bayScene(ship: Ship, bay: Bay, stacks: readonly MarkedStack[], view: BayView): Scene {
  const { deck, hold } = bay.slots;
  const showDeck = deck.length > 0 && (view.levels.includes("deck") || hold.length === 0);
  const showHold = hold.length > 0 && (view.levels.includes("hold") || !showDeck);
  const sideM = halfBreadthM(ship, bay);
  const deckBaseZM = deck[0]?.base.zM ?? holdTopZM(bay);
  const wholeHull = showHold || view.levels.includes("hold");
  const cutZM = wholeHull ? 0 : deckBaseZM - 1.9;

  const shapes = wholeHull ? holdShapes(ship, bay, view.end) : [block("hull", 0, cutZM, 2 * sideM, 1)];
  shapes.push(...supportShapes(bay, view.end, wholeHull ? Math.min(ship.depthM, deckBaseZM) : cutZM + 1));
  if (showHold) shapes.push(...levelShapes(hold, stacks, view, sideM));
  if (showDeck) shapes.push(...levelShapes(deck, stacks, view, sideM));

  let topZM = highestZM(shapes, ship.depthM) + 0.6;
  if (showDeck && showHold) {
    topZM += STRIP_HEIGHT_M;
    shapes.push(...stripShapes(deck, stacks, view, topZM, sideM));
  }
  shapes.push(...stripShapes(showHold ? hold : deck, stacks, view, cutZM - 0.1, sideM));
  shapes.push(
    text("text-muted", at(sideM, topZM + 0.2), 1, "PORT", "start"),
    text("text-muted", at(-sideM, topZM + 0.2), 1, "STARBOARD", "end"),
  );
  return {
    shapes,
    bounds: {
      x: -sideM - MARGIN_M,
      y: -topZM - 1.3,
      width: 2 * sideM + MARGIN_M + 2.4,
      height: topZM + 1.3 - cutZM + STRIP_HEIGHT_M,
    },
  };
}

/** As "Fore end, bay 13 (14)". */
export function endName(bay: Bay, end: End): string {
  const number = twoDigits(cellOf({ bay: bay.number, row: 0 }, end, 0).bay);
  return `${end === "fore" ? "Fore" : "Aft"} end, bay ${number}${bay.number % 2 === 0 ? ` (${twoDigits(bay.number)})` : ""}`;
}
