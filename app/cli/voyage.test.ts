import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { changeContainers } from "../../lashing-core/edit/container-edits.ts";
import { asReceived, tracked } from "../../lashing-core/edit/received.ts";
import { readBaplie } from "../../ship-data/edifact/read-baplie.ts";
import { writeCondition } from "../../ship-data/plans/condition-file.ts";
import { baplieOf, cellOf, movinsOf, vermasOf } from "../../ship-data/testing/baplie.ts";
import { FELIXSTOWE, ROTTERDAM } from "../../ship-data/testing/voyage.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { readPdf } from "../testing/read-pdf.ts";

const file = scratchFolder();
const SHIP = ["--ship", "demo-feeder"];
const INPUTS = ["--gm", "1.5", "--draught", "9.5", "--speed", "18"];
const next = (command, ...flags) => stackfast(command, file("b.edi"), SHIP, "--after", file("a.json"), flags.flat());
const exceeded = (run) => run.json().stacks.flatMap(({ id, verdict }) => (verdict === "exceeded" ? id : []));

beforeAll(async () => {
  writeFileSync(file("a.edi"), ROTTERDAM);
  writeFileSync(file("b.edi"), FELIXSTOWE);
  expect((await stackfast("advise", file("a.edi"), SHIP, INPUTS, "--out", file("a.json"))).code).toBe(0);
});

test("--after keeps the lashings, never the GM, and says what has changed", async () => {
  expect(await next("check")).toMatchObject({ code: 2, error: expect.stringContaining("GM must be") });
  expect(exceeded(await stackfast("check", file("b.edi"), SHIP, INPUTS, "--json"))).toEqual([
    "01400-deck",
    "01800-deck",
  ]);
  const run = await next("check", INPUTS, "--json");
  expect(exceeded(run)).toEqual(["01400-deck"]);
  expect(run.json().since).toMatchObject({ port: "NLRTM", relation: "next", lostShelter: [{ bay: 14, row: 0 }] });
  expect((await next("advise", INPUTS)).out).toMatch(
    /Since NLRTM: 8 discharged, 1 loaded, 0 restowed; 1 stack exceeded by lost/,
  );
});

test("the last departure is neither replaced nor taken from another ship", async () => {
  expect((await next("advise", INPUTS, "--out", file("a.json"))).error).toContain("would replace the input of --after");
  writeFileSync(file("other.edi"), ROTTERDAM.replace("DEMO1", "OTHER"));
  expect((await next("check", INPUTS, "--after", file("other.edi"))).error).toContain("belongs to another ship");
});

test("arrival values are in the result, its checksum, the CSV and the exported cases", async () => {
  const check = (...flags) => stackfast("check", file("a.json"), SHIP, "--json", flags);
  const [plain, leg] = [
    await check(),
    await check("--arrival-gm", "4", "--csv", file("r.csv"), "--cases", file("cases")),
  ];
  expect([plain.code, leg.code]).toEqual([0, 1]);
  expect(leg.json().condition.fingerprint).not.toBe(plain.json().condition.fingerprint);
  const { worstOnLeg } = leg.json().stacks.find(({ id }) => id === "01800-deck");
  expect(worstOnLeg).toEqual({ legShare: 1, gmM: 4, draughtM: 9.5 });
  expect(JSON.parse(readFileSync(file("cases/01800-deck.case.json"))).condition.gmM).toBe(4);
  expect(readFileSync(file("r.csv"), "utf8")).toMatch(/Worst on the leg.*,4,9.5,on arrival/s);
});

test("advise changes nothing in a stow that is within limits, unless a margin is asked for", async () => {
  const advise = (...flags) => stackfast("advise", file("a.edi"), SHIP, INPUTS, "--gm", "1.2", "--json", flags);
  expect((await advise()).json().lashings).toEqual([]);
  expect((await advise("--margin", "15")).json().strengthened).toMatchObject([{ bay: 14 }, { bay: 14 }, { bay: 18 }]);
});

test("the departure papers are one PDF, with the work list and the polar chart", async () => {
  const waves = ["--wave-period", "11", "--wave-from", "300", "--roll-period", "40"];
  await next("advise", INPUTS, waves, "--report", "departure", "--pdf", file("papers.pdf"));
  const { text } = await readPdf(file("papers.pdf"));
  expect(text).toMatch(
    /Chief officer.*MSC\.1\/Circ\.1228, and not approved.*GM may be wrong.*Since the plan was received.*Since NLRTM.*Bay 22: 0 discharged, 1 loaded.*Exceptions and gear.*fore end, looking aft/s,
  );
  expect(text).not.toContain("Bay 18: ");
});

