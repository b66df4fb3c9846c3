import { readFileSync, statSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { DEMO_SECRET_KEY, publicKeyOf, signPack } from "../../ship-data/pack/seal.ts";
import { DEMO_PUBLIC_KEY } from "../../ship-data/pack/standing.ts";
import { MADE_UP_STAF } from "../../ship-data/testing/made-up-staf.ts";
import { conditionOf, editedPack } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { layoutFaults, readPdf } from "../testing/read-pdf.ts";

const file = scratchFolder();
const draft = file(
  "draft.json",
  editedPack("demo-feeder", (pack) =>
    Object.assign(pack.ship, { name: "North Star", imo: "9000003", fictional: false }),
  ),
);
const stow = file("stow.json", conditionOf(["14-02-82 42G1 20", "14-02-84 42G1 9"]));
const seal = (key, out, ...more) =>
  stackfast("pack", "seal", draft, "--key", key, "--approver", "Test Society", "--out", file(out), more);
const sealed = () => JSON.parse(readFileSync(file("sealed.json")));
const standing = async (pack, ...more) =>
  (await stackfast("check", stow, "--ship", pack, "--json", more)).json().ship.standing;
let fingerprint = "";

beforeAll(async () => {
  fingerprint = /Checksum: (\S+)/.exec((await stackfast("pack", "keygen", "--out", file("key"))).out)[1];
  await stackfast("pack", "keygen", "--out", file("other"));
  await seal(file("key"), "sealed.json", "--suggest-tests", "--revision", "4");
});

test("a secret key is private and never overwritten", async () => {
  if (process.platform !== "win32") expect(statSync(file("key")).mode & 0o077).toBe(0);
  expect(await stackfast("pack", "keygen", "--out", file("key"))).toMatchObject({
    code: 2,
    error: expect.stringContaining("in the way"),
  });
});

test("signing records results, revision, approver and calculation version, and needs test conditions", async () => {
  expect(sealed()).toMatchObject({
    revision: { number: 4 },
    seal: { approver: "Test Society", revision: 4, calculationVersion: 3 },
  });
  expect(await stackfast("verify", "--ship", file("sealed.json"))).toMatchObject({
    code: 0,
    out: expect.stringContaining("VERIFICATION PASSED"),
  });
  expect((await seal(file("key"), "none.json")).error).toContain("without test conditions");
  expect((await stackfast("verify", "--ship", draft, "--json")).code).toBe(1);
});

test("only a trusted key lifts the draft mark, and the demo key never does", async () => {
  expect(await standing(draft)).toMatch(/^DRAFT: ship data not signed/);
  expect(await standing(file("sealed.json"))).toMatch(/^DRAFT: signed with an unknown key/);
  expect(await standing(file("sealed.json"), "--trust", file("other.pub"))).toMatch(/^DRAFT/);
  for (const key of [file("key.pub"), fingerprint, sealed().seal.publicKey])
    expect(await standing(file("sealed.json"), "--trust", key)).toBe("Ship data signed by Test Society");
  await seal("demo", "demo-key.json", "--suggest-tests");
  expect(publicKeyOf(DEMO_SECRET_KEY)).toBe(DEMO_PUBLIC_KEY);
  expect(await standing(file("demo-key.json"), "--trust", DEMO_PUBLIC_KEY)).toMatch(/^DRAFT: signed with the demo key/);
  expect(await standing("demo-feeder", "--trust", DEMO_PUBLIC_KEY)).toMatch(/^DEMO/);
});

describe("a signature", () => {
  test("survives another layout, key order, line end and encoding", async () => {
    const reversed = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const text = JSON.stringify(sealed(), reversed, "\t")
      .replaceAll("\n", "\r\n")
      .replace('"breadthM": 27.4', '"breadthM": 2.740e1');
    expect(
      (await stackfast("pack", "validate", file("other-form.json", Buffer.from(`\ufeff${text}`, "utf16le")))).code,
    ).toBe(0);
  });

  test.each([
    (pack) => Object.assign(pack.particulars, { breadthM: 27.400001 }),
    (pack) => Object.assign(pack.seal, { approver: "Another" }),
    (pack) => Object.assign(pack.seal, { calculationVersion: 1 }),
    (pack) => Object.assign(pack, { seal: null }),
    (pack) => pack.testConditions.pop(),
    (pack) => Object.assign(pack.particulars, { rollReduction: 1 }),
  ])("breaks with any changed value: %#", async (edit) => {
    const pack = sealed();
    edit(pack);
    for (const command of [["verify"], ["check", stow]]) {
      expect(await stackfast(command, "--ship", file("changed.json", pack))).toMatchObject({
        code: 2,
        out: "",
        error: expect.stringContaining("the signature is not valid"),
      });
    }
  });
});

test("show prints a ship data file that still verifies, and diff names what was changed", async () => {
  const pack = (await stackfast("pack", "show", "demo-feeder")).json();
  expect((await stackfast("pack", "diff", "demo-feeder", file("shown.json", pack))).code).toBe(0);
  pack.bays[3].xM = 105.6;
  const diff = await stackfast("pack", "diff", "demo-feeder", file("moved.json", pack), "--json");
  expect([diff.code, diff.json().differences]).toEqual([1, [{ place: "bays.bay 14.xM", before: 105.7, after: 105.6 }]]);
});

test("a ship data file that fails its verification gives no pass, and every page says why", async () => {
  const { seal: _, ...pack } = sealed();
  pack.gear.rods.short.diameterMm = 20;
  const run = await stackfast(
    "check",
    stow,
    "--ship",
    file("failing.json", pack),
    "--json",
    "--pdf",
    file("failing.pdf"),
  );
  expect([run.code, run.json().verdict, run.json().stacks[0].verdict]).toEqual([1, "not-checked", "not-checked"]);
  for (const { text } of (await readPdf(file("failing.pdf"))).pages) {
    expect(text).toContain("VERIFICATION FAILED");
    expect(text).not.toMatch(/within limits/i);
  }
});

test("the verification report has inputs, outputs, stamps and lines for the surveyor", async () => {
  const { sets } = (await stackfast("verify", "--ship", "demo-feeder", "--json", "--pdf", file("verify.pdf"))).json();
  const report = await readPdf(file("verify.pdf"));
  for (const [index, { text }] of report.pages.entries())
    expect(text).toMatch(new RegExp(`VERIFICATION PASSED.*DEMO.*Page ${index + 1} of`));
  for (const part of [
    "Surveyor",
    "prove only that nothing has changed",
    "separate implementation",
    "GM 0.75 m",
    "42U1 18.0",
    "LC1-max Acceleration, longitudinal 1.919 1.919 m/s²",
    sets[0].worst[0].stored.toFixed(3),
  ])
    expect(report.text).toContain(part);
  expect(report.pages.at(-1).text).toContain("Test condition 2: High GM");
  expect(report.pages[0].text).toMatch(
    /Stackfast, calculation \d .*? (\d+\.\d) passed.*The ship's worst point, in \w+ GM.* \1 ok.*Surveyor Society/,
  );
  expect(report.text).not.toMatch(/\d{5}-deck|rollPeriodS|cog-x/);
  expect(layoutFaults(report)).toEqual([]);
});

test("changed data are not called valid, nor signed under their old revision without a word", async () => {
  const { seal: _, ...changed } = sealed();
  changed.particulars.blockCoefficient = 0.8;
  file("changed.json", changed);
  expect(await stackfast("pack", "validate", file("changed.json"))).toMatchObject({
    code: 1,
    out: expect.stringContaining("no stack can pass"),
  });
  const again = await stackfast(
    "pack",
    "seal",
    file("changed.json"),
    "--key",
    file("key"),
    "--approver",
    "Test Society",
    "--out",
    file("again.json"),
  );
  expect(again.error).toContain("revision 4 has been signed before");
  expect((await stackfast("pack", "diff", file("sealed.json"), file("again.json"))).out).toMatch(
    /^Place.*\nparticulars.blockCoefficient.*\nseal.signature.*\n\d+ differences, \d+ of them in approved results/,
  );
});

test("calculation details prints formulas with their numbers and clauses", async () => {
  await stackfast(
    "check",
    stow,
    "--ship",
    "demo-feeder",
    "--report",
    "working",
    "--stack",
    "01402-deck",
    "--pdf",
    file("working.pdf"),
  );
  const report = await readPdf(file("working.pdf"));
  expect(report.text).toMatch(
    /Roll \[NR625 Ch 4 Sec 3.*Tθ 2.3 × π × kr \/ √\(g × GM\) 2.3 × π × 9.59 \/ √\(9.81 × 1.2\) 20.196 s.*Racking, transverse/,
  );
  expect(report.text).not.toContain("□");
  expect(layoutFaults(report)).toEqual([]);
});

test("a draft from a profile works at once, and can be signed only when its assumptions are confirmed", async () => {
  const made = await stackfast(
    "pack",
    "draft",
    file("ship.txt", MADE_UP_STAF),
    "--length",
    "120",
    "--breadth",
    "20",
    "--imo",
    "9000003",
    "--out",
    file("star.json"),
  );
  expect(made.out).toContain("typical gear");
  const list = file("list.csv", "Stow;Kode;Vekt\n020182;40HC;20,5");
  const flags = ["--ship", file("star.json"), "--gm", "1", "--draught", "7", "--speed", "15"];
  expect(await stackfast("check", list, flags)).toMatchObject({ code: 2, error: expect.stringContaining("--column") });
  await stackfast("check", list, flags, "--column", "mass=Vekt", "--pdf", file("star.pdf"), "--report", "summary");
  expect((await readPdf(file("star.pdf"))).text).toMatch(
    /WITHIN LIMITS.*20.5 t.*rest on an assumption 14 .*and 12 more.*14 open assumptions/,
  );

  const sealIt = (pack) =>
    stackfast(
      "pack",
      "seal",
      pack,
      "--key",
      file("key"),
      "--approver",
      "A",
      "--suggest-tests",
      "--out",
      file("star-sealed.json"),
    );
  expect(await sealIt(file("star.json"))).toMatchObject({
    code: 2,
    error: expect.stringContaining("open assumptions"),
  });
  const confirmed = file(
    "confirmed.json",
    readFileSync(file("star.json"), "utf8")
      .replaceAll('"confirmed":false', '"confirmed":true')
      .replaceAll('"confirmed": false', '"confirmed": true'),
  );
  expect(await sealIt(confirmed)).toMatchObject({ code: 0 });
});

test("a ship data file chooses its rule set, which every page names and its stack cases carry", async () => {
  const rule = {
    id: "rbna-2014",
    lengthBetweenPerpendicularsM: 164,
    levelsZM: { lowerHold: 4, tweenDeck: 10, deckLow: 18, deckHigh: 26 },
  };
  const flags = [
    "--ship",
    file(
      "rbna.json",
      editedPack("demo-feeder", (pack) => Object.assign(pack, { rule })),
    ),
  ];
  await stackfast("check", stow, flags, "--pdf", file("rbna.pdf"), "--cases", file("rbna"));
  for (const { text } of (await readPdf(file("rbna.pdf"))).pages) expect(text).toContain("RBNA 2014");
  expect((await stackfast("stack", file("rbna/01402-deck.case.json"))).json().loadCases).toHaveLength(6);
  expect(await stackfast("check", stow, flags, "--gm", "4")).toMatchObject({
    code: 2,
    error: expect.stringContaining("B/GM is 6.85"),
  });
});

test("pack changes shows what the newest calculation makes of ship data signed for an older one", async () => {
  const released = "app/compatibility/fixtures/demo-packs-1/demo-feeder.pack.json";
  const same = await stackfast("pack", "changes", released, "--json");
  expect([same.code, same.json()]).toMatchObject([0, { from: 1, to: 3, stacksCompared: 46, stacks: [] }]);

  const { seal: statement, ...old } = JSON.parse(readFileSync(released));
  const testConditions = [{ condition: JSON.parse(readFileSync("ship-tests/fixtures/13-overheight.json")) }];
  const { signature: _, publicKey: __, ...stated } = statement;
  const affected = file("affected.json", signPack({ ...old, testConditions }, stated, DEMO_SECRET_KEY));
  expect(await stackfast("pack", "changes", affected)).toMatchObject({
    code: 1,
    out: expect.stringContaining("changes 1 of 1 stack"),
  });
  expect((await stackfast("pack", "changes", affected, "--json")).json().stacks).toMatchObject([
    { stack: "01800-deck", before: { verdict: "within-limits" }, after: { verdict: "exceeded" } },
  ]);
  expect(await stackfast("pack", "changes", "demo-feeder")).toMatchObject({
    code: 0,
    out: expect.stringContaining("which is the newest"),
  });
});

test("another ship's plan gets no pass on signed ship data until it is confirmed", async () => {
  const plan = file("other.json", conditionOf(["14-02-82 42G1 20"], { ship: { imo: "9999993" } }));
  const check = (...more) => stackfast("check", plan, "--ship", file("sealed.json"), more);
  expect(await check()).toMatchObject({
    code: 1,
    out: expect.stringContaining("NOT CHECKED: the plan is for another ship"),
  });
  expect(await check("--confirm-ship")).toMatchObject({ code: 0, out: expect.stringContaining("names another ship") });
});

test("pack repair lowers a draft's holds to their covers, and leaves signed ship data alone", async () => {
  const high = file(
    "high.json",
    editedPack("demo-feeder", ({ layouts }) => Object.assign(layouts.hold, { maxTopZM: layouts.hold.maxTopZM + 2 })),
  );
  expect((await stackfast("check", stow, "--ship", high)).out).toContain("pack repair");
  expect((await stackfast("pack", "repair", high, "--out", file("repaired.json"))).out).toContain(
    "Lowered the hold's height limit in bay 02",
  );
  expect((await stackfast("check", stow, "--ship", file("repaired.json"))).code).toBe(0);
  expect((await stackfast("pack", "repair", file("sealed.json"), "--out", file("no.json"))).error).toContain(
    "signed ship data are not changed",
  );
});

test("the flags for the roll reach the result", async () => {
  const tank = file(
    "tank.json",
    editedPack("demo-feeder", ({ particulars }) => Object.assign(particulars, { rollReduction: 0.8 })),
  );
  const rollDeg = async (...more) =>
    (await stackfast("check", stow, "--ship", tank, "--json", more)).json().motions.rollDeg;
  expect(await rollDeg("--anti-roll-tank", "on")).toBeCloseTo(0.8 * (await rollDeg()), 9);
  expect(await rollDeg("--roll-radius", "8.5")).toBeGreaterThan(await rollDeg());
  expect(await rollDeg("--arrival-gm", "2")).toBe(await rollDeg("--gm", "2"));
});
