import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";

/** Every value is read as unknown and validated, since a disk can damage any of them. */
export interface Stores extends DBSchema {
  /** One small record for each condition, so that listing them reads no stow. */
  heads: { key: string; value: unknown; indexes: { order: number; previous: string } };
  /** The condition itself as JSON text, under the same key. */
  bodies: { key: string; value: unknown };
  /** The body that a sailed departure's work list was made from, once the departure before it has changed or gone. */
  arrivals: { key: string; value: unknown };
  /** The damage in a condition, until it has been brought into the gear register. */
  marks: { key: [packId: string, id: string]; value: unknown };
  packs: { key: string; value: unknown };
  settings: { key: string; value: unknown };
  log: { key: number; value: unknown };
}

export type Database = IDBPDatabase<Stores>;

const NAME = "stackfast";
/** Raise it whenever an earlier version would misread what is stored. That version then cannot open the database at all. */
const VERSION = 2;
const STORES = ["heads", "bodies", "arrivals", "marks", "packs", "settings", "log"] as const;
/** A write counts as saved only when it has reached the disk. */
const DURABLE: IDBTransactionOptions = { durability: "strict" };

export type Writing = IDBPTransaction<Stores, typeof STORES, "readwrite">;

let opening: Promise<Database> | undefined;

function open(): Promise<Database> {
  return new Promise((resolve, reject) => {
    openDB<Stores>(NAME, VERSION, {
      // No record is rewritten, so an update takes no longer after years on board.
      upgrade(db, oldVersion, _, upgrading) {
        for (const name of STORES) if (!db.objectStoreNames.contains(name)) db.createObjectStore(name);
        if (oldVersion < 2)
          for (const field of ["order", "previous"] as const) upgrading.objectStore("heads").createIndex(field, field);
      },
      blocked: () => reject(new Error("an older Stackfast is open in another tab")),
      blocking: () => void closeDatabase(),
      terminated: () => {
        opening = undefined;
      },
    }).then(resolve, reject);
  });
}

/** Opens again after a failure, so that a retry can succeed. */
export async function database(): Promise<Database> {
  try {
    opening ??= open();
    return await opening;
  } catch (error) {
    opening = undefined;
    throw error;
  }
}

export async function closeDatabase(): Promise<void> {
  const closing = opening;
  opening = undefined;
  (await closing)?.close();
}

/** Makes several writes stand or fall together. A write that throws would otherwise let the earlier ones commit. */
export async function atomically<Result>(work: (writing: Writing) => Promise<Result>): Promise<Result> {
  const transaction = (await database()).transaction(STORES, "readwrite", DURABLE);
  const working = work(transaction).catch((error: unknown) => {
    try {
      transaction.abort();
    } catch {
      // A failed request has already aborted it.
    }
    throw error;
  });
  const [outcome, committed] = await Promise.allSettled([working, transaction.done]);
  // Where the browser has aborted it, the requests only say that they were aborted.
  if (committed.status === "rejected" && isDiskFull(transaction.error)) throw transaction.error;
  if (outcome.status === "rejected") throw outcome.reason;
  if (committed.status === "rejected") throw committed.reason;
  return outcome.value;
}

export function isDiskFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === "QuotaExceededError";
}

export function isNewerData(error: unknown): boolean {
  return error instanceof DOMException && error.name === "VersionError";
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
