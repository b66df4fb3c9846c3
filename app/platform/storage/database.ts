import { type DBSchema, type IDBPDatabase, openDB } from "idb";

/** Every value is read as unknown and validated, since a disk can damage any of them. */
export interface Stores extends DBSchema {
  /** One small record for each condition, so that listing them reads no stow. */
  heads: { key: string; value: unknown };
  /** The condition itself as JSON text, under the same key. */
  bodies: { key: string; value: unknown };
  packs: { key: string; value: unknown };
  settings: { key: string; value: unknown };
  log: { key: number; value: unknown };
}

export type Database = IDBPDatabase<Stores>;

const NAME = "stackfast";
const VERSION = 1;
/** A write counts as saved only when it has reached the disk. */
export const DURABLE: IDBTransactionOptions = { durability: "strict" };

let opening: Promise<Database> | undefined;

function open(): Promise<Database> {
  return new Promise((resolve, reject) => {
    openDB<Stores>(NAME, VERSION, {
      upgrade(created) {
        for (const name of ["heads", "bodies", "packs", "settings", "log"] as const) created.createObjectStore(name);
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
export async function atomically<Result>(
  transaction: { done: Promise<void>; abort: () => void },
  work: () => Promise<Result>,
): Promise<Result> {
  const working = work().catch((error: unknown) => {
    try {
      transaction.abort();
    } catch {
      // A failed request has already aborted it.
    }
    throw error;
  });
  const [outcome, committed] = await Promise.allSettled([working, transaction.done]);
  if (outcome.status === "rejected") throw outcome.reason;
  if (committed.status === "rejected") throw committed.reason;
  return outcome.value;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
