import { ENDS } from "../case/position.ts";
import { worstOf } from "../condition/trial.ts";
import { nextFreeTier } from "../edit/cells.ts";
import type { PositionedContainer } from "../model/condition.ts";
import type { Pattern } from "../model/gear.ts";
import { isAboard } from "../model/ports.ts";
import { bayOfHalf, type Slot } from "../model/ship.ts";
import type { Correction, CorrectionKind } from "./correction.ts";
import {
  allOrders,
  exchanged,
  exchangeGroup,
  heavyDown,
  pairsWithin,
  type Restow,
  signatureOf,
  staysPut,
  subsetsOf,
  takenOff,
} from "./restow.ts";
import type { Candidate, StackTrials } from "./stack-trials.ts";

// Each search gives proved corrections of one kind. Small stacks are searched whole, and large ones step by step.

const NO_MOVES: Restow = new Map();
/** Five containers of one port. */
const WHOLE_SEARCH_ORDERS = 120;
const WHOLE_SEARCH_SUBSETS = 70;
const MOST_SWAPS = 4;
/** How many masses are tried in place of each container, and how many containers of each of those. */
const MASSES_TRIED = 5;
const PARTNERS_TRIED = 4;
const PROOFS_TRIED = 30;

/** The present lashing, and the pattern that does most for a restow if that is better. */
function lashingsWorthTrying(trials: StackTrials, restow: Restow): (Pattern | undefined)[] {
  const best = bestOf(
    trials,
    trials.patterns.map((pattern) => ({ restow, pattern })),
  );
  return best && trials.score(best) < trials.score({ restow }) ? [undefined, best.pattern] : [undefined];
}

function bestOf(trials: StackTrials, candidates: readonly Candidate[]): Candidate | undefined {
  return byScore(trials, candidates).at(0);
}

function byScore(trials: StackTrials, candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .map((candidate) => [candidate, trials.score(candidate)] as const)
    .filter(([, score]) => Number.isFinite(score))
    .sort((a, b) => a[1] - b[1])
    .map(([candidate]) => candidate);
}

/** Of the candidates that hold, those with the fewest moves are proved first. */
function firstProved(
  trials: StackTrials,
  kind: CorrectionKind,
  candidates: readonly Candidate[],
  tries: number = Number.POSITIVE_INFINITY,
): Correction[] {
  const holding = byScore(trials, candidates)
    .filter((candidate) => trials.score(candidate) < 1)
    .sort((a, b) => a.restow.size - b.restow.size);
  for (const candidate of holding.slice(0, tries)) {
    const correction = trials.prove(kind, candidate);
    if (correction) return [correction];
  }
  return [];
}

export function byLashing(trials: StackTrials): Correction[] {
  return trials.patterns.flatMap((pattern) => trials.prove("lashing", { restow: NO_MOVES, pattern }) ?? []);
}

function ownContainers(trials: StackTrials): PositionedContainer[] {
  return trials.stack.boxes.map(({ container }) => container);
}

function movable(trials: StackTrials): PositionedContainer[] {
  return ownContainers(trials).filter((container) => trials.mayMove(container));
}

/** Heavy down is not always best, so from the present order it also takes the best single exchange, again and again. */
function orders(trials: StackTrials, pattern: Pattern | undefined): Candidate[] {
  const own = movable(trials);
  const all = allOrders(own, WHOLE_SEARCH_ORDERS);
  if (all) return all.map((restow) => ({ restow, pattern }));
  const found: Candidate[] = [{ restow: heavyDown(own), pattern }];
  const pairs = pairsWithin(own);
  for (let at: Candidate = { restow: NO_MOVES, pattern }; trials.score(at) >= 1 && found.length <= MOST_SWAPS; ) {
    const from = at.restow;
    const next = bestOf(
      trials,
      pairs.map(([a, b]) => ({ restow: exchanged(from, a, b), pattern })),
    );
    if (!next || trials.score(next) >= trials.score(at)) break;
    found.push(next);
    at = next;
  }
  return found;
}

export function byReordering(trials: StackTrials): Correction[] {
  const own = movable(trials);
  const patterns = allOrders(own, WHOLE_SEARCH_ORDERS)
    ? [undefined, ...trials.patterns]
    : lashingsWorthTrying(trials, heavyDown(own));
  for (const pattern of patterns) {
    const found = firstProved(
      trials,
      "reorder",
      orders(trials, pattern).filter(({ restow }) => restow.size > 0),
    );
    if (found.length > 0) return found;
  }
  return [];
}

/** The passing slots of the stack's bay, with its own level and the most room first. */
function otherSlots({ result, slot }: StackTrials): Slot[] {
  const { deck, hold } = result.ship.bays[slot.bayIndex].slots;
  const load = (other: Slot): number =>
    worstOf(result.slots[other.index].stacks) + (other.level === slot.level ? 0 : 1);
  return [...deck, ...hold]
    .filter((other) => other !== slot && worstOf(result.slots[other.index].stacks) < 1)
    .sort((a, b) => load(a) - load(b));
}

/** For a container, a few masses from the lightest to the heaviest in the bay, each with a few containers that have it. */
function partnersOf(container: PositionedContainer, inBay: readonly PositionedContainer[]): PositionedContainer[][] {
  const alike = inBay.filter(
    (other) => exchangeGroup(other) === exchangeGroup(container) && signatureOf(other) !== signatureOf(container),
  );
  const masses = [...new Set(alike.map(({ massT }) => massT ?? 0))].sort((a, b) => a - b);
  const tried =
    masses.length <= MASSES_TRIED
      ? masses
      : Array.from(
          { length: MASSES_TRIED },
          (_, step) => masses[Math.round((step * (masses.length - 1)) / (MASSES_TRIED - 1))],
        );
  return tried.map((massT) =>
    alike
      .toSorted((a, b) => Math.abs((a.massT ?? 0) - massT) - Math.abs((b.massT ?? 0) - massT))
      .slice(0, PARTNERS_TRIED),
  );
}

