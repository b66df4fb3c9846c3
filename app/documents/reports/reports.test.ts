import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { beforeAll, describe, expect, test } from "vitest";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { demoCondition, demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, editedPack } from "../../../ship-data/testing/samples.ts";
import { SOFTWARE } from "../../product.ts";
import { scratchFolder, stackfast } from "../../testing/command-line.ts";
import { layoutFaults, readPdf } from "../../testing/read-pdf.ts";
import { inputsFingerprint } from "../fingerprint.ts";
import { manualChapters } from "../manual-chapters.ts";
import { timeStamp } from "../pdf/time-stamp.ts";
import { print } from "./print.ts";

const file = scratchFolder();
const stow = demoCondition("demo-feeder");
const sound = conditionOf(["14-02-82 42G1 20", "14-02-84 42G1 10", "14-00-02 42G1 20"]);

async function report(condition, ...flags) {
  const run = await stackfast(
    "check",
    file("condition.json", condition),
    "--ship",
    "demo-feeder",
    "--json",
    "--pdf",
    file("report.pdf"),
    flags,
  );
  return { run, ...(await readPdf(file("report.pdf"))) };
}

describe.each(["full", "summary", "lashing"])("the %s report", (kind) => {
  let made = null;
  beforeAll(async () => {
    made = await report(stow, "--report", kind, "--paper", kind === "lashing" ? "letter" : "a4");
  }, 120_000);

  test("has the stamps and the verdict on every page", () => {
    made.pages.forEach(({ text }, index) => {
      const stamps = [
        "Demo Feeder · IMO 0000001",
        "pack revision 2",
        "Departure Rotterdam",
        SOFTWARE,
        "EXCEEDED: 3 stacks",
        "DEMO: fictional ship",
      ];
      for (const stamp of [
        ...stamps,
        `Page ${index + 1} of ${made.pages.length}`,
        `Inputs ${made.run.json().condition.fingerprint}`,
      ])
        expect(text).toContain(stamp);
      expect(text).toMatch(/Printed \d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC[+-]\d\d:\d\d/);
    });
    expect(Math.round(made.pages[0].width)).toBe({ full: 842, summary: 595, lashing: 792 }[kind]);
  });

  test("keeps its text apart and within the margins", () => {
    expect(layoutFaults(made)).toEqual([]);
  });

  test("holds the figures of the JSON", () => {
    const { stacks, findings, fittings, motions } = made.run.json();
    if (kind === "lashing") {
      expect(made.pages).toHaveLength(10);
      const rods = [...made.text.matchAll(/(\d+) × Short rod/g)].reduce((sum, match) => sum + Number(match[1]), 0);
      expect(rods).toBe(fittings.find(({ id }) => id === "short").needed);
      return;
    }
    expect(made.text).toContain(`${motions.rollDeg.toFixed(1)}° and ${motions.pitchDeg.toFixed(1)}°`);
    for (const { text } of findings) expect(made.text.toLowerCase()).toContain(text.split(": ")[1].toLowerCase());
    for (const { bay, row, level, massT, utilisation, verdict, governing } of kind === "full" ? stacks : []) {
      const percent =
        verdict === "exceeded"
          ? `EXCEEDED ${Math.max(101, Math.round(100 * utilisation))}`
          : `within limits ${Math.min(99, Math.round(100 * utilisation))}`;
      expect(made.text).toContain(
        `BAY ${`${bay}`.padStart(2, "0")} ROW ${`${row}`.padStart(2, "0")} ${level.toUpperCase()}: ${percent} % ${massT.toFixed(1)} t at`,
      );
      if (level === "deck")
        expect(made.text).toContain(
          `${governing.value.toFixed(1)} ${governing.loadCase ? "kN" : "t"} against ${governing.limit.toFixed(1)}`,
        );
    }
  });
});

test("a container's line has the forces of its stack case", async () => {
  const { text } = await report(sound, "--cases", file("cases"));
  const { containers, lashings } = (await stackfast("stack", file("cases/01402-deck.case.json"))).json();
  const { fore, longitudinalRackingKn } = containers[0];
  const figures = [longitudinalRackingKn, fore.rackingKn, fore.postCompressionKn, fore.baseCompressionKn].map(
    Math.round,
  );
  expect(text).toContain(
    `14-02-82 42G1 20.0 38/38/8/8 150/125 848 ${figures[0]} wall ${figures[1]} ${figures[2]} ${figures[3]}`,
  );
  for (const { tensionKn } of lashings) expect(text).toContain(`m ${Math.round(tensionKn)}/245`);
});

