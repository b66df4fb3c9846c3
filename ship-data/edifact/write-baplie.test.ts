import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { containerType, isoCodeOf } from "../../lashing-core/model/container-type.ts";
import { DEMO_NAMES } from "../demo/demo-names.ts";
import { demoCondition, demoPack } from "../demo/demo-ships.ts";
import { decodeText } from "../files/text.ts";
import { readPlan } from "../plans/read-plan.ts";
import { baplieOf } from "../testing/baplie.ts";
import { noRealFiles, realFile } from "../testing/real-files.ts";
import { bytesOf, conditionOf, containerOf } from "../testing/samples.ts";
import { parsed, terminalFaults } from "../testing/strict-terminal.ts";
import { readBaplie } from "./read-baplie.ts";
import { exportBaplie } from "./write-baplie.ts";

const NOW = new Date("2026-01-05T08:00:30Z");
const V31 = "D:13B:UN:SMDG31";

function exported(condition, heading) {
  const result = exportBaplie(condition, condition.ship, NOW, heading);
  expect(terminalFaults(result.text)).toEqual([]);
  return { ...result, lines: result.text.split("'\r\n") };
}
const cellOf = ({ lines }) => lines.slice(lines.findIndex((line) => line.startsWith("LOC+147")) + 1, -3);
const via = (segments, version) => exported(readBaplie(baplieOf(segments, version)));
const boxWith = (changes) => conditionOf([containerOf("14-02-82 42G1 9", changes)]);

test("the judge of these tests does find faults", () => {
  const { text } = exported(boxWith());
  expect(terminalFaults(text.replace("RFF+BM:1'\r\n", ""))).toEqual([
    "segment 10, EQD, is out of order",
    "the trailers do not match",
  ]);
  expect(terminalFaults(text.replace("KGM:9000", "KGM:9000.5"))).toEqual(["MEA|WT||KGM~9000.5"]);
  expect(() => terminalFaults(text.replace("42G1", "42g1"))).toThrow();
});

test("a plan of version 3.1 goes out in the order and the forms of 2.2, with all its details", () => {
  const plan = baplieOf(
    [
      "RFF+VON:001E",
      "DTM+133:202601051800:203",
      "LOC+61+GBFXT",
      "DTM+132:202601060600:203",
      "UNS+D",
      "LOC+147+0180282:9711:5",
      "EQD+CN+ZZTU0000015:6346:5+45R1:6346:5++2+5",
      "NAD+CF+ZZL:LINES:306",
      "NAD+CZ+SHIPPER",
      "MEA+AAE+VGM+KGM:20000.4",
      "MEA+AAE+T+KGM:4400",
      "HAN+OND:HANDLING:306",
      "RFF+BN:BOOKING1",
      `FTX+AAA+++${"ASSORTED PAINTS ".repeat(6)}END`,
      "LOC+9+NLRTM+AAA:TERMINALS:306",
      "LOC+11+GBFXT",
      "TMP+2+4:CEL",
      "RNG+5+CEL:2:6",
      "DGS+IMD+3+1263+23:CEL+3",
      "ATT+26+PSN:DGATT:306+:::PAINT",
      "ATT+26+TNM:DGATT:306+:::XYLENE",
      "MEA+AAE+AAA+KGM:900",
      "DGS+IMD+8+1760",
      "CNT+8:1",
    ],
    V31,
  );
  const { lines, missing, remarks } = exported(readBaplie(plan), { sender: "Demo Feeder", recipient: "ECT" });
  expect([missing, remarks]).toEqual([[], []]);
  expect(lines).toEqual([
    "UNB+UNOA:2+DEMO FEEDER+ECT+260105:0800+260105080030",
    "UNH+1+BAPLIE:D:95B:UN:SMDG22",
    "BGM++260105080030+9",
    "DTM+137:2601050800:201",
    "TDT+20+11E+++XX:172:20+++DEMO1:103:ZZZ:DEMO FEEDER",
    "LOC+5+NLRTM:139:6",
    "LOC+61+GBFXT:139:6",
    "DTM+133:2601051800:201",
    "DTM+132:2601060600:201",
    "RFF+VON:001E",
    "LOC+147+0180282::5",
    "FTX+AAA+++ASSORTED PAINTS ASSORTED PAINTS ASSORTED PAINTS ASSORTED PAINTS:ASSORTED PAINTS ASSORTED PAINTS END",
    "FTX+HAN+++OND",
    "FTX+ZZZ+++UN1263 ATT 26 TNM DGATT 306 XYLENE:NAD CZ SHIPPER:MEA AAE T KGM 4400",
    "MEA+VGM++KGM:20000",
    "TMP+2+04.0:CEL",
    "RNG+4+CEL:2:6",
    "LOC+9+NLRTM:139:6+AAA:TER:306",
    "LOC+11+GBFXT:139:6",
    "RFF+BM:1",
    "RFF+BN:BOOKING1",
    "EQD+CN+ZZTU0000015+45R1++2+5",
    "NAD+CA+ZZL:172:ZZZ",
    "DGS+IMD+3+1263+23.0:CEL+3",
    "FTX+AAD+++PAINT:900",
    "DGS+IMD+8+1760",
    "UNT+26+1",
    "UNZ+1+260105080030",
    "",
  ]);
});

