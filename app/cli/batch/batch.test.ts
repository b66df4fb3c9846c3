import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import writeXlsx from "write-excel-file/node";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { baplieOf, cellOf } from "../../../ship-data/testing/baplie.ts";
import { conditionOf, editedPack } from "../../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../../testing/command-line.ts";
import { THIS_THREAD } from "../pool.ts";
import { run } from "../program.ts";
import { findShip } from "./fleet.ts";
import { inOrder } from "./in-order.ts";

const file = scratchFolder();
const planOf = (...lines) => baplieOf(lines.flatMap(cellOf));
mkdirSync(file("plans"));
const light = file("plans/light.edi", planOf("0140282 - 42G1 12000"));
file("plans/heavy.edi", planOf(...[82, 84, 86, 88].map((tier) => `01402${tier} - 42G1 30000`)));
file("plans/unknown.edi", planOf("0140282 - XXXX 12000"));
const INPUTS = ["--ship", "demo-feeder", "--gm", "1.2", "--draught", "9.5", "--speed", "18"];
const listOf = (...rows) => file("list.csv", rows.join("\n"));
const linesOf = ({ out }) => out.trimEnd().split("\n");

test("each result is that of check, in the list's order", async () => {
  const list = listOf(
    "file,ship,gm,draught,speed,arrival-gm,plate",
    "plans/light.edi,demo-feeder,1.2,9.5,18,1.6,42G1=96000;22G1=90000",
    "plans/heavy.edi,demo-feeder,1.2,9.5,18",
  );
  const batch = await stackfast("batch", list, "--json");
  const flags = ["--arrival-gm", "1.6", "--plate", "42G1=96000", "--plate", "22G1=90000"];
  const alone = async (...args) => (await stackfast("check", args, INPUTS, "--json")).json();
  expect(batch.json()).toEqual({
    verdict: "exceeded",
    results: [
      { file: "plans/light.edi", row: 2, ...(await alone(light, ...flags)) },
      { file: "plans/heavy.edi", row: 3, ...(await alone(file("plans/heavy.edi"))) },
    ],
  });
  expect(batch.code).toBe(1);
});

test("no plan is dropped from lists that are pasted below each other, or from a sheet with a misnamed column", async () => {
  const list = listOf("file", "plans/heavy.edi", "", "gm,file", "0.9,plans/light.edi");
  const { results } = (await stackfast("batch", list, INPUTS, "--json")).json();
  expect(results.map(({ verdict, condition }) => [verdict, condition.gmM])).toEqual([
    ["exceeded", 1.2],
    ["within-limits", 0.9],
  ]);
  const sheets = [
    { sheet: "A", data: [["file"], ["plans/light.edi"]] },
    {
      sheet: "B",
      data: [
        ["Plan file", "gm"],
        ["plans/heavy.edi", 1],
      ],
    },
  ];
  const misnamed = await stackfast("batch", file("two.xlsx", await writeXlsx(sheets).toBuffer()), INPUTS);
  expect([misnamed.code, misnamed.error]).toEqual([
    2,
    expect.stringContaining('sheet "B", row 1: "Plan file" must be headed "file"'),
  ]);
});

test("a row's own figures win over the batch's flags, and are named", async () => {
  file("figures.txt", "GM 2.5\nDraught 9\nArrival GM 2");
  const list = listOf("file,figures", "plans/light.edi,figures.txt");
  expect(
    (await stackfast("batch", list, INPUTS, "--arrival-gm", "1", "--json")).json().results[0].condition,
  ).toMatchObject({
    gmM: 2.5,
    draughtM: 9,
    arrivalGmM: 2,
    speedKn: 18,
    figuresFrom: { file: "figures.txt" },
  });
  expect((await stackfast("batch", list, INPUTS)).out).toContain("GM 2.5 to 2 m");
  const alone = await stackfast(
    "check",
    light,
    "--ship",
    "demo-feeder",
    "--speed",
    "18",
    "--figures",
    file("figures.txt"),
  );
  expect(alone.out).toContain("GM and draught from the loading computer's file figures.txt");
});

