import { ISO_WIDTH_M, TWENTY_LENGTH_M, TWENTY_OFFSET_M } from "../base/constants.ts";
import { mapped } from "../base/steady-lists.ts";
import { ENDS, type End, type Side } from "../case/position.ts";
import type { Exposure } from "../case/stack-case.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { halfAcrossM } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import type { Box } from "./stowed.ts";

export const SHELTERED: Exposure = { port: 0, starboard: 0, fore: 0, aft: 0 };

/** Half the 76 mm between two 20' containers under a 40'. Like the slit at a lock, it lets no wind through. */
const HALF_SLIT_M = TWENTY_OFFSET_M - TWENTY_LENGTH_M / 2;
/** Keeps a gap that is exactly at its limit from turning on rounding. */
const ROUNDING_M = 1e-9;
/** Slots further apart across the ship than the widest container cannot cover each other's ends. */
const WIDEST_M = 2.6;

/** The deck slots whose containers can shelter those of a slot. The relation is mutual. */
export type Neighbours = Record<End | Side, Slot[]>;

export function neighboursOf(ship: Ship, slot: Slot): Neighbours {
  const rows = ship.bays[slot.bayIndex].slots.deck;
  const at = rows.indexOf(slot);
  const reachM = WIDEST_M + halfAcrossM(slot) - ISO_WIDTH_M;
  const facing = (bayIndex: number): Slot[] =>
    ship.bays[bayIndex]?.slots.deck.filter((other) => Math.abs(other.yM - slot.yM) < reachM + halfAcrossM(other)) ?? [];
  return {
    port: at > 0 ? [rows[at - 1]] : [],
    starboard: rows.slice(at + 1, at + 2),
    fore: facing(slot.bayIndex - 1),
    aft: facing(slot.bayIndex + 1),
  };
}

/** All that the shelter given by a box depends on. */
const SHAPE = ["half", "xM", "yM", "bottomZM", "lengthM", "widthM", "heightM"] as const;

export function sheltersAlike(a: readonly Box[], b: readonly Box[]): boolean {
  return a.length === b.length && a.every((box, index) => SHAPE.every((key) => box[key] === b[index][key]));
}

function overlapM(fromA: number, toA: number, fromB: number, toB: number): number {
  return Math.max(0, Math.min(toA, toB) - Math.max(fromA, fromB));
}

function faceTopZM(box: Box): number {
  return box.bottomZM + box.heightM + box.overHeightM;
}

function heightCoveredM(box: Box, other: Box, lockHeightM: number): number {
  const topZM = other.bottomZM + other.heightM;
  // Most are in other tiers.
  if (topZM <= box.bottomZM || other.bottomZM - lockHeightM >= faceTopZM(box)) return 0;
  return overlapM(box.bottomZM, faceTopZM(box), other.bottomZM - lockHeightM, topZM);
}

function sideCoverM2(ship: Ship, box: Box, others: readonly Box[], lockHeightM: number): number {
  let areaM2 = 0;
  for (const other of others) {
    const heightM = heightCoveredM(box, other, lockHeightM);
    if (heightM === 0) continue;
    const gapM = Math.abs(other.yM - box.yM) - (other.widthM + box.widthM) / 2;
    if (gapM > ship.shelterGapsM.side + ROUNDING_M) continue;
    const aftXM = other.xM - other.lengthM / 2 - (other.half === "fore" ? HALF_SLIT_M : 0);
    const foreXM = other.xM + other.lengthM / 2 + (other.half === "aft" ? HALF_SLIT_M : 0);
    areaM2 += heightM * overlapM(box.xM - box.lengthM / 2, box.xM + box.lengthM / 2, aftXM, foreXM);
  }
  return areaM2;
}

function widthCoveredM(box: Box, starboardYM: number, portYM: number): number {
  return overlapM(box.yM - box.widthM / 2, box.yM + box.widthM / 2, starboardYM, portYM);
}

