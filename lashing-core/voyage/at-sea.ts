import type { StackPlace } from "../case/position.ts";
import { lostButListed } from "../condition/lost-containers.ts";
import { containersIn } from "../edit/cells.ts";
import { removeContainers } from "../edit/container-edits.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { recordWithout, tracked } from "../edit/received.ts";
import {
  type AtSea,
  type Condition,
  type Container,
  hasPosition,
  type Received,
  type Shift,
  type TakenOut,
} from "../model/condition.ts";
import { hasOwnNumber, identityOf, partnersIn, placeName } from "../model/pairing.ts";
import { containerOf, editedIn } from "../model/requests.ts";
import type { DeckRound } from "../model/sea-records.ts";
import { type Ship, slotAt, slotOf } from "../model/ship.ts";

// The ship between two ports: the sailed departure, with what has happened since.

export function putToSea({ fromSea, arrivalStow: _, ...departure }: Condition, title: string): Condition {
  const earlierLosses = fromSea?.lost.length ? { fromSea: { lashings: [], lost: fromSea.lost } } : {};

  return { ...departure, ...earlierLosses, title, atSea: { sailedLashings: departure.lashings } };
}

export function changeAtSea(condition: Condition, changes: Partial<AtSea>): Condition {
  if (!condition.atSea) throw new EditRefused("this condition is not the ship at sea");
  return { ...condition, atSea: { ...condition.atSea, ...changes } };
}

/** Notes the day on which GM or draught was entered. */
export function withFiguresDated(before: Condition, after: Condition, day: string): Condition {
  const changed = after.gmM !== before.gmM || after.draughtM !== before.draughtM;
  return after.atSea && changed ? changeAtSea(after, { figuresOn: day }) : after;
}

/** At sea the holds are closed, and the officer may keep the crew away from some bays. `bay` is the slot's. */
export function crewCanReach({ atSea }: Condition, { bay, level }: StackPlace): boolean {
  return !atSea || (level === "deck" && !atSea.baysOutOfReach?.includes(bay));
}

/** Why no correction was found for a stack at sea. */
export function whyNotAtSea({ ship, condition }: { ship: Ship; condition: Condition }, place: StackPlace): string {
  const reachable = crewCanReach(condition, slotOf(ship, place.bay, place.row, place.level) ?? place);
  return reachable ? "No pattern in stock is enough" : "The crew cannot reach it";
}

export function withRound(condition: Condition, round: DeckRound): Condition {
  return changeAtSea(condition, { rounds: [...(condition.atSea?.rounds ?? []), round] });
}

/** The containers, and all that stands on them. */
export function withThoseAbove(ship: Ship, condition: Condition, chosen: readonly Container[]): Container[] {
  const all = new Set(chosen.filter(hasPosition));
  // A set also visits what is added on the way: a 40' container carries what stands on either end.
  for (const lower of all) {
    const slot = slotAt(ship, lower.bay, lower.row, lower.tier);
    for (const upper of slot ? containersIn(ship, condition, slot) : [])
      if (
        (upper.breakbulk ? upper.tier >= lower.tier : upper.tier > lower.tier) &&
        Math.abs(upper.bay - lower.bay) <= 1
      )
        all.add(upper);
  }
  return [...all];
}

/** Each container with what the record of changes had about it, and `left` no longer has. */
function takenOutOf(condition: Condition, left: Received, lost: readonly Container[]): TakenOut[] {
  const { received } = condition;
  const kept = new Set<Container | Shift>([...left.originals, ...(left.seenDone ?? [])]);
  const edited = new Set(editedIn(condition));
  const changed = lost.filter((each) => edited.has(each));
  const originals = partnersIn(received?.originals.filter((each) => !kept.has(each)) ?? [], changed, true);
  const seen = received?.seenDone?.filter((each) => !kept.has(each)) ?? [];
  const seenAs = partnersIn(seen.map(containerOf), changed, true);
  return lost.map((container) => {
    const original = originals.get(container);
    const seenDone = seen.find((each) => containerOf(each) === seenAs.get(container));
    return edited.has(container)
      ? { container, edited: true, ...(original && { original }), ...(seenDone && { seenDone }) }
      : { container };
  });
}

