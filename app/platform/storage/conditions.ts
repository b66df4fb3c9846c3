import { z } from "zod";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { isoDateTime, record, text } from "../../../ship-data/files/bounded.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { parseJson } from "../../../ship-data/files/json.ts";
import { parseCondition } from "../../../ship-data/plans/condition-file.ts";
import { bodyText } from "./body-text.ts";
import { isInFuture } from "./clock.ts";
import { atomically, database, newId, type Writing } from "./database.ts";
import { appendWithin, type LogEvent } from "./log.ts";
import { noteMarks } from "./marks.ts";

export const MAX_CONDITIONS: number = 100_000;

const MAX_SHEETS = 3000;
const verdict = z.enum(["within-limits", "exceeded", "not-checked"]);

export const headSchema = z.object({
  format: z.literal("stackfast-head/1"),
  id: text,
  packId: text,
  /** Rises with every write, so that a tab can tell that another has written. 0 until the first. */
  version: z.number().int(),
  savedAt: isoDateTime,
  /** Rises over all conditions with every save, whatever the clock says. Those saved by Stackfast 0.2 or earlier have none. */
  order: z.number().int().min(0).optional(),
  deleted: z.boolean(),
  title: text,
  voyage: text,
  containers: z.number(),
  port: text.optional(),
  date: text.optional(),
  gmM: z.number().nullable().optional(),
  /** The id of the departure before it. */
  previous: text.optional(),
  /** The checksum of each sheet as it was last printed. */
  printed: record(text, text, MAX_SHEETS).optional(),
  /** It is the ship between the departure `previous` and the next. */
  atSea: z.boolean().optional(),
  /** It is locked, and this is what was checked. */
  sailed: z
    .object({
      at: isoDateTime,
      verdict,
      line: text,
      inputs: text,
      software: text,
      officer: text.optional(),
      /** Why the ship sailed without a pass. */
      reason: text.optional(),
      /** Of the stow that its work list was made from. */
      previousStow: text.optional(),
      requests: z.object({ open: z.number(), ifNotMade: z.object({ verdict, line: text }) }).optional(),
    })
    .optional(),
});

export type Head = z.output<typeof headSchema>;

/** The stored condition is no longer the one that this tab started from. */
export class ChangedElsewhere extends Error {}

export function newHead(packId: string, previous?: string): Head {
  return {
    format: "stackfast-head/1",
    id: newId(),
    packId,
    version: 0,
    savedAt: new Date().toISOString(),
    deleted: false,
    title: "",
    voyage: "",
    containers: 0,
    ...(previous && { previous }),
  };
}

export async function lastOrder(writing?: Writing): Promise<number> {
  const index = writing
    ? writing.objectStore("heads").index("order")
    : (await database()).transaction("heads").store.index("order");
  return Math.floor((await index.openKeyCursor(IDBKeyRange.bound(0, 2 ** 50), "prev"))?.key ?? 0);
}

/** Before a body changes or goes, each sailed departure that follows it gets a copy for its work list. */
async function keepForFollowers(writing: Writing, id: string, erased?: ReadonlySet<string>): Promise<void> {
  const arrivals = writing.objectStore("arrivals");
  for (const stored of await writing.objectStore("heads").index("previous").getAll(id)) {
    const follower = headSchema.safeParse(stored).data;
    if (!follower?.sailed || erased?.has(follower.id) || (await arrivals.count(follower.id)) > 0) continue;
    const body = await writing.objectStore("bodies").get(id);
    if (body !== undefined) await arrivals.put(body, follower.id);
  }
}

export function summaryOf({ title, voyage, containers, port, date, gmM, atSea }: Condition): Partial<Head> {
  return { title, voyage, containers: containers.length, port, date, gmM, ...(atSea && { atSea: true }) };
}

