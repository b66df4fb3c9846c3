import { expect, test } from "vitest";
import { questionIn } from "../plans/question.ts";
import { readAnyList, readPlan } from "../plans/read-plan.ts";
import { bytesOf } from "../testing/samples.ts";

const reefer = async (headings, cells) =>
  (await readPlan(bytesOf(`Position;Container;ISO;Weight kg;${headings}\n0140082;DEMU1234560;45R1;20000;${cells}\n`)))
    .condition;

test.each([
  ["Temp (F)", "34", 1.1],
  ["Temp °F", "34", 1.1],
  ["TEMPF", "34", 1.1],
  ["Set point Fahrenheit", "-4", -20],
  ["Temp (F)", "-18 °C", -18],
  ["Temp;Temp unit", "34;FAH", 1.1],
  ["Temp;Unit", "34;F", 1.1],
  ["Temp", "18-", -18],
  ["Temp", "0F", -17.8],
  ["Temp", "(18)", -18],
  ["Temp", "(18.5 C)", -18.5],
  ["Temp", "–18,5 deg C", -18.5],
  ["Temp", "+4", 4],
  ["Temp", "0", 0],
  ["REEF_TEMP", "-18", -18],
  ["Temp", "DRY", undefined],
])("%s with %s is %s °C", async (headings, cells, temperatureC) => {
  const { containers, fileFindings } = await reefer(headings, cells);
  expect([containers[0].temperatureC, fileFindings]).toEqual([temperatureC, []]);
});

test.each([
  ["Temp", "frozen", "temperature-unread"],
  ["Temp", "999", "temperature-unread"],
  ["Cargo temp wanted", "-18", "column-unread"],
])("%s with %s gives %s", async (headings, cells, code) => {
  expect((await reefer(headings, cells)).fileFindings).toMatchObject([{ code, severity: "warning" }]);
});

const list = (headings, cells) => bytesOf(`Container;${headings};ISO;Weight kg\nDEMU1234560;${cells};45G1;16000\n`);

test.each([
  ["Yard Position;Vessel Position", "120304;0140082"],
  ["Yard Position;Where", "120304;0140082"],
  ["StowageCell_ISO", "140082"],
])("the position is found among %s", async (headings, cells) => {
  expect((await readPlan(list(headings, cells))).condition.containers).toMatchObject([{ bay: 14, row: 0, tier: 82 }]);
});

test.each([
  ["From;Goal", "0120304;0140082"],
  ["Platz", "20082"],
])("the position is asked for among %s", async (headings, cells) => {
  for (const read of [readPlan, readAnyList])
    expect(questionIn(await read(list(headings, cells)).catch((error) => error))?.about).toBe("columns");
  expect((await readPlan(list(headings, cells), { columns: { position: 2 } })).kind).toBe("table");
  expect((await readAnyList(list(headings, cells), { columns: { position: null } })).kind).toBe("masses");
});

test("a place in the yard is no cell on board", async () => {
  expect((await readAnyList(list("Yard Position", "120304"))).kind).toBe("masses");
});
