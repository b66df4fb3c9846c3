import { STANDARD_HEIGHT_M } from "../base/constants.ts";
import { ENDS, type Position, positionName } from "../case/position.ts";
import { detailOf } from "../messages/finding.ts";
import { type Condition, type Container, hasPosition, type PositionedContainer } from "../model/condition.ts";
import { containerName } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { bayOfHalf, lacksPlug, type Ship, type Slot, slotAt } from "../model/ship.ts";
import { applyRegister } from "../stowage/applied-register.ts";
import { misfit } from "../stowage/faults.ts";
import { placeBoxes } from "../stowage/place-boxes.ts";
import { containersAt, containersIn, nextFreeTier } from "./cells.ts";
import { EditRefused } from "./edit-refused.ts";

// Each edit gives a new condition in which the containers that it left alone are the same objects as before.

export type NewContainer = Omit<Container, keyof Position>;

export function replaceContainers(condition: Condition, replacements: ReadonlyMap<Container, Container>): Condition {
  return {
    ...condition,
    containers: condition.containers.map((container) => replacements.get(container) ?? container),
  };
}

export function changeContainers(
  condition: Condition,
  chosen: readonly Container[],
  change: (container: Container) => Partial<Container>,
): Condition {
  return replaceContainers(
    condition,
    new Map(chosen.map((container) => [container, { ...container, ...change(container) }])),
  );
}

export function removeContainers(condition: Condition, chosen: readonly Container[]): Condition {
  const gone = new Set(chosen);
  return { ...condition, containers: condition.containers.filter((container) => !gone.has(container)) };
}

function isTwenty(container: NewContainer & { bay?: number | null }): boolean {
  const lengthFt = containerType(container.sizeType)?.lengthFt;
  return lengthFt === undefined ? (container.bay ?? 0) % 2 === 1 : lengthFt === 20;
}

function slotFor(ship: Ship, cell: Position): Slot {
  const slot = slotAt(ship, cell.bay, cell.row, cell.tier);
  if (!slot) throw new EditRefused(`the ship has no slot ${positionName(cell)}`);
  return slot;
}

/** The container at a cell, under the bay number that its length calls for. */
function seated(slot: Slot, container: NewContainer, cell: Position): PositionedContainer {
  const placed = { ...container, bay: isTwenty(container) ? cell.bay : slot.bay, row: cell.row, tier: cell.tier };
  const problem = misfit(slot, { ...placed, origin: undefined }, containerType(placed.sizeType)?.lengthFt);
  if (problem) throw new EditRefused(`${detailOf(problem)}, which the slot does not take`);
  return placed;
}

/** A container put above the top of a stack lands on it. */
function landed(ship: Ship, condition: Condition, container: NewContainer, cell: Position): PositionedContainer {
  const slot = slotFor(ship, cell);
  const standing = containersIn(ship, condition, slot).filter((other) => other !== container && other.tier < cell.tier);
  const tier = Math.min(cell.tier, nextFreeTier(slot, standing, isTwenty(container) ? cell.bay : slot.bay));
  const placed = seated(slot, container, { ...cell, tier });
  const occupant = containersAt(condition, [placed]).find((other) => other !== container);
  if (occupant) throw new EditRefused(`${containerName(occupant)} is in the way`);
  return placed;
}

/** A reefer that is entered by hand has no temperature, so one that is not empty is taken to be live. */
export function wouldLackPower(ship: Ship, slot: Slot, container: PositionedContainer): boolean {
  const { temperatureC, sizeType, status } = container;
  const isLive = temperatureC !== undefined || (containerType(sizeType)?.kind === "reefer" && status !== "empty");
  return isLive && lacksPlug(ship, slot, container);
}

/** For a container that comes on board. One that is restowed only gets a warning, so that any real stow can be entered. */
function loaded(ship: Ship, condition: Condition, container: NewContainer, cell: Position): PositionedContainer {
  const placed = landed(ship, condition, container, cell);
  if (wouldLackPower(ship, slotFor(ship, cell), placed))
    throw new EditRefused(
      `${positionName(placed)} has no reefer plug. If this reefer must stand there, load it at a reefer place and then restow it`,
    );
  return placed;
}

export interface Placement {
  condition: Condition;
  placed: PositionedContainer;
}

export function addContainer(ship: Ship, condition: Condition, container: NewContainer, cell: Position): Placement {
  const placed = loaded(ship, condition, container, cell);
  return { condition: { ...condition, containers: [...condition.containers, placed] }, placed };
}

/** Moves a container to a free cell, or swaps it with the one that stands there. */
export function moveContainer(ship: Ship, condition: Condition, container: Container, cell: Position): Placement {
  const occupant = containersAt(condition, [cell]).find((other) => other !== container);
  if (!occupant || !hasPosition(container)) {
    const placed = (hasPosition(container) ? landed : loaded)(ship, condition, container, cell);
    return { condition: replaceContainers(condition, new Map([[container, placed]])), placed };
  }
  if (isTwenty(container) !== isTwenty(occupant))
    throw new EditRefused("a 20' and a longer container cannot be swapped");
  const placed = seated(slotFor(ship, cell), container, occupant);
  const displaced = seated(slotFor(ship, container), occupant, container);
  return {
    condition: replaceContainers(
      condition,
      new Map([
        [container, placed],
        [occupant, displaced],
      ]),
    ),
    placed,
  };
}

/** Tops up each slot with copies of a container, as far as its tiers and its height limit allow. */
export function fillSlots(ship: Ship, condition: Condition, slots: readonly Slot[], template: NewContainer): Condition {
  const type = containerType(template.sizeType);
  const shipWithGear = { ship, register: applyRegister(ship) };
  const added: Container[] = [];
  for (const slot of slots) {
    const standing = containersIn(ship, condition, slot);
    const bays = isTwenty(template) && slot.bay % 2 === 0 ? ENDS.map((half) => bayOfHalf(slot, half)) : [slot.bay];
    if (bays.length === 2 && standing.some(({ bay }) => bay === slot.bay)) continue;
    for (const bay of bays) {
      for (
        let tier = nextFreeTier(slot, standing, bay);
        !misfit(slot, { bay, row: slot.row, tier }, type?.lengthFt);
        tier += 2
      ) {
        const container = { ...template, bay, row: slot.row, tier };
        if (wouldLackPower(ship, slot, container)) break;
        const box = placeBoxes(shipWithGear, slot, [...standing, container]).find(
          (each) => each.container === container,
        );
        if (!box || box.tiersMissing > 0 || box.bottomZM + (type?.heightM ?? STANDARD_HEIGHT_M) >= slot.maxTopZM) break;
        standing.push(container);
        added.push(container);
      }
    }
  }
  if (added.length === 0) throw new EditRefused(`there is no room for a ${template.sizeType}`);
  return { ...condition, containers: condition.containers.concat(added) };
}

/** Lowers each container of a slot onto what stands under it. */
export function closeGaps(ship: Ship, condition: Condition, slot: Slot): Condition {
  const lowered = new Map<Container, PositionedContainer>();
  for (const container of containersIn(ship, condition, slot).sort((a, b) => a.tier - b.tier)) {
    const tier = Math.min(container.tier, nextFreeTier(slot, [...lowered.values()], container.bay));
    lowered.set(container, tier === container.tier ? container : { ...container, tier });
  }
  return replaceContainers(condition, lowered);
}
