import { deepStrictEqual, equal } from "node:assert";
import type { Page } from "@playwright/test";
import { checkChain, tipSchema } from "../../app/platform/storage/log.ts";

type Store = "heads" | "bodies" | "packs" | "settings" | "log";
export type StoredData = Record<Store, Record<string, unknown>>;

/** Every record of the app's database, read past the app. */
export function storedData(page: Page): Promise<StoredData> {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const db = await result(indexedDB.open("stackfast"));
    const names = [...db.objectStoreNames];
    const transaction = db.transaction(names);
    const stores = names.map(async (name) => {
      const store = transaction.objectStore(name);
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      return [name, Object.fromEntries(keys.map((key, index) => [key, values[index]]))];
    });
    return Object.fromEntries(await Promise.all(stores).finally(() => db.close()));
  });
}

/** Without the times and checksums of the log, which differ from run to run. Its chain is checked instead. */
function comparable({ log, settings: { "log-tip": tip, ...settings }, ...others }: StoredData): object {
  const { entries, brokenAt } = checkChain(Object.values(log), tipSchema.parse(tip));
  equal(brokenAt, undefined, `the log is broken at entry ${brokenAt}`);
  return { ...others, settings, log: entries.map(({ kind, text }) => `${kind}: ${text}`) };
}

export function assertSameData(found: StoredData, expected: StoredData): void {
  deepStrictEqual(comparable(found), comparable(expected));
}

/** An update rewrites no condition, ship, key, passphrase or entry of the log. */
export function assertKept(found: StoredData, before: StoredData): void {
  for (const store of ["heads", "bodies", "packs"] as const) deepStrictEqual(found[store], before[store]);
  for (const [key, entry] of Object.entries(before.log)) deepStrictEqual(found.log[key], entry);
  for (const [key, value] of Object.entries(before.settings))
    if (!/^(build|log-tip|verified-.*)$/.test(key)) deepStrictEqual(found.settings[key], value);
}
