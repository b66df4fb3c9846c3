import { describe, expect, test } from "vitest";
import { declaredFindings } from "../../lashing-core/condition/declared-findings.ts";
import { writeCondition } from "../plans/condition-file.ts";
import { readPlan } from "../plans/read-plan.ts";
import { bytesOf } from "../testing/samples.ts";

const read = async (text, options) => (await readPlan(bytesOf(text), options)).condition;
const codes = (condition) => declaredFindings(condition).map(({ code }) => code);
/** Each row gets a position and a weight. */
const list = (headings, rows) =>
  [`Pos;Weight;${headings}`, ...rows.map((row, index) => `140${index}82;9;${row}`)].join("\n");
const DOUBT = { doubt: expect.any(String) };
const top = (topM) => ({ overhang: { topM } });

test.each([
  ["OOG_TOP;OOG_TOP_MEASURE", ["0;0", "1;2.4", "1;0"], [{}, top(2.4), DOUBT]],
  ["OOG_TOP;OOG_TOP_MEASURE", ["0;0", "1;1"], [{}, top(1)]],
  ["OH;cm", ["N;", "Y;4"], [{}, top(0.04)]],
  ["Over height", ["0", "1"], [{}, DOUBT]],
  ["Over height (cm)", ["0", "1"], [{}, DOUBT]],
  ["Over height (m)", ["0", "1"], [{}, top(1)]],
  ["Over height", ["3", "150", "2.4", "1.2 m"], [top(0.03), top(1.5), DOUBT, top(1.2)]],
  ["Over height", ["600"], [DOUBT]],
  ["Over height mm", ["1,200"], [top(1.2)]],
  ["OH;OW", ["50;40"], [{ overhang: { topM: 0.5, portM: 0.4, starboardM: 0.4 } }]],
  ["OH;OOG;OOG other", ["50;Y;", "50;Y;30"], [top(0.5), { ...top(0.5), ...DOUBT }]],
  [
    "Height",
    ["65", "290", "195", "2.59", "9'6\""],
    [{ heightM: 0.65 }, { heightM: 2.9 }, { heightM: 1.95 }, DOUBT, { heightM: 2.896 }],
  ],
  ["Height (in)", ["96"], [{ heightM: 2.4384 }]],
  ["Height (cm)", ["86"], [{ heightM: 0.86 }]],
  ["Width;Post width", ["2550;8'", "3200;"], [{ widthM: 2.55, postWidthM: 2.438 }, DOUBT]],
  ["VCG", ["2.4", "0"], [{ cogHeightM: 2.4 }, {}]],
  ["Centre of gravity", ["240"], [{ cogHeightM: 2.4 }]],
  ["Bundle", ["N", "Y"], [{}, { bundled: [""] }]],
  ["Bundle count;Height", ["1;", "3;1.95"], [{}, { bundled: ["", ""], heightM: 1.95 }]],
  ["Length", ["12.19", "12192", "6.06", "7"], [{}, {}, DOUBT, DOUBT]],
  ["Max gross", ["30.48", "0"], [{ csc: { ratingKg: 30_480 } }, {}]],
  ["CSC stacking lb", ["200000"], [{ csc: { stackingKg: 90_718.474 } }]],
  ["Qty", ["1", "2"], [{}, DOUBT]],
  ["Bay;Row;Tier", ["14;0;82", "14;1;84"], [{}, DOUBT]],
])("under %s, %j is read as %j", async (headings, rows, expected) => {
  const { containers } = await read(
    list(
      `Type;${headings}`,
      rows.map((row) => `42P3;${row}`),
    ),
  );
  expect(containers.map(({ bay, row, tier, number, sizeType, massT, origin, ...more }) => more)).toEqual(expected);
});

test.each([
  ["VCG", "25.3"],
  ["LCG;VCG", "120;2.9"],
  ["Scale weight", "26"],
  ["Cargo height", "310"],
])("the column %s is not used, with a warning", async (headings, row) => {
  const condition = await read(list(`Type;${headings}`, [`42P3;${row}`]));
  expect([condition.containers[0].cogHeightM, codes(condition)]).toEqual([undefined, ["column-unread"]]);
});

describe("codes", () => {
  const sizes = ({ containers }) => containers.map(({ sizeType, doubt }) => sizeType + (doubt ? "!" : "")).join(" ");
  test.each([
    ["STIF_CODE;ISO_CODE", ["40HC;", "40DV;", ";22U0"], "40HC 40DV 22U0"],
    ["Type;ISO", ["40HC;4999", "40RF;45R1", "45GP;L5G1", "40HC;42G1", "20DV;42G1"], "40HC 45R1 L5G1 42G1! 42G1!"],
    ["Type", ["20GP", "45GP", "45PW", "45RH", "45HC"], "20GP 45GP? 45PW? 45RH 45HC"],
    ["Type", ["45GP"], "45GP?"],
    ["Type", ["22GP", "45GP"], "22GP 45GP"],
    ["ISO", ["45GP"], "45GP"],
    ["ISO", ["40HC", "45GP"], "40HC 45GP?"],
    ["Type;Length", ["20GP;20", "45GP;40", "45GP;45", "45RH;40", "45PW;45", "GP;45"], "20GP 45GP L5GP 45R1 LEG1 L5GP"],
    ["Type;Reefer", ["40HC;Y", "40HC;N", "20DV;1"], "40RH 40HC 20RF"],
  ])("under %s, %j are %s", async (headings, rows, expected) => {
    expect(sizes(await read(list(headings, rows)))).toBe(expected);
  });

  test("one answer serves all, in the list or in its saved condition", async () => {
    const text = list("Type", ["40GP", "45GP", "45gp"]);
    const open = await read(text);
    expect(codes(open)).toEqual(["size-unknown", "size-unknown", "code-ambiguous"]);
    for (const file of [text, writeCondition(open)])
      expect(sizes(await read(file, { codes: { "45gp": "L5G1" } }))).toBe("40GP L5G1 L5G1");
  });
});

test.each([
  ["Prefix;Number", "ZZTU;15"],
  ["Container;Serial no;Check digit", "ZZTU;000001;5"],
])("a number may stand under %s", async (headings, row) => {
  expect((await read(list(`Type;${headings}`, [`42G1;${row}`]))).containers[0].number).toBe("ZZTU0000015");
});

describe("a last row", () => {
  const TWO = "Container,Bay,Row,Tier,ISO,Weight,OH,Remark\nA,5,1,82,2200,9000,1\nB,5,3,82,2200,9000,1\n";
  test.each([
    ["Total,10,4,164,,18000,2", 2, []],
    ["Total,10,4,164,4400,18000,2", 2, []],
    [",10,4,164,,18000,2", 2, []],
    ["Total,10,4,164,,27000,2", 2, ["total-differs"]],
    [",10,4,84,,18000", 3, []],
    ["C,5,5,82,2200,18000,,Total lubricants", 3, []],
    ["C,5,5,82,,7000,,Total loss", 3, []],
  ])("%s leaves %i containers", async (line, count, expected) => {
    const { containers, fileFindings } = await read(TWO + line);
    expect([containers.length, fileFindings.map(({ code }) => code)]).toEqual([count, expected]);
    // The sum under the flags does not make them metres.
    expect(containers[0].overhang).toBeUndefined();
  });
});
