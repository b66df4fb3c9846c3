import { twoDigits } from "../../lashing-core/case/position.ts";
import { standsInCoverGap } from "../../lashing-core/model/covers.ts";
import type { Bay, Ship } from "../../lashing-core/model/ship.ts";
import { halfAcrossM } from "../../lashing-core/model/ship.ts";
import type { Path, Problem } from "../files/json.ts";
import { roundTo } from "../files/text.ts";
import type { Pack } from "./pack-schema.ts";

/** A narrower cover could lie between a container's castings. */
const LEAST_WIDTH_M = 2.3;
/** A row that reaches so far over a cover has its castings on it. */
const CASTING_WIDTH_M = 0.2;

/** A load limit on a cover that carries no row would never be checked, and its stacks would pass without it. */
export function coverProblems({ number, hatchCovers, slots }: Bay, path: Path): Problem[] {
  return hatchCovers.flatMap(({ portYM, starboardYM, maxLoadT }, index) => {
    if (!maxLoadT) return [];
    const carriesRow = slots.deck.some(
      (slot) =>
        Math.min(portYM, slot.yM + halfAcrossM(slot)) - Math.max(starboardYM, slot.yM - halfAcrossM(slot)) >=
        CASTING_WIDTH_M,
    );
    const at = [...path, index, "portYM"];
    if (portYM - starboardYM < LEAST_WIDTH_M)
      return [
        { path: at, message: `must be at least ${LEAST_WIDTH_M} m more than starboardYM, since port is positive` },
      ];
    // A deck without rows has a problem of its own.
    return carriesRow || slots.deck.length === 0
      ? []
      : [{ path: at, message: `the cover has a load limit, but no row of bay ${twoDigits(number)} stands on it` }];
  });
}

/** Weight that stands on no cover would count towards no limit. */
export function coverGapProblems({ bays }: Pack, ship: Ship): Problem[] {
  return ship.bays.flatMap((bay) => {
    const rows = bay.slots.deck.filter((slot) => standsInCoverGap(bay, slot)).map(({ row }) => twoDigits(row));
    const path = ["bays", bays.findIndex((entry) => entry.bay === bay.number), "deck", "hatchCovers"];
    return rows.length > 0
      ? [
          {
            path,
            message: `the covers have a load limit, but one side of row ${rows.join(", ")} stands on none of them`,
          },
        ]
      : [];
  });
}

/** Edges are rounded to the centimetre. */
const OVERLAP_PLAY_M = 0.011;

/** These stop signing only. Earlier versions drafted and signed such covers, and those files still open. */
export function coverOverlaps({ pack, ship }: { pack: Pack; ship: Ship }): Problem[] {
  return ship.bays.flatMap(({ number, hatchCovers }) => {
    const at = pack.bays.findIndex(({ bay }) => bay === number);
    const { hatchCovers: own, layout = "" } = pack.bays[at].deck ?? {};
    const path = own ? ["bays", at, "deck"] : ["layouts", layout];
    const edges = hatchCovers.map(({ portYM, starboardYM }) => [portYM, starboardYM].sort((a, b) => a - b));
    return edges.flatMap(([from, to], index) =>
      edges.slice(0, index).flatMap(([otherFrom, otherTo], other) => {
        const overlapM = Math.min(to, otherTo) - Math.max(from, otherFrom);
        const message = `overlaps hatch cover ${other + 1} by ${roundTo(overlapM, 2)} m`;
        return overlapM > OVERLAP_PLAY_M ? [{ path: [...path, "hatchCovers", index], message }] : [];
      }),
    );
  });
}
