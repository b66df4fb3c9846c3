import { includesChange } from "../base/calculations.ts";
import { positionName } from "../case/position.ts";
import { type Finding, finding, worstFirst } from "../messages/finding.ts";
import { containerFinding } from "../model/container-finding.ts";
import { standsInCoverGap } from "../model/covers.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { partsOf, solidOf, statedWidthM } from "./place-boxes.ts";
import { FIT_M, meet, overlapOfParts, type Solid } from "./solids.ts";
import { asWideAsItsCode, boxesOf, leavesItsRow, type StowedAt, slotsIn } from "./space.ts";
import type { Box, StowedStack } from "./stowed.ts";
import { beyondSideM, halfAlongM, holdSolids, type Structure, structuresIn } from "./structure.ts";

// Containers and cargo that cannot stand where they are. Each fault leaves its stack not checked.

function millimetres(metres: number): number {
  return Math.round(1000 * metres);
}

/** Rows are rounded in a pack, so two containers that each keep to their row of a bay never count as overlapping. */
function overlap(a: Box, aSolid: Solid, b: Box, bSolid: Solid, besideEachOther: boolean): boolean {
  return meet(aSolid, bSolid) && (!besideEachOther || leavesItsRow(a, aSolid) || leavesItsRow(b, bSolid));
}

/** The first container that a box runs into. One that it meets only at the width of its code gives a warning. */
function containerClash(slot: Slot, box: Box, near: readonly Slot[], stowedAt: StowedAt): Finding | undefined {
  const solid = solidOf(box);
  const wide = asWideAsItsCode(box, solid);
  let warning: Finding | undefined;
  for (const each of near) {
    const beside = each !== slot && each.bay === slot.bay && each.level === slot.level;
    for (const other of boxesOf(stowedAt(each))) {
      // Within a slot, what stands on what is a matter of support. Only its two columns can reach into each other.
      if (each === slot && (!box.half || !other.half || box.half === other.half)) continue;
      const overlapM =
        overlap(box, solid, other, solidOf(other), beside) && overlapOfParts(partsOf(box), partsOf(other));
      if (overlapM)
        return containerFinding(
          "containers-overlap",
          box.container,
          {
            other: other.container.number,
            otherAt: positionName(other.container),
            overlapMm: millimetres(overlapM),
          },
          slot.level,
        );
      if (wide !== solid && overlap(box, wide, other, asWideAsItsCode(other), beside))
        warning ??= containerFinding(
          "wide-container",
          box.container,
          { widthM: box.widthM, otherAt: positionName(other.container) },
          slot.level,
        );
    }
  }
  return warning;
}

function structureClash(slot: Slot, box: Box, structures: readonly Structure[]): Finding | undefined {
  for (const { part, solid } of structures) {
    const overlapM = meet(solidOf(box), solid) && overlapOfParts(partsOf(box), [solid]);
    if (overlapM)
      return containerFinding(
        "structure-in-the-way",
        box.container,
        { part, overlapMm: millimetres(overlapM) },
        slot.level,
      );
  }
  return undefined;
}

function hullClash(ship: Ship, slot: Slot, box: Box): Finding | undefined {
  if (slot.level === "deck" || !leavesItsRow(box, solidOf(box))) return undefined;
  // Its own floor carries it.
  const beside = holdSolids(ship.bays[slot.bayIndex]).filter(
    (solid) => solid.starboardYM > slot.yM || solid.portYM < slot.yM,
  );
  return structureClash(
    slot,
    box,
    beside.map((solid) => ({ part: "hold structure", solid })),
  );
}