test("breakbulk keeps its size, a carrier its code list, and accents go", () => {
  const cell = [
    "LOC+147+0180282::5",
    "FTX+AAA+++Pièces, Ø 3",
    "MEA+WT++KGM:30000",
    "DIM+1+MTR:9:2.4:3.001",
    "EQD+BB+NLRTM00001",
    "NAD+CA+SEC:172:166",
  ];
  expect(cellOf(via(cell))).toEqual([
    "FTX+AAA+++PIECES, O 3",
    "MEA+WT++KGM:30000",
    "DIM+1+CMT:900:240:301",
    "RFF+BM:1",
    "EQD+BB+NLRTM00001",
    "NAD+CA+SEC:172:166",
  ]);
});

test("each unit of a bundle keeps its weight and ports as text", () => {
  const flat = (number, port) => [
    `EQD+CN+${number}+42P3+++4`,
    "MEA+AAE+AET+KGM:5000",
    "DIM+19+CMT:::60",
    `LOC+11+${port}`,
  ];
  expect(cellOf(via(["LOC+147+0180282", ...flat("A", "GBFXT"), ...flat("B", "DEHAM"), "CNT+8:2"], V31))).toEqual(
    expect.arrayContaining(["FTX+AAA+++B 42P3 5000 KG DEHAM", "MEA+WT++KGM:10000", "EQA+CN+B"]),
  );
});

describe("the head", () => {
  test("what is required and missing is named, and a placeholder does not read back as a port", async () => {
    const { condition } = await readPlan(
      bytesOf("Container,Position,ISO,Weight (lbs),Temp\nZZTU0000015,180282,45R1,44001,4"),
    );
    const bare = exported(condition);
    expect(bare.missing).toEqual(["carrier", "port", "date"]);
    expect(cellOf(bare).slice(0, 2)).toEqual(["MEA+WT++KGM:19959", "TMP+2+04.0:CEL"]);
    expect(exported(readBaplie(bare.text)).missing).toEqual(["carrier", "port"]);
    const given = exported(condition, {
      carrier: "zzlu",
      voyage: "1E",
      port: "nl rtm",
      nextPort: "GBFXT",
      date: "2026-02-01",
    });
    expect(given.missing).toEqual([]);
    expect(given.lines.slice(4, 8)).toEqual([
      "TDT+20+1E+++ZZLU:172:166",
      "LOC+5+NLRTM:139:6",
      "LOC+61+GBFXT:139:6",
      "DTM+133:260201:101",
    ]);
  });

  test("a new date replaces that of departure alone, and faulty segments are named", () => {
    const plan = readBaplie(
      baplieOf([
        "DTM+178:2601040600:201",
        "DTM+133:2601051800:201",
        "DTM+132:1700200200:201",
        "RFF+042",
        "LOC+147+0180282",
        "MEA+WT++KGM:9000",
        "EQD+CN++42G1",
      ]),
    );
    const { lines, remarks } = exported({ ...plan, date: "2026-01-07" });
    expect(lines.slice(6, 9)).toEqual(["DTM+178:2601040600:201", "DTM+133:260107:101", "LOC+147+0180282::5"]);
    expect(remarks).toEqual([expect.stringMatching(/left out: DTM 132 1700200200 201, RFF 042\.$/)]);
  });

  test.each([
    [{ date: "2026-02-30" }, "Enter a date like"],
    [{ sender: "S".repeat(36) }, "at most 35"],
    [{ recipient: "釜山" }, "Latin letters"],
  ])("%o is refused", (heading, reason) => {
    expect(() => exported(boxWith(), heading)).toThrow(reason);
  });
});

test("a trade code goes out as the ISO code of the same box, since 40HC would be read as 8' high", () => {
  expect(cellOf(exported(boxWith({ sizeType: "40HC" })))).toContain("EQD+CN++45G1");
  for (const length of ["20", "40", "45"])
    for (const letters of "DV DC GP ST BU PW HC HQ RF RE RH RQ HR OT UT UP UD FR FL PL TK".split(" "))
      expect(containerType(isoCodeOf(length + letters))).toEqual(containerType(length + letters));
});

