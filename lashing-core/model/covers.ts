import { type Bay, halfAcrossM, type Slot } from "./ship.ts";

// Which hatch covers a deck stack stands on.

type Cover = Bay["hatchCovers"][number];

/** Interpretation: each side of a stack puts half its weight on what lies under its castings, which are about this far in. */
const CASTING_INSET_M = 0.09;
/** Interpretation: a gap between covers that is narrower than this has no girder with sockets in it. */
const LEAST_GIRDER_M = 0.6;
/** Interpretation: a casting within its own width of a cover is meant to stand on it. */
const NEAR_EDGE_M = 0.18;

/** Port, then starboard. */
function castingsYM(slot: Slot): number[] {
  const offM = halfAcrossM(slot) - CASTING_INSET_M;
  return [slot.yM + offM, slot.yM - offM];
}

function carries({ portYM, starboardYM }: Cover, yM: number): boolean {
  return yM <= portYM && yM >= starboardYM;
}

export function shareOn(cover: Cover, slot: Slot): number {
  return castingsYM(slot).filter((yM) => carries(cover, yM)).length / 2;
}

/** Its two sides stand on different covers, or on a cover and a stanchion. */
export function bridgesSupports({ hatchCovers }: Bay, slot: Slot): boolean {
  return hatchCovers.some((cover) => shareOn(cover, slot) === 0.5);
}

/**
 * In a bay whose covers have a load limit, one side stands on none: between two covers, or just off the edge of one, at a
 * place that can have no stanchion. A row well beyond them stands on a cover that the ship data need not list.
 */
export function standsInCoverGap(bay: Bay, slot: Slot): boolean {
  const { hatchCovers, slots } = bay;
  if (slot.level !== "deck" || !hatchCovers.some(({ maxLoadT }) => maxLoadT)) return false;
  return castingsYM(slot).some((yM) => {
    if (hatchCovers.some((cover) => carries(cover, yM))) return false;
    const toPortM = Math.min(...hatchCovers.map(({ starboardYM }) => starboardYM - yM).filter((m) => m > 0));
    const toStarboardM = Math.min(...hatchCovers.map(({ portYM }) => yM - portYM).filter((m) => m > 0));
    const isOverHold = slots.hold.some((below) => Math.abs(below.yM - yM) < halfAcrossM(below));
    const gapM = toPortM + toStarboardM;
    const isJustOff = Math.min(toPortM, toStarboardM) < NEAR_EDGE_M && bridgesSupports(bay, slot);
    return gapM < LEAST_GIRDER_M || (isOverHold && (Number.isFinite(gapM) || isJustOff));
  });
}