/** Head, body and log change together or not at all. Without a condition, only the head changes. */
export async function storeCondition(head: Head, condition?: Condition, ...events: LogEvent[]): Promise<Head> {
  const body = condition && bodyText(condition);
  return atomically(async (writing) => {
    const stored = await writing.objectStore("heads").get(head.id);
    const known = headSchema.safeParse(stored).data;
    if ((stored === undefined ? 0 : known?.version) !== head.version || (known?.sailed && condition))
      throw new ChangedElsewhere("it was changed in another tab");
    const saved = condition
      ? { ...summaryOf(condition), savedAt: new Date().toISOString(), order: (await lastOrder(writing)) + 1 }
      : { order: known?.order };
    const next = { ...head, ...saved, version: head.version + 1 };
    await writing.objectStore("heads").put(next, head.id);
    if (body) {
      await keepForFollowers(writing, head.id);
      await writing.objectStore("bodies").put(body, head.id);
    }
    await noteMarks(writing, next, condition);
    await appendWithin(writing, events);
    return next;
  });
}

export function parseBody(body: unknown): Condition {
  if (typeof body !== "string") throw new InputError("its stow is missing");
  return parseCondition(parseJson(body));
}

/** A body was held to the limits of JSON when it was stored, so it is spared the count of its values. */
function parseOwnBody(body: unknown): Condition {
  try {
    return parseCondition(JSON.parse(body as string));
  } catch {
    return parseBody(body);
  }
}

export async function loadCondition(id: string): Promise<{ head: Head; condition: Condition }> {
  const transaction = (await database()).transaction(["heads", "bodies"]);
  const [stored, body] = await Promise.all([
    transaction.objectStore("heads").get(id),
    transaction.objectStore("bodies").get(id),
  ]);
  const head = headSchema.safeParse(stored).data;
  if (!head) throw new InputError("its entry in the list is unreadable");
  return { head, condition: parseOwnBody(body) };
}

/** Undefined if it is missing or cannot be read. */
export async function loadHead(id: string): Promise<Head | undefined> {
  return headSchema.safeParse(await (await database()).get("heads", id).catch(() => undefined)).data;
}

/** The clock orders only those that have no counter, and there a day in the future counts as the oldest. */
export function lastSavedFirst(a: Head, b: Head): number {
  const time = ({ savedAt }: Head): string => (isInFuture(savedAt) ? "" : savedAt);
  return (b.order ?? 0) - (a.order ?? 0) || time(b).localeCompare(time(a));
}

/** The last saved first, and the keys of the records that cannot be read. */
export async function listConditions(): Promise<{ heads: Head[]; damaged: string[] }> {
  const db = await database();
  const keys = [...new Set([...(await db.getAllKeys("heads")), ...(await db.getAllKeys("bodies"))])];
  const records = await db.getAll("heads").then(
    (all) => all.map((each) => headSchema.safeParse(each).data),
    // A record that the browser cannot read fails any request that includes it.
    () => Promise.all(keys.map(loadHead)),
  );
  const heads = records.filter((head) => head !== undefined).sort(lastSavedFirst);
  const readable = new Set(heads.map(({ id }) => id));
  return { heads, damaged: keys.filter((key) => !readable.has(key)) };
}

export async function loadBody(id: string): Promise<unknown> {
  return (await database()).get("bodies", id);
}

/** The body that a sailed departure keeps of the one before it. Undefined while that one is unchanged. */
export async function loadArrival(id: string): Promise<unknown> {
  return (await database()).get("arrivals", id);
}

/** All go, with their entries in the log, or none. One that has a version must still be at it. */
export function eraseConditions(
  records: readonly { id: string; version?: number }[],
  events: readonly LogEvent[],
): Promise<void> {
  const erased = new Set(records.map(({ id }) => id));
  return atomically(async (writing) => {
    for (const { id, version } of records) {
      if (version !== undefined) {
        const known = headSchema.safeParse(await writing.objectStore("heads").get(id)).data;
        if (known?.version !== version) throw new ChangedElsewhere("a condition was changed in another tab");
      }
      await keepForFollowers(writing, id, erased);
      for (const store of ["heads", "bodies", "arrivals"] as const) await writing.objectStore(store).delete(id);
    }
    await appendWithin(writing, events);
  });
}
