import type { Position } from "../case/position.ts";
import { sameCell } from "../case/position.ts";
import { checkCondition } from "../condition/check-condition.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { slotAt } from "../model/ship.ts";
import type { Correction } from "./correction.ts";
import { applyCorrection } from "./correction.ts";
import type { FreeSlot } from "./free-slots.ts";
import { freeSlots } from "./free-slots.ts";
import type { StackTrials } from "./stack-trials.ts";

/** The containers that would otherwise be discharged go to free slots, where they overstow nothing. */
export function byMovingElsewhere(trials: StackTrials, takeOff: Correction | undefined, margin: number): Correction[] {
  if (!takeOff) return [];
  const { ship } = trials.result;
  let stow = checkCondition(ship, applyCorrection(ship, trials.result.condition, takeOff), trials.result);
  const restow = new Map<PositionedContainer, Position>();
  for (const { from, to } of takeOff.moves) {
    const container = trials.containers.find((each) => sameCell(each, from));
    if (!container || (!to && !trials.mayMove(container))) return [];
    const isElsewhere = ({ at, overstowed }: FreeSlot): boolean =>
      overstowed === 0 && slotAt(ship, at.bay, at.row, at.tier) !== trials.slot;
    const at = to ?? freeSlots(stow, container, margin, SLOTS_TRIED).find(isElsewhere)?.at;
    if (!at) return [];
    restow.set(container, at);
    if (!to)
      stow = checkCondition(
        ship,
        { ...stow.condition, containers: [...stow.condition.containers, { ...container, ...at }] },
        stow,
      );
  }
  const pattern = ship.patterns.find(({ id }) => id === takeOff.lashings[0]?.pattern);
  const correction = trials.prove("move", { restow, pattern });
  return correction ? [correction] : [];
}

/** The stack's own slot can be among the best, once for each of its halves. */
const SLOTS_TRIED = 3;
