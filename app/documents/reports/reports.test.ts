import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { beforeAll, describe, expect, test } from "vitest";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { demoCondition, demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, editedPack } from "../../../ship-data/testing/samples.ts";
import { SOFTWARE } from "../../product.ts";
import { scratchFolder, stackfast } from "../../testing/command-line.ts";
import { countPictures, layoutFaults, readPdf } from "../../testing/read-pdf.ts";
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

describe.each(["full", "summary", "bays", "lashing"])("the %s report", (kind) => {
  let made = null;
  beforeAll(async () => {
    made = await report(stow, "--report", kind, "--paper", kind === "lashing" ? "letter" : "a4");
  }, 120_000);

  test("has the stamps and the result on every page", () => {
    made.pages.forEach(({ text }, index) => {
      const stamps = [
        "Demo Feeder · IMO 0000001",
        "ship data revision 3",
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
    expect(Math.round(made.pages[0].width)).toBe({ full: 842, bays: 842, summary: 595, lashing: 792 }[kind]);
  });

  test("keeps its text apart and within the margins", () => {
    expect(layoutFaults(made)).toEqual([]);
  });

  test("holds the figures of the JSON", () => {
    const { stacks, findings, fittings, motions } = made.run.json();
    if (kind === "lashing") {
      expect(made.pages).toHaveLength(21);
      const totals = fittings.flatMap(({ id, needed }) => (needed > 0 && id !== "cone" ? needed : []));
      expect(made.pages[0].text).toContain(`TOTAL ${totals.join(" ")}`);
      expect(Math.min(...made.pages.flatMap(({ boxes }) => boxes.map(({ sizePt }) => sizePt)))).toBeGreaterThanOrEqual(
        9,
      );
      return;
    }
    if (kind === "bays") {
      expect(made.pages).toHaveLength(10);
      for (const { bay, row, containers, massT, utilisation, verdict } of stacks) {
        const place = [bay, row].map((number) => `${number}`.padStart(2, "0")).join(" ");
        const worst =
          verdict === "exceeded" ? `${Math.round(100 * utilisation)}!` : Math.min(99, Math.round(100 * utilisation));
        expect(made.text).toMatch(new RegExp(`${place} ${containers} ${massT.toFixed(1)} [\\d! ]{0,50}${worst} `));
      }
      return;
    }
    expect(made.text).toContain(`${motions.rollDeg.toFixed(1)}° and ${motions.pitchDeg.toFixed(1)}°`);
    // The summary names each kind of warning, and the full report each warning.
    for (const { code, text, values } of findings.flatMap((each) => each.items ?? each))
      expect(made.text.toLowerCase()).toContain(
        code === "limit-exceeded"
          ? `${values.value.toFixed(1)} ${values.loadCase ? "kn" : "t"}`
          : text.split(": ")[kind === "full" ? 1 : 0].toLowerCase(),
      );
    for (const { bay, row, level, massT, utilisation, verdict, governing } of kind === "full" ? stacks : []) {
      const percent =
        verdict === "exceeded"
          ? `EXCEEDED ${Math.max(101, Math.round(100 * utilisation))}`
          : `within limits ${Math.min(99, Math.round(100 * utilisation))}`;
      expect(made.text).toContain(
        `BAY ${`${bay}`.padStart(2, "0")} ROW ${`${row}`.padStart(2, "0")} ${level.toUpperCase()}: ${percent} % · ${massT.toFixed(1)} t at`,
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
    `14-02-82 42G1 20.0 38/38/8/8 150 125 848 ${figures[0]} closed ${figures[1]} ${figures[2]} ${figures[3]}`,
  );
  for (const { tensionKn } of lashings) expect(text).toContain(` ${Math.round(tensionKn)}/245`);
});

test("a sound stow's summary is short, and a choice of bays keeps the whole ship's result", async () => {
  const summary = await report(sound, "--report", "summary");
  expect(summary.pages.length).toBeLessThanOrEqual(2);
  expect(summary.text).toMatch(/WITHIN LIMITS: 2 stacks checked.*Roll and GM limits.*Chief officer Master/);
  const one = await report(stow, "--report", "lashing", "--bays", "5");
  expect(one.pages).toMatchObject(Array(3).fill({ text: expect.stringMatching(/bay 06 only.*EXCEEDED: 3 stacks/) }));
});

test("the lashing plan leads with what differs, and shows each end as the gang faces it", async () => {
  const damage = [
    {
      id: "a",
      part: "eye",
      bay: 14,
      row: 4,
      level: "deck",
      end: "aft",
      side: "port",
      eye: "middle",
      strength: 0,
      date: "2026-01-01",
    },
  ];
  const lashings = [{ bay: 14, row: 2, pattern: "short-long" }];
  const { pages } = await report({ ...sound, lashings, register: { damage } }, "--report", "lashing");
  expect(pages[0].text).toMatch(/Bay 14 row 04, aft end.*Eye missing.*☐ 14 02 D: .* C: /);
  expect(pages[1].text).toMatch(/fore end, looking aft EXCEPTION in row 02\..*← STBD PORT →.*Lashed by/);
  expect(pages[2].text).toMatch(/aft end, looking forward.*DAMAGED GEAR in row 04.*← PORT STBD →/);
  const left = (page, row) => page.boxes.find(({ str }) => str === row).left;
  expect([1, 2].map((page) => left(pages[page], "02") < left(pages[page], "01"))).toEqual([false, true]);
});

test("the full report has contents and bookmarks that lead to its bays, and takes filters", async () => {
  const { pages, bookmarks, text } = await report(stow, "--deck-only", "--above", "95");
  expect(text).toContain("Full report, deck only, stacks above 95 % only");
  expect(text).not.toMatch(/ HOLD: |: within limits ([0-8]?\d|9[0-4]) %/);
  const listed = [...pages[0].text.matchAll(/(Bay \d\d) (\d+)/g)];
  expect(listed.map(([, name]) => name)).toEqual(bookmarks.filter((name) => name.startsWith("Bay")));
  expect(listed.length).toBeGreaterThan(1);
  for (const [, name, page] of listed) expect(pages[page - 1].text).toContain(`${name}, `);
});

test("a stack that no sea can help is listed apart from the roll and GM limits", async () => {
  const open = ["13-04-02 22P1 9", "15-04-02 22P1 9"].map((line) => containerOf(line));
  const [alone, withIt] = [sound, { ...sound, containers: [...sound.containers, ...open] }];
  const limits = async (condition) =>
    (await stackfast("margins", file("m.json", condition), "--ship", "demo-feeder", "--json")).json().limits;
  const [before, after] = [await limits(alone), await limits(withIt)];
  expect(after).toMatchObject({ gm: before.gm, roll: before.roll });
  expect(after.apart).toContainEqual(expect.objectContaining({ row: 4, check: "guided-open" }));
  expect((await report(withIt, "--report", "bridge")).text).toMatch(
    /EXCEEDED at any GM.*row 04 hold.*Roll that the other stacks can take/,
  );
});

test("the securing plan's data need no input, and have the limits and reefer places of each bay", async () => {
  const pack = editedPack("demo-feeder", ({ bays }) => Object.assign(bays[3].deck, { reeferTiers: [82, 84] }));
  const made = await report({ ...sound, gmM: null }, "--report", "securing", "--ship", file("reefers.json", pack));
  expect(made.text).toMatch(/Securing gear.*Lashing patterns.*Bay 14, deck .*? 82 84 /);
  expect(layoutFaults(made)).toEqual([]);
});

test("what is not checked is said on every page, with its reason", async () => {
  const { pages, text } = await report(conditionOf(["14-02-82 42G1 20", "14-04-82 XXXX 20", "98-00-82 42G1 20"]));
  for (const page of pages) expect(page.text).toContain("NOT CHECKED: 2 stacks");
  expect(text).toMatch(/BAY 14 ROW 04 DECK: NOT CHECKED Unknown size/);
  expect(text).toContain("bay 98, which the ship does not have");
});

test("wrong input prints the errors and no result", async () => {
  const { run, pages, text } = await report(sound, "--draught", "-9");
  expect([run.code, pages.length]).toEqual([2, 1]);
  expect(text).toMatch(/Draught is -9 m; allowed is 5 to 10.9 m.*NO RESULT/);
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

test("a ship data file that is not approved is marked on every page", async () => {
  const pack = editedPack("demo-feeder", (each) => Object.assign(each.ship, { fictional: false }));
  const { pages } = await report(sound, "--ship", file("own.json", pack));
  for (const { text } of pages) expect(text).toContain("DRAFT");
});

test("the time stamp is local time with its zone", () => {
  const date = Object.assign(new Date("2026-03-01T01:00:00Z"), { getTimezoneOffset: () => 210 });
  expect(timeStamp(date)).toBe("2026-02-28 21:30:00 UTC-03:30");
});

test("the checksum follows the inputs, not the title or the order", () => {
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
  const { bytes } = print({ ship, packDigest: digest, paper: "a4", at: new Date() }, { type: "manual" });
  const manual = await readPdf(bytes.slice());
  for (const { action } of Object.values(MESSAGES)) expect(manual.text).toContain(action);
  for (const [index, { text }] of manual.pages.entries())
    expect(text).toMatch(new RegExp(`IMO 0000001.*Page ${index + 1} of`));
  const [, page] = /\d+ Advice (\d+)/.exec(manual.pages[0].text);
  expect([manual.pages[page - 1].text, countPictures(bytes)]).toEqual([expect.stringMatching(/\d+ Advice /), 1]);
  expect(manual.text).not.toMatch(/\*\*|&#|&quot/);
  expect(layoutFaults(manual)).toEqual([]);
});
