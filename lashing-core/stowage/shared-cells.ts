import { STANDARD_HEIGHT_M } from "../base/constants.ts";
import { type Level, sameCell } from "../case/position.ts";
import type { Finding } from "../messages/finding.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import type { Box } from "./stowed.ts";

/** A little over a high cube: the most that the units of one cell can come to. */
export const CELL_HEIGHT_M: number = 3.5;
/** A unit from this height fills its cell. */
export const FULL_HEIGHT_M: number = 2;
/** As many folded flats as any bundle has. */
const MOST_UNITS = 12;

function heightOf({ heightM, sizeType }: PositionedContainer): number {
  return heightM ?? containerType(sizeType)?.heightM ?? Number.NaN;
}

/** The height of each unit, if these can lie on each other in one cell. */
export function heightsInCell(units: readonly PositionedContainer[]): number[] | undefined {
  if (units.length > MOST_UNITS) return undefined;
  const types = units.map(({ sizeType }) => containerType(sizeType));
  if (types.some((type) => !type || type.lengthFt !== types[0]?.lengthFt)) return undefined;
  if (units.some(({ breakbulk, overhang }) => breakbulk || overhang?.topM)) return undefined;
  const heightsM = units.map(heightOf);
  if (Math.max(...heightsM) < FULL_HEIGHT_M && heightsM.reduce((sum, each) => sum + each) <= CELL_HEIGHT_M)
    return heightsM;
  // Interpretation: like a bundle without a height, folded flats fill a standard cell.
  const folded = units.every(
    ({ status, heightM }, index) => types[index]?.kind === "flat" && status === "empty" && heightM === undefined,
  );
  return folded ? units.map(() => STANDARD_HEIGHT_M / units.length) : undefined;
}

/** The heights of the containers that rightly share a cell. They must come sorted by cell. */
export function sharedCellHeights(
  sorted: readonly PositionedContainer[],
): Map<PositionedContainer, number> | undefined {
  let heights: Map<PositionedContainer, number> | undefined;
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    while (to < sorted.length && sameCell(sorted[from], sorted[to])) to++;
    const heightsM = to - from > 1 ? heightsInCell(sorted.slice(from, to)) : undefined;
    for (const [index, heightM] of heightsM?.entries() ?? []) {
      heights ??= new Map();
      heights.set(sorted[from + index], heightM);
    }
  }
  return heights;
}

export function assumedHeightWarning({ container, heightM, type }: Box, level: Level): Finding | undefined {
  return type?.heightM &&
    heightM !== heightOf(container) &&
    container.heightM === undefined &&
    containerType(container.sizeType)
    ? containerFinding("height-assumed", container, { heightM }, level)
    : undefined;
}
