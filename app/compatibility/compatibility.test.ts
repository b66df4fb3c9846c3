import { stowChecksum } from "../../lashing-core/voyage/stow-checksum.ts";
import "fake-indexeddb/auto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as library from "../../index.ts";
import { readPublicKey, readSecretKey } from "../../ship-data/pack/keys.ts";
import { publicKeyOf } from "../../ship-data/pack/seal.ts";
import { readBackup } from "../platform/storage/backup/read-backup.ts";
import { restoreBackup } from "../platform/storage/backup/restore-backup.ts";
import { registerOffers } from "../platform/storage/backup/restore-registers.ts";
import { writeBackup } from "../platform/storage/backup/write-backup.ts";
import { listConditions, loadArrival, loadBody, loadCondition } from "../platform/storage/conditions.ts";
import { closeDatabase } from "../platform/storage/database.ts";
import { checkChain } from "../platform/storage/log.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";

// The fixtures were written by the version that first had their format. Add to them, and never change one. Their keys guard nothing.

const path = (name) => join(import.meta.dirname, "fixtures", name);
const bytes = (name) => new Uint8Array(readFileSync(path(name)));
const json = (name) => JSON.parse(readFileSync(path(name)));

const verified = (name) => library.verifiedPack(library.readPack(bytes(name)), readPublicKey(bytes("key-1.json.pub")));

/** With every entry of its gear registers, as the preview offers for a ship that is new to the device. */
async function restoreAccepting(name) {
  const backup = await readBackup(new Blob([bytes(name)]));
  const offers = await registerOffers(backup);
  return restoreBackup(backup, { offers, accepted: new Set(offers.flatMap(({ differences }) => differences)) });
}

describe("stored formats open whole", () => {
  test("a signed ship data file and its keys", () => {
    const { pack, ship } = library.readPack(bytes("pack-1.json"));
    expect(pack).toMatchObject(json("pack-1.json"));
    expect([ship.bays.length, library.slotOf(ship, 14, 2, "deck").yM]).toEqual([10, 2.48]);
    expect(readPublicKey(bytes("key-1.json.pub"))).toBe(pack.seal.publicKey);
    expect(publicKeyOf(readSecretKey(bytes("key-1.json")))).toBe(pack.seal.publicKey);
  });

  test.each([
    "condition-1.json",
    "condition-1-voyage.json",
    "condition-1-at-sea.json",
    "condition-1-unplaced.json",
    "condition-1-corrected-at-sea.json",
    "condition-1-after-loss.json",
  ])("%s", async (name) => {
    expect((await library.readPlan(bytes(name))).condition).toMatchObject(json(name));
  });

  test.each([
    ["pack-1-kr.json", 2],
    ["pack-1-links.json", 2],
    ["pack-1-calculation-3.json", 3],
  ])("%s, signed for calculation %i, verifies and gives passes", (name, version) => {
    const { ship, pack, verification } = verified(name);
    expect(pack).toMatchObject(json(name));
    expect([pack.seal.calculationVersion, verification.verdict]).toEqual([version, "passed"]);
    const { stacks } = library.checkCondition(ship, pack.testConditions[0].condition);
    const approved = pack.testConditions[0].approved.stacks;
    expect(stacks.map(({ verdict }) => verdict)).toEqual(stacks.map(({ id }) => approved[id].verdict));
    expect(stacks.map(({ verdict }) => verdict)).toContain("within-limits");
  });

  test("what an officer has confirmed, checked and acknowledged still counts", async () => {
    const { condition } = await library.readPlan(bytes("condition-1-at-sea.json"));
    const { verdict, findings } = library.checkCondition(verified("pack-1-calculation-3.json").ship, condition);
    expect(verdict).toBe("within-limits");
    expect(findings).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code: "other-ship", severity: "warning" }),
        expect.objectContaining({ code: "breakbulk-checked" }),
        expect.objectContaining({ code: "reefer-without-plug", acknowledged: "2026-12-22" }),
      ]),
    );
  });

  test("a saved MOVINS, and the departure that it made", async () => {
    for (const name of ["condition-1-instruction.json", "condition-1-planned.json"]) {
      const { fileFindings, ...stored } = json(name);
      expect((await library.readPlan(bytes(name))).condition).toMatchObject({
        ...stored,
        fileFindings: fileFindings.map(({ text: _, ...finding }) => finding),
      });
    }
  });

  test("a departure that a MOVINS made of the ship at sea still fits her stow", async () => {
    const [sea, next] = await Promise.all(
      ["corrected", "instructed"].map(
        async (kind) => (await library.readPlan(bytes(`condition-1-${kind}-at-sea.json`))).condition,
      ),
    );
    expect(next.arrivalStow).toBe(stowChecksum(sea));
  });

  test("a block case", () => {
    expect(library.parseBlockCase(json("block-case-1.json"))).toMatchObject(json("block-case-1.json"));
  });

  test.each(["stack-case-1.json", "stack-case-1-calculation-3.json"])("%s", (name) => {
    expect(library.readStackCase(bytes(name))).toMatchObject(json(name));
  });

  test("a backup", async () => {
    await closeDatabase();
    globalThis.indexedDB = new IDBFactory();
    const backup = await readBackup(new Blob([bytes("backup-1.json")]));
    const { packs, refused } = await restoreBackup(backup);
    expect([packs.map(({ file }) => file), refused]).toEqual([[json("pack-1.json")], []]);
    const stored = json("backup-1.json").conditions;
    expect((await listConditions()).heads).toHaveLength(stored.length);
    for (const { head, body } of stored)
      expect((await loadCondition(head.id)).condition).toMatchObject(JSON.parse(body));
    expect(checkChain(backup.log)).toEqual({ entries: backup.log });
  });

  test("a backup with a voyage, a gear register and a yearly test", async () => {
    await closeDatabase();
    globalThis.indexedDB = new IDBFactory();
    expect((await restoreAccepting("backup-1-voyage.json")).refused).toEqual([]);
    const [{ conditions, registers, testRuns }, again] = [
      json("backup-1-voyage.json"),
      JSON.parse(await (await writeBackup()).text()),
    ];
    expect(again).toMatchObject({ registers, testRuns });
    for (const { head, body } of conditions)
      expect(await loadCondition(head.id)).toMatchObject({
        head: { ...head, savedAt: expect.any(String) },
        condition: JSON.parse(body),
      });
  });

  test("a compressed backup has what the browser data of its day had", async () => {
    await closeDatabase();
    globalThis.indexedDB = new IDBFactory();
    expect(await restoreAccepting("backup-2.json")).toMatchObject({ conditions: 2, refused: [] });
    const { heads, bodies, arrivals } = json("browser-data-2.json").stores;
    expect(arrivals).toHaveLength(1);
    for (const [id, head] of heads) expect((await loadCondition(id)).head).toMatchObject(head);
    for (const [id, body] of bodies) expect(await loadBody(id)).toBe(body);
    for (const [id, body] of arrivals) expect(await loadArrival(id)).toBe(body);
    const [{ registers, testRuns }, again] = [json("backup-2.json"), JSON.parse(await (await writeBackup()).text())];
    for (const [key, { register }] of Object.entries(registers))
      expect(again.registers[key].register).toEqual(register);
    expect(again.testRuns).toEqual(testRuns);
  });

  test("an archive", async () => {
    await closeDatabase();
    globalThis.indexedDB = new IDBFactory();
    expect(await restoreAccepting("backup-2-archive.json")).toMatchObject({ conditions: 2, refused: [] });
    for (const { head } of json("backup-2-archive.json").conditions) {
      const stored = await loadCondition(head.id);
      expect([stored.head, stored.condition.containers.length]).toMatchObject([head, head.containers]);
    }
  });
});

