import { includesChange } from "../base/calculations.ts";
import { ISO_WIDTH_M, STANDARD_HEIGHT_M, TWENTY_OFFSET_M } from "../base/constants.ts";
import { mapped } from "../base/steady-lists.ts";
import { type End, sameCell } from "../case/position.ts";
import type { Container, Overhang, PositionedContainer } from "../model/condition.ts";
import { containerType, halfHeightPlaceholder } from "../model/container-type.ts";
import { type Floor, halfLengthM, halfOf, type Slot } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import { declaredCogHeightM } from "../rules/shared/container-weight.ts";
import { plateOf } from "./applied-register.ts";
import { sharedCellHeights } from "./shared-cells.ts";
import type { Solid } from "./solids.ts";
import { copyOf } from "./solids.ts";
import type { Box, ShipWithGear } from "./stowed.ts";

function block(
  xM: number,
  yM: number,
  bottomZM: number,
  lengthM: number,
  widthM: number,
  heightM: number,
  overhang?: Overhang,
): Solid {
  return {
    aftXM: xM - lengthM / 2 - (overhang?.aftM ?? 0),
    foreXM: xM + lengthM / 2 + (overhang?.foreM ?? 0),
    starboardYM: yM - widthM / 2 - (overhang?.starboardM ?? 0),
    portYM: yM + widthM / 2 + (overhang?.portM ?? 0),
    bottomZM,
    topZM: bottomZM + heightM + (overhang?.topM ?? 0),
  };
}

/** The room that it takes with its cargo. A width that only its code gives does not count here. */
export function solidOf({ ownSolid, xM, yM, bottomZM, lengthM, widthM, heightM }: Box): Solid {
  return ownSolid ?? block(xM, yM, bottomZM, lengthM, widthM, heightM);
}

/** What can really be run into. */
export function partsOf(box: Box): Solid[] {
  return box.parts ?? [solidOf(box)];
}

/** The width that a file or an officer states, over the body or the end frames. */
export function statedWidthM({ widthM, postWidthM }: Container): number {
  return Math.max(widthM ?? ISO_WIDTH_M, postWidthM ?? 0);
}

/** Above its underside. Interpretation: unless it is stated, 0.6 m on a 40' and 0.3 m on a 20'. */
export function flatFloorM({ floorHeightM, sizeType }: Container): number {
  return floorHeightM ?? ((containerType(sizeType)?.lengthFt ?? 40) > 20 ? 0.6 : 0.3);
}

function flatAndCargo(whole: Solid, flat: Solid, container: Container): Box["parts"] {
  return [flat, copyOf({ ...whole, bottomZM: Math.min(whole.bottomZM + flatFloorM(container), flat.topZM) })];
}

/** A mass outside these is a slip between kilograms and tonnes, not a container. */
export const MIN_MASS_T: number = 0.1;
export const MAX_MASS_T: number = 100;

export function hasUsableMass(massT: number | null): massT is number {
  return massT !== null && massT >= MIN_MASS_T && massT <= MAX_MASS_T;
}

/** Nothing tells the order within a cell, so the heavier container counts as the upper. */
function lowestFirst(a: PositionedContainer, b: PositionedContainer): number {
  return a.tier - b.tier || a.bay - b.bay || (a.massT ?? 0) - (b.massT ?? 0);
}

function raiseFloor(floor: Floor, tier: number, zM: number): void {
  floor.tier = tier;
  floor.zM = zM;
}

/** Piles the containers of a slot on its floors, by their real heights. Lowest tier first, fore before aft. */
export function placeBoxes(
  { ship, register }: ShipWithGear,
  slot: Slot,
  containers: readonly PositionedContainer[],
): Box[] {
  const method = methodOf(ship);
  const floorAt = (end: End): Floor => ({ tier: slot.floors[end].tier, zM: slot.floors[end].zM });
  const next = { fore: floorAt("fore"), aft: floorAt("aft") };
  const pitchM = STANDARD_HEIGHT_M + slot.lock.heightM;
  const offsetM = containers.some(({ bay }) => bay === slot.bay) ? TWENTY_OFFSET_M : slot.twentyOffsetM;
  const isSorted = containers.every((each, index) => index === 0 || lowestFirst(containers[index - 1], each) <= 0);
  const sorted = isSorted ? containers : containers.toSorted(lowestFirst);
  const keepsRuleValues = includesChange(ship, "declared-figures");
  const shared = includesChange(ship, "shared-cells") ? sharedCellHeights(sorted) : undefined;

  return mapped(sorted, (container, index) => {
    const type =
      containerType(container.sizeType) ??
      (includesChange(ship, "placeholder-codes") ? null : halfHeightPlaceholder(container.sizeType));
    const sharesCell = shared?.has(container) === true && index > 0 && sameCell(sorted[index - 1], container);
    const tier = container.tier + (sharesCell ? 2 : 0);
    const half = halfOf(slot, container.bay);
    const fore = half === "aft" ? next.aft : next.fore;
    const aft = half === "fore" ? next.fore : next.aft;
    const foreMissing = (tier - fore.tier) / 2;
    const aftMissing = (tier - aft.tier) / 2;
    const foreZM = fore.zM + foreMissing * pitchM;
    const aftZM = aft.zM + aftMissing * pitchM;
    const bottomZM = Math.max(foreZM, aftZM);
    const heightM = shared?.get(container) ?? container.heightM ?? type?.heightM ?? STANDARD_HEIGHT_M;
    const nextZM = bottomZM + heightM + slot.lock.heightM;
    if (foreMissing >= 0) raiseFloor(fore, container.tier + 2, nextZM);
    if (aftMissing >= 0) raiseFloor(aft, container.tier + 2, nextZM);
    const leastT = type ? method.leastMassT(type.lengthFt, container.csc?.ratingKg) : 0;
    const xM = half ? slot.xM + (half === "fore" ? offsetM : -offsetM) : slot.xM;
    const ownLengthM = type?.lengthM ?? 2 * halfLengthM(container.bay);
    const ownWidthM = Math.max(container.widthM ?? type?.widthM ?? ISO_WIDTH_M, keepsRuleValues ? ISO_WIDTH_M : 0);
    const { overhang } = container;
    const statedM = Math.max(statedWidthM(container), keepsRuleValues ? ISO_WIDTH_M : 0);
    const alongM = slot.athwartships ? statedM : ownLengthM;
    const acrossM = slot.athwartships ? ownLengthM : statedM;
    const ownSolid =
      overhang || statedM !== ownWidthM ? block(xM, slot.yM, bottomZM, alongM, acrossM, heightM, overhang) : undefined;
    return {
      container,
      type,
      half,
      xM,
      yM: slot.yM,
      bottomZM,
      lengthM: slot.athwartships ? ownWidthM : ownLengthM,
      widthM: slot.athwartships ? ownLengthM : ownWidthM,
      heightM,
      overHeightM: overhang?.topM ?? 0,
      cogHeightM: keepsRuleValues ? declaredCogHeightM(container.cogHeightM, heightM) : container.cogHeightM,
      csc: plateOf(container, register),
      ownSolid,
      parts:
        ownSolid && overhang && type?.kind === "flat" && includesChange(ship, "flat-floor")
          ? flatAndCargo(ownSolid, block(xM, slot.yM, bottomZM, alongM, acrossM, heightM), container)
          : undefined,
      sharesCell,
      massT: hasUsableMass(container.massT) ? Math.max(container.massT, leastT) : 0,
      tiersMissing: Math.max(foreMissing, aftMissing),
      unevenM: Math.abs(foreZM - aftZM),
    };
  });
}
