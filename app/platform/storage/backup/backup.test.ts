import "fake-indexeddb/auto";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { conditionOf } from "../../../../ship-data/testing/samples.ts";
import { eraseConditions, listConditions, loadArrival, loadBody, newHead, storeCondition } from "../conditions.ts";
import { closeDatabase } from "../database.ts";
import { readLog } from "../log.ts";
import { fromColumns, inColumns } from "./columns.ts";
import { ListScanner } from "./list-scanner.ts";
import { readBackup } from "./read-backup.ts";
import { restoreBackup } from "./restore-backup.ts";
import { writeArchive, writeBackup } from "./write-backup.ts";

async function newDevice() {
  await closeDatabase();
  globalThis.indexedDB = new IDBFactory();
}
beforeEach(newDevice);
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const stow = conditionOf(["14-02-82 42G1 20"]);
const sailed = { at: "2026-03-01T12:00:00Z", verdict: "within-limits", line: "OK", inputs: "0", software: "S" };
const store = (title, head = {}) => storeCondition({ ...newHead("demo-feeder"), ...head }, { ...stow, title });
const titles = async () => (await listConditions()).heads.map(({ title }) => title);
const restore = async (file) => restoreBackup(await readBackup(file));

test("any line of text comes back from its columns", () => {
  const piece = fc.oneof(fc.constantFrom(',"', '":', ',"a":', "\\", "é😀"), fc.string(), fc.json());
  fc.assert(fc.property(fc.array(piece), (pieces) => fromColumns(inColumns(pieces.join(""))) === pieces.join("")));
});

test("the items of a list are found in any JSON, however it is cut into pieces", () => {
  const found = (value, items, size) => {
    const whole = { before: { conditions: [value] }, name: "conditions", conditions: items, after: [value] };
    const bytes = Buffer.from(JSON.stringify(whole, null, size % 2));
    const scanner = new ListScanner("conditions");
    for (let from = 0; from < bytes.length; from += size) scanner.push(bytes.subarray(from, from + size));
    const parts = scanner.cuts.slice(1).map((end, index) => `${bytes.subarray(scanner.cuts[index] + 1, end)}`);
    expect(JSON.stringify(parts.map((part) => JSON.parse(part)))).toBe(JSON.stringify(items));
  };
  fc.assert(
    fc.property(fc.jsonValue(), fc.array(fc.jsonValue(), { minLength: 1 }), fc.integer({ min: 1, max: 9 }), found),
  );
});

test.each([
  ["laid out anew", (text) => JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")],
  ["with a byte order mark", (text) => `\ufeff${text}`],
  ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("a backup restores %s", async (_, rewrite) => {
  const text = readFileSync("app/compatibility/fixtures/backup-1-voyage.json", "utf8");
  const { conditions, refused } = await restore(new Blob([rewrite(text)]));
  expect([conditions, refused]).toEqual([JSON.parse(text).conditions.length, []]);
});

test("a backup that is cut short or newer is refused, and a damaged stow alone is left out", async () => {
  for (const title of ["A", "B"]) await store(title);
  const text = await (await writeBackup()).text();
  await newDevice();
  await expect(readBackup(new Blob([text.slice(0, -50)]))).rejects.toThrow("cut short or damaged in condition 2");
  await expect(readBackup(new Blob([text.replace("backup/2", "backup/3")]))).rejects.toThrow("so update it");
  const damaged = text.replace(/("gzip":".{60})..../, "$1AAAA");
  expect(await restore(new Blob([damaged]))).toMatchObject({ refused: ["condition 1: its stow is damaged"] });
  expect(await titles()).toEqual(["B"]);
});

test("a restore that a full disk stops can be run again, and doubles nothing", async () => {
  const changed = await store("A");
  const gone = await store("B");
  const file = await writeBackup();
  await storeCondition(changed, { ...stow, title: "A", gmM: 2 });
  await eraseConditions([gone], []);
  const { add } = IDBObjectStore.prototype;
  const full = vi.spyOn(IDBObjectStore.prototype, "add").mockImplementation(function (value, key) {
    if (key === gone.id && this.name === "bodies") throw new DOMException("", "QuotaExceededError");
    return add.call(this, value, key);
  });
  await expect(restore(file)).rejects.toMatchObject({ name: "QuotaExceededError" });
  full.mockRestore();
  expect(await restore(file)).toMatchObject({ conditions: 1, unchanged: 1 });
  expect(await titles()).toEqual(["A", "B", "A (from backup)"]);
});

test("the last saved comes first, whatever the clock said", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2036-01-01") });
  await store("Wrong clock");
  vi.setSystemTime(new Date("2026-01-01"));
  await store("Today");
  expect(await titles()).toEqual(["Today", "Wrong clock"]);
});

test("an old backup of a busier device does not push today's work down the list", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-01-01") });
  for (const title of ["A", "B", "C"]) await store(title);
  const file = await writeBackup();
  await newDevice();
  vi.setSystemTime(new Date("2026-02-01"));
  await store("Today");
  await restore(file);
  expect(await titles()).toEqual(["Today", "C", "B", "A"]);
});

test.each([
  ["changed", (before) => storeCondition(before, { ...stow, containers: [] })],
  ["erased", (before) => eraseConditions([before], [])],
])("a sailed departure keeps the stow before it when that is %s, also in a backup", async (_, happen) => {
  const before = await store("Before");
  const body = await loadBody(before.id);
  const { id } = await store("Sailed", { previous: before.id, sailed });
  await happen(before);
  const file = await writeBackup();
  await newDevice();
  await restore(file);
  expect(await loadArrival(id)).toBe(body);
});

test("an archive has the stow before its first departure, and comes back in its old place", async () => {
  const before = await store("Before");
  const old = await store("Old", { previous: before.id, sailed });
  await store("Today");
  const [file, body] = [await writeArchive([old]), await loadBody(before.id)];
  await eraseConditions([old, before], []);
  await restore(file);
  expect([await titles(), await loadArrival(old.id)]).toEqual([["Today", "Old"], body]);
});

test("sailing and erasing stand or fall with their entry in the log", async () => {
  const head = await store("A");
  const event = { kind: "sailed", text: "A" };
  vi.spyOn(IDBObjectStore.prototype, "add").mockImplementation(() => {
    throw new DOMException("", "QuotaExceededError");
  });
  await expect(storeCondition({ ...head, sailed }, stow, event)).rejects.toMatchObject({ name: "QuotaExceededError" });
  await expect(eraseConditions([head], [event])).rejects.toMatchObject({ name: "QuotaExceededError" });
  expect([(await listConditions()).heads, (await readLog()).entries]).toEqual([[head], []]);
});