test("a bad row stops no other, and the worst comes first", async () => {
  const rows = ["plans/light.edi", "plans/unknown.edi", "plans/none.edi", "plans/heavy.edi", "plans/light.edi,high"];
  const list = listOf("file,gm", ...rows, "plans/light.edi,1,5", ",1.2");
  const batch = await stackfast("batch", list, INPUTS);
  expect(linesOf(batch)).toEqual(
    [
      /none.edi +ERROR: row 4: .*no such file/,
      /light.edi +ERROR: row 6, column gm: "high" is not valid/,
      /light.edi +ERROR: row 7, column 3: "5" has no heading/,
      /ERROR: row 8, column file: no plan is named/,
      /heavy.edi +EXCEEDED: 1 stack +worst: bay 14 row 02 deck at \d+ %/,
      /unknown.edi +NOT CHECKED/,
      /light.edi +WITHIN LIMITS.*DEMO: fictional ship/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect([batch.code, batch.error]).toEqual([2, expect.stringContaining("7 plans: 4 with an error, 1 exceeded")]);
  expect((await stackfast("batch", list, INPUTS, "--json")).json().results[2]).toEqual({
    file: "plans/none.edi",
    row: 4,
    verdict: "not-checked",
    error: { code: "file-unreadable", text: expect.stringContaining("no such file") },
  });
});

test("check --one-line gives the line of a batch", async () => {
  const [alone, batch] = [
    await stackfast("check", light, INPUTS, "--one-line"),
    await stackfast("batch", listOf("file", light), INPUTS),
  ];
  expect([alone.out, alone.code, batch.code]).toEqual([batch.out, 0, 0]);
});

test("check ends with the exceeded stacks and the result, and names the kind once", async () => {
  const { out } = await stackfast("check", file("plans/heavy.edi"), INPUTS);
  expect(out.match(/Limit exceeded/g)).toHaveLength(1);
  expect(out).toMatch(
    /\[limit-exceeded\]\n {2}Bay 14 row 02 deck.*\n {2}What to do.*\n\n.*DEMO.*\n.*Worst: bay 14.*\nEXCEEDED: 1 stack\n$/,
  );
});

describe("the list", () => {
  test("reads alike however it was saved", async () => {
    file("plans/two  spaces.edi", readFileSync(light));
    const rows = [
      ["Plans of today"],
      [],
      ["File", "Ship", "GM (m)", "Draft", "Speed [kn]", "Confirm ship", "# Port"],
      ["plans\\two  spaces.edi", "demo-feeder", "1,2", "9.5 m", 18, "No", "NLRTM"],
    ];
    await writeXlsx(rows.map((row) => row.map((value) => ({ value })))).toFile(file("list.xlsx"));
    const text = file("list.txt", Buffer.from(`\ufeff${rows.map((row) => row.join(";")).join("\r\n")}`, "utf16le"));
    for (const list of [file("list.xlsx"), text])
      expect((await stackfast("batch", list, "--json")).json().results).toMatchObject([
        { row: 4, verdict: "within-limits", condition: { gmM: 1.2, draughtM: 9.5, speedKn: 18 } },
      ]);
  });

  test.each([
    [["file,arival-gm", "a,1"], 'row 1, column 2: "arival-gm" is no input of check'],
    [["file,draught (ft)", "a,30"], '"draught (ft)" is no input'],
    [["file,gm,GM", "a,1,2"], 'column 3: "GM" repeats column 2'],
    [["ship,gm", "a,1"], 'no column is headed "file"'],
    [["file,gm"], "headings and no plan"],
    [["file", ...Array(10_001).fill("a")], "limit of 10,000"],
  ])("is refused: %#", async (rows, cause) => {
    expect(await stackfast("batch", listOf(...rows))).toMatchObject({
      code: 2,
      out: "",
      error: expect.stringContaining(cause),
    });
  });
});

describe("ships", () => {
  mkdirSync(file("fleet"));
  file("fleet/feeder.json", demoPack("demo-feeder").file);
  file(
    "fleet/other.json",
    editedPack("demo-midsize", () => {}),
  );
  file("fleet/manual.pdf", "%PDF-1.4");

  test("are found by the plan, and verified once", async () => {
    file("plans/list.csv", "position,type,weight t\n140282,42G1,12");
    const list = listOf(
      "file,ship",
      "plans/light.edi",
      "plans/heavy.edi",
      "plans/light.edi,./fleet/feeder.json",
      "plans/list.csv",
    );
    let [verified, out] = [0, ""];
    const counting = (jobs) => ({ ...jobs, verifyShip: (source) => ++verified && jobs.verifyShip(source) });
    const pool = { size: 2, run: (job) => THIS_THREAD.run((jobs) => job(counting(jobs))) };
    const args = ["batch", list, "--ships", file("fleet"), ...INPUTS.slice(2), "--json"];
    await run(args, { out: (text) => (out += text), error: () => {} }, pool);
    expect(JSON.parse(out).results.map(({ ship, error }) => ship?.name ?? error.text)).toEqual([
      ...Array(3).fill("Demo Feeder"),
      expect.stringContaining("row 5: the plan names no ship"),
    ]);
    expect(verified).toBe(1);
  });

  const ships = [
    { path: "north", identity: { imo: "9000001", callSign: "ZZAB1", name: "North Star" } },
    { path: "south", identity: { imo: "9000002", callSign: "ZZAB2", name: "South Wind" } },
    { path: "namesake", identity: { imo: "9000003", callSign: "ZZAB3", name: "South Wind" } },
  ];
  test.each([
    [{ imo: "9000001", name: "New Name" }, "north"],
    [{ callSign: "zzab1", name: "MV NORTH STAR" }, "north"],
    [{ name: "NORTH STAR" }, "north"],
    [{ callSign: "ZZAB2", name: "SOUTH WIND" }, "south"],
  ])("%o is %s", (named, path) => expect(findShip({ folder: "fleet", ships }, named)).toBe(path));

  test.each([
    [{ name: "SOUTH WIND" }, "fits south and namesake"],
    [{ imo: "9000001", callSign: "ZZAB2" }, "fits north and south"],
    [{ imo: "9000009", name: "NORTH STAR" }, "another IMO number"],
    [{ callSign: "ZZAB9", name: "NORTH STAR" }, "another call sign"],
    [{ name: "EAST" }, "no ship in fleet"],
  ])("%o is in doubt", (named, cause) => expect(() => findShip({ folder: "fleet", ships }, named)).toThrow(cause));

  test("that fail their verification, or were changed after signing, give no pass", async () => {
    const changed = structuredClone(demoPack("demo-feeder").file);
    changed.gear.rods.short.diameterMm = 20;
    file("broken.json", changed);
    file("failing.json", { ...changed, seal: undefined });
    const list = listOf("file,ship", "plans/light.edi,failing.json", "plans/light.edi,broken.json");
    expect((await stackfast("batch", list, INPUTS, "--json")).json().results).toMatchObject([
      { verdict: "not-checked", ship: { standing: expect.stringContaining("VERIFICATION FAILED") } },
      { verdict: "not-checked", error: { code: "seal-broken" } },
    ]);
  });
});

describe("files", () => {
  const outputs = ["--csv", file("fleet.csv"), "--reports", file("reports"), "--report", "summary"];

  test("are a CSV of the fleet and a report for each plan, and an earlier report does not outlast a failure", async () => {
    const saved = file("=saved.json", conditionOf(["14-02-82 42G1 12"]));
    const list = listOf("file", "plans/light.edi", "=saved.json", "plans/light.edi");
    expect((await stackfast("batch", list, INPUTS, outputs)).code).toBe(0);
    expect(readdirSync(file("reports"))).toEqual(["=saved.pdf", "light-row-2.pdf", "light-row-4.pdf"]);
    expect(readFileSync(file("fleet.csv"), "utf8")).toMatch(/^'=saved.json,3,within limits,/m);
    file("=saved.json", "{");
    expect((await stackfast("batch", list, INPUTS, outputs)).error).toContain("earlier reports");
    expect([readdirSync(file("reports")), existsSync(saved)]).toEqual([["light-row-2.pdf", "light-row-4.pdf"], true]);
    await stackfast("batch", file("no-list.csv"), outputs);
    expect(existsSync(file("fleet.csv"))).toBe(false);
  });

  test.each(["list.csv", "plans/light.edi", "weights.csv"])("never replace %s", async (name) => {
    file("weights.csv", "number,vgm\nABCU1234560,12000");
    const list = listOf("file,masses", "plans/light.edi,weights.csv");
    const before = readFileSync(file(name), "utf8");
    const batch = await stackfast("batch", list, INPUTS, "--csv", file(name));
    expect([batch.code, batch.out, readFileSync(file(name), "utf8")]).toEqual([2, "", before]);
  });
});

test("a terminal shows the progress", async () => {
  let error = "";
  const streams = { out: () => {}, error: (text) => (error += text), isTerminal: true };
  await run(["batch", listOf("file", light, light), ...INPUTS], streams);
  expect(error).toMatch(/1 of 2 plans checked.*2 plans: 2 within limits\n$/s);
});

test("only a few results are held at a time", async () => {
  let [started, taken] = [0, 0];
  for await (const [item, result] of inOrder([...Array(100).keys()], 4, async (each) => ++started && each))
    expect([item, result, started <= taken + 5]).toEqual([taken, taken++, true]);
  expect(taken).toBe(100);
});