test("the work list names the side of a single rod, and stops the gang at a stack that does not pass", async () => {
  const previous = JSON.parse(readFileSync(file("a.json")));
  const rod = { end: "fore", side: "port", eye: "middle", tier: 1, casting: "top", rod: "short" };
  const lashings = [
    { bay: 14, row: 0, pattern: "locks-only" },
    { bay: 22, row: 0, rods: [rod] },
  ];
  const containers = [...previous.containers, { ...previous.containers[0], bay: 22, number: "NEW", massT: 4 }];
  await stackfast(
    "check",
    file("c.json", { ...previous, containers, lashings, gmM: 4 }),
    SHIP,
    "--after",
    file("a.json"),
    "--report",
    "work",
    "--pdf",
    file("work.pdf"),
  );
  expect((await readPdf(file("work.pdf"))).text).toMatch(
    /STOP.*Bay 14: .* 00 .*STOP: ask.*Bay 22: .*1 × short rod to top of 82 \(fore PORT\)/,
  );
});

test.each([
  ["work", /Bay 22: .* 00 .*STOP: ask/],
  ["lashing", /STOP: ask the chief officer before lashing row 00/],
])("the %s report stops the gang at a stack whose rods are not in stock", async (kind, stop) => {
  const previous = JSON.parse(readFileSync(file("a.json")));
  const added = [82, 84].map((tier) => ({ ...previous.containers[0], bay: 22, tier, number: `N${tier}`, massT: 4 }));
  const register = { damage: [], stock: [{ fitting: "short", count: 0, date: "2026-03-01" }], plates: [] };
  const stow = file("d.json", { ...previous, containers: [...previous.containers, ...added], register });
  await stackfast("check", stow, SHIP, "--after", file("a.json"), "--report", kind, "--pdf", file("short.pdf"));
  expect((await readPdf(file("short.pdf"))).text).toMatch(stop);
});

test.each([
  [["--report", "work"], "needs --after"],
  [["--report", "bridge", "--wave-period", "11"], "both --wave-period and --wave-from"],
  [["--wave-period", "11", "--wave-from", "0"], "--report bridge"],
  [["--wave-period", "99"], "from 3 to 25"],
])("%j is refused", async (flags, cause) =>
  expect(await stackfast("check", file("a.json"), SHIP, "--pdf", file("no.pdf"), flags)).toMatchObject({
    code: 2,
    error: expect.stringContaining(cause),
  }),
);

test("a MOVINS is listed, never passes alone, and is checked on the arrival condition", async () => {
  const load = movinsOf(["HAN+LOA", ...cellOf("0220082 N 42G1 9000")]).replace("NLRTM", "GBFXT");
  const movins = file("movins.edi", load);
  expect((await stackfast("read", movins)).out).toMatch(/Instruction\n22-00-82 +N +42G1 +9.000 +load/);
  expect((await stackfast("check", movins, SHIP, INPUTS, "--json")).json().verdict).toBe("not-checked");
  const run = await stackfast("check", movins, SHIP, INPUTS, "--after", file("a.json"), "--json");
  expect(run.json().since).toMatchObject({ discharged: { length: 8 }, loaded: [{ number: "N" }] });
  expect(exceeded(run)).toEqual(["01400-deck"]);
  expect((await stackfast("check", movins, SHIP, "--apply-to", file("a.json"))).error).toContain("with --after");
});

test("--apply-to changes this departure, which keeps its inputs, and export saves the outcome", async () => {
  const more = file("more.edi", baplieOf(cellOf("0220082 N 42G1 9000")).replace("BGM++1+9", "BGM+659+1"));
  const flags = ["--apply-to", file("a.json"), "--to", "condition", "--out", file("more.json")];
  expect((await stackfast("export", more, flags)).error).toContain("need --ship");
  expect((await stackfast("export", more, SHIP, flags)).code).toBe(0);
  const [before, after] = ["a.json", "more.json"].map((name) => JSON.parse(readFileSync(file(name))));
  expect(after).toMatchObject({
    gmM: 1.5,
    lashings: before.lashings,
    containers: { length: before.containers.length + 1 },
  });
  expect((await stackfast("check", file("more.json"), SHIP)).code).toBe(0);
});

test("--apply-to takes a whole revised plan too, and keeps the corrected lashings", async () => {
  expect((await stackfast("check", file("a.edi"), SHIP, INPUTS)).code).toBe(1);
  expect((await stackfast("check", file("a.edi"), SHIP, "--apply-to", file("a.json"))).code).toBe(0);
});

test("a lashing request's own GM wins over the departure's, and a flag over both", async () => {
  const containers = [{ containerId: "N", typeIsoCode: "42G1", grossWeight: 9, position: "220082" }];
  const request = file("request.json", JSON.stringify({ parameters: { gm: 2.2 }, containers }));
  const gmOf = async (...flags) =>
    (await stackfast("check", request, SHIP, "--apply-to", file("a.json"), "--json", flags)).json().condition.gmM;
  expect([await gmOf(), await gmOf("--gm", "1.1")]).toEqual([2.2, 1.1]);
});

