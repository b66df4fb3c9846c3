import type { Finding } from "../messages/finding.ts";
import { type Answer, type Condition, type Container, hasPosition, type Shift } from "./condition.ts";
import { containerFinding } from "./container-finding.ts";
import { partnersIn, placeName } from "./pairing.ts";

// A restow, discharge or placing that is decided on board is a request, until a plan shows it or the officer has seen it done.

export type RequestKind = "restow" | "discharge" | "placing";

export function kindOf({ before, after }: Shift): RequestKind {
  if (!after) return "discharge";
  return before && hasPosition(before) ? "restow" : "placing";
}

export function containerOf({ before, after }: Shift): Container {
  return (after ?? before) as Container;
}

/** The same for a container before and after an edit of its weight or size. */
export function standsAs(container: Container): string {
  return `${container.number} ${placeName(container)}`;
}

/** The containers that the plan did not have like this. */
export function editedIn({ containers, received }: Condition): Container[] {
  return received?.edited.flatMap((index) => containers[index] ?? []) ?? [];
}

function startOf(shift: Shift): string {
  return placeName(shift.before ?? containerOf(shift));
}

function cellKey({ bay, row, tier }: Container): number {
  return ((bay ?? -1) * 1000 + (row ?? -1)) * 1000 + (tier ?? -1);
}

function isAt(a: Container, b: Container): boolean {
  return a.bay === b.bay && a.row === b.row && a.tier === b.tier;
}

/** A list of weights edits thousands in their cells. They are set aside cheaply, since this runs with every check. */
function withoutUnmoved(earlier: readonly Container[], edited: readonly Container[]): [Container[], Container[]] {
  const byCell = new Map(earlier.map((container) => [cellKey(container), container]));
  const left = new Set(earlier);
  const others = edited.filter((container) => {
    const was = byCell.get(cellKey(container));
    const isSame = was?.number === container.number && (was.number || (was.origin && was.origin === container.origin));
    return !(isSame && left.delete(was));
  });
  return [[...left], others];
}

function shiftsFrom(known: readonly Container[], condition: Condition): Shift[] {
  const touched = editedIn(condition);
  const [earlier, edited] = withoutUnmoved(known, touched);
  const partners = partnersIn(earlier, edited, true);
  const staying = new Set(partners.values());
  // A piece of breakbulk that was put on its flats has left the list, but not the ship, unless it was lost with them.
  const flats = touched.concat(condition.atSea?.lost ?? []);
  const isOnFlats = ({ breakbulk, row }: Container): boolean =>
    breakbulk === true && flats.some((flat) => flat.breakbulkT && (row === null || flat.row === row));
  return [
    ...edited.flatMap((after): Shift[] => {
      const before = partners.get(after);
      if (!before) return [{ after }];
      return placeName(before) === placeName(after) ? [] : [{ before, after }];
    }),
    ...earlier.filter((before) => !staying.has(before) && !isOnFlats(before)).map((before) => ({ before })),
  ].sort((a, b) => startOf(a).localeCompare(startOf(b)));
}

/** A stow that was entered by hand from nothing has no plan to differ from. */
function hasLeftItsPlan({ containers, received }: Condition): boolean {
  if (!received) return false;
  const { originals, edited } = received;
  return originals.length > 0 || (edited.length > 0 && edited.length < containers.length);
}

/** All that stands otherwise than in the plan as it was received, whether it was seen done or not. */
export function shiftsFromPlan(condition: Condition): Shift[] {
  return hasLeftItsPlan(condition) ? shiftsFrom(condition.received?.originals ?? [], condition) : [];
}

/** Each starts from where its container is known to stand. */
export function openRequests(condition: Condition): Shift[] {
  if (!hasLeftItsPlan(condition)) return [];
  const known = [...(condition.received?.originals ?? [])];
  for (const { before, after } of condition.received?.seenDone ?? []) {
    const index = before ? known.findIndex((each) => isAt(each, before) && each.number === before.number) : -1;
    if (index >= 0) known.splice(index, 1);
    if (after) known.push(after);
  }
  return shiftsFrom(known, condition);
}

/** The containers as they stand if these shifts are not made. Weights entered on board stay. */
export function containersWithout({ containers, received }: Condition, shifts: readonly Shift[]): Container[] {
  const discharged = shifts.flatMap(({ before, after }) => (before && !after ? before : []));
  const lastStates = received?.removed && partnersIn(received.removed, discharged, true);
  const earlier = new Map(shifts.map(({ before, after }) => [after, before]));
  return containers
    .flatMap((container) => {
      if (!earlier.has(container)) return container;
      const before = earlier.get(container);
      return before ? { ...container, bay: before.bay, row: before.row, tier: before.tier } : [];
    })
    .concat(
      discharged.map((before) => {
        const last = lastStates?.get(before);
        return last ? { ...last, bay: before.bay, row: before.row, tier: before.tier } : before;
      }),
    );
}

export function isUnmet({ outcome }: Answer): boolean {
  return outcome !== "made" && outcome !== "left-ship";
}

/** The unmet requests about whose containers nothing has been decided since. */
export function unsettledAnswers(condition: Condition): Answer[] {
  const unmet = condition.answers?.filter(isUnmet) ?? [];
  if (unmet.length === 0) return unmet;
  const shifts = shiftsFromPlan(condition);
  const moved = new Set(shifts.flatMap(({ before }) => (before ? standsAs(before) : [])));
  const placed = new Set(
    shifts.flatMap(({ before, after }) => (after && !before ? after.number || standsAs(after) : [])),
  );
  return unmet.filter(({ shown, after }) =>
    shown ? !moved.has(standsAs(shown)) : !(after && placed.has(after.number || standsAs(after))),
  );
}

export function unmetWarnings(condition: Condition): Finding[] {
  return unsettledAnswers(condition).map((answer) => {
    const { after, shown, outcome, seenDone } = answer;
    const code =
      outcome === "not-shown" ? "request-not-shown" : seenDone ? "plan-differs-from-deck" : "request-not-met";
    return containerFinding(code, shown ?? containerOf(answer), {
      wanted: after ? placeName(after) : null,
      aboard: shown !== undefined,
      otherwise: outcome === "made-otherwise",
    });
  });
}
