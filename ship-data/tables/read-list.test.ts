import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeXlsx from "write-excel-file/node";
import { declaredFindings } from "../../lashing-core/condition/declared-findings.ts";
import { withMasses } from "../../lashing-core/voyage/import-edits.ts";
import { readPlan, readPlanOrMasses } from "../plans/read-plan.ts";
import { bytesOf, conditionOf, containerOf } from "../testing/samples.ts";

const read = async (input, options) =>
  (await readPlan(typeof input === "string" ? bytesOf(input) : input, options)).condition;
const essence = ({ containers }) =>
  containers.map(
    ({ bay, row, tier, number, sizeType, massT }) => `${bay}-${row}-${tier} ${number} ${sizeType} ${massT}`,
  );
const codes = (condition) => declaredFindings(condition).map(({ code }) => code);
const workbook = (sheets) => writeXlsx(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

const TWO = ["2-2-82 ABCU1234560 45G1 18.4", "13-0-4 ABCU7654320 2200 9.25"];
const CLEAN = "Position,Container,Type,Weight kg\n0020282,ABCU1234560,45G1,18400\n0130004,ABCU7654320,2200,9250\n";
const CELLS = [
  ["Slot", "Container no.", "ISO", "Gross"],
  [20_282, "ABCU1234560", "45G1", 18.4],
  [130_004, "ABCU7654320", 2200, 9.25],
];

test.each([
  ["clean", CLEAN],
  [
    "three columns, tonnes, semicolons and decimal commas",
    "Bay;Row;Tier;Cntr No;Size/Type;Mass (t)\r\n02;02;82;ABCU 1234560;45G1;18,4\r\n13;0;4;abcu7654320;2200;9,25",
  ],
  [
    "a title, empty rows and a total",
    `Loading list; voyage 11E\n\n${CLEAN.replace("\n0130", "\n,,,\n0130")}\nTotal,,,27650\n`,
  ],
  [
    "lost zeros and numbers",
    "Stow\tUnit\tISO code\tWeight\n20282\tABCU1234560\t45G1\t18400.0\n130004.0\tABCU7654320\t2200.0\t9250",
  ],
  [
    "units in the cells, and thousands",
    'Cell,Container,Type,Weight\n02-02-82,ABCU1234560,45G1,"18,400 kg"\n13.00.04,ABCU7654320,2200,9.25 t',
  ],
  [
    "thousands without a unit",
    "Cell;Container;Type;Weight\n020282;ABCU1234560;45G1;18.400\n130004;ABCU7654320;2200;9.250",
  ],
  [
    "dates and a summary above",
    `Voy 2210 ETD 14.10.26\nVoyage 2610 - 14 Oct 26 - Berth 3\nSize,Type,Units,Weight\n20DV,2,0,2\n${CLEAN}`,
  ],
  ["a count for a total", `${CLEAN}2 containers,,,27650`],
  [
    "the method under VGM",
    "Pos,Container,Type,Weight,VGM\n020282,ABCU1234560,45G1,18400,SM1\n130004,ABCU7654320,2200,9250,SM2",
  ],
  [
    "zero for no VGM",
    "Pos,Container,Type,Weight,VGM\n020282,ABCU1234560,45G1,18000,18400\n130004,ABCU7654320,2200,9250,0",
  ],
  ["a row of units", CLEAN.replace(" kg\n", "\n-,-,-,kg\n")],
  [
    "full-width signs and left-over marks",
    CLEAN.replace("18400", "１８４００").replace("ABCU1234560", "<b>ABCU1234560</b>\0"),
  ],
  ["no heading", "0020282\tABCU1234560\t45G1\t18400\n0130004\tABCU7654320\t2200\t9250"],
  [
    "tare beside the gross mass, and VGM",
    "No,Pos,Container,Type,Tare,Gross weight,VGM\n1,020282,ABCU1234560,45G1,3900,18000,18400\n2,130004,ABCU7654320,2200,2200,9250,",
  ],
  [
    "Excel's separator line and text marks",
    'sep=|\nPosition|Container|Type|kg\n="0020282"|ABCU1234560|45G1|18400\n\'0130004|ABCU7654320|2200|9250',
  ],
])("%s reads like a clean list", async (_, text) => {
  const condition = await read(text);
  expect([essence(condition), codes(condition)]).toEqual([TWO, []]);
});

describe("nothing is dropped or guessed", () => {
  test.each([
    [",ABCU1111110,45G1,9000", ["no-position"]],
    ["0020482,ABCU1111110,45G1,heavy", ["mass-unusable"]],
    ["0020482,ABCU1111110,45G1,18.4", ["mass-unusable"]],
    ["0020482,ABCU1111110,220,9000", ["size-unknown"]],
    ["0020482,ABCU1111110,45' GP,9000", ["size-unknown"]],
    ["0020482,ABCU1111110,45G1,9000,5", ["container-in-doubt"]],
    ["0020482;45G1;9000", ["no-position", "mass-unusable", "size-unknown"]],
    ["0020482,ABCU1111110,40VH,9000", ["size-unknown"]],
    ["Total,,,99000", ["total-differs"]],
    ["Checked by the mate", ["row-skipped"]],
    ["Prepared by,Planning,Date,12.10.2026", ["row-skipped"]],
    ["Type,Count,Weight\n45G1,1,18400", ["row-skipped"]],
  ])("%s gives %s", async (line, expected) => {
    expect(codes(await read(CLEAN + line))).toEqual(expected);
  });

  test("size, type and height may stand apart", async () => {
    const { containers } = await read(
      "Pos,Size,Type,Height,Weight\n020282,40,GP,9'6\",9000\n020482,45,HC,,9000\n020682,20,45G1,,9000",
    );
    expect(containers).toMatchObject([
      { sizeType: "40GP", heightM: 2.896 },
      { sizeType: "45HC" },
      { doubt: expect.stringContaining("20'") },
    ]);
  });

  test.each([
    ["VGM", "1", { massT: 9 }],
    ["VGM", "28000 (SM1)", { massT: null, massVerified: true }],
    ["VGM", "12.10.2026", { massT: 9 }],
    ["Height (in)", "102", { sizeType: "42U1" }],
    ["Height (ft)", "9.5", { heightM: 2.8956 }],
    ["Height", "150", { heightM: 1.5, doubt: "the height 1.5 m against the code 42U1" }],
    ["OOG Over Height (cm)", "150", { overhang: { topM: 1.5 } }],
    ["Over high (in)", "4", { overhang: { topM: 0.1016 } }],
    ["OOG", "150", { doubt: expect.stringContaining('"150" under "OOG"') }],
    ["Overwidth", "Y", { doubt: expect.stringContaining("Overwidth") }],
    ["OOG", "N", {}],
    ["Over Height", "No", {}],
    ["IMDG Code", "3", { dangerousGoods: [{ imdgClass: "3", unNumber: "" }] }],
    ["IMDG", "Non-DG", {}],
    ["IMO", "9000003", {}],
    ["Port of Disch.", "NLRTM", { dischargePort: "NLRTM" }],
    ["Set Point", "-18", { temperatureC: -18 }],
  ])("under %s, %s is read as %j", async (heading, cell, expected) => {
    const [{ origin: _, ...container }] = (await read(`Pos,Type,Weight,${heading}\n020282,42U1,9,${cell}`)).containers;
    expect(container).toEqual(containerOf("02-02-82 42U1 9", expected));
  });

  test.each([
    ["Pos,Type,Weight\n020282,45G1,280", "kg, t, lb", { massUnit: "kg" }, 0.28],
    ["Pos,Type,Weight,Mass\n020282,45G1,9000,8000", '"Weight" or "Mass"', { columns: { mass: "Mass" } }, 8],
    ["Pos,Type,Vekt\n020282,45G1,9000", "hold the weight", { columns: { mass: 3 } }, 9],
    ["Pos,Type,Tare\n020282,45G1,3900", "hold the weight", { columns: { mass: "tare" } }, 3.9],
    ["Pos,Type,Weight\n020282,45G1,60000", "kg, t, lb", { massUnit: "lb" }, 27.215542],
    ["Pos,Type,Weight kg\n020282,45G1,18.4", "kg, t, lb", { massUnit: "t" }, 18.4],
  ])("an unclear list asks: %#", async (text, question, answer, massT) => {
    await expect(read(text)).rejects.toThrow(question);
    expect((await read(text, answer)).containers[0].massT).toBe(massT);
  });

  test.each([
    [`${CLEAN}0020482,"ABCU,45G1,9000\n0020682,X,45G1,9000`, "row 4 has a quotation mark"],
    [`${CLEAN}Container,Position,Weight,Type`, "a second list"],
    [`Pos,Type,Weight\n020482,45G1,9\n${CLEAN}`, "row 2 looks like a container"],
    [`0020482,,XXXX,\n${CLEAN}`, "row 1 looks like a container"],
    [`2,4,82,45G1,9\n${CLEAN}`, "row 1 looks like a container"],
    ["Position,Container,Type,Weight\n", "headings and no container"],
    ["Container,Weight\nABCU1234560,9000", "places no container"],
    [Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 1]), "save it as xlsx"],
    [CLEAN + "0020482,A,45G1,9000\n".repeat(50_000), "limit of 50,000"],
    [new Uint8Array(51 * 1024 * 1024), "the limit is 50 MB"],
  ])("what cannot be read is refused: %#", async (input, message) => {
    await expect(read(input)).rejects.toThrow(message);
  });
});