test("a sound stow's summary is short, and a choice of bays keeps the whole ship's verdict", async () => {
  const summary = await report(sound, "--report", "summary");
  expect(summary.pages.length).toBeLessThanOrEqual(2);
  expect(summary.text).toMatch(/WITHIN LIMITS: 2 stacks checked.*Chief officer Master/);
  const one = await report(stow, "--report", "lashing", "--bays", "5");
  expect(one.pages).toMatchObject([{ text: expect.stringMatching(/bay 06 only.*EXCEEDED: 3 stacks/) }]);
});

test("what is not checked is said on every page, with its reason", async () => {
  const { pages, text } = await report(conditionOf(["14-02-82 42G1 20", "14-04-82 XXXX 20", "98-00-82 42G1 20"]));
  for (const page of pages) expect(page.text).toContain("NOT CHECKED: 2 stacks");
  expect(text).toMatch(/BAY 14 ROW 04 DECK: NOT CHECKED Unknown size/);
  expect(text).toContain("bay 98, which the ship does not have");
});

test("wrong input prints the errors and no verdict", async () => {
  const { run, pages, text } = await report(sound, "--draught", "-9");
  expect([run.code, pages.length]).toEqual([2, 1]);
  expect(text).toMatch(/Draught is -9 m; allowed is 5 to 10.9 m.*NO VERDICT/);
  expect(text).not.toMatch(/within limits|exceeded|\bkN\b/i);
});

test("users' text prints as text, wraps, and shows what the font lacks", async () => {
  const title = `Πειραιάς\tНовороссийск (Gdańsk) \\ 上海 😀 ${"long ".repeat(120)}end`;
  const made = await report({
    ...sound,
    title,
    containers: [containerOf("14-02-82 42G1 20", { number: "Ж".repeat(300) })],
  });
  for (const { text } of made.pages) expect(text).toContain("Πειραιάς Новороссийск (Gdańsk) \\ □□ □ long");
  expect(made.text).toContain("long end");
  expect(layoutFaults(made)).toEqual([]);
});

test("a pack that is not approved is marked on every page", async () => {
  const pack = editedPack("demo-feeder", (each) => Object.assign(each.ship, { fictional: false }));
  const { pages } = await report(sound, "--ship", file("own.json", pack));
  for (const { text } of pages) expect(text).toContain("DRAFT");
});

test("the time stamp is local time with its zone", () => {
  const date = Object.assign(new Date("2026-03-01T01:00:00Z"), { getTimezoneOffset: () => 210 });
  expect(timeStamp(date)).toBe("2026-02-28 21:30:00 UTC-03:30");
});

test("the fingerprint follows the inputs, not the title or the order", () => {
  const print = (changes, pack = "a") => inputsFingerprint(pack, { ...sound, ...changes });
  expect(print({ title: "Other", containers: sound.containers.toReversed() })).toBe(print({}));
  const others = [
    { gmM: 1.21 },
    { containers: sound.containers.slice(1) },
    { lashings: [{ bay: 14, row: 2, pattern: "short" }] },
  ];
  expect(new Set([print({}), print({}, "b"), ...others.map((changes) => print(changes))]).size).toBe(5);
});

test("the CSV opens in Excel, with users' text kept from being a formula", async () => {
  const flags = [
    file("csv.json", { ...sound, title: '=HYPERLINK("x");Ω' }),
    "--ship",
    "demo-feeder",
    "--csv",
    file("out.csv"),
  ];
  await stackfast("check", flags, "--decimal-comma");
  expect(readFileSync(file("out.csv"), "utf8")).toContain(";1,2;9,5;18;");
  await stackfast("check", flags);
  const text = readFileSync(file("out.csv"), "utf8");
  expect(text).toMatch(/^\ufeffBay,Row,.*\r\n/);
  expect(Papa.parse(text, { header: true }).data[0]).toMatchObject({
    Bay: "14",
    "Mass t": "30",
    Verdict: "within limits",
    Condition: '\'=HYPERLINK("x");Ω',
  });
});

test("the manual has a chapter for each screen and every message, and prints stamped", async () => {
  expect(manualChapters().map(({ id }) => id)).toEqual(
    expect.arrayContaining([
      "stow",
      "conditions",
      "ship",
      "advice",
      "reports",
      "verification",
      "editor",
      "installation",
      "keys",
      "terms",
    ]),
  );
  const { ship, digest } = demoPack("demo-feeder");
  const manual = await readPdf(
    print({ ship, packDigest: digest, paper: "a4", at: new Date() }, { type: "manual" }).bytes,
  );
  for (const { action } of Object.values(MESSAGES)) expect(manual.text).toContain(action);
  for (const [index, { text }] of manual.pages.entries())
    expect(text).toMatch(new RegExp(`IMO 0000001.*Page ${index + 1} of`));
  expect(manual.text).not.toMatch(/\*\*|&#|&quot/);
  expect(layoutFaults(manual)).toEqual([]);
});
