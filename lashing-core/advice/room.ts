import type { Position } from "../case/position.ts";
import type { Range } from "../case/stack-case.ts";
import { type ConditionResult, stacksIn } from "../condition/check-condition.ts";
import { harmsNothing, isInStock, type Proposal, tryJoined, tryWhole, worstOf } from "../condition/trial.ts";
import { nextFreeTier } from "../edit/cells.ts";
import { containerType } from "../model/container-type.ts";
import { lacksPlug, type Slot } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";
import { misfit } from "../stowage/faults.ts";

export interface Room {
  at: Position;
  sizeType: string;
  /** The masses that hold, to 0.1 t, lightest first. In wind a light container can fail where a heavier one holds. */
  massesT: Range[];
}

/** The greatest rating in ISO 668. */
export const HEAVIEST_BOX_T: number = 36;

/** What the next free cell at a bay number of a slot can take. Undefined if it has no room for this size. */
export function roomOnTop(result: ConditionResult, slot: Slot, bay: number, sizeType: string): Room | undefined {
  const { stowed, lashing, stacks } = result.slots[slot.index];
  const lengthFt = containerType(sizeType)?.lengthFt;
  const at = { bay, row: slot.row, tier: nextFreeTier(slot, stowed.containers, bay) };
  const lacksGear = stacksIn(result, slot).some(({ verdict }, index) => verdict !== stacks[index].verdict);
  if (!lengthFt || misfit(slot, at, lengthFt) || lacksGear) return undefined;
  if (containerType(sizeType)?.kind === "reefer" && lacksPlug(result.ship, slot, at)) return undefined;
  const loaded = (massT: number): Proposal => ({
    containers: [...stowed.containers, { ...at, number: "", sizeType, massT }],
    lashing,
  });

  // Every mass is tried, since utilisation need not rise with it.
  const massesT: Range[] = [];
  for (
    let tenths = Math.ceil(10 * methodOf(result.ship).leastMassT(lengthFt));
    tenths <= 10 * HEAVIEST_BOX_T;
    tenths++
  ) {
    const massT = tenths / 10;
    const outcome = tryJoined(result, slot, loaded(massT));
    const worst = worstOf(
      outcome.get(slot)?.stacks.filter((stack) => stack.bay === bay || stack.bay === slot.bay) ?? [],
    );
    if (worst === Number.POSITIVE_INFINITY && massesT.length === 0) return undefined;
    // In a block the neighbours feel its weight too.
    if (worst >= 1 || (slot.joined && !harmsNothing(result, outcome))) continue;
    const last = massesT.at(-1);
    if (last && Math.round(10 * last.max) === tenths - 1) last.max = massT;
    else massesT.push({ min: massT, max: massT });
  }
  // The neighbours feel the container's shape, and it needs its gear, whatever its mass.
  const whole = massesT.length > 0 && tryWhole(result, new Map([[slot, loaded(massesT[0].max)]]));
  const harmless = whole && harmsNothing(result, whole) && isInStock(result, whole);
  return { at, sizeType, massesT: harmless ? massesT : [] };
}
