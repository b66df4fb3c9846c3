import type { Position } from "../case/position.ts";
import { flatsWithBreakbulk } from "../condition/breakbulk.ts";
import { type ConditionResult, checkCondition } from "../condition/check-condition.ts";
import type { SlotResult } from "../condition/check-slot.ts";
import { countFittings, type FittingCounts } from "../condition/fittings.ts";
import { listedOf } from "../condition/lost-containers.ts";
import { isOverLimit, shownLoad, tryAlone, type UtilisationChange, worstOf } from "../condition/trial.ts";
import { placeName } from "../edit/differences.ts";
import { rodKey } from "../edit/lashing-edits.ts";
import { type Condition, type Container, hasPosition, type RodChoice } from "../model/condition.ts";
import { isAboard } from "../model/ports.ts";
import { shiftsFromPlan } from "../model/requests.ts";
import { type Bay, type Ship, type Slot, slotAt } from "../model/ship.ts";
import { type LinkedCasting, linkKey, type RiggedLink } from "../stowage/links.ts";
import type { Box } from "../stowage/stowed.ts";
import { arrivalOf } from "./answers.ts";
import { lostUpTo } from "./from-sea.ts";
import { finderIn, isReloaded } from "./same-container.ts";

// What is done to the ship between two departures.

export interface CargoWork {
  discharged: Container[];
  loaded: Container[];
  restowed: { before: Container; after: Container }[];
}

/** A rod or a link, with the tier of its casting. */
export interface WorkedRod extends Pick<RodChoice, "end" | "side" | "casting"> {
  gear: string;
  tier: number;
}

export interface SlotWork {
  row: number;
  /** Absent on deck. */
  level?: "hold";
  /** Its containers stay, but the hatch cover under them must be lifted. */
  hatchOpened: boolean;
  unlash: WorkedRod[];
  lash: WorkedRod[];
  /** A link between two rows is listed at the port one. Absent where the ship has none. */
  unlink?: WorkedRod[];
  link?: WorkedRod[];
  pattern: string | undefined;
}

export interface BayWork {
  bay: number;
  discharged: number;
  loaded: number;
  restowed: number;
  /** The slots outside cell guides in which anything is done. */
  slots: SlotWork[];
}

export interface PortWork extends CargoWork {
  bays: BayWork[];
  /** Loose fittings that come off and that go on. */
  gear: { name: string; off: number; on: number }[];
  /** Untouched stacks that are exceeded, and would not be in the shelter that they had. */
  lostShelter: UtilisationChange[];
}

/** A request that the last port did not carry out is no work at this one. */
export function cargoWork(previous: Condition, next: Condition): CargoWork {
  return workFromArrival(arrivalOf(previous, next), next);
}

/** The breakbulk from an earlier port that a plan lists apart again, and the flats that it came in on. */
function breakbulkCarriedOn(previous: Condition, next: Condition): { pieces: Container[]; flats: Set<Container> } {
  const listed = next.containers
    .filter(hasPosition)
    .filter((each) => each.breakbulk && isAboard({ ...each, aboard: undefined }, next) !== false);
  const liesOn = (piece: Position, flat: Position): boolean =>
    piece.row === flat.row && Math.abs(piece.bay - flat.bay) <= 1 && [0, 2].includes(piece.tier - flat.tier);
  const flats = flatsWithBreakbulk({ containers: [...previous.containers, ...lostUpTo(previous)] })
    .filter(hasPosition)
    .filter((flat) => listed.some((piece) => liesOn(piece, flat)));
  // A plan lists a piece once for each cell that it fills, and not all of those are on a flat.
  const nameOf = (piece: Container): string => piece.number || placeName(piece.leadingCell ?? piece);
  const names = new Set(listed.filter((piece) => flats.some((flat) => liesOn(piece, flat))).map(nameOf));
  return { pieces: listed.filter((piece) => names.has(nameOf(piece))), flats: new Set(flats) };
}

