import type { Condition } from "../../../../lashing-core/model/condition.ts";
import { titleWith } from "../../../../ship-data/condition/oversize.ts";
import { digestOf } from "../../../../ship-data/files/digest.ts";
import { validate } from "../../../../ship-data/files/json.ts";
import { bodyText } from "../body-text.ts";
import { isInFuture } from "../clock.ts";
import { type Head, headSchema, lastOrder, loadBody, loadHead, parseBody, summaryOf } from "../conditions.ts";
import { atomically, database } from "../database.ts";
import { noteMarks } from "../marks.ts";
import type { ConditionEntry } from "./format.ts";

async function isTaken(id: string): Promise<boolean> {
  const db = await database();
  return (await db.count("heads", id)) + (await db.count("bodies", id)) > 0;
}

async function isStoredAlike(head: Head, body: unknown): Promise<boolean> {
  const [known, stored] = await Promise.all([loadHead(head.id), loadBody(head.id).catch(() => undefined)]);
  if (!known || (head.sailed && !known.sailed)) return false;
  try {
    return stored === body || JSON.stringify(parseBody(stored)) === JSON.stringify(parseBody(body));
  } catch {
    return false;
  }
}

/** It keeps the time of its last save, and its place in the order. */
function add(head: Head, condition: Condition, { body, arrival }: ConditionEntry): Promise<void> {
  const record = { ...head, ...summaryOf(condition), version: Math.max(1, head.version), order: head.order ?? 0 };
  return atomically(async (writing) => {
    await writing.objectStore("heads").add(record, head.id);
    await writing.objectStore("bodies").add(body, head.id);
    if (typeof arrival === "string") await writing.objectStore("arrivals").put(arrival, head.id);
    await noteMarks(writing, record, condition);
  });
}

/**
 * One that differs from the stored condition comes back beside it, never over it. `copies` has the new id of each such, for the
 * departures that follow it. False if it was here already.
 */
export async function restoreCondition(entry: ConditionEntry, copies: Map<string, string>): Promise<boolean> {
  const read = validate("condition entry", headSchema, entry.head);
  const head = read.previous && copies.has(read.previous) ? { ...read, previous: copies.get(read.previous) } : read;
  if (!(await isTaken(head.id))) {
    await add(head, parseBody(entry.body), entry);
    return true;
  }
  if (await isStoredAlike(head, entry.body)) return false;
  const condition = parseBody(entry.body);
  // The same id each time, so that a restore that was stopped can be run again.
  const id = digestOf([head.id, head.sailed?.at ?? "", entry.body]).slice(0, 24);
  copies.set(head.id, id);
  if (await isTaken(id)) return false;
  const copy = { ...condition, title: titleWith(condition.title, "(from backup)") };
  await add({ ...head, id }, copy, { ...entry, body: bodyText(copy) });
  return true;
}

/** Another device's counter may be far ahead. The stows that were saved here after its backup stay the latest. */
export function keepOwnLatest(own: readonly Head[], backedUpAt: string): Promise<void> {
  const later = own.filter(({ savedAt, containers }) => containers > 0 && savedAt > backedUpAt && !isInFuture(savedAt));
  return atomically(async (writing) => {
    const heads = writing.objectStore("heads");
    let order = await lastOrder(writing);
    if (order <= (own[0]?.order ?? 0)) return;
    for (const { id } of later.toReversed()) {
      const head = headSchema.safeParse(await heads.get(id)).data;
      if (head?.order !== undefined) await heads.put({ ...head, order: ++order }, id);
    }
  });
}