/** Interpretation: the ship data do not say how long a hold without guides is, so nothing may stand out beyond the bay. */
function bulkheadClash(ship: Ship, slot: Slot, box: Box): Finding | undefined {
  const [{ container }, solid] = [box, solidOf(box)];
  const { foreM = 0, aftM = 0 } = container.overhang ?? {};
  const beyondM = Math.max(solid.foreXM - slot.xM, slot.xM - solid.aftXM) - halfAlongM(ship.bays[slot.bayIndex]);
  const overlapM = Math.min(beyondM, Math.max(foreM, aftM));
  return slot.level === "hold" && overlapM > FIT_M
    ? containerFinding(
        "structure-in-the-way",
        container,
        { part: "end of the bay", overlapMm: millimetres(overlapM) },
        slot.level,
      )
    : undefined;
}

function guideClash(ship: Ship, slot: Slot, box: Box): Finding | undefined {
  const { container } = box;
  const { foreM = 0, aftM = 0 } = container.overhang ?? {};
  const framesM = container.postWidthM ?? container.widthM;
  if (Math.max(foreM, aftM) > FIT_M)
    return containerFinding("guides-in-the-way", container, { overLengthM: Math.max(foreM, aftM) }, slot.level);
  if (framesM !== undefined && framesM - slot.guideWidthM > FIT_M)
    return containerFinding("guides-in-the-way", container, { widthM: framesM, guidesM: slot.guideWidthM }, slot.level);
  return (
    hullClash(ship, slot, box) ??
    (framesM === undefined && box.widthM > slot.guideWidthM
      ? containerFinding("wide-container", container, { widthM: box.widthM }, slot.level)
      : undefined)
  );
}

/** A width that only its code gives may be that of the body alone, and so gives a warning. */
function sideClash(ship: Ship, slot: Slot, { container, widthM }: Box): Finding | undefined {
  if (slot.athwartships || !includesChange(ship, "stated-width") || beyondSideM(ship, slot) > FIT_M) return undefined;
  const beyondM = beyondSideM(ship, slot, statedWidthM(container));
  if (beyondM > FIT_M)
    return containerFinding("container-beyond-side", container, { beyondMm: millimetres(beyondM) }, slot.level);
  return beyondSideM(ship, slot, widthM) > FIT_M
    ? containerFinding("wide-container", container, { widthM, atSide: true }, slot.level)
    : undefined;
}

/** Gives the function that finds all that a stack of this slot runs into: errors, and warnings of wide codes. */
export function clashesIn(ship: Ship, slot: Slot, stowedAt: StowedAt): (stack: StowedStack) => Finding[] {
  const { extent, outsize } = stowedAt(slot);
  const near = slotsIn(ship, slot, extent, stowedAt, !outsize);
  const structures = structuresIn(ship, slot, extent);
  const beyondM = beyondSideM(ship, slot);
  const inCoverGap =
    slot.joined && includesChange(ship, "cover-gap") && standsInCoverGap(ship.bays[slot.bayIndex], slot);
  return ({ boxes, bay, row, level, faults }) => {
    const findings =
      beyondM > FIT_M ? [finding("beyond-side", { beyondMm: millimetres(beyondM) }, { bay, row, level })] : [];
    if (inCoverGap) findings.push(finding("in-cover-gap", {}, { bay, row, level }));
    // A stack with a fault of its own may have only a stand-in shape.
    if (faults.length > 0 || (!outsize && near.length + structures.length === 0)) return findings;
    for (const box of boxes) {
      // The check of its height finds this one exceeded, which tells more than that it meets what is above the hold.
      const tooHigh = level === "hold" && solidOf(box).topZM > slot.maxTopZM;
      const all = [
        slot.guided ? guideClash(ship, slot, box) : (hullClash(ship, slot, box) ?? bulkheadClash(ship, slot, box)),
        tooHigh ? undefined : structureClash(slot, box, structures),
        sideClash(ship, slot, box),
        containerClash(slot, box, tooHigh ? near.filter((other) => other.level === "hold") : near, stowedAt),
      ].filter((each) => each !== undefined);
      const [worst] = all.sort(worstFirst);
      if (worst) findings.push(worst);
    }
    return findings;
  };
}