describe("a workbook", () => {
  const altered = async (change) => {
    const files = unzipSync(await workbook({ List: CELLS }));
    return zipSync({
      ...files,
      "xl/worksheets/sheet1.xml": strToU8(change(Buffer.from(files["xl/worksheets/sheet1.xml"]).toString())),
    });
  };
  test("may have the list on a later sheet", async () => {
    expect(
      essence(await read(await workbook({ Cover: [["Voyage", "11E"]], List: [["Loading list"], [], ...CELLS] }))),
    ).toEqual(TWO);
  });
  test("with two lists asks which", async () => {
    const both = await workbook({ Deck: CELLS.slice(0, 2), Hold: [CELLS[0], CELLS[2]] });
    await expect(read(both)).rejects.toThrow('"Deck", "Hold" or all');
    expect(essence(await read(both, { sheet: "Hold" }))).toEqual([TWO[1]]);
    expect(essence(await read(both, { sheet: "all" }))).toEqual(TWO);
  });
  test("with a formula's error loses only that mass", async () => {
    const condition = await read(
      await altered((xml) => xml.replace(/<c r="D2"[^>]*><v>18.4/, '<c r="D2" t="e"><v>#N/A')),
    );
    expect(condition.containers).toMatchObject([{ massT: null }, { massT: 9.25 }]);
  });
  test("that is too large, too sparse or damaged is refused", async () => {
    await expect(read(await altered((xml) => xml + " ".repeat(101 * 1024 * 1024)))).rejects.toThrow("limit of 100 MB");
    await expect(
      read(
        await altered((xml) =>
          xml.replace("</sheetData>", '<row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData>'),
        ),
      ),
    ).rejects.toThrow("too far apart");
    await expect(read((await workbook({ List: CELLS })).subarray(0, 700))).rejects.toThrow(/damaged|no xlsx/);
  });
});

