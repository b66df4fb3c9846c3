import type { Position } from "../case/position.ts";
import { ENDS } from "../case/position.ts";
import type { ConditionResult } from "../condition/check-condition.ts";
import { harmsNothing, isInStock, tryAlone, tryWhole, whyNoAdvice, worstOf } from "../condition/trial.ts";
import { nextFreeTier } from "../edit/cells.ts";
import { wouldLackPower } from "../edit/container-edits.ts";
import type { Container, PositionedContainer } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import { portCode, rotationOf } from "../model/ports.ts";
import type { Slot } from "../model/ship.ts";
import { bayOfHalf } from "../model/ship.ts";
import { misfit } from "../stowage/faults.ts";
import { loadWithMargin } from "./margin.ts";

// Where a container can go: on top of a stack, or into an empty slot.

export interface FreeSlot {
  at: Position;
  /** Of its stack, with the container on it. */
  utilisation: number;
  /** How many containers for earlier ports it would stand on. */
  overstowed: number;
}

type Unplaced = Omit<Container, keyof Position>;

/** Gives the function that counts what would have to wait for a container in a slot. A port that is not known comes last. */
function overstowing(
  { ship, slots, condition }: ConditionResult,
  container: Unplaced,
): (slot: Slot, bay: number) => number {
  const rotation = rotationOf(condition);
  const callOf = ({ dischargePort }: Unplaced): number =>
    rotation.indexOf(portCode(dischargePort)) + 1 || rotation.length + 1;
  const inSlots = (some: readonly Slot[]): PositionedContainer[] =>
    some.flatMap(({ index }) => slots[index].stowed.containers);
  const earlier = (others: readonly PositionedContainer[]): PositionedContainer[] =>
    others.filter((other) => callOf(other) < callOf(container));
  return (slot, bay) => {
    const { deck, hold } = ship.bays[slot.bayIndex].slots;
    const below = inSlots([slot]).filter((other) => Math.abs(other.bay - bay) < 2);
    // The hatch is already closed to those ports if the deck has other cargo that stays as long.
    const closesHatch = slot.level === "deck" && earlier(inSlots(deck)).length === inSlots(deck).length;
    return earlier(closesHatch ? [...below, ...inSlots(hold)] : below).length;
  };
}

/** The best free slots for a container, each proved: it holds, harms no other stack, and needs no gear that is lacking. */
export function freeSlots(result: ConditionResult, container: Unplaced, margin: number, most: number): FreeSlot[] {
  const { ship, slots } = result;
  const lengthFt = containerType(container.sizeType)?.lengthFt;
  if (!lengthFt || result.condition.atSea || whyNoAdvice(result)) return [];
  const isLost = (at: Position): boolean =>
    result.condition.blockedCells?.some(
      (cell) => cell.row === at.row && cell.tier === at.tier && Math.abs(cell.bay - at.bay) < 2,
    ) === true;
  const overstowedAt = overstowing(result, container);
  // A hold under deck cargo cannot be reached.
  const open = ship.slots.filter(
    ({ level, bayIndex }) =>
      level === "deck" || ship.bays[bayIndex].slots.deck.every(({ index }) => slots[index].stacks.length === 0),
  );
  const tried = open.flatMap((slot) =>
    (lengthFt === 20 && slot.bay % 2 === 0 ? ENDS.map((half) => bayOfHalf(slot, half)) : [slot.bay]).flatMap((bay) => {
      const { stowed, lashing } = slots[slot.index];
      const at = { bay, row: slot.row, tier: nextFreeTier(slot, stowed.containers, bay) };
      if (misfit(slot, at, lengthFt) || wouldLackPower(ship, slot, { ...container, ...at }) || isLost(at)) return [];
      const proposal = { containers: [...stowed.containers, { ...container, ...at }], lashing };
      const stacks = tryAlone(result, slot, proposal).stacks.filter(
        (stack) => stack.bay === bay || stack.bay === slot.bay,
      );
      const utilisation = worstOf(stacks);
      if (utilisation >= 1) return [];
      return [
        {
          slot,
          proposal,
          lacksMargin: loadWithMargin(result, stacks, margin) >= 1,
          found: { at, utilisation, overstowed: overstowedAt(slot, bay) },
        },
      ];
    }),
  );
  tried.sort(
    (a, b) =>
      a.found.overstowed - b.found.overstowed ||
      Number(a.lacksMargin) - Number(b.lacksMargin) ||
      a.found.utilisation - b.found.utilisation,
  );
  const proved: FreeSlot[] = [];
  for (const { slot, proposal, found } of tried) {
    if (proved.length === most) break;
    const outcome = tryWhole(result, new Map([[slot, proposal]]));
    if (harmsNothing(result, outcome) && isInStock(result, outcome)) proved.push(found);
  }
  return proved;
}
