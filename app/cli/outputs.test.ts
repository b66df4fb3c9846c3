import { execFileSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeSync,
} from "node:fs";
import { readFile } from "node:fs/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { baplieOf } from "../../ship-data/testing/baplie.ts";
import { MADE_UP_STAF } from "../../ship-data/testing/made-up-staf.ts";
import { conditionOf, containerOf, editedPack } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { run } from "./program.ts";

const file = scratchFolder();
const read = (path) => readFileSync(path, "utf8");
const onWindows = process.platform === "win32";
const ship = ["--ship", "demo-feeder"];
const sea = ["--gm", "1.2", "--draught", "9.5", "--speed", "18"];
const plan = file("plan.edi", baplieOf(["LOC+147+0140282::5", "MEA+WT++KGM:9000", "EQD+CN+DEMU1+42G1+++5"]));
const one = conditionOf([containerOf("14-02-82 42G1 20", { number: "DEMU1" })]);
const stow = file("stow.json", one);
const two = file("two.json", conditionOf(["14-02-82 42G1 20", "14-04-82 42G1 20"]));
const pack = file(
  "pack.json",
  editedPack("demo-feeder", () => {}),
);
const masses = file("masses.csv", "Container,VGM t\nDEMU1,12\n");
const gear = file("gear.json", one);
const profile = file("ship.staf", MADE_UP_STAF);
const key = file("key");
const sealing = ["--approver", "Test Society", "--suggest-tests"];

beforeAll(() => stackfast("pack", "keygen", "--out", key));

async function expectRefused(victim, args, words) {
  const before = [read(victim), readdirSync(file(""))];
  expect(await stackfast(...args)).toMatchObject({ code: 2, out: "", error: expect.stringContaining(words) });
  expect([read(victim), readdirSync(file(""))]).toEqual(before);
}

describe("nothing is written if an output would replace", () => {
  test.each([
    [plan, ["check", plan, ship, sea, "--csv", file("new.csv"), "--pdf", plan]],
    [plan, ["check", plan, ship, "--pdf", plan]],
    [plan, ["advise", plan, ship, sea, "--out", plan]],
    [plan, ["margins", plan, ship, sea, "--out", plan]],
    [plan, ["export", plan, "--to", "condition", "--out", plan]],
    [plan, ["export", plan, "--to", "csv", "--out", `${file("none")}/../plan.edi`]],
    [masses, ["export", stow, "--masses", masses, "--to", "csv", "--out", masses]],
    [gear, ["advise", stow, ship, "--gear", gear, "--out", gear]],
    [pack, ["check", stow, "--ship", pack, "--csv", pack]],
    [pack, ["verify", "--ship", pack, "--pdf", pack]],
    [profile, ["pack", "draft", profile, "--length", "150", "--breadth", "25", "--out", profile]],
  ])("an input: %#", (victim, args) => expectRefused(victim, args, "would replace the input"));

  test.skipIf(onWindows)("an input under another name", async () => {
    symlinkSync("plan.edi", file("soft"));
    linkSync(plan, file("hard"));
    for (const [input, output] of [
      [plan, file("soft")],
      [file("soft"), plan],
      [plan, file("hard")],
    ])
      await expectRefused(plan, ["check", input, ship, sea, "--csv", output], "--csv would replace the input");
  });

  test.each([
    [key, ["pack", "seal", pack, "--key", key, sealing, "--out", key]],
    [key, ["demo", "demo-feeder", "--out", key]],
    [`${key}.pub`, ["check", stow, ship, "--trust", `${key}.pub`, "--csv", `${key}.pub`]],
  ])("a key: %#", (victim, args) => expectRefused(victim, args, "would replace a key file"));

  test("a key in another encoding, or one where a new public key would go", async () => {
    const wide = file("wide.pub", Buffer.from(`\ufeff${read(key)}`, "utf16le"));
    await expectRefused(wide, ["pack", "keygen", "--out", file("wide")], "wide.pub: --out would replace a key file");
  });

  test.each([
    [["--csv", file("same"), "--out", `${file("")}/./same`]],
    [["--csv", file("same"), "--cases", file("same")]],
    [["--cases", file("same"), "--out", file("same/01402-deck.case.json")]],
  ])("another output: %#", (flags) => expectRefused(stow, ["advise", stow, ship, flags], "would write there"));
});

test("the same kind may replace its input", async () => {
  const own = file("own.json", one);
  expect((await stackfast("advise", own, ship, "--title", "New", "--gear", own, "--out", own)).code).toBe(0);
  expect(JSON.parse(read(own)).title).toBe("New");
  for (const to of ["baplie", "csv", "condition"]) {
    await stackfast("export", stow, "--to", to, "--out", file(to));
    expect((await stackfast("export", file(to), "--masses", masses, "--to", to, "--out", file(to))).code).toBe(0);
    expect((await stackfast("read", file(to), "--json")).json().containers[0].massT).toBe(12);
  }
  const draft = file("draft.json", read(pack));
  await stackfast("pack", "seal", draft, "--key", key, sealing, "--out", draft);
  expect(JSON.parse(read(draft)).seal.approver).toBe("Test Society");
});