/** The stack's top container onto another stack of the same level that holds only cargo for its port. */
function shifts(trials: StackTrials, { restow, pattern }: Candidate, slots: readonly Slot[]): Candidate[] {
  const top = ownContainers(trials).findLast(
    (container) => restow.get(container)?.row === undefined || restow.get(container)?.row === trials.slot.row,
  );
  if (!top || !trials.mayMove(top) || restow.has(top)) return [];
  return slots.flatMap((slot) => {
    const standing = trials.result.slots[slot.index].stowed.containers;
    if (
      slot.level !== trials.slot.level ||
      standing.length === 0 ||
      standing.some(({ dischargePort }) => dischargePort !== top.dischargePort)
    )
      return [];
    const taken = [
      ...standing,
      ...[...restow.values()]
        .filter((to) => to !== null)
        .filter(({ row, tier }) => row === slot.row && tier >= slot.base.tier && tier <= slot.topTier),
    ];
    const bays = top.bay % 2 === 1 && slot.bay % 2 === 0 ? ENDS.map((half) => bayOfHalf(slot, half)) : [slot.bay];
    const places = bays
      .map((bay) => ({ bay, row: slot.row, tier: nextFreeTier(slot, taken, bay) }))
      .filter(({ tier }) => tier <= slot.topTier);
    return places.map((to) => ({ restow: new Map([...restow, [top, to]]), pattern }));
  });
}

/** Makes the swap that helps most and harms nothing, until the stack holds. */
function swapUntilPassing(trials: StackTrials, start: Candidate): Correction | undefined {
  const slots = otherSlots(trials);
  const inBay = slots.flatMap((slot) =>
    trials.result.slots[slot.index].stowed.containers.filter((container) => trials.mayMove(container)).reverse(),
  );
  let at = start;
  for (let swaps = 0; swaps < MOST_SWAPS; swaps++) {
    const { restow, pattern } = at;
    const free = inBay.filter((container) => !restow.has(container));
    const staying = ownContainers(trials).filter(
      (container) => trials.mayMove(container) && (restow.get(container)?.row ?? container.row) === container.row,
    );
    const families = staying.flatMap((container) =>
      partnersOf(container, free).map((partners) =>
        partners.map((partner) => ({ restow: exchanged(restow, container, partner), pattern })),
      ),
    );
    const shifted = shifts(trials, at, slots);
    const helping = [...families, ...(shifted.length > 0 ? [shifted] : [])]
      .filter(([first]) => trials.score(first) < trials.score(at) - 0.005)
      .sort(([a], [b]) => trials.score(a) - trials.score(b));
    const next = helping
      .flat()
      .slice(0, PROOFS_TRIED)
      .find((candidate) => trials.score(candidate) < trials.score(at) && trials.outcomeOf(candidate));
    if (!next) return undefined;
    const correction = trials.prove("swap", next);
    if (correction) return correction;
    at = next;
  }
  return undefined;
}

/** `thorough` also starts from a better pattern and from the stack sorted heavy down. */
export function bySwapping(trials: StackTrials, thorough: boolean): Correction[] {
  const sorted = heavyDown(movable(trials));
  const starts = thorough
    ? [NO_MOVES, sorted].flatMap((restow) =>
        lashingsWorthTrying(trials, restow).map((pattern) => ({ restow, pattern })),
      )
    : [{ restow: NO_MOVES }];
  for (const start of starts) {
    const correction = swapUntilPassing(trials, start);
    if (correction) return [correction];
  }
  return [];
}

/** The sets of `count` containers to try: all of them if they are few, else the top ones and the best so far plus one. */
function removalSets(
  own: readonly PositionedContainer[],
  count: number,
  best: readonly PositionedContainer[],
): PositionedContainer[][] {
  const ways = Array.from({ length: count }, (_, index) => (own.length - index) / (index + 1)).reduce(
    (product, factor) => product * factor,
    1,
  );
  if (ways <= WHOLE_SEARCH_SUBSETS) return subsetsOf(own, count);
  return [
    own.slice(-count),
    ...own.filter((container) => !best.includes(container)).map((container) => [...best, container]),
  ];
}

/** The fewest containers to take off, with the present lashing if that will do. */
export function byTakingOff(trials: StackTrials): Correction[] {
  const own = ownContainers(trials);
  const patterns = own.length <= 5 ? [undefined, ...trials.patterns] : lashingsWorthTrying(trials, NO_MOVES);
  let best: PositionedContainer[] = [];
  for (let count = 1; count <= own.length; count++) {
    const restows = removalSets(own, count, best).flatMap(
      (removed) => takenOff(trials.slot, trials.containers, removed) ?? [],
    );
    // First cargo that is loaded here, then what came in with the ship, and last what should stay put.
    const trouble = (restow: Restow): number =>
      Math.max(
        0,
        ...[...restow.keys()].map((container) =>
          staysPut(container) ? 2 : Number(isAboard(container, trials.result.condition) ?? false),
        ),
      );
    for (const rank of [0, 1, 2]) {
      for (const pattern of patterns) {
        const found = firstProved(
          trials,
          "take-off",
          restows.filter((restow) => trouble(restow) === rank).map((restow) => ({ restow, pattern })),
        );
        if (found.length > 0) return found;
      }
    }
    const closest = bestOf(
      trials,
      restows.map((restow) => ({ restow })),
    )?.restow;
    best = closest ? own.filter((container) => closest.get(container) === null) : own.slice(-count);
  }
  return [];
}
