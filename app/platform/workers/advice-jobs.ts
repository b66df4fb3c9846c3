import { correctShip, singleCorrections } from "../../../lashing-core/advice/correct-ship.ts";
import { correctStack } from "../../../lashing-core/advice/correct-stack.ts";
import type { Correction } from "../../../lashing-core/advice/correction.ts";
import type { FreeSlot } from "../../../lashing-core/advice/free-slots.ts";
import { freeSlots } from "../../../lashing-core/advice/free-slots.ts";
import { leastLashing } from "../../../lashing-core/advice/least-lashing.ts";
import { type Room, roomOnTop } from "../../../lashing-core/advice/room.ts";
import { type SecondOpinion, secondOpinion } from "../../../lashing-core/advice/second-opinion.ts";
import { stowLimits } from "../../../lashing-core/advice/stow-limits.ts";
import { sensitivityOf, type WeightSensitivity } from "../../../lashing-core/advice/weight-sensitivity.ts";
import type { End } from "../../../lashing-core/case/position.ts";
import { type ConditionResult, checkCondition, stacksIn } from "../../../lashing-core/condition/check-condition.ts";
import { isOverLimit, type Progress } from "../../../lashing-core/condition/trial.ts";
import type { NewContainer } from "../../../lashing-core/edit/container-edits.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { bayOfHalf, type Ship } from "../../../lashing-core/model/ship.ts";
import { type PortWork, portWork } from "../../../lashing-core/voyage/port-work.ts";

/** `key` is the same as long as the ship and the condition are. */
export interface Stow {
  key: number;
  ship: Ship;
  condition: Condition;
}

export interface StackAdvice {
  corrections: Correction[];
  rooms: Room[];
  sensitivity?: WeightSensitivity;
}

const FREE_SLOTS_SHOWN = 8;

let last: { key: number; result: ConditionResult } | undefined;

function resultOf({ key, ship, condition }: Stow): ConditionResult {
  if (last?.key !== key) last = { key, result: checkCondition(ship, condition) };
  return last.result;
}

/** Passes on at most a hundred steps, since each crosses to the screen. */
function thinned(progress: Progress): Progress {
  let told = -1;
  return (done, total) => {
    const percent = Math.floor((100 * done) / total);
    if (percent > told) progress(done, total);
    told = percent;
  };
}

function adviseStack(stow: Stow, slotIndex: number, end: End, margin: number, progress: Progress): StackAdvice {
  const result = resultOf(stow);
  const slot = result.ship.slots[slotIndex];
  const stack = stacksIn(result, slot).find(({ half }) => (half ?? end) === end);
  if (stack && isOverLimit(stack)) return { corrections: correctStack(result, stack, progress, margin), rooms: [] };
  const twentyBay = slot.bay % 2 === 0 ? bayOfHalf(slot, end) : slot.bay;
  const rooms = [
    roomOnTop(result, slot, twentyBay, "22G1"),
    roomOnTop(result, slot, slot.bay, "42G1"),
    roomOnTop(result, slot, slot.bay, "45G1"),
  ];
  return {
    corrections: [],
    rooms: result.condition.atSea ? [] : rooms.filter((room) => room !== undefined),
    sensitivity: stack && sensitivityOf(result, stack),
  };
}

export const ADVICE_JOBS = {
  adviseStack,
  correctShip: (stow: Stow, margin: number, everywhere: boolean, progress: Progress): ReturnType<typeof correctShip> =>
    correctShip(resultOf(stow), thinned(progress), margin, everywhere),
  singleCorrections: (stow: Stow, margin: number, everywhere: boolean, progress: Progress): Correction[] =>
    singleCorrections(resultOf(stow), margin, thinned(progress), everywhere),
  freeSlots: (stow: Stow, container: NewContainer, margin: number): FreeSlot[] =>
    freeSlots(resultOf(stow), container, margin, FREE_SLOTS_SHOWN),
  portWork: (stow: Stow, previous: Condition): PortWork => portWork(previous, resultOf(stow)),
  leastLashing: (stow: Stow, margin: number, progress: Progress): ReturnType<typeof leastLashing> =>
    leastLashing(resultOf(stow), margin, thinned(progress)),
  stowLimits: (stow: Stow, progress: Progress): ReturnType<typeof stowLimits> =>
    stowLimits(resultOf(stow), thinned(progress)),
  secondOpinion: (stow: Stow, settings: Record<string, number | undefined>, progress: Progress): SecondOpinion =>
    secondOpinion(resultOf(stow), settings, thinned(progress)),
};
