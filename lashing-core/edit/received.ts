import type { Condition, Container, Received } from "../model/condition.ts";
import { partnersIn } from "../model/pairing.ts";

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

/** Brings the record of changes up to an edit, unless the edit has done so itself. */
export function tracked(before: Condition, after: Condition): Condition {
  if (after.containers === before.containers || after.received !== before.received) return after;
  const gone = new Set(untouched(before));
  const edited: number[] = [];
  after.containers.forEach((container, index) => {
    if (!gone.delete(container)) edited.push(index);
  });
  const record = before.received ?? { ...AS_RECEIVED, late: true };
  return { ...after, received: { ...record, originals: record.originals.concat([...gone]), edited } };
}

/** The record as if the plan had never had these containers. */
export function recordWithout(condition: Condition, gone: readonly Container[]): Omit<Received, "edited"> {
  const { originals, edited, seenDone } = condition.received ?? AS_RECEIVED;
  const changed = edited.flatMap((index) => condition.containers[index] ?? []);
  const statesIn = (earlier: readonly Container[]): Set<Container | undefined> => {
    const partners = partnersIn(earlier, changed, true);
    return new Set(gone.flatMap((container) => partners.get(container) ?? []));
  };
  const [planned, seen] = [originals, seenDone?.flatMap(({ after }) => after ?? []) ?? []].map(statesIn);
  return {
    originals: originals.filter((each) => !planned.has(each)),
    ...(seenDone && { seenDone: seenDone.filter(({ after }) => !seen.has(after)) }),
  };
}
