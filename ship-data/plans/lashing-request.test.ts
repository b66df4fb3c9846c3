import { expect, test } from "vitest";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { demoPack } from "../demo/demo-ships.ts";
import { noRealFiles, realFile } from "../testing/real-files.ts";
import { bytesOf } from "../testing/samples.ts";
import { parseCondition, writeCondition } from "./condition-file.ts";
import { readPlan } from "./read-plan.ts";

const BOX = {
  id: "1",
  containerId: "ABCU1234560",
  typeIsoCode: "42G1",
  grossWeight: 18.4,
  position: "140282",
  height: 2.591,
  width: 2.438,
  length: 12.192,
  relativeVcg: 0.5,
};
const read = async (request, options?) => (await readPlan(bytesOf(JSON.stringify(request)), options)).condition;
const requestOf = (changes = {}) => ({ parameters: { gm: 1.2, draft: 9.5 }, containers: [{ ...BOX, ...changes }] });
const verdictOf = (condition) => checkCondition(demoPack("demo-feeder").ship, { ...condition, speedKn: 18 }).verdict;

test("a request gives GM, draught and containers, and can be saved", async () => {
  const condition = await read(requestOf());
  expect(condition).toMatchObject({ gmM: 1.2, draughtM: 9.5, speedKn: null, ship: {}, fileFindings: [] });
  expect(condition.containers).toEqual([
    {
      bay: 14,
      row: 2,
      tier: 82,
      number: "ABCU1234560",
      sizeType: "42G1",
      massT: 18.4,
      cogHeightM: 1.2955,
      origin: "containers[0]",
    },
  ]);
  expect(verdictOf(condition)).toBe("within-limits");
  expect(parseCondition(JSON.parse(writeCondition(condition))).containers).toEqual(condition.containers);
});

test("names in another case, figures as text and empty fields read alike", async () => {
  const box = { ContainerId: "abcu 1234560", TypeIsoCode: "42g1", GrossWeight: "18,4", Position: 140282 };
  const loose = {
    Parameters: { GM: "1.2", Draft: 9.5 },
    Containers: [{ ...box, Height: null, Width: 0, RelativeVcg: 0.5 }],
  };
  expect(await read(loose)).toEqual(await read(requestOf()));
});

test("sizes that differ from the code's are kept, and a code can be given its meaning", async () => {
  const { containers } = await read(requestOf({ typeIsoCode: "X", height: 2.9, width: 2.5 }), { codes: { X: "42G1" } });
  expect(containers[0]).toMatchObject({ sizeType: "42G1", heightM: 2.9, widthM: 2.5, cogHeightM: 1.45 });
});

test.each([
  { grossWeight: null },
  { grossWeight: "heavy" },
  { grossWeight: 18_400 },
  { height: 2591 },
  { length: 6.058 },
  { relativeVcg: 1.3 },
  { relativeVcg: -1 },
  { typeIsoCode: "" },
])("%o gives no pass", async (changes) => expect(verdictOf(await read(requestOf(changes)))).not.toBe("within-limits"));

test("no entry is dropped, and fields that are not read are named", async () => {
  const condition = await read({
    parameters: { gm: 1.2, draft: 9.5, windSpeed: 40 },
    containers: [BOX, null, { ...BOX, position: "deck" }],
  });
  expect(condition.containers.map(({ origin }) => origin)).toEqual([
    "containers[0]",
    "containers[1]",
    'containers[2], position "deck"',
  ]);
  expect(condition.fileFindings).toMatchObject([{ code: "request-fields-unread", values: { fields: '"windspeed"' } }]);
  expect(verdictOf(condition)).toBe("not-checked");
});

test.each([
  [{ parameters: {}, containers: [] }, "places no container"],
  [{ parameters: {}, containers: {} }, "containers: a lashing request must have a list"],
  [{ parameters: { gm: "high" }, containers: [BOX] }, 'parameters.gm: "high" is not a number'],
  [requestOf({ GrossWeight: 2 }), 'containers[0]: "GrossWeight" is given twice'],
  [{ parameters: {}, containers: Array(50_001).fill({}) }, "limit of 50,000"],
])("is refused: %#", (request, cause) => expect(read(request)).rejects.toThrow(cause));

test.skipIf(noRealFiles)("its maker's sample is read whole (skipped without the real files)", async () => {
  const { containers, fileFindings } = (await readPlan(realFile("requests/macs3-lashing-request.json"))).condition;
  expect([containers.length, containers.reduce((sum, { massT }) => sum + massT, 0), fileFindings]).toEqual([
    30,
    300,
    [],
  ]);
});