test("what a terminal has corrected wins over our own note", () => {
  const { text } = exported(boxWith({ sizeType: "40FR", heightM: 1.951 }));
  expect(readBaplie(text).containers).toMatchObject([{ sizeType: "40FR", heightM: 1.951 }]);
  const corrected = text.replace("DIM+10+CMT:::196", "DIM+10+CMT:::290").replace("42P1", "45P1");
  expect(readBaplie(corrected).containers).toMatchObject([{ sizeType: "45P1", heightM: 2.9 }]);
});

test("what cannot be written is said, and a number is never shortened", () => {
  const many = Array.from({ length: 60 }, (_, index) => `FTX+AAA+++${index}${"X".repeat(60)}`);
  const odd = boxWith({
    number: "A",
    sizeType: "ODD",
    segments: ["FTX+AAA+++釜山", ...many],
    csc: { stackingKg: 96_000 },
  });
  const { remarks, text } = exported(odd);
  expect(remarks.map((remark) => remark.split(":")[0])).toEqual([
    "Letters that BAPLIE lacks are written as *",
    "A terminal may refuse an unknown size code",
    "Text is cut short where BAPLIE has no more room",
  ]);
  expect(readBaplie(text).containers[0].csc).toEqual({ stackingKg: 96_000 });
  expect(() => exported(boxWith({ number: "A".repeat(18) }))).toThrow("BAPLIE has 17 characters for the number of");
});

test("any text stays text within a valid message", () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 200 }),
    fc.constant(" STACKFAST HEIGHTM=1"),
    fc.stringMatching(/^[A-Z0-9:+'? ]{0,90}$/),
  );
  const escaped = text.map((each) => each.replace(/[?:+']/g, "?$&"));
  const stored = fc
    .tuple(
      fc.constantFrom("FTX+ZZZ+++", "FTX+ZZZ+++:", "GDS+", "RFF+BM:", "HAN+", "SEL+", "DGS+IMD+3+1263'FTX+AAD+++"),
      escaped,
    )
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(stored, { maxLength: 14 }), text, (segments, voyage) => {
      const back = readBaplie(exported({ ...boxWith({ segments }), voyage, ship: { name: voyage } }).text);
      expect(back.containers.map(({ origin: _, segments: __, dangerousGoods: ___, ...rest }) => rest)).toEqual(
        boxWith().containers,
      );
    }),
    { seed: 22, numRuns: 200 },
  );
});

test.each(DEMO_NAMES)("the stow of %s is valid", (name) => {
  const condition = demoCondition(name);
  const { text, remarks } = exportBaplie(condition, demoPack(name).ship.identity, NOW);
  expect(terminalFaults(text)).toEqual([]);
  expect(remarks).toEqual(condition.containers.length > 9999 ? [expect.stringContaining("limit of 9,999")] : []);
});

test
  .skipIf(noRealFiles)
  .each([
    "caroline-maersk-2.0",
    "maersk-sofia-1.5",
    "maruba-2.0",
    "no-numbers-2.0",
    "oocl-beijing-2.0",
    "xpress-euphrates-2.2",
  ])("the real plan %s goes out valid, and each cell with every value that it came with", (name) => {
  const text = decodeText(realFile(`plans/${name}.edi`));
  const valuesByCell = (edifact) => {
    const cells = [];
    for (const { tag, elements } of parsed(edifact).slice(0, -2)) {
      if (tag === "LOC" && elements[0][0] === "147") cells.push([]);
      // Version 1.5 has other qualifiers for ports and centimetres. A dimension of nought says nothing.
      const values = elements
        .slice(["LOC", "DIM", "FTX"].includes(tag) ? 1 : 0)
        .flat()
        .filter((value) => value && !(tag === "DIM" && /^(CMT?|0)$/.test(value)));
      cells
        .at(-1)
        ?.push(
          ...values.map((value) => (Number.isNaN(Number(value)) ? value.replaceAll(" ", "") : `${Number(value)}`)),
        );
    }
    return cells;
  };
  const went = valuesByCell(exported(readBaplie(text)).text).map((values) => values.join(""));
  const came = valuesByCell(text.toUpperCase().replace(/[\r\n]/g, ""));
  expect(went).toHaveLength(came.length);
  expect(came.flatMap((values, index) => values.filter((value) => !went[index].includes(value)))).toEqual([]);
});
