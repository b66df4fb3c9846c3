import type { StackPlace } from "../case/position.ts";
import { containersIn } from "../edit/cells.ts";
import { removeContainers } from "../edit/container-edits.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { recordWithout, tracked } from "../edit/received.ts";
import { type AtSea, type Condition, type Container, hasPosition, type SlotLashing } from "../model/condition.ts";
import type { DeckRound } from "../model/sea-records.ts";
import { type Ship, type Slot, slotAt, slotOf, slotOfLashing } from "../model/ship.ts";

// The ship between two ports: the sailed departure, with what has happened since.

export function putToSea({ fromSea: _, ...departure }: Condition, title: string): Condition {
  return { ...departure, title, atSea: { sailedLashings: departure.lashings } };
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

/** Takes containers out of the stow without recording a change to the plan: nobody is asked to discharge them. */
export function withoutLost(condition: Condition, lost: readonly Container[]): Condition {
  const after = tracked(condition, removeContainers(condition, lost));
  return { ...after, received: { edited: [], ...after.received, ...recordWithout(condition, lost) } };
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

/** Puts a container that was counted as lost back in its cell. */
export function foundOnBoard(condition: Condition, container: Container): Condition {
  const lost = condition.atSea?.lost ?? [];
  if (!lost.includes(container)) return condition;
  const received = { originals: [], edited: [], ...condition.received };
  return withLost(
    { ...condition, containers: [...condition.containers, container], received },
    lost.filter((each) => each !== container),
  );
}

/** What a next departure notes of the ship at sea, so that later changes there can be told from its own. */
export function takenFromSea({ atSea, lashings }: Condition): Pick<Condition, "fromSea"> {
  return atSea ? { fromSea: { lashings, lost: atSea.lost ?? [] } } : {};
}

function bySlot(ship: Ship, lashings: readonly SlotLashing[]): Map<Slot | undefined, SlotLashing> {
  return new Map(lashings.map((lashing) => [slotOfLashing(ship, lashing), lashing]));
}

/** The same whatever the order of its fields, which storage changes. */
function gearOf(lashing: SlotLashing | undefined): string {
  const sorted = (items: readonly object[] | undefined): string[] | undefined =>
    items?.map((item) => JSON.stringify(item, Object.keys(item).sort())).sort();
  return JSON.stringify([lashing?.pattern, sorted(lashing?.rods), sorted(lashing?.links)]);
}

export interface SeaChanges {
  /** Lashed anew at sea, with cargo that stays on board. */
  slots: Slot[];
  /** How many more containers are counted as lost, or no longer. */
  lost: number;
}

/** What has changed at sea since the next departure was made from it. */
export function changesAtSea(ship: Ship, sea: Condition, next: Condition): SeaChanges {
  if (!sea.atSea) return { slots: [], lost: 0 };
  const [taken, now, own] = [next.fromSea?.lashings ?? sea.atSea.sailedLashings, sea.lashings, next.lashings].map(
    (lashings) => bySlot(ship, lashings),
  );
  const slots = [...new Set([...taken.keys(), ...now.keys()])].filter(
    (slot): slot is Slot =>
      slot !== undefined &&
      [taken, own].every((other) => gearOf(other.get(slot)) !== gearOf(now.get(slot))) &&
      containersIn(ship, next, slot).some(({ aboard }) => aboard),
  );
  const [known, lost] = [next.fromSea?.lost, sea.atSea.lost].map(
    (list = []) => new Set(list.map(({ number, bay, row, tier }) => [number, bay, row, tier].join())),
  );
  return { slots, lost: [...known, ...lost].filter((name) => !known.has(name) || !lost.has(name)).length };
}

/** Brings a next departure up to the ship at sea. */
export function withChangesAtSea(ship: Ship, sea: Condition, next: Condition): Condition {
  const [now, own] = [bySlot(ship, sea.lashings), bySlot(ship, next.lashings)];
  const { slots } = changesAtSea(ship, sea, next);
  const replaced = new Set(slots.map((slot) => own.get(slot)));
  const taken = slots.flatMap((slot): SlotLashing[] => {
    const [{ pattern, rods, links }, defects] = [now.get(slot) ?? ({} as SlotLashing), own.get(slot)?.defects];
    const place = { bay: slot.bay, row: slot.row, ...(slot.level === "hold" && { level: slot.level }) };
    return pattern || rods || defects ? [{ ...place, pattern, rods, links, defects }] : [];
  });
  return {
    ...next,
    lashings: [...next.lashings.filter((each) => !replaced.has(each)), ...taken],
    ...takenFromSea(sea),
  };
}

/** For a departure that was made by changing the ship at sea, as by a preview or a stowage instruction. */
export function backInPort(departure: Condition): Condition {
  const { atSea, ...rest } = departure;
  return atSea ? { ...rest, ...takenFromSea(departure) } : departure;
}