test("VERMAS is listed, and weighs a plan", async () => {
  const { number } = JSON.parse(readFileSync(file("a.json"))).containers[0];
  const vermas = file("vermas.edi", vermasOf([["9", [`EQD+CN+${number}`, "MEA+AAE+VGM+KGM:26100"]]]));
  expect((await stackfast("read", vermas, "--json")).json()).toMatchObject({
    containers: [{ number, massT: 26.1 }],
    findings: [],
  });
  expect((await stackfast("read", file("a.edi"), "--masses", vermas, "--json")).json().containers[0].massT).toBe(26.1);
});

test("an exported BAPLIE asks for what it lacks, and takes it from flags", async () => {
  const list = file("list.csv", "Position,Type,Weight kg\n180282,45G1,9000");
  const send = (...flags) => stackfast("export", list, "--to", "baplie", "--out", file("out.edi"), flags.flat());
  expect(await send()).toMatchObject({ code: 0, error: expect.stringContaining("Give --carrier, --port, --date") });
  expect(await send("--date", "5.1.26")).toMatchObject({
    code: 2,
    error: expect.stringContaining("--date: Enter a date"),
  });
  const given = ["--carrier", "ZZL", "--port", "NLRTM", "--date", "2026-01-05", "--recipient", "ECT"];
  expect(await send(SHIP, given)).toMatchObject({ code: 0, error: "" });
  expect(readFileSync(file("out.edi"), "utf8")).toMatch(
    /\+ECT\+.*ZZL:172:20\+\+\+DEMO1.*LOC\+5\+NLRTM.*DTM\+133:260105:101/s,
  );
});

test("a final plan with the voyage written otherwise revises the planned departure, under either flag", async () => {
  const load = (number) => [...cellOf(`0220082 ${number} 45G1 9000`), "LOC+9+GBFXT", "LOC+11+ESVLC"];
  const atFelixstowe = (text) => text.replace("5+NLRTM", "5+GBFXT");
  writeFileSync(file("orders.edi"), atFelixstowe(movinsOf(["DTM+132:2603020600:201", "HAN+LOA", ...load("-")])));
  const final = baplieOf(["DTM+133:2603031800:201", ...load("DEMU1234560")]).replace("+11E+", "+112026+");
  writeFileSync(file("final.edi"), atFelixstowe(final));
  const saving = ["--after", file("a.json"), "--to", "condition", "--out", file("orders.json")];
  expect((await stackfast("export", file("orders.edi"), SHIP, saving)).code).toBe(0);
  for (const flag of ["--apply-to", "--after"]) {
    const run = await stackfast("check", file("final.edi"), SHIP, INPUTS, flag, file("orders.json"), "--json");
    expect([run.code, run.json().since]).toEqual([0, undefined]);
  }
});

test("open requests leave the exit code, and the next plan is held against them", async () => {
  const cells = (top) => ["0180082 A 45G1 20000", "0180084 B 45G1 15000", "0180086 C 45G1 10000", `${top} D 45G1 8000`];
  const planAt = (port, top) => baplieOf(cells(top).flatMap(cellOf)).replace("LOC+5+NLRTM", `LOC+5+${port}`);
  const plan = asReceived(readBaplie(planAt("NLRTM", "0180088")));
  const restowed = changeContainers(plan, plan.containers.slice(3), () => ({ bay: 22, tier: 82 }));
  writeFileSync(file("asked.json"), writeCondition(tracked(plan, restowed)));
  const restow = { number: "D", kind: "restow", from: { bay: 18, tier: 88 }, to: { bay: 22, tier: 82 } };
  const asked = await stackfast("check", file("asked.json"), SHIP, INPUTS, "--json");
  expect([asked.code, asked.json().verdict]).toEqual([0, "within-limits"]);
  expect(asked.json().requests).toMatchObject({ open: [restow], ifNotMade: { verdict: "exceeded" } });
  expect((await stackfast("check", file("asked.json"), SHIP, INPUTS)).out).toMatch(
    /Restow +18-00-88 +22-00-82.*1 request open\. If not made: EXCEEDED: 1 stack/s,
  );
  const since = async (flag, port, top) => {
    writeFileSync(file("later.edi"), planAt(port, top));
    return (await stackfast("check", file("later.edi"), SHIP, INPUTS, flag, file("asked.json"), "--json")).json().since;
  };
  const requestsNotMet = [{ ...restow, outcome: "not-made" }];
  expect(await since("--after", "GBFXT", "0180088")).toMatchObject({ restowed: [], requestsNotMet });
  expect(await since("--after", "GBFXT", "0220082")).toMatchObject({ restowed: [], requestsNotMet: [] });
  expect(await since("--apply-to", "NLRTM", "0180088")).toMatchObject({ requestsNotMet });
});
