import type { Condition, Container, Received } from "../model/condition.ts";
import { partnersIn } from "../model/pairing.ts";
import { editedIn } from "../model/requests.ts";

const AS_RECEIVED: Received = { originals: [], edited: [] };

/** Starts the record of changes anew. */
export function asReceived(plan: Condition): Condition {
  return { ...plan, received: AS_RECEIVED };
}

function untouched({ containers, received }: Condition): Container[] {
  const edited = new Set(received?.edited);
  return containers.filter((_, index) => !edited.has(index));
}

export function receivedContainers(condition: Condition): Container[] {
  return untouched(condition).concat(condition.received?.originals ?? []);
}

/** The containers with changes of their own that an edit removes. If they stay on board after all, those changes count. */
function removedWithChanges(before: Condition, after: Condition, edited: readonly number[]): Container[] {
  if (!before.received || after.containers.length >= before.containers.length) return [];
  const [was, now] = [new Set(editedIn(before)), new Set(edited.map((index) => after.containers[index]))];
  const dropped = [...was].filter((each) => !now.has(each));
  if (dropped.length === 0) return dropped;
  const replaced = new Set(
    partnersIn(
      dropped,
      [...now].filter((each) => !was.has(each)),
      true,
    ).values(),
  );
  const { originals, seenDone = [] } = before.received;
  const known = partnersIn([...originals, ...seenDone.flatMap((shift) => shift.after ?? [])], [...was], true);
  return dropped.filter((each) => !replaced.has(each) && known.has(each));
}

/** Brings the record of changes up to an edit, unless the edit has done so itself. */
export function tracked(before: Condition, after: Condition): Condition {
  if (after.containers === before.containers || after.received !== before.received) return after;
  const gone = new Set(untouched(before));
  const edited: number[] = [];
  after.containers.forEach((container, index) => {
    if (!gone.delete(container)) edited.push(index);
  });
  const record = before.received ?? { ...AS_RECEIVED, late: true };
  const removed = [...(record.removed ?? []), ...removedWithChanges(before, after, edited)];
  return {
    ...after,
    received: {
      ...record,
      originals: record.originals.concat([...gone]),
      edited,
      ...(removed.length > 0 && { removed }),
    },
  };
}

/** The record as if the plan had never had these containers. */
export function recordWithout(condition: Condition, gone: readonly Container[]): Omit<Received, "edited"> {
  const { originals, seenDone, removed } = condition.received ?? AS_RECEIVED;
  const changed = editedIn(condition);
  const statesIn = (earlier: readonly Container[]): Set<Container | undefined> => {
    const partners = partnersIn(earlier, changed, true);
    return new Set(gone.flatMap((container) => partners.get(container) ?? []));
  };
  const [planned, seen] = [originals, seenDone?.flatMap(({ after }) => after ?? []) ?? []].map(statesIn);
  return {
    originals: originals.filter((each) => !planned.has(each)),
    removed,
    ...(seenDone && { seenDone: seenDone.filter(({ after }) => !seen.has(after)) }),
  };
}
