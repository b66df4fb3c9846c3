import { includesChange } from "../base/calculations.ts";
import { ENDS, type Level, type Position, sameCell } from "../case/position.ts";
import type { Finding } from "../messages/finding.ts";
import { type Container, hasPosition, type PositionedContainer } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { type ContainerType, containerType } from "../model/container-type.ts";
import {
  floorOf,
  halfLengthM,
  halfOf,
  hasPlacedBridges,
  overlengthFromZM,
  type Ship,
  type Slot,
} from "../model/ship.ts";
import { hasUsableMass, solidOf } from "./place-boxes.ts";
import { FIT_M } from "./solids.ts";
import type { Box } from "./stowed.ts";

// What keeps a container, and so its stack, from being calculated.

/** The most that the two ends under a long container may differ in height. */
const LEVEL_TOLERANCE_M = 0.05;

/** The faults that need no ship to see. */
export function declarationFaults(
  container: Container,
  level?: Level,
  type: ContainerType | null = containerType(container.sizeType),
): Finding[] {
  const faults: Finding[] = [];
  const { massT, sizeType, doubt } = container;
  if (!hasPosition(container)) faults.push(containerFinding("no-position", container, {}));
  if (!hasUsableMass(massT)) faults.push(containerFinding("mass-unusable", container, { massT }, level));
  if (container.breakbulk) faults.push(containerFinding("breakbulk", container, {}, level));
  else if (!type || (container.heightM ?? type.heightM) === null)
    faults.push(containerFinding("size-unknown", container, { sizeType, lacksHeight: type !== null }, level));
  if (doubt) faults.push(containerFinding("container-in-doubt", container, { doubt }, level));
  return faults;
}

/** Why a container of this length cannot stand at this bay and tier of a slot, if it cannot. */
export function misfit(
  slot: Slot,
  at: Position & Partial<Pick<Container, "number" | "origin">>,
  lengthFt: number | undefined,
): Finding | undefined {
  const { bay, tier } = at;
  const refused = (values: { lengthFt: number; wrongBay?: "odd" | "even"; fromTier?: number }): Finding =>
    containerFinding("length-not-accepted", { number: "", ...at }, values, slot.level);
  const lowest = floorOf(slot, halfOf(slot, bay)).tier;
  if (tier < lowest || tier > slot.topTier || (tier - lowest) % 2 !== 0)
    return containerFinding("no-slot", { number: "", ...at }, { lacks: "tier", lowest, top: slot.topTier }, slot.level);
  if (lengthFt === undefined) return undefined;
  if (!slot.lengthsFt.includes(lengthFt)) return refused({ lengthFt });
  if ((lengthFt === 20) !== (bay % 2 === 1)) return refused({ lengthFt, wrongBay: bay % 2 === 1 ? "odd" : "even" });
  return lengthFt > 40 && tier < slot.overlengthFromTier
    ? refused({ lengthFt, fromTier: slot.overlengthFromTier })
    : undefined;
}

export function clash(container: Container, other: PositionedContainer, level?: Level): Finding {
  const values = {
    other: other.number,
    otherBay: other.bay,
    otherTier: other.tier,
    onCargo: other.tier !== container.tier,
  };
  return containerFinding("slot-clash", container, values, level);
}

function supportFault(boxes: readonly Box[], index: number, level: Level): Finding | undefined {
  const box = boxes[index];
  const { container } = box;
  for (let below = index - 1; below >= 0; below--) {
    const other = boxes[below];
    if (box.half && other.half && box.half !== other.half) continue;
    if (box.sharesCell && sameCell(other.container, container)) continue;
    if (other.container.tier === container.tier || other.overHeightM > 0)
      return clash(container, other.container, level);
    if (box.half && !other.half) return containerFinding("twenty-on-forty", container, {}, level);
  }
  if (box.tiersMissing > 0) return containerFinding("floating", container, {}, level);
  if (box.unevenM > LEVEL_TOLERANCE_M)
    return containerFinding("uneven-support", container, { unevenMm: Math.round(box.unevenM * 1000) }, level);
  return undefined;
}

/** A tier number clears a lashing bridge only on containers of standard height. */
function belowBridge(ship: Ship, slot: Slot, { container, type, bottomZM }: Box): Finding | undefined {
  if (!type || type.lengthFt <= 40 || !includesChange(ship, "bridge-height") || hasPlacedBridges(slot))
    return undefined;
  const shortM = slot.overlengthFromTier > slot.base.tier ? overlengthFromZM(slot) - bottomZM : 0;
  return shortM > FIT_M
    ? containerFinding(
        "overlength-too-low",
        container,
        { lengthFt: type.lengthFt, shortMm: Math.round(1000 * shortM) },
        slot.level,
      )
    : undefined;
}

/** Where a bridge's place is not given, it stands at least where its eyes are, and up to the tier that long containers may take. */
function cargoInBridge(ship: Ship, slot: Slot, box: Box): Finding | undefined {
  const { overhang } = box.container;
  if (!overhang || !includesChange(ship, "bridge-height") || hasPlacedBridges(slot)) return undefined;
  const cargo = box.parts?.[1] ?? solidOf(box);
  const overlapsM = ENDS.map((end) => {
    const eyesM = slot.eyeSets[end]?.eyes.flatMap(({ xM, bridgeLevel }) => (bridgeLevel === undefined ? [] : xM)) ?? [];
    const beyondM = (end === "fore" ? cargo.foreXM - slot.xM : slot.xM - cargo.aftXM) - halfLengthM(slot.bay);
    return Math.min(beyondM - Math.min(...eyesM), overlengthFromZM(slot) - cargo.bottomZM, overhang[`${end}M`] ?? 0);
  });
  const overlapMm = Math.round(1000 * Math.max(...overlapsM));
  return overlapMm > 1000 * FIT_M
    ? containerFinding("structure-in-the-way", box.container, { part: "lashing bridge", overlapMm }, slot.level)
    : undefined;
}

/** Interpretation: guides hold a container that has at least half its height, with its cargo's, in them. */
function aboveGuides(
  ship: Ship,
  { guidesTopZM, level }: Slot,
  { container, bottomZM, heightM, overHeightM }: Box,
): Finding | undefined {
  if (guidesTopZM === undefined) return undefined;
  const isAbove = includesChange(ship, "half-in-guides")
    ? bottomZM + (heightM + overHeightM) / 2 > guidesTopZM + 1e-9
    : bottomZM >= guidesTopZM;
  return isAbove ? containerFinding("above-guides", container, { guidesTopZM }, level) : undefined;
}

/** The faults of one of a slot's boxes, which come lowest first. */
export function boxFaults(ship: Ship, slot: Slot, boxes: readonly Box[], index: number): Finding[] {
  const { container, type, csc } = boxes[index];
  const faults = declarationFaults(container, slot.level, type);
  if (type?.needsPlate && !(csc?.stackingKg && csc.rackingKg) && !includesChange(ship, "plate-where-loaded"))
    faults.push(containerFinding("csc-missing", container, { sizeType: container.sizeType }, slot.level));
  const fault =
    misfit(slot, container, type?.lengthFt) ??
    supportFault(boxes, index, slot.level) ??
    belowBridge(ship, slot, boxes[index]) ??
    cargoInBridge(ship, slot, boxes[index]) ??
    aboveGuides(ship, slot, boxes[index]);
  if (fault) faults.push(fault);
  return faults;
}
