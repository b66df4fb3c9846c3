import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { declaredFindings } from "../../lashing-core/condition/declared-findings.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { InputError } from "../files/input-error.ts";
import { parseCondition, writeCondition } from "../plans/condition-file.ts";
import { readPlan } from "../plans/read-plan.ts";
import { baplieOf } from "../testing/baplie.ts";
import { noRealFiles, realFile } from "../testing/real-files.ts";
import { bytesOf } from "../testing/samples.ts";
import { readBaplie } from "./read-baplie.ts";

const V31 = "D:13B:UN:SMDG31";
const cell = (mass = "MEA+WT++KGM:18400", ...more) => [
  "LOC+147+0140282::5",
  mass,
  ...more,
  "LOC+11+SEGOT",
  "EQD+CN+ABCU 1234560+45G1+++5",
];
const plain = baplieOf(cell());
const first = (segments, version) => readBaplie(baplieOf(segments, version)).containers[0];
const codes = (text) => declaredFindings(readBaplie(text)).map((each) => each.code);

describe("syntax", () => {
  const utf16 = (text) => new Uint8Array(Buffer.from(text, "utf16le"));
  test.each([
    ["CRLF after each segment", bytesOf(plain.replaceAll("'", "'\r\n"))],
    ["wrapped lines", bytesOf(plain.replace(/.{23}/g, "$&\n"))],
    ["a byte-order mark", bytesOf(`\ufeff${plain}`)],
    ["UTF-16", utf16(`\ufeff${plain}`)],
    ["UTF-16 without a mark", utf16(plain)],
    ["lower case", bytesOf(plain.toLowerCase())],
    ["other separators", bytesOf(`UNA|*.\\ ~${plain.replaceAll(":", "|").replaceAll("+", "*").replaceAll("'", "~")}`)],
    ["a mail header and Ctrl-Z", bytesOf(`Subject: plan\n\n${plain}\x1a`)],
    ["a six-digit position", bytesOf(plain.replace("0140282", "140282"))],
  ])("%s reads like a clean file", async (_, bytes) => {
    const { condition } = await readPlan(bytes);
    expect(condition.containers).toEqual([
      {
        bay: 14,
        row: 2,
        tier: 82,
        number: "ABCU1234560",
        sizeType: "45G1",
        massT: 18.4,
        status: "full",
        dischargePort: "SEGOT",
        origin: "segment 6",
      },
    ]);
    expect(condition.fileFindings).toEqual([]);
  });

  test("the release character, and Latin-1", async () => {
    const { condition } = await readPlan(Buffer.from(plain.replace("DEMO FEEDER", "L?'ÉTOILE ?+ ??"), "latin1"));
    expect(condition.ship).toEqual({ name: "L'ÉTOILE + ?", callSign: "DEMO1" });
    expect(condition.containers).toHaveLength(1);
  });
});

