import "fake-indexeddb/auto";
import { beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { titleWith } from "../../ship-data/condition/oversize.ts";
import { demoPack } from "../../ship-data/demo/demo-ships.ts";
import { parseJson } from "../../ship-data/files/json.ts";
import { MAX_JSON_VALUES, MAX_TEXT_LENGTH } from "../../ship-data/files/limits.ts";
import { jsonSchema, SCHEMA_NAMES } from "../../ship-data/json-schemas.ts";
import { keyFileSchema } from "../../ship-data/pack/keys.ts";
import { inspectPack, loadPack } from "../../ship-data/pack/load-pack.ts";
import { parseCondition, writeCondition } from "../../ship-data/plans/condition-file.ts";
import { ovdSchema } from "../../ship-data/profiles/read-ovd.ts";
import { baplieOf } from "../../ship-data/testing/baplie.ts";
import { conditionOf, containerOf, editedPack } from "../../ship-data/testing/samples.ts";
import { hashedSchema } from "../platform/storage/access.ts";
import { backupSchema } from "../platform/storage/backup/format.ts";
import { headSchema, listConditions, newHead, storeCondition } from "../platform/storage/conditions.ts";
import { closeDatabase } from "../platform/storage/database.ts";
import { appendToLog, entrySchema, readLog, tipSchema } from "../platform/storage/log.ts";
import { mappingSchema } from "../platform/storage/mappings.ts";
import { packRecordSchema } from "../platform/storage/packs.ts";
import { registerRecordSchema } from "../platform/storage/registers.ts";
import { testRunSchema } from "../platform/storage/test-runs.ts";
import { pinSchema, verifiedSchema } from "../platform/storage/trust.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";

const file = scratchFolder();
const long = "X".repeat(MAX_TEXT_LENGTH + 1);
const box = (changes) => containerOf("14-02-82 42G1 20", changes);

/** The places in a JSON Schema that allow a text, list or record of any size. */
function unbounded(node, place = "") {
  if (typeof node !== "object" || node === null) return [];
  const is = (type) => [node.type].flat().includes(type);
  const isOpen =
    (is("string") && !("maxLength" in node || "enum" in node || "const" in node)) ||
    (is("array") && !("maxItems" in node)) ||
    (is("object") && node.additionalProperties && !("maxProperties" in node || node.propertyNames?.enum));
  return [
    ...(isOpen ? [place] : []),
    ...Object.entries(node).flatMap(([key, inner]) => unbounded(inner, `${place}/${key}`)),
  ];
}

describe("every text, list and record has a bound", () => {
  const asJson = (schema) => z.toJSONSchema(schema, { io: "input" });

  test("which is missed where there is none", () => {
    const open = z.object({ a: z.array(z.string().nullable()), b: z.record(z.string(), z.number()) });
    expect(unbounded(asJson(open))).toHaveLength(4);
  });

  test.each(SCHEMA_NAMES)("in a %s", (name) => expect(unbounded(jsonSchema(name))).toEqual([]));

  test.each(
    Object.entries({
      registerRecordSchema,
      testRunSchema,
      keyFileSchema,
      ovdSchema,
      backupSchema,
      headSchema,
      packRecordSchema,
      entrySchema,
      tipSchema,
      mappingSchema,
      pinSchema,
      verifiedSchema,
      hashedSchema,
    }),
  )("in %s", (_, schema) => expect(unbounded(asJson(schema))).toEqual([]));
});

/** Its first entry must not be looked at. */
function untouchable(length) {
  return Object.defineProperty(Array(length), 0, { get: () => expect.unreachable("an entry was read") });
}

describe("what is past a limit is refused with its place, unread", () => {
  test.each([
    [{ title: long }, "title: has 10,001 characters; the limit is 10,000"],
    [{ lashings: untouchable(3_000_000) }, "lashings: has 3,000,000 entries; the limit is 50,000"],
    [{ containers: [box({ segments: untouchable(2001) })] }, "containers[0] (bay 14).segments: has 2,001 entries"],
  ])("in a condition and in a test condition of a signed ship data file: %#", (changes, words) => {
    const condition = conditionOf([], changes);
    expect(() => parseCondition(condition)).toThrow(words);
    expect(() => loadPack({ ...demoPack("demo-feeder").file, testConditions: [{ condition }] })).toThrow(
      `testConditions[0].condition.${words}`,
    );
  });

  test("in a record", () => {
    const layouts = Object.fromEntries(Array.from({ length: 5001 }, (_, index) => [`a${index}`, null]));
    expect(inspectPack(editedPack("demo-feeder", (pack) => Object.assign(pack, { layouts }))).problems).toMatchObject([
      { path: ["layouts"], message: "has 5,001 entries; the limit is 5,000" },
    ]);
  });

  test("in JSON, whose texts and comments do not count", () => {
    const zeros = (count) => `[${"0,".repeat(count - 1)}0]`;
    expect(() => parseJson(`// "\n{"a": [0, {"b": 1, "lashings": ${zeros(300_001)}}]}`)).toThrow(
      "a[1].lashings: has more entries",
    );
    expect(() => parseJson(`{"a": [${Array(40).fill(zeros(MAX_JSON_VALUES / 40))}]}`)).toThrow(
      "a[39]: here the file has more values",
    );
    expect(() => parseJson("[".repeat(101))).toThrow("nested too deeply");
    expect(parseJson(`/*${zeros(300_001)}*/["\\"${zeros(300_001)}"]`)).toHaveLength(1);
  });
});

test("of many faults within the limits, only the first are looked for", () => {
  const condition = conditionOf(Array(50_000).fill(box({ segments: Array(2000).fill(0) })));
  const layouts = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`a${index}`, { topTier: -1 }]));
  const testConditions = Array(100).fill({ condition });
  expect(
    inspectPack(editedPack("demo-feeder", (pack) => Object.assign(pack, { layouts, testConditions }))).problems,
  ).toHaveLength(200);
  expect(() => parseCondition(condition)).toThrow(/segments\[9\].*\n {2}and at least 90 more$/);
  const unknown = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`k${index}`, 0]));
  expect(() => parseCondition(conditionOf([], unknown))).toThrow('"k9" and 4990 more');
});