describe.skipIf(onWindows)("a write", () => {
  const exportTo = (path) => stackfast("export", stow, "--to", "csv", "--out", path);

  test("keeps the mode, and never shows a reader half a file", async () => {
    const path = file("private.csv", "old");
    chmodSync(path, 0o660);
    const reader = openSync(path);
    await exportTo(path);
    expect([statSync(path).mode & 0o777, read(reader), read(path)]).toEqual([
      0o660,
      "old",
      expect.stringContaining("DEMU1"),
    ]);
    closeSync(reader);
  });

  test("follows a link, also to a file that is not there yet", async () => {
    symlinkSync("later/list.csv", file("link.csv"));
    for (const _ of ["made", "replaced"]) {
      expect((await exportTo(file("link.csv"))).code).toBe(0);
      expect([lstatSync(file("link.csv")).isSymbolicLink(), read(file("later/list.csv"))]).toEqual([
        true,
        expect.stringContaining("DEMU1"),
      ]);
    }
  });

  test("goes into a pipe, and after what an open file has", async () => {
    execFileSync("mkfifo", [file("pipe")]);
    const [piped] = await Promise.all([readFile(file("pipe"), "utf8"), exportTo(file("pipe"))]);
    const log = openSync(file("log"), "a");
    writeSync(log, "first\n");
    await exportTo(`/dev/fd/${log}`);
    closeSync(log);
    expect([piped, read(file("log"))]).toEqual([expect.stringContaining("DEMU1"), `first\n${piped}`]);
  });

  test("that fails exits 2, replaces no other output and leaves nothing behind", async () => {
    symlinkSync("circle", file("circle"));
    const kept = file("kept.json", "old");
    const full = existsSync("/dev/full") ? [["/dev/full", "the disk is full"]] : [];
    for (const [csv, cause] of [
      [`${plan}/x.csv`, "not a folder"],
      [file("circle"), "in a circle"],
      [file(""), "a folder"],
      ...full,
    ])
      await expectRefused(kept, ["advise", stow, ship, "--out", kept, "--csv", csv], cause);
  });
});

test("a failed write to standard output exits 2", async () => {
  const full = Object.assign(new Error(), { code: "ENOSPC", syscall: "write" });
  for (const args of [["check", stow, ...ship], ["--help"]]) {
    let told = "";
    const code = await run(args, { out: () => Promise.reject(full), error: (text) => (told += text) });
    expect([code, told]).toEqual([2, "stackfast: standard output: the disk is full\n"]);
  }
});

test.each(["check", "advise"])("%s refuses --report without --pdf", (command) =>
  expectRefused(stow, [command, stow, ship, "--report", "summary"], "--report needs --pdf"),
);

describe("earlier results", () => {
  const [csv, pdf, cases] = ["old.csv", "old.pdf", "old"].map((name) => file(name));
  const outputs = ["--csv", csv, "--pdf", pdf, "--report", "bridge", "--cases", cases];

  test.each([[[file("none.edi"), ship]], [[stow, ship, "--speed", "fast"]], [[stow, ship, "--unknown"]], [[stow]]])(
    "go when a run fails: %#",
    async (args) => {
      expect((await stackfast("check", two, ship, outputs, "--decimal-comma")).code).toBe(0);
      expect(await stackfast("check", ...args, outputs)).toMatchObject({
        code: 2,
        error: expect.stringContaining("have been removed"),
      });
      expect([existsSync(csv), existsSync(pdf), readdirSync(cases)]).toEqual([false, false, []]);
    },
  );

  test("go with wrong input, but for the PDF of its errors, and --out is said to be as it was", async () => {
    const out = file("advised.json");
    await stackfast("advise", two, ship, outputs, "--out", out);
    const before = [read(pdf), read(out)];
    const { error } = await stackfast("advise", two, ship, "--gm", "99", outputs, "--out", out);
    expect(error).toContain("advised.json was not written");
    expect([existsSync(csv), readdirSync(cases), read(pdf) === before[0], read(out)]).toEqual([
      false,
      [],
      false,
      before[1],
    ]);
  });

  test("stay for --help, and other files stay when a run fails", async () => {
    await stackfast("check", two, ship, "--csv", csv);
    await stackfast("check", "--csv", csv, "--help");
    await expectRefused(csv, ["check", csv, ship, "--csv", csv], "old.csv");
    await expectRefused(masses, ["check", ship, "--csv", masses, "--pdf", file("other.pdf", "%PDF-1.4")], "missing");
  });

  test("among the cases go with their stacks, and no other file does", async () => {
    mkdirSync(file("mixed"));
    await stackfast("check", two, ship, "--cases", file("mixed"));
    file("mixed/mine.case.json", read(file("mixed/01404-deck.case.json")));
    file("mixed/00100-hold.case.json", "my notes");
    mkdirSync(file("mixed/00200-hold.case.json"));
    const input = file("mixed/00300-hold.case.json", one);
    expect((await stackfast("check", input, ship, "--cases", file("mixed"))).code).toBe(0);
    const left = ["00100-hold", "00200-hold", "00300-hold", "01402-deck", "mine"].map((name) => `${name}.case.json`);
    expect(readdirSync(file("mixed"))).toEqual(left);
    expect((await stackfast("check", file("mixed/01402-deck.case.json"), ship, "--cases", file("mixed"))).code).toBe(2);
    expect(readdirSync(file("mixed"))).toEqual(left);
  });
});
