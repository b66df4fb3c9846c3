import { z } from "zod";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { isoDateTime, text } from "../../../ship-data/files/bounded.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { parseJson } from "../../../ship-data/files/json.ts";
import { parseCondition } from "../../../ship-data/plans/condition-file.ts";
import { bodyText } from "./body-text.ts";
import { atomically, DURABLE, database, newId } from "./database.ts";

export const MAX_CONDITIONS: number = 100_000;

export const headSchema = z.object({
  format: z.literal("stackfast-head/1"),
  id: text,
  packId: text,
  /** Rises with every write, so that a tab can tell that another has written. 0 until the first. */
  version: z.number().int(),
  savedAt: isoDateTime,
  deleted: z.boolean(),
  title: text,
  voyage: text,
  containers: z.number(),
  port: text.optional(),
  date: text.optional(),
  gmM: z.number().nullable().optional(),
  /** The id of the departure before it. */
  previous: text.optional(),
  /** It is locked, and this is what was checked. */
  sailed: z
    .object({
      at: isoDateTime,
      verdict: z.enum(["within-limits", "exceeded", "not-checked"]),
      line: text,
      inputs: text,
      software: text,
      /** Of the stow that its work list was made from. */
      previousStow: text.optional(),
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

/** Head and body change together or not at all. Without a condition, only the head changes. */
export async function storeCondition(head: Head, condition?: Condition): Promise<Head> {
  const body = condition && bodyText(condition);
  const summary = condition && {
    title: condition.title,
    voyage: condition.voyage,
    containers: condition.containers.length,
    port: condition.port,
    date: condition.date,
    gmM: condition.gmM,
    savedAt: new Date().toISOString(),
  };
  const next = { ...head, ...summary, version: head.version + 1 };
  const transaction = (await database()).transaction(["heads", "bodies"], "readwrite", DURABLE);
  return atomically(transaction, async () => {
    const stored = await transaction.objectStore("heads").get(head.id);
    const known = headSchema.safeParse(stored).data;
    if ((stored === undefined ? 0 : known?.version) !== head.version || (known?.sailed && condition))
      throw new ChangedElsewhere("it was changed in another tab");
    await transaction.objectStore("heads").put(next, head.id);
    if (body) await transaction.objectStore("bodies").put(body, head.id);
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

/** Newest first, and the keys of the records that cannot be read. */
export async function listConditions(): Promise<{ heads: Head[]; damaged: string[] }> {
  const db = await database();
  const keys = [...new Set([...(await db.getAllKeys("heads")), ...(await db.getAllKeys("bodies"))])];
  // One by one, since a record that the browser cannot read fails any request that includes it.
  const records = await Promise.all(keys.map(loadHead));
  return {
    heads: records.filter((head) => head !== undefined).sort((a, b) => b.savedAt.localeCompare(a.savedAt)),
    damaged: keys.filter((_, index) => !records[index]),
  };
}

export async function loadBody(id: string): Promise<unknown> {
  return (await database()).get("bodies", id);
}

export async function eraseCondition(id: string): Promise<void> {
  const transaction = (await database()).transaction(["heads", "bodies"], "readwrite", DURABLE);
  await Promise.all([
    transaction.objectStore("heads").delete(id),
    transaction.objectStore("bodies").delete(id),
    transaction.done,
  ]);
}
