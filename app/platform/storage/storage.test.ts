import "fake-indexeddb/auto";
import { beforeEach, describe, expect, test } from "vitest";
import { loadPack } from "../../../ship-data/pack/load-pack.ts";
import { conditionOf, editedPack } from "../../../ship-data/testing/samples.ts";
import { matches, secretSetting } from "./access.ts";
import { readBackup } from "./backup/read-backup.ts";
import { restoreBackup } from "./backup/restore-backup.ts";
import { writeBackup } from "./backup/write-backup.ts";
import { ChangedElsewhere, listConditions, loadCondition, newHead, storeCondition } from "./conditions.ts";
import { closeDatabase, database } from "./database.ts";
import { adoptLog, appendToLog, readLog } from "./log.ts";
import { listPacks, packRecordOf, storePack } from "./packs.ts";
import { writeSetting } from "./settings.ts";
import { listTestRuns, storeTestRun } from "./test-runs.ts";

async function newDevice() {
  await closeDatabase();
  globalThis.indexedDB = new IDBFactory();
}
beforeEach(newDevice);

const stow = conditionOf(["14-02-82 42G1 20"]);
const revision = (number) =>
  packRecordOf(loadPack(editedPack("demo-feeder", (pack) => Object.assign(pack.revision, { number }))));
const backup = async () => readBackup(await writeBackup());

test("a write from an outdated version is refused, and changes nothing", async () => {
  const head = await storeCondition(newHead("demo-feeder"), stow);
  await storeCondition(head, { ...stow, gmM: 2 });
  await expect(storeCondition(head, { ...stow, gmM: 3 })).rejects.toThrow(ChangedElsewhere);
  expect((await loadCondition(head.id)).condition.gmM).toBe(2);
});

test("a departure that has sailed cannot be written again, and stays sailed in a backup, beside its test run", async () => {
  const sailed = { at: "2026-03-01T12:00:00Z", verdict: "within-limits", line: "OK", inputs: "0", software: "S" };
  const head = await storeCondition({ ...newHead("demo-feeder", "before"), sailed }, stow);
  await expect(storeCondition(head, { ...stow, gmM: 3 })).rejects.toThrow(ChangedElsewhere);
  const ship = { name: "A", imo: "1" };
  const run = {
    format: "stackfast-test-run/1",
    at: sailed.at,
    revision: 1,
    software: "S",
    line: "",
    pages: 1,
    pdf: "JQ==",
  };
  await storeTestRun(ship, run);
  const saved = await backup();
  await newDevice();
  await restoreBackup(saved);
  expect((await listConditions()).heads).toMatchObject([{ sailed, previous: "before", gmM: 1.2 }]);
  expect([await listTestRuns(ship), await listTestRuns({ ...ship, imo: "12" })]).toEqual([[run], []]);
});

test("a new revision keeps the old one, which is no longer in use", async () => {
  await storePack(revision(1));
  await storePack(revision(2));
  expect((await listPacks()).records.map((each) => [each.revision, each.inUse]).sort()).toEqual([
    [1, false],
    [2, true],
  ]);
});

describe("a backup", () => {
  test("restores everything on a new device, and nothing twice", async () => {
    await storePack(revision(1));
    const head = await storeCondition(newHead(revision(1).id), stow);
    const saved = await backup();
    await newDevice();
    expect(await restoreBackup(saved)).toMatchObject({ conditions: 1, packs: [{ inUse: true }], refused: [] });
    expect((await loadCondition(head.id)).condition).toEqual(stow);
    expect(await restoreBackup(saved)).toMatchObject({ conditions: 0, packs: [], unchanged: 2 });
  });

  test("never replaces newer work or a newer revision", async () => {
    await storePack(revision(1));
    const head = await storeCondition(newHead("demo-feeder"), stow);
    const saved = await backup();
    await storeCondition(head, { ...stow, gmM: 2 });
    await storePack(revision(2));
    await restoreBackup(saved);
    expect((await listConditions()).heads.map(({ title }) => title).sort()).toEqual(["Test", "Test (from backup)"]);
    expect((await listPacks()).records.find(({ inUse }) => inUse).revision).toBe(2);
  });

  test("refuses a changed ship data file and a damaged condition, and restores the rest", async () => {
    await storePack(revision(1));
    for (const title of ["A", "B"]) await storeCondition(newHead("demo-feeder"), { ...stow, title });
    const saved = await backup();
    saved.packs[0].file.particulars.breadthM = 28;
    const first = await saved.conditions[0]();
    saved.conditions[0] = async () => ({ ...first, body: "{" });
    await newDevice();
    expect(await restoreBackup(saved)).toMatchObject({
      conditions: 1,
      packs: [],
      refused: [expect.stringContaining("has changed"), expect.stringContaining("not valid JSON")],
    });
  });
});

describe("the log", () => {
  beforeEach(() => Promise.all(["one", "two", "three"].map((text) => appendToLog({ kind: "pack", text }))));

  test.each([
    ["nothing", async () => {}, undefined],
    ["a changed entry", async (db) => db.put("log", { ...(await db.get("log", 2)), text: "other" }, 2), 2],
    ["a removed entry", (db) => db.delete("log", 1), 1],
    ["a removed end", (db) => db.delete("log", 3), 3],
    ["a damaged entry", (db) => db.put("log", 17, 3), 3],
  ])("shows %s, also after later entries", async (_, tamper, brokenAt) => {
    await tamper(await database());
    expect((await readLog()).brokenAt).toBe(brokenAt);
    await appendToLog({ kind: "pack", text: "four" });
    expect((await readLog()).brokenAt).toBe(brokenAt);
  });

  test("takes over a backup's entries once", async () => {
    const { log } = await backup();
    await newDevice();
    await adoptLog(log);
    await adoptLog(log);
    expect(await readLog()).toEqual({
      entries: log.map(({ text, hash }) => expect.objectContaining({ text, original: hash })),
    });
  });
});

test("a passphrase is stored salted and hashed, and stays out of backups", async () => {
  for (const name of ["passphrase", "pin"]) await writeSetting(name, (await secretSetting(name, "sea anchor"))[name]);
  const [passphrase, pin] = await Promise.all(
    ["passphrase", "pin"].map(async (key) => (await database()).get("settings", key)),
  );
  expect(passphrase.hash).not.toBe(pin.hash);
  expect(JSON.stringify([passphrase, await backup()])).not.toContain("sea anchor");
  expect(JSON.stringify(await backup())).not.toContain(passphrase.hash);
  expect([
    await matches("passphrase", "sea anchor"),
    await matches("passphrase", "Sea anchor"),
    await matches("recovery-code", ""),
  ]).toEqual([true, false, false]);
});