/** Every field with its type, like "stacks[].massT: number". */
function fieldsOf(value, name = "") {
  if (value === null) return [];
  if (Array.isArray(value)) return [`${name}: list`, ...value.flatMap((item) => fieldsOf(item, `${name}[]`))];
  if (typeof value !== "object") return [`${name}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, member]) => fieldsOf(member, `${name}.${key}`));
}

const missing = (released, offered) => [...new Set(released)].filter((each) => !offered.includes(each));

const scratch = scratchFolder();

/** Advice restows no reefer, so this stow needs the discharges that a free slot would spare. */
function withReefersOnly(name) {
  const condition = json(name);
  const containers = condition.containers.map((box) => ({ ...box, sizeType: box.sizeType.replace(/G.$/, "R1") }));
  return scratch(name, { ...condition, containers });
}

describe("what was released is still offered", () => {
  const released = json("interface.json");

  test.each(readdirSync(path("output")))("the fields of %s", async (name) => {
    const { command, output } = json(`output/${name}`);
    const run = async (find) =>
      (await stackfast(command.split(" ").map((word) => (word.endsWith(".json") ? find(word) : word)))).json();
    const results = [await run(path), ...(name === "advise.json" ? [await run(withReefersOnly)] : [])];
    expect(
      missing(
        fieldsOf(output),
        results.flatMap((result) => fieldsOf(result)),
      ),
    ).toEqual([]);
  });

  test.each(Object.entries(released.flags))("the flags of %s", async (command, flags) => {
    const { out } = await stackfast(command.split(" "), "--help");
    expect(out).toContain(`Usage: stackfast ${command} `);
    expect(missing(flags, out.split(/\s+/))).toEqual([]);
  });

  test("the library's exports, and the codes of messages", () => {
    expect(missing(released.exports, Object.keys(library))).toEqual([]);
    expect(missing(released.messageCodes, Object.keys(library.MESSAGES))).toEqual([]);
  });
});
