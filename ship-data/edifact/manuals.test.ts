import { describe, expect, test } from "vitest";
import { declaredFindings } from "../../lashing-core/condition/declared-findings.ts";
import { withMasses } from "../../lashing-core/voyage/import-edits.ts";
import { listLoss } from "../condition/export-guard.ts";
import { parseCondition, writeCondition } from "../plans/condition-file.ts";
import { readPlan } from "../plans/read-plan.ts";
import { baplieOf, cellOf, vermasOf } from "../testing/baplie.ts";
import { bytesOf, conditionOf, containerOf } from "../testing/samples.ts";
import { terminalFaults } from "../testing/strict-terminal.ts";
import { readBaplie } from "./read-baplie.ts";
import { readVermas } from "./read-vermas.ts";
import { exportBaplie } from "./write-baplie.ts";

const BOX = cellOf("0140282 A 42P1 20000");
const PLAN = baplieOf(BOX);
const TEST_MARK = ["0000+1'", "0000+1++++++1'"];
const codes = (condition) => declaredFindings(condition).map(({ code }) => code);
const exported = (condition) => exportBaplie(condition, {}, new Date(0));

test.each(["", "UNA\x1f\x1d.  \x1c"])("the separators of level B are read, after %j", async (advice) => {
  const text = PLAN.replace("UNOA", "UNOB").replaceAll("+", "\x1d").replaceAll(":", "\x1f").replaceAll("'", "\x1c");
  expect((await readPlan(bytesOf(advice + text))).condition).toEqual(readBaplie(PLAN));
});

test.each([
  [...TEST_MARK, ["test-message"]],
  ["0000+1'", "0000+1+++++LINE+0'", []],
  ["BGM++1+9", "BGM++1+53", ["test-message"]],
  ["UNZ+1", "UNZ+2", ["messages-missing"]],
  ["SMDG22", "SMDG22++1:C", ["plan-partial"]],
  ["SMDG22", "SMDG22++2:F", ["plan-partial"]],
  ["SMDG22", "SMDG22++1:F", []],
  ["0140282::5", "0140282::ZZZ", ["positions-not-iso"]],
])("a plan whose %s is %s gives %j", (usual, other, expected) => {
  expect(codes(readBaplie(PLAN.replace(usual, other)))).toEqual(expected);
});

test("a test goes out as a test", () => {
  const { text } = exported(readBaplie(PLAN.replace(...TEST_MARK)));
  expect([terminalFaults(text), codes(readBaplie(text))]).toEqual([[], ["test-message"]]);
});

test.each([
  [307, "segments-uncounted"],
  [309, "segment-count"],
  [200, "segment-count"],
])("a count of %i for 308 segments gives %s", (stated, code) => {
  const text = baplieOf([...BOX, ...Array(300).fill("RFF+BM:1")]).replace("UNT+308", `UNT+${stated}`);
  expect(codes(readBaplie(text))).toEqual([code]);
});

test.each([
  ["BD", ["bundle-height-assumed"]],
  ["ND", ["container-weakened"]],
  ["DO", ["container-weakened"]],
  ["DO NOT OVERSTOW", []],
])("the loading remark %s gives %j", (remark, expected) => {
  expect(codes(readBaplie(baplieOf([...BOX, `FTX+CLR+++${remark}`])))).toEqual(expected);
});

test.each([
  ["PROJECTED", "", []],
  ["tbn", "", []],
  ["FORECAST", "", []],
  ["XXXU0000000", "", []],
  ["DEMU1234560", "DEMU1234560", ["duplicate-number", "duplicate-number"]],
])("three containers that are called %s have the number %j", (written, number, expected) => {
  const condition = readBaplie(baplieOf([82, 84, 86].flatMap((tier) => cellOf(`01402${tier} ${written} 42G1 9000`))));
  expect([condition.containers[0].number, codes(condition)]).toEqual([number, expected]);
});