test("weighed masses go by container number, and an unclear one leaves its container in doubt", async () => {
  const stow = conditionOf(
    ["A", "B", "B", "C"].map((number, index) =>
      containerOf(`14-0${index}-82 42G1 9`, { number: `ABCU000000${number}` }),
    ),
  );
  const list = await readPlanOrMasses(
    bytesOf("Container;VGM (kg)\nABCU 000000A;21500\nABCU000000B;7000\nABCU0000009;8000"),
  );
  const { containers, fileFindings } = withMasses(stow, list.condition);
  expect([list.kind, containers.map(({ massT, doubt }) => [massT, Boolean(doubt)])]).toEqual([
    "masses",
    [
      [21.5, false],
      [9, true],
      [9, true],
      [9, false],
    ],
  ]);
  expect(fileFindings).toMatchObject([{ code: "mass-not-matched", text: expect.stringContaining("ABCU0000009") }]);
});

test("weighed masses match numbers with dashes, and a list that matches nothing is refused", async () => {
  const stow = conditionOf([containerOf("14-02-82 42G1 9", { number: "ABCU1234560" })]);
  const weighed = async (number) =>
    withMasses(stow, (await readPlanOrMasses(bytesOf(`Container;VGM\n${number};21500`))).condition);
  expect((await weighed("ABCU 123456-0")).containers).toMatchObject([{ massT: 21.5 }]);
  await expect(weighed("ABCU7654320")).rejects.toThrow("no container of the list");
});

test("pounds that are named anywhere are never read as kilograms", async () => {
  for (const text of [
    "Pos,Type,Weight\n,,lbs\n020282,45G1,20000",
    "All weights in lbs\nPos,Type,Weight\n020282,45G1,20000",
  ]) {
    expect((await read(text)).containers).toMatchObject([{ massT: 9.071847 }]);
  }
});

test("a stray byte leaves UTF-8 as it is, and another code page is noticed", async () => {
  const withPort = (...parts) =>
    Buffer.concat([Buffer.from("Pos,Type,Weight,POD\n020282,45G1,9000,"), ...parts.map((part) => Buffer.from(part))]);
  expect((await read(withPort("Göteborg Århus", [0xff]))).containers[0].dischargePort).toBe("Göteborg Århus\ufffd");
  expect((await read(withPort("G", [0xf6], "teborg"))).containers[0].dischargePort).toBe("Göteborg");
  expect(codes(await read(withPort([0xd0, 0xe8, 0xe3, 0xe0])))).toEqual(["encoding-unknown"]);
});
