import { readFileSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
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