describe("what is saved opens again", () => {
  beforeAll(async () => {
    await closeDatabase();
    globalThis.indexedDB = new IDBFactory();
  });

  test.each([
    [baplieOf(["LOC+147+0140282::5", `EQD+CN+${long}+42G1`]), "segment 6: number has 10,001 characters"],
    [baplieOf(["LOC+147+0140282::5", "EQD+CN++42G1"]).replace("11E", long), "title has 10,019 characters"],
    [`Position,Type,Weight t,Container\n140282,42G1,20,${long}`, "row 2, column 4 has 10,001 characters"],
    [
      `Position,Type,Weight t,IMDG class\n140282,42G1,20,${"3/".repeat(2000)}3`,
      "row 2: dangerousGoods has 2,001 entries",
    ],
  ])("since a plan past a limit is refused: %#", async (text, words) => {
    expect(await stackfast("read", file("plan", text))).toMatchObject({
      code: 2,
      error: expect.stringContaining(words),
    });
  });

  test("with the longest and the most segments that a cell may have", async () => {
    const cell = [
      "LOC+147+0140282::5",
      "EQD+CN++42G1",
      `FTX+AAA+++${"?+".repeat(9990)}`,
      ...Array(1998).fill("FTX+AAA"),
    ];
    await stackfast("export", file("full.edi", baplieOf(cell)), "--to", "condition", "--out", file("full.json"));
    expect((await stackfast("read", file("full.json"), "--json")).json().containers[0].segments).toHaveLength(1999);
  });

  test("since nothing past a limit is written or stored", async () => {
    const condition = conditionOf([box({ number: long })]);
    expect(() => writeCondition(condition)).toThrow("containers[0]: number has 10,001 characters");
    await expect(storeCondition(newHead("pack"), condition)).rejects.toThrow("the limit is 10,000");
    expect(await listConditions()).toEqual({ heads: [], damaged: [] });
    expect(() => writeCondition(conditionOf(Array(2000).fill(box({ doubt: "€".repeat(9000) }))))).toThrow(
      "would have 52 MB",
    );
  });

  test("as a copy's title and an entry of the log give way", async () => {
    expect(titleWith(long, "(copy)")).toMatch(/^X{9992}… \(copy\)$/);
    await appendToLog({ kind: "report", text: long.repeat(10) });
    expect(await readLog()).toEqual({ entries: [expect.objectContaining({ number: 1 })] });
  });
});