/** Takes containers out of the stow without recording a change to the plan: nobody is asked to discharge them. */
export function withoutLost(condition: Condition, lost: readonly Container[]): Condition {
  const after = tracked(condition, removeContainers(condition, lost));
  const record = { edited: [], ...after.received, ...recordWithout(condition, lost) };
  return { ...after, received: { ...record, lost: [...(record.lost ?? []), ...takenOutOf(condition, record, lost)] } };
}

/** A count that changes is no longer the verified one. */
function withLost(condition: Condition, lost: Container[]): Condition {
  const loss = condition.atSea?.loss;
  return changeAtSea(condition, { lost, ...(loss?.final && { loss: { ...loss, final: false } }) });
}

export function loseContainers(condition: Condition, chosen: readonly Container[]): Condition {
  const lost = condition.containers.filter((each) => chosen.includes(each));
  if (lost.length === 0) throw new EditRefused("choose at least one container");
  return withLost(withoutLost(condition, lost), [...(condition.atSea?.lost ?? []), ...lost]);
}

/** Undoes `withoutLost`. A request that was open is open again. */
export function withPutBack(condition: Condition, back: readonly TakenOut[]): Condition {
  if (back.length === 0) return condition;
  const { containers, received: { lost = [], ...record } = { originals: [], edited: [] } } = condition;
  const left = lost.filter((each) => !back.includes(each));
  const seenDone = [...(record.seenDone ?? []), ...back.flatMap((each) => each.seenDone ?? [])];
  return {
    ...condition,
    containers: [...containers, ...back.map(({ container }) => container)],
    received: {
      ...record,
      originals: [...record.originals, ...back.flatMap(({ original }) => original ?? [])],
      edited: [...record.edited, ...back.flatMap(({ edited }, index) => (edited ? containers.length + index : []))],
      ...(seenDone.length > 0 && { seenDone }),
      ...(left.length > 0 && { lost: left }),
    },
  };
}

function takenOutAs({ received }: Condition, container: Container): TakenOut {
  return received?.lost?.findLast((each) => identityOf(each.container) === identityOf(container)) ?? { container };
}

/** The ship at sea with her lost containers in their cells, and with what was entered for them. */
export function beforeLoss(condition: Condition): Condition {
  return withPutBack(condition, condition.atSea?.lost?.map((each) => takenOutAs(condition, each)) ?? []);
}

/** Puts a container that was counted as lost back in its cell. */
export function foundOnBoard(condition: Condition, container: Container): Condition {
  const lost = condition.atSea?.lost ?? [];
  if (!lost.includes(container)) return condition;
  const isIt = (other: Container): boolean => identityOf(other) === identityOf(container);
  const takenOut = takenOutAs(condition, container);
  // A revised plan may have brought it back already.
  const isListed = container.number !== "" && condition.containers.some(isIt);
  return withLost(
    isListed ? condition : withPutBack(condition, [takenOut]),
    lost.filter((each) => each !== container),
  );
}

/** The final plan of the last port has the lost containers in their cells. It corrects their data, and they stay lost. */
export function withLossKept(revised: Condition): Condition {
  const lost = revised.atSea?.lost ?? [];
  if (lost.length === 0) return revised;
  const listed = new Map(lostButListed(revised).map((each) => [placeName(each), each]));
  const numbers = new Set(revised.containers.map(({ number }) => number));
  const corrected = lost.map((each) => {
    const there = listed.get(placeName(each));
    // If the plan has it in another cell, only the officer can say which of the two is gone.
    const isElsewhere = hasOwnNumber(each) && there?.number !== each.number && numbers.has(each.number);
    return there && !isElsewhere ? there : each;
  });
  const inCells = corrected.filter((each, index) => each !== lost[index]);
  return changeAtSea(withoutLost(revised, inCells), { lost: corrected });
}