describe("a lost slot", () => {
  const by = { bay: 14, row: 2, tier: 82 };
  const in31 = (...segments) =>
    baplieOf(
      ["LOC+147+0140282", "EQD+CN+A+42P1", "MEA+AAE+VGM+KGM:20000", "LOC+147+0140482", ...segments, "CNT+8:0"],
      "D:13B:UN:SMDG31",
    );
  const in22 = (...segments) => baplieOf([...BOX, "LOC+147+0140482::5", "MEA+WT++KGM:0", ...segments]);

  test.each([
    [in31("FTX+AGW++LOST:BLOCKING:306", "RFF+EQ:A"), by],
    [in31("FTX+AGW++DAMAGE:BLOCKING:306"), undefined],
    [in22("RFF+ET:0140282"), by],
    [in22("RFF+ET+0140282", "EQD+CN+A+42P1"), by],
  ])("is nothing to report, and is saved and exported: %#", (text, cause) => {
    const read = parseCondition(JSON.parse(writeCondition(readBaplie(text))));
    const written = exported(read).text;
    expect(terminalFaults(written)).toEqual([]);
    for (const condition of [read, readBaplie(written)]) {
      const [{ segments: _, ...cell }, ...others] = condition.blockedCells;
      expect([cell, others, condition.containers.length, codes(condition)]).toEqual([
        { ...by, row: 4, by: cause },
        [],
        1,
        [],
      ]);
    }
    expect(listLoss(read)).toContain("14-04-82");
  });

  test("is left out and named once its cargo has moved", () => {
    const read = readBaplie(in22("RFF+ET:0140282"));
    const { text, remarks } = exported({ ...read, containers: [{ ...read.containers[0], row: 0 }] });
    expect([text.includes("0140482"), remarks]).toEqual([false, [expect.stringContaining("14-04-82")]]);
  });

  test.each([[["RFF+ET:0140882"]], [["RFF+BM:1"]], [["RFF+ET:0140282", "EQD+CN+B+42G1"]]])(
    "is not what has %j",
    (segments) => {
      expect(codes(readBaplie(in22(...segments)))).toContain("mass-unusable");
    },
  );
});

describe("VERMAS", () => {
  const weighing = (kg, sent, ...more) => [
    ...(sent ? [`DTM+137:${sent}`] : []),
    "EQD+CN+A+42G1",
    `MEA+AAE+VGM+KGM:${kg}`,
    ...more,
  ];
  const aboard = conditionOf([containerOf("14-02-82 42G1 15", { number: "A" })], {
    ship: { name: "TEST SHIP", callSign: "ZZ999" },
  });
  const weighed = (text, condition = aboard, ship = {}) => withMasses(condition, readVermas(text), ship);

  test.each([
    ["the later date", weighing(28000, "202601100800:203"), weighing(12000, "202601080800:203"), 28],
    ["the later date in another format", weighing(28000, "2601100800:201"), weighing(12000, "20260108:102"), 28],
    [
      "the later time across zones",
      weighing(28000, "202601100800?+00:303"),
      weighing(12000, "202601101000?+08:303"),
      28,
    ],
    [
      "the later weighing",
      weighing(28000, "", "DTM+798:202601100800:203"),
      weighing(12000, "", "DTM+798:202601080800:203"),
      28,
    ],
    ["the last, where one has no date", weighing(28000, "202601100800:203"), weighing(12000), 12],
  ])("of two replacements takes %s", (_, first, second, massT) => {
    expect(
      weighed(
        vermasOf([
          ["5", first],
          ["5", second],
        ]),
      ).containers[0].massT,
    ).toBe(massT);
  });

  test("takes no notice of a cancellation that is older than the weight", () => {
    const messages = [
      ["9", weighing(28000, "202601100800:203")],
      ["1", weighing(12000, "202601080800:203")],
    ];
    expect(weighed(vermasOf(messages)).containers[0]).toMatchObject({ massT: 28, massVerified: true });
  });

  const plain = vermasOf([["9", weighing(9000)]]);
  const withSegment = (segment) => vermasOf([["9", weighing(9000, "", segment)]]);
  test.each([
    [withSegment("TDT+20+7+1++Z+++9111113:::OTHER SHIP"), ["weights-for-other-ship"]],
    [withSegment("TDT+20+7+1++Z+++9111113:::Test Ship"), []],
    [withSegment("TDT+10+7+1++Z+++9111113:::FEEDER BEFORE"), []],
    [withSegment("DIM+9+CMT:::50"), ["segment-unread"]],
    [plain.replace("42G1", "22G1"), ["weighed-size-differs"]],
    [plain.replace(...TEST_MARK), ["test-message"]],
    [plain.replace("V0+9", "V0+77"), ["segment-unread"]],
    [plain.replace("UNT+5", "UNT+9"), ["segment-count"]],
    [plain.replace("UNZ+1", "UNZ+3"), ["messages-missing"]],
    [plain.replace(/UNZ.*/, ""), ["messages-missing"]],
  ])("warns of what does not fit: %#", (text, expected) => {
    expect([weighed(text).containers[0].massT, codes(weighed(text))]).toEqual([9, expected]);
  });

  test("compares with the ship data where the condition names no ship", () => {
    const text = withSegment("TDT+20+7+1++Z+++9111113");
    expect(codes(weighed(text, { ...aboard, ship: {} }, { imo: "9000001" }))).toEqual(["weights-for-other-ship"]);
  });
});
