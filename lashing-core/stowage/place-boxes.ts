import { FORTY_LENGTH_M, ISO_WIDTH_M, STANDARD_HEIGHT_M, TWENTY_LENGTH_M, TWENTY_OFFSET_M } from "../constants.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { type ContainerType, containerType } from "../model/container-type.ts";
import type { Ship } from "../model/ship.ts";
import { type Floor, halfOf, type Slot } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import { ENDS, type End } from "../stack/stack-case.ts";

/** A container in space. One of unknown size has a stand-in size, good for drawing only. */
export interface Box {
  container: PositionedContainer;
  type: ContainerType | null;
  half: End | undefined;
  xM: number;
  yM: number;
  bottomZM: number;
  lengthM: number;
  widthM: number;
  heightM: number;
  overHeightM: number;
  /** As calculated: at least the rule's mass of an empty container. Zero if there is no usable mass. */
  massT: number;
  /** The empty tiers directly under it, at its worse end. */
  tiersMissing: number;
  /** The difference in height between what carries its two ends. */
  unevenM: number;
}

/** A mass outside these is a slip between kilograms and tonnes, not a container. */
export const MIN_MASS_T: number = 0.1;
export const MAX_MASS_T: number = 100;

export function hasUsableMass(massT: number | null): massT is number {
  return massT !== null && massT >= MIN_MASS_T && massT <= MAX_MASS_T;
}

/** Piles the containers of a slot on its floors, by their real heights. Lowest tier first, fore before aft. */
export function placeBoxes(ship: Ship, slot: Slot, containers: readonly PositionedContainer[]): Box[] {
  const method = methodOf(ship);
  const floorAt = (end: End): Floor => ({ tier: slot.floors[end].tier, zM: slot.floors[end].zM });
  const next = { fore: floorAt("fore"), aft: floorAt("aft") };
  const pitchM = STANDARD_HEIGHT_M + slot.lock.heightM;
  const offsetM = containers.some(({ bay }) => bay === slot.bay) ? TWENTY_OFFSET_M : slot.twentyOffsetM;
  const sorted = [...containers].sort((a, b) => a.tier - b.tier || a.bay - b.bay);

  return sorted.map((container) => {
    const type = containerType(container.sizeType);
    const half = halfOf(slot, container.bay);
    const fore = next[half ?? "fore"];
    const aft = next[half ?? "aft"];
    const foreMissing = (container.tier - fore.tier) / 2;
    const aftMissing = (container.tier - aft.tier) / 2;
    const foreZM = fore.zM + foreMissing * pitchM;
    const aftZM = aft.zM + aftMissing * pitchM;
    const bottomZM = Math.max(foreZM, aftZM);
    const heightM = container.heightM ?? type?.heightM ?? STANDARD_HEIGHT_M;
    for (const end of ENDS) {
      if ((half ?? end) !== end || container.tier < next[end].tier) continue;
      next[end].tier = container.tier + 2;
      next[end].zM = bottomZM + heightM + slot.lock.heightM;
    }
    const leastT = type ? method.leastMassT(type.lengthFt, container.csc?.ratingKg) : 0;
    return {
      container,
      type,
      half,
      xM: half ? slot.xM + (half === "fore" ? offsetM : -offsetM) : slot.xM,
      yM: slot.yM,
      bottomZM,
      lengthM: type?.lengthM ?? (container.bay % 2 === 1 ? TWENTY_LENGTH_M : FORTY_LENGTH_M),
      widthM: type?.widthM ?? ISO_WIDTH_M,
      heightM,
      overHeightM: container.overhang?.topM ?? 0,
      massT: hasUsableMass(container.massT) ? Math.max(container.massT, leastT) : 0,
      tiersMissing: Math.max(foreMissing, aftMissing),
      unevenM: Math.abs(foreZM - aftZM),
    };
  });
}