function workFromArrival(previous: Condition, next: Condition): CargoWork {
  const work: CargoWork = { discharged: [], loaded: [], restowed: [] };
  const find = finderIn(previous, next);
  const staying = new Set<Container>();
  const carried = breakbulkCarriedOn(previous, next);
  const notLoaded = new Set([...listedOf(lostUpTo(previous), next), ...carried.pieces]);
  // One without a number is known only by the cell that its plan gave it.
  const asPlanned = new Map(shiftsFromPlan(next).map(({ before, after }) => [after, before]));
  for (const after of next.containers) {
    const planned = asPlanned.get(after) ?? after;
    const before = find(planned) ?? find(after);
    // A flat counts as full once its piece is on it, while a plan lists the two apart.
    const was = before && carried.flats.has(before) ? { ...before, status: planned.status } : before;
    if (!before || !was || staying.has(before) || isReloaded(was, planned, next)) {
      if (!notLoaded.has(after)) work.loaded.push(after);
    } else {
      staying.add(before);
      if (placeName(before) !== placeName(after)) work.restowed.push({ before, after });
    }
  }
  work.discharged = previous.containers.filter((container) => !staying.has(container));
  return work;
}

function slotsOf(ship: Ship, containers: readonly Container[]): Slot[] {
  return containers.filter(hasPosition).flatMap(({ bay, row, tier }) => slotAt(ship, bay, row, tier) ?? []);
}

/** Whether a deck slot stands on a cover that lies over a worked hold slot. */
function standsOnOpenedHatch(bay: Bay, slot: Slot, worked: ReadonlySet<Slot>): boolean {
  const isOver = ({ portYM, starboardYM }: Bay["hatchCovers"][number], { yM }: Slot): boolean =>
    yM < portYM + 1 && yM > starboardYM - 1;
  return bay.slots.hold.some(
    (below) =>
      worked.has(below) &&
      (bay.hatchCovers.length === 0
        ? Math.abs(below.yM - slot.yM) < 2
        : bay.hatchCovers.some((cover) => isOver(cover, below) && isOver(cover, slot))),
  );
}

/** A container must be lifted if it is handled itself, or if one under it is. */
function liftedIn({ stacks }: SlotResult, handled: ReadonlySet<Container>, all: boolean): Set<Box> {
  return new Set(
    stacks.flatMap(({ boxes }) =>
      boxes.filter(
        (box, index) =>
          all ||
          boxes
            .slice(0, index + 1)
            .some((under) => handled.has(under.container) && (!box.half || under.half === box.half)),
      ),
    ),
  );
}

/** The rods of a slot that do not stay as they are, with the fittings that they and the lifted containers take. */
function workedRods(
  slot: Slot,
  own: SlotResult,
  other: SlotResult,
  lifted: ReadonlySet<Box>,
  counts: FittingCounts,
): WorkedRod[] {
  const inOther = new Set(other.stacks.flatMap(({ rods }) => rods.map(({ choice }) => rodKey(choice))));
  return own.stacks.flatMap((stack) => {
    const rods = stack.rods.filter(
      (rod) =>
        !stack.blockedRods.includes(rod) && (lifted.has(stack.boxes[rod.box]) || !inOther.has(rodKey(rod.choice))),
    );
    countFittings(slot, [{ boxes: stack.boxes.filter((box) => lifted.has(box)), rods, links: [] }], counts);
    return rods.map(({ choice: { end, side, casting }, gear, box }) => ({
      end,
      side,
      casting,
      gear: gear.name,
      tier: stack.boxes[box].container.tier,
    }));
  });
}

/** The links of a slot that do not stay as they are. Lifting the container on either side takes a link off. */
function workedLinks(
  slot: Slot,
  own: ConditionResult,
  other: ConditionResult,
  liftedAt: (slot: Slot) => Set<Box>,
  counts: FittingCounts,
): WorkedRod[] {
  const linksIn = ({ slots }: ConditionResult): RiggedLink[] =>
    slots[slot.index].stacks.flatMap(({ links }) =>
      links.filter(({ port, starboard }) => (port ?? starboard)?.row === slot.row),
    );
  const staying = new Set(linksIn(other).map(linkKey));
  const isLifted = (at: LinkedCasting | undefined): boolean =>
    at !== undefined &&
    [...liftedAt(own.ship.slots[at.slot])].some(
      ({ container, half }) => container.tier <= at.tier && (!at.half || half === at.half),
    );
  return linksIn(own)
    .filter((link) => !staying.has(linkKey(link)) || isLifted(link.port) || isLifted(link.starboard))
    .map(({ gear, end, casting, port, starboard }) => {
      counts[gear.id] = (counts[gear.id] ?? 0) + 1;
      return { end, side: port ? "starboard" : "port", casting, gear: gear.name, tier: (port ?? starboard)?.tier ?? 0 };
    });
}

