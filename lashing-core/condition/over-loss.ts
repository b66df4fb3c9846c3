import { groupBy } from "../base/group-by.ts";
import { type Condition, type Container, hasPosition, type Shift } from "../model/condition.ts";
import { type Ship, slotAt } from "../model/ship.ts";

// A request that nobody has confirmed leaves open what stood in a stack, and so what was lost with it.

/** Tells whether a container has the cell of a lost one, or a cell above it. */
export function overLossOf(ship: Ship, lost: readonly Container[]): (container: Container | undefined) => boolean {
  const bySlot = groupBy(lost.filter(hasPosition), ({ bay, row, tier }) => slotAt(ship, bay, row, tier));
  return (container) => {
    if (!container || !hasPosition(container)) return false;
    const { bay, row, tier } = container;
    const slot = slotAt(ship, bay, row, tier);
    const below = (slot && bySlot.get(slot)) ?? [];
    return below.some((each) => each.tier <= tier && Math.abs(each.bay - bay) <= 1);
  };
}

/** A container that was never taken off a stack that is lost has gone with it, so it has no cell to go back to. */
export function withoutLostCells(ship: Ship, { atSea }: Condition, requests: readonly Shift[]): readonly Shift[] {
  if (!atSea?.lost?.length) return requests;
  const isOverLoss = overLossOf(ship, atSea.lost);
  return requests.map((request) => (isOverLoss(request.before) ? { after: request.after } : request));
}
