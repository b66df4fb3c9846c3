import type { End, Position } from "../case/position.ts";
import { type Condition, type Container, hasPosition, type PositionedContainer } from "../model/condition.ts";
import { bayOfHalf, halfOf, type Ship, type Slot, slotAt } from "../model/ship.ts";

// A cell is a position half a slot long, so its bay number is always odd. A long container fills two cells.

export function cellOf(slot: Pick<Slot, "bay" | "row">, end: End, tier: number): Position {
  return { bay: slot.bay % 2 === 0 ? bayOfHalf(slot, end) : slot.bay, row: slot.row, tier };
}

export function fillsCell(container: Container, cell: Position): container is PositionedContainer {
  if (container.row !== cell.row || container.tier !== cell.tier || container.bay === null) return false;
  return (
    container.bay === cell.bay ||
    (Math.abs(container.bay - cell.bay) === 1 && (container.bay % 2 === 0 || cell.bay % 2 === 0))
  );
}

/** The containers that stand in any of these cells. An even bay number stands for both of its cells. */
export function containersAt({ containers }: Condition, cells: readonly Position[]): PositionedContainer[] {
  const byBay = new Map<number, Position[]>();
  for (const cell of cells) {
    for (const bay of [cell.bay - 1, cell.bay, cell.bay + 1]) byBay.get(bay)?.push(cell) ?? byBay.set(bay, [cell]);
  }
  return containers.filter(
    (container): container is PositionedContainer =>
      byBay.get(container.bay ?? -9)?.some((cell) => fillsCell(container, cell)) ?? false,
  );
}

export function containersIn(ship: Ship, { containers }: Condition, slot: Slot): PositionedContainer[] {
  return containers.filter(
    (container): container is PositionedContainer =>
      container.row === slot.row &&
      hasPosition(container) &&
      slotAt(ship, container.bay, container.row, container.tier) === slot,
  );
}

/** The tier above everything that stands at this bay number of a slot. */
export function nextFreeTier(slot: Slot, standing: readonly Position[], bay: number): number {
  const half = halfOf(slot, bay);
  const floorTier = half ? slot.floors[half].tier : Math.max(slot.floors.fore.tier, slot.floors.aft.tier);
  const below = standing.filter((other) => !half || (halfOf(slot, other.bay) ?? half) === half);
  return Math.max(floorTier, ...below.map(({ tier }) => tier + 2));
}
