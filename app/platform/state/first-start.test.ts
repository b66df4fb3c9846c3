import "fake-indexeddb/auto";
import { beforeEach, expect, test, vi } from "vitest";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { closeDatabase } from "../storage/database.ts";
import { readLog } from "../storage/log.ts";
import { writeSetting } from "../storage/settings.ts";
import { lastVerified } from "../storage/trust.ts";
import { unsaved } from "../storage/unsaved.ts";
import { runVerification } from "./fleet.ts";
import { noteNewVersion, updateUnseen } from "./logging.ts";

beforeEach(async () => {
  await closeDatabase();
  globalThis.indexedDB = new IDBFactory();
});

/** Runs `work` until it has written `writes` times. What it would write after that never reaches the disk. */
async function killedAfter(writes, work) {
  const { transaction } = IDBDatabase.prototype;
  let left = writes;
  const dying = vi.spyOn(IDBDatabase.prototype, "transaction").mockImplementation(function (...args) {
    if (args[1] === "readwrite" && left-- <= 0) throw new Error("killed");
    return transaction.apply(this, args);
  });
  await work().catch(() => {});
  dying.mockRestore();
  unsaved.value = [];
}

const loggedKinds = async () => (await readLog()).entries.map(({ kind }) => kind);

test.each([0, 1, 2, 3])("an update that is killed after %i writes is logged once, and announced", async (writes) => {
  await writeSetting("build", "an earlier one");
  await killedAfter(writes, noteNewVersion);
  updateUnseen.value = false;
  await noteNewVersion();
  expect(await loggedKinds()).toEqual(["software"]);
  expect(updateUnseen.value).toBe(true);
});

test.each([0, 1, 2])("a verification that is killed after %i writes is kept with its entry, or not", async (writes) => {
  const loaded = demoPack("demo-feeder");
  await killedAfter(writes, () => runVerification(loaded));
  const kept = (await lastVerified(loaded.digest)) !== undefined;
  expect([kept, await loggedKinds()]).toEqual(writes > 0 ? [true, ["verification"]] : [false, []]);
});