function lostShelter(previous: Condition, result: ConditionResult, worked: ReadonlySet<Slot>): UtilisationChange[] {
  const { ship, condition } = result;
  const failing = ship.slots.filter(
    (slot) => slot.level === "deck" && !worked.has(slot) && result.slots[slot.index].stacks.some(isOverLimit),
  );
  if (failing.length === 0) return [];
  // The stack itself as it is today, at today's GM, among the neighbours that it had.
  const earlier = checkCondition(ship, { ...condition, containers: previous.containers });
  return failing.flatMap((slot) => {
    const { stowed, lashing, stacks } = result.slots[slot.index];
    const sheltered = tryAlone(earlier, slot, { containers: stowed.containers, lashing }).stacks;
    return stacks.flatMap((stack, index) => {
      const before = worstOf([sheltered[index]]);
      return isOverLimit(stack) && before < 1
        ? [{ bay: stack.bay, row: stack.row, level: stack.level, before, after: shownLoad(stack) }]
        : [];
    });
  });
}

export function portWork(departed: Condition, result: ConditionResult): PortWork {
  const { ship } = result;
  const previous = arrivalOf(departed, result.condition);
  const cargo = workFromArrival(previous, result.condition);
  const off = new Set([...cargo.discharged, ...cargo.restowed.map(({ before }) => before)]);
  const on = new Set([...cargo.loaded, ...cargo.restowed.map(({ after }) => after)]);
  const worked = new Set(slotsOf(ship, [...off, ...on]));
  // Only its rods are needed, which no GM changes.
  const earlier = checkCondition(ship, { ...previous, gmM: null });
  const counts: Record<"off" | "on", FittingCounts> = { off: {}, on: {} };
  const [discharged, loaded, restowed] = [cargo.discharged, cargo.loaded, cargo.restowed.map(({ after }) => after)].map(
    (list) => slotsOf(ship, list),
  );

  const bays = ship.bays.flatMap((bay): BayWork[] => {
    const slots = [...bay.slots.deck, ...bay.slots.hold].flatMap((slot): SlotWork[] => {
      const [was, is] = [earlier.slots[slot.index], result.slots[slot.index]];
      const isOpened = (at: Slot): boolean => at.level === "deck" && standsOnOpenedHatch(bay, at, worked);
      const opened = isOpened(slot);
      const links = slot.joined && {
        unlink: workedLinks(
          slot,
          earlier,
          result,
          (at) => liftedIn(earlier.slots[at.index], off, isOpened(at)),
          counts.off,
        ),
        link: workedLinks(slot, result, earlier, (at) => liftedIn(result.slots[at.index], on, isOpened(at)), counts.on),
      };
      const unlash = workedRods(slot, was, is, liftedIn(was, off, opened), counts.off);
      const lash = workedRods(slot, is, was, liftedIn(is, on, opened), counts.on);
      const hatchOpened = opened && is.stowed.containers.some((container) => !on.has(container));
      const changes = unlash.length + lash.length + (links ? links.unlink.length + links.link.length : 0);
      if ((slot.level === "hold" && slot.guided) || !(worked.has(slot) || hatchOpened || changes > 0)) return [];
      const pattern = is.lashing?.rods
        ? undefined
        : ship.patterns.find(({ id }) => id === (is.lashing?.pattern ?? slot.pattern?.id))?.name;
      return [
        {
          row: slot.row,
          ...(slot.level === "hold" && { level: slot.level }),
          hatchOpened,
          unlash,
          lash,
          ...links,
          pattern,
        },
      ];
    });
    const inBay = (list: Slot[]): number => list.filter(({ bayIndex }) => bayIndex === bay.index).length;
    const isWorked = slots.length > 0 || bay.slots.hold.some((slot) => worked.has(slot));
    return isWorked
      ? [{ bay: bay.number, discharged: inBay(discharged), loaded: inBay(loaded), restowed: inBay(restowed), slots }]
      : [];
  });
  const gear = result.fittings
    .map(({ id, name }) => ({ name, off: counts.off[id] ?? 0, on: counts.on[id] ?? 0 }))
    .filter((each) => each.off + each.on > 0);
  return { ...cargo, bays, gear, lostShelter: lostShelter(previous, result, worked) };
}
