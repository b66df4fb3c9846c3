import { type Doubt, doubtOf, massDoubts } from "../../../lashing-core/advice/doubt.ts";
import { leastLashing } from "../../../lashing-core/advice/least-lashing.ts";
import { mendShip, singleCorrections } from "../../../lashing-core/advice/mend-ship.ts";
import { mendStack } from "../../../lashing-core/advice/mend-stack.ts";
import type { Remedy } from "../../../lashing-core/advice/remedy.ts";
import { type Room, roomOnTop } from "../../../lashing-core/advice/room.ts";
import type { SecondOpinion } from "../../../lashing-core/advice/second-opinion.ts";
import { secondOpinion } from "../../../lashing-core/advice/second-opinion.ts";
import { stowLimits } from "../../../lashing-core/advice/stow-limits.ts";
import type { Progress } from "../../../lashing-core/advice/trial.ts";
import { isOverLimit } from "../../../lashing-core/advice/trial.ts";
import { type ConditionResult, checkCondition, stacksIn } from "../../../lashing-core/condition/check-condition.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { bayOfHalf, type Ship } from "../../../lashing-core/model/ship.ts";
import type { End } from "../../../lashing-core/stack/stack-case.ts";
import type { PortWork } from "../../../lashing-core/voyage/port-work.ts";
import { portWork } from "../../../lashing-core/voyage/port-work.ts";

/** `key` is the same as long as the ship and the condition are. */
export interface Stow {
  key: number;
  ship: Ship;
  condition: Condition;
}

export interface StackAdvice {
  remedies: Remedy[];
  rooms: Room[];
  doubt?: Doubt;
}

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
  if (stack && isOverLimit(stack)) return { remedies: mendStack(result, stack, progress, margin), rooms: [] };
  const twentyBay = slot.bay % 2 === 0 ? bayOfHalf(slot, end) : slot.bay;
  const rooms = [
    roomOnTop(result, slot, twentyBay, "22G1"),
    roomOnTop(result, slot, slot.bay, "42G1"),
    roomOnTop(result, slot, slot.bay, "45G1"),
  ];
  return { remedies: [], rooms: rooms.filter((room) => room !== undefined), doubt: stack && doubtOf(result, stack) };
}

export const ADVICE_JOBS = {
  adviseStack,
  mendShip: (stow: Stow, margin: number, progress: Progress): ReturnType<typeof mendShip> =>
    mendShip(resultOf(stow), thinned(progress), margin),
  singleCorrections: (stow: Stow, margin: number, progress: Progress): Remedy[] =>
    singleCorrections(resultOf(stow), margin, thinned(progress)),
  portWork: (stow: Stow, previous: Condition): PortWork => portWork(previous, resultOf(stow)),
  leastLashing: (stow: Stow, margin: number, progress: Progress): ReturnType<typeof leastLashing> =>
    leastLashing(resultOf(stow), margin, thinned(progress)),
  stowLimits: (stow: Stow, progress: Progress): ReturnType<typeof stowLimits> =>
    stowLimits(resultOf(stow), thinned(progress)),
  secondOpinion: (stow: Stow, settings: Record<string, number | undefined>, progress: Progress): SecondOpinion =>
    secondOpinion(resultOf(stow), settings, thinned(progress)),
  massDoubts: (stow: Stow, progress: Progress): Doubt[] => massDoubts(resultOf(stow), thinned(progress)),
};
