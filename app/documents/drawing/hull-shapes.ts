import { ISO_WIDTH_M } from "../../../lashing-core/base/constants.ts";
import type { End } from "../../../lashing-core/case/position.ts";
import type { Bay, Ship, Slot } from "../../../lashing-core/model/ship.ts";
import { halfAcrossM } from "../../../lashing-core/model/ship.ts";
import { at, block, line, type Point, polygon, type Shape } from "./shapes.ts";

// A pack has no lines plan, so the outline is drawn around the slots. It takes no part in the calculation.

const HALF_CELL_M = ISO_WIDTH_M / 2 + 0.04;
const DOUBLE_SKIN_M = 1.9;

function halfCellM(slot: Slot): number {
  return halfAcrossM(slot) + 0.04;
}

function reachM(slots: readonly Slot[]): number {
  return Math.max(0, ...slots.map((slot) => Math.abs(slot.yM) + halfCellM(slot)));
}

export function halfBreadthM(ship: Ship, bay: Bay): number {
  const neededM = Math.max(reachM(bay.slots.deck), reachM(bay.slots.hold) + DOUBLE_SKIN_M);
  const fullM = ship.hull.breadthM / 2;
  return neededM > fullM - 1 ? Math.max(fullM, reachM(bay.slots.deck)) : neededM;
}

/** The lower convex hull of points given as half breadth and height. */
function envelope(points: Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    for (; kept.length >= 2; kept.pop()) {
      const [a, b] = kept.slice(-2);
      if ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]) > 0) break;
    }
    kept.push(point);
  }
  return kept;
}

/** Cuts each corner, by at most `cutM` along either edge. */
function rounded(points: Point[], cutM: number): Point[] {
  const towards = (from: Point, to: Point): Point => {
    const share = Math.min(0.3, cutM / Math.hypot(to[0] - from[0], to[1] - from[1]));
    return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  };
  return points.flatMap((point, index) =>
    index === 0 || index === points.length - 1
      ? [point]
      : [towards(point, points[index - 1]), towards(point, points[index + 1])],
  );
}

function hullOutline(ship: Ship, bay: Bay): Point[] {
  const sideM = halfBreadthM(ship, bay);
  const corners = bay.slots.hold.map((slot): Point => {
    const floorZM = Math.min(slot.floors.fore.zM, slot.floors.aft.zM);
    const outerM = Math.abs(slot.yM) + halfCellM(slot) + DOUBLE_SKIN_M;
    return [outerM > sideM - 1 ? sideM : outerM, Math.max(0, floorZM - 3.5)];
  });
  const atStern = bay.xM < 0.08 * ship.hull.ruleLengthM;
  const bottom: Point[] = corners.length > 0 ? corners : [[0.85 * sideM, (atStern ? 0.6 : 0.2) * ship.depthM]];
  const keelZM = atStern ? 0.75 * Math.min(...bottom.map(([, zM]) => zM)) : 0;
  const side = rounded(
    rounded(envelope([[0, keelZM], [0.06 * ship.hull.breadthM, keelZM + 0.4], ...bottom, [sideM, ship.depthM]]), 1.6),
    0.6,
  );
  return [...side.map(([yM, zM]) => at(yM, zM)).reverse(), ...side.map(([yM, zM]) => at(-yM, zM))];
}

export function holdTopZM(bay: Bay): number {
  return Math.max(...bay.slots.hold.map((slot) => slot.maxTopZM));
}

/** The hull with its hold, the steps of its floor at one end, and the cell guides. */
export function holdShapes(ship: Ship, bay: Bay, end: End): Shape[] {
  const slots = bay.slots.hold;
  const hull = polygon("hull", hullOutline(ship, bay));
  if (slots.length === 0) return [hull];
  const topZM = holdTopZM(bay);
  const floor = slots.flatMap((slot) =>
    [halfCellM(slot), -halfCellM(slot)].map((half) => at(slot.yM + half, Math.min(topZM, slot.floors[end].zM))),
  );
  const [portX] = floor[0];
  const [starboardX] = floor[floor.length - 1];
  const coaming = block(
    "hull",
    -(portX + starboardX) / 2,
    ship.depthM,
    starboardX - portX + 1,
    Math.max(0, topZM - ship.depthM),
  );
  const guides = floor
    .filter((_, index) => slots[index >> 1].guided)
    .map(([x, y]) => line("guide", [x, y], [x, -topZM]));
  return [hull, coaming, polygon("void", [[portX, -topZM], ...floor, [starboardX, -topZM]]), ...guides];
}

/** Hatch covers, the pedestals of the rows that stand beside or above them, and cell guides on deck. */
export function supportShapes(bay: Bay, end: End, deckZM: number): Shape[] {
  const covers = bay.hatchCovers.map(({ portYM, starboardYM, bottomZM, topZM }) =>
    block("steel", (portYM + starboardYM) / 2, bottomZM, portYM - starboardYM, topZM - bottomZM),
  );
  const pedestals = bay.slots.deck.flatMap((slot) =>
    [1, -1].flatMap((side) => {
      const yM = slot.yM + side * (halfCellM(slot) - 0.2);
      const fromZM =
        bay.hatchCovers.find((cover) => yM <= cover.portYM + 0.1 && yM >= cover.starboardYM - 0.1)?.topZM ?? deckZM;
      const heightM = slot.floors[end].zM - fromZM;
      return heightM > 0.05 ? [block("steel", yM, fromZM, 0.35, heightM)] : [];
    }),
  );
  const guides = bay.slots.deck.flatMap(({ yM, floors, guidesTopZM }) =>
    guidesTopZM === undefined
      ? []
      : [HALF_CELL_M, -HALF_CELL_M].map((half) =>
          line("guide", at(yM + half, floors[end].zM), at(yM + half, guidesTopZM)),
        ),
  );
  return [...covers, ...pedestals, ...guides];
}

export function bridgeShapes(slots: readonly Slot[], end: End): Shape[] {
  return slots.flatMap((slot) => {
    const levelsZM = slot.eyeSets[end]?.platformsM.map((heightM) => slot.base.zM + heightM) ?? [];
    return levelsZM.map((zM) => block("bridge", slot.yM, zM - 0.22, 2 * HALF_CELL_M + 0.02, 0.22));
  });
}
