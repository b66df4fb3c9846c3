import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { readPdf } from "../testing/read-pdf.ts";

const file = scratchFolder();
const check = (path, ...flags) => stackfast("check", path, "--ship", "demo-feeder", "--json", ...flags);
const stow = file("stow.json", conditionOf(["14-02-82 42G1 20", "14-02-84 42G1 20"]));

test("--code says what an unknown code means", async () => {
  const odd = file("odd.json", conditionOf(["14-02-82 40SR 20"]));
  expect((await check(odd)).json().verdict).toBe("not-checked");
  expect((await check(odd, "--code", "40sr=45R1")).json().verdict).toBe("within-limits");
  expect(await check(odd, "--code", "40SR=BIG")).toMatchObject({ code: 2, error: expect.stringContaining('"BIG"') });
});

test("--plate limits every container of a code, and is saved with the condition", async () => {
  expect((await check(stow)).code).toBe(0);
  expect((await check(stow, "--plate", "42g1=,1000")).json()).toMatchObject({
    verdict: "exceeded",
    register: { plates: [{ sizeType: "42G1", rackingKg: 1000 }] },
  });
  await stackfast("advise", stow, "--ship", "demo-feeder", "--plate", "42G1=96000", "--out", file("saved.json"));
  expect((await check(file("saved.json"))).json().register.plates).toMatchObject([{ stackingKg: 96_000 }]);
  for (const wrong of ["42G1=", " =96000", "42G1=96"]) expect((await check(stow, "--plate", wrong)).code).toBe(2);
});

test("--gear takes the register of a condition of the same ship", async () => {
  const socket = {
    id: "1",
    part: "socket",
    bay: 14,
    row: 2,
    end: "fore",
    side: "port",
    strength: 0.05,
    date: "2026-01-31",
  };
  const saved = (name, ship) => file(name, conditionOf([], { register: { damage: [socket] }, ship }));
  expect((await check(stow, "--gear", saved("own.json", {}))).json()).toMatchObject({
    verdict: "exceeded",
    register: { damage: [socket] },
  });
  expect(await check(stow, "--gear", saved("other.json", { name: "Other", imo: "9000003" }))).toMatchObject({
    code: 2,
    error: expect.stringContaining("another ship"),
  });
});

test("--title has a limit, and the CSV repeats only its start", async () => {
  await check(stow, "--title", "x".repeat(10_000), "--csv", file("long.csv"));
  expect(/x{10,}…/.exec(readFileSync(file("long.csv"), "utf8"))[0]).toHaveLength(200);
  expect(await check(stow, "--title", "x".repeat(10_001))).toMatchObject({
    code: 2,
    error: "stackfast: --title has 10,001 characters; the limit is 10,000\n",
  });
});

test("a loading computer's figures set the inputs, and the report says where GM came from", async () => {
  const figures = file("figures.txt", "GM;1,3\nDraught;9,1\nSpeed;17\nTime;2026-01-31 14:05\n");
  const plan = file("figures-stow.json", conditionOf(["14-02-82 42G1 20"]));
  const run = (...more) =>
    stackfast(
      "check",
      plan,
      "--ship",
      "demo-feeder",
      "--figures",
      figures,
      "--json",
      "--report",
      "summary",
      "--pdf",
      file("figures.pdf"),
      more,
    );
  expect((await run()).json().condition).toMatchObject({ gmM: 1.3, draughtM: 9.1, speedKn: 17 });
  expect((await readPdf(file("figures.pdf"))).text).toContain(
    "GM and draught from the loading computer's file figures.txt, of 2026-01-31 14:05",
  );
  expect((await run("--gm", "1.4")).json().condition.gmM).toBe(1.4);
  expect((await readPdf(file("figures.pdf"))).text).not.toContain("loading computer");
});

test("a mean wave period and the ship's course reach the chart", async () => {
  await check(
    stow,
    "--report",
    "bridge",
    "--pdf",
    file("bridge.pdf"),
    "--wave-period",
    "10",
    "--mean-period",
    "--wave-from",
    "90",
    "--course",
    "270",
  );
  expect((await readPdf(file("bridge.pdf"))).text).toMatch(
    /peak period of 12.0 s.*On 270° at 18 knots the ship is IN THE/,
  );
});