describe("the envelope", () => {
  test("a wrong count warns, and a missing end is an error", () => {
    expect(codes(plain.replace("UNT+9", "UNT+000009"))).toEqual([]);
    expect(codes(plain.replace("UNT+9", "UNT+8"))).toEqual(["segment-count"]);
    expect(codes(plain.split("UNT")[0])).toEqual(["file-cut-off"]);
  });
  test("several plans are never merged or picked silently", () => {
    const both = plain + baplieOf([...cell(), "LOC+147+0140284", "MEA+WT++KGM:9000", "EQD+CN++42G1"]);
    expect(() => readBaplie(both)).toThrow("holds 2 plans");
    expect(readBaplie(both, 2).containers).toHaveLength(2);
  });
  test("a plan without containers, and another message, are refused", async () => {
    await expect(readPlan(bytesOf(baplieOf([])))).rejects.toThrow("places no container");
    expect(() => readBaplie(plain.replace("BAPLIE", "COPRAR"))).toThrow('"COPRAR" message');
  });
  test.each([
    ["TDT+20+11E++ZZAB1:103::NORTH STAR", { name: "NORTH STAR", callSign: "ZZAB1" }],
    ["TDT+20+11E+++XX:LINES:306+++9000001:IMO:11:NORTH STAR", { name: "NORTH STAR", imo: "9000001" }],
  ])("the ship in %s", (transport, ship) => {
    expect(readBaplie(plain.replace(/TDT[^']*/, transport)).ship).toEqual(ship);
  });
});

describe("masses", () => {
  test.each([
    [["MEA+WT++KGM:018400.5"], 18.4005],
    [["MEA+WT++TNE:18,4"], 18.4],
    [["MEA+WT++LBR:10000"], 4.535924],
    [["MEA+VGM++KGM:19000", "MEA+WT++KGM:18400"], 19],
    [["MEA+VGM++KGM", "MEA+WT++KGM:18400"], 18.4],
    [["MEA+VGM++KGM:heavy", "MEA+WT++KGM:18400"], null],
    [["MEA+WT++:18400"], null],
    [["MEA+AAE+T+KGM:3800"], null],
  ])("%j is %s t", (measures, massT) => {
    expect(first(cell(...measures)).massT).toBe(massT);
  });
  test("a thousands separator, or two weights, leave the container unchecked", () => {
    expect(codes(baplieOf(cell("MEA+WT++KGM:18,400")))).toEqual(["mass-unusable"]);
    expect(codes(baplieOf(cell("MEA+WT++KGM:18400", "MEA+WT++KGM:9000")))).toEqual(["container-in-doubt"]);
  });
});

describe("cells", () => {
  test("out-of-gauge cargo and bundles", () => {
    const container = first([...cell(undefined, "DIM+9+CM:::60", "DIM+7+CMT::25", "DIM+5+CMT:0"), "EQA+CN+ABCU 1"]);
    expect(container).toMatchObject({ overhang: { topM: 0.6, starboardM: 0.25 }, bundled: ["ABCU1"], massT: 18.4 });
  });
  test("nothing that cannot be read is dropped", () => {
    const text = baplieOf([
      ...cell(),
      ...cell(),
      "LOC+147+ABC",
      "MEA+WT++KGM:9000",
      "EQD+CN++42G1",
      "LOC+147+0140482",
      "MEA+WT++KGM:9000",
      "EQD+BB+B1",
    ]);
    expect(readBaplie(text).containers).toHaveLength(4);
    expect(codes(text).sort()).toEqual(["breakbulk", "duplicate-number", "no-position", "slot-clash"]);
  });
  test("3.1 has weights after the unit, blocked slots, and dangerous goods with their own weight", () => {
    const unit = [
      "EQD+CN+ABCU1234560:6346:5+45G1:6346:5+++5",
      "MEA+AAE+AET+KGM:18000",
      "MEA+AAE+BRK+KGM:150000",
      "DIM+13+CMT:::40",
    ];
    const text = baplieOf(
      [
        "LOC+147+0140282:9711:5",
        ...unit,
        "DGS+IMD+3+1263",
        "MEA+AAE+AAA+KGM:900",
        "CNT+8:1",
        "LOC+147+0140284:9711:5",
        "CNT+8:0",
      ],
      V31,
    );
    expect(readBaplie(text).containers).toMatchObject([
      {
        massT: 18,
        csc: { stackingKg: 150_000 },
        overhang: { topM: 0.4 },
        dangerousGoods: [{ imdgClass: "3", unNumber: "1263" }],
      },
    ]);
    expect([codes(text), readBaplie(text).blockedCells.length]).toEqual([[], 1]);
  });
  test("folded flats in one 3.1 cell stand as one, and full boxes clash", () => {
    const flat = (number) => [`EQD+CN+${number}+42P3+++4`, "MEA+AAE+AET+KGM:5000", "DIM+19+CMT:::65"];
    expect(first(["LOC+147+0140282", ...flat("A"), ...flat("B"), ...flat("C"), "CNT+8:3"], V31)).toMatchObject({
      massT: 15,
      heightM: 1.95,
      bundled: ["B", "C"],
    });
    const full = (number) => [`EQD+CN+${number}+42G1+++5`, "MEA+AAE+VGM+KGM:9000"];
    expect(codes(baplieOf(["LOC+147+0140282", ...full("A"), ...full("B"), "CNT+8:2"], V31))).toEqual(["slot-clash"]);
    expect(codes(baplieOf(["LOC+147+0140282", ...full("A"), "CNT+8:2"], V31))).toEqual(["container-in-doubt"]);
  });
});

test("any damage gives a clear error, or a condition that can be saved and opened again", async () => {
  const source = bytesOf(
    baplieOf([...cell(undefined, "DIM+9+CMT:::60", "TMP+2+-18:CEL"), "DGS+IMD+3+1263", ...cell(), "CNT+8:1"]),
  );
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf("'+:?-0919")));
  const splices = fc.array(fc.tuple(fc.nat(source.length), fc.nat(12), fc.array(byte, { maxLength: 6 })), {
    maxLength: 6,
  });
  const damaged = splices.map((list) =>
    Uint8Array.from(list.reduce((bytes, [at, cut, added]) => bytes.toSpliced(at, cut, ...added), [...source])),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.oneof({ arbitrary: damaged, weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 }),
      async (bytes) => {
        const plan = await readPlan(bytes).catch((error) => expect(error).toBeInstanceOf(InputError) && undefined);
        if (plan)
          expect(writeCondition(parseCondition(JSON.parse(writeCondition(plan.condition)))).length).toBe(
            writeCondition(plan.condition).length,
          );
      },
    ),
    { seed: 95, numRuns: 3000 },
  );
});

test("more than 50,000 containers are refused", () => {
  expect(() => readBaplie(baplieOf([cell().join("'").concat("'").repeat(50_001)]))).toThrow("limit of 50,000");
});

test.skipIf(noRealFiles)(
  "real plans give the separately tallied count and weight (skipped without the real files)",
  async () => {
    for (const [name, expected] of Object.entries(JSON.parse(realFile("plans/expected.json")))) {
      const { condition } = await readPlan(realFile(`plans/${name}`));
      const byLength = { 20: 0, 40: 0, 45: 0, other: 0 };
      for (const { sizeType } of condition.containers) byLength[containerType(sizeType)?.lengthFt ?? "other"]++;
      expect({
        containers: condition.containers.length,
        grossKg: Math.round(condition.containers.reduce((sum, each) => sum + each.massT * 1000, 0)),
        byLength,
        onDeck: condition.containers.filter((each) => each.tier >= 60).length,
      }).toEqual(expected);
      expect(declaredFindings(condition).filter((each) => each.severity === "error")).toEqual([]);
    }
  },
);
