import type { MessageCode } from "../messages/catalogue.ts";
import { type Finding, finding } from "../messages/finding.ts";
import { type Container, hasPosition } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import { type Level, positionName, twoDigits } from "../model/position.ts";
import { floorOf, halfOf, type Slot } from "../model/ship.ts";
import { type Box, hasUsableMass } from "./place-boxes.ts";

// What keeps a container, and so its stack, from being calculated.

/** The most that the two ends under a long container may differ in height. */
const LEVEL_TOLERANCE_M = 0.05;

export function containerName(container: Container): string {
  const name = container.number || "container";
  return hasPosition(container) ? `${name} at ${positionName(container)}` : name;
}

/** A finding about one container, which names it and its place in its file. */
export function containerFinding(code: MessageCode, container: Container, detail: string, level?: Level): Finding {
  const text = `${containerName(container)}${detail && ` ${detail}`}${container.origin ? ` (${container.origin})` : ""}`;
  if (!hasPosition(container)) return finding(code, text);
  const { bay, row, tier } = container;
  return finding(code, text, level ? { bay, row, tier, level } : { bay, row, tier });
}

/** The faults that need no ship to see. */
export function declarationFaults(container: Container, level?: Level): Finding[] {
  const faults: Finding[] = [];
  const add = (code: MessageCode, detail: string): number =>
    faults.push(containerFinding(code, container, detail, level));
  const { massT, sizeType, csc } = container;
  const type = containerType(sizeType);
  if (!hasPosition(container)) add("no-position", "");
  if (!hasUsableMass(massT)) add("mass-unusable", massT === null ? "has none" : `has ${massT} t`);
  if (container.breakbulk) add("breakbulk", "");
  else if (!type) add("size-unknown", sizeType ? `has the code "${sizeType}"` : "has no code");
  else if ((container.heightM ?? type.heightM) === null)
    add("size-unknown", `has the code "${sizeType}", which gives no height`);
  else if (type.needsPlate && !(csc?.stackingKg && csc.rackingKg)) add("csc-missing", `is a ${sizeType}`);
  if (container.doubt) add("container-in-doubt", `has ${container.doubt}`);
  return faults;
}

/** Why a container of this length cannot stand at this bay and tier of a slot, if it cannot. */
export function misfit(
  slot: Slot,
  bay: number,
  tier: number,
  lengthFt: number | undefined,
): [MessageCode, string] | undefined {
  const lowest = floorOf(slot, halfOf(slot, bay)).tier;
  if (tier < lowest || tier > slot.topTier || (tier - lowest) % 2 !== 0) {
    return ["no-slot", `is outside tiers ${twoDigits(lowest)} to ${twoDigits(slot.topTier)}`];
  }
  if (lengthFt === undefined) return undefined;
  if (!slot.lengthsFt.includes(lengthFt)) return ["length-not-accepted", `is ${lengthFt}' long`];
  if ((lengthFt === 20) !== (bay % 2 === 1)) {
    return ["length-not-accepted", `is ${lengthFt}' long, in an ${bay % 2 === 1 ? "odd" : "even"} bay`];
  }
  if (lengthFt > 40 && tier < slot.overlengthFromTier) {
    return ["length-not-accepted", `is ${lengthFt}' long, below tier ${twoDigits(slot.overlengthFromTier)}`];
  }
  return undefined;
}

function supportFault(boxes: readonly Box[], index: number): [MessageCode, string] | undefined {
  const box = boxes[index];
  for (let below = index - 1; below >= 0; below--) {
    const other = boxes[below];
    if (box.half && other.half && box.half !== other.half) continue;
    if (other.container.tier === box.container.tier)
      return ["slot-clash", `shares its cell with ${containerName(other.container)}`];
    if (other.overHeightM > 0)
      return ["slot-clash", `stands on the over-height cargo of ${containerName(other.container)}`];
    if (box.half && !other.half) return ["twenty-on-forty", ""];
  }
  if (box.tiersMissing > 0) return ["floating", ""];
  if (box.unevenM > LEVEL_TOLERANCE_M)
    return ["uneven-support", `is ${Math.round(box.unevenM * 1000)} mm out of level`];
  return undefined;
}

/** The faults of one of a slot's boxes, which come lowest first. */
export function boxFaults(slot: Slot, boxes: readonly Box[], index: number): Finding[] {
  const { container, type } = boxes[index];
  const faults = declarationFaults(container, slot.level);
  const fault = misfit(slot, container.bay, container.tier, type?.lengthFt) ?? supportFault(boxes, index);
  if (fault) faults.push(containerFinding(fault[0], container, fault[1], slot.level));
  return faults;
}