function endCoverM2(ship: Ship, box: Box, end: End, others: readonly Box[], lockHeightM: number): number {
  let areaM2 = 0;
  for (const other of others) {
    const heightM = heightCoveredM(box, other, lockHeightM);
    if (heightM === 0) continue;
    const distanceM = end === "fore" ? other.xM - box.xM : box.xM - other.xM;
    if (distanceM <= 0) continue;
    if (distanceM - (other.lengthM + box.lengthM) / 2 > ship.shelterGapsM.end + ROUNDING_M) continue;
    areaM2 += heightM * widthCoveredM(box, other.yM - other.widthM / 2, other.yM + other.widthM / 2);
  }
  return areaM2;
}

function deckhouseCoverM2(ship: Ship, box: Box, end: End): number {
  let areaM2 = 0;
  for (const house of ship.deckhouses) {
    const distanceM = end === "fore" ? house.aftXM - box.xM : box.xM - house.foreXM;
    if (distanceM <= 0 || distanceM - box.lengthM / 2 > ship.shelterGapsM.end + ROUNDING_M) continue;
    const heightM = overlapM(box.bottomZM, faceTopZM(box), 0, house.topZM);
    areaM2 = Math.max(areaM2, heightM * widthCoveredM(box, house.starboardYM, house.portYM));
  }
  return areaM2;
}

/** To a millionth, so that a covered face comes out as exactly 0. */
function exposedShare(box: Box, breadthM: number, coveredM2: number): number {
  const openM2 = breadthM * (box.heightM + box.overHeightM) - coveredM2;
  return Math.max(0, Math.round((openM2 / (breadthM * box.heightM)) * 1e6) / 1e6);
}

/** How much of each face is in wind, for each box of a stack in this deck slot. */
export function exposuresOf(
  ship: Ship,
  slot: Slot,
  stack: readonly Box[],
  coverOf: (slot: Slot) => readonly Box[],
): Exposure[] {
  const widestM = stack.reduce((most, { widthM }) => Math.max(most, widthM), 0);
  const neighbours = neighboursOf(ship, slot);
  const lockM = slot.lock.heightM;
  const [port, starboard] = [neighbours.port, neighbours.starboard].map(([next]) => (next ? coverOf(next) : []));
  const nextBay = (end: End): Box[] => {
    const boxes: Box[] = [];
    for (const other of neighbours[end]) {
      const clearM = Math.abs(other.yM - slot.yM) - widestM / 2;
      // Of the next bay's two 20' columns only the nearer counts, so that no area is covered twice.
      for (const box of coverOf(other)) if (box.half !== end && box.widthM / 2 > clearM) boxes.push(box);
    }
    return boxes;
  };
  const [ahead, astern] = ENDS.map(nextBay);
  const own = coverOf(slot);

  const endShare = (box: Box, end: End): number => {
    const ownM2 =
      box.half && box.half !== end
        ? endCoverM2(
            ship,
            box,
            end,
            own.filter((other) => other.half === end),
            lockM,
          )
        : 0;
    return exposedShare(
      box,
      box.widthM,
      Math.max(
        ownM2,
        endCoverM2(ship, box, end, end === "fore" ? ahead : astern, lockM),
        deckhouseCoverM2(ship, box, end),
      ),
    );
  };
  const exposures = mapped(stack, (box) => {
    const toPort = exposedShare(box, box.lengthM, sideCoverM2(ship, box, port, lockM));
    const toStarboard = exposedShare(box, box.lengthM, sideCoverM2(ship, box, starboard, lockM));
    const fore = endShare(box, "fore");
    const aft = endShare(box, "aft");
    return toPort + toStarboard + fore + aft === 0 ? SHELTERED : { port: toPort, starboard: toStarboard, fore, aft };
  });
  return withTopInWind(ship, exposures);
}

/** A rule may hold the sides of a deck stack's top container to be in wind, whatever stands beside it. */
function withTopInWind(ship: Ship, exposures: Exposure[]): Exposure[] {
  const least = methodOf(ship).leastTopShare;
  const top = exposures.at(-1);
  if (!least || !top) return exposures;
  return exposures.with(-1, { ...top, port: Math.max(least, top.port), starboard: Math.max(least, top.starboard) });
}
