import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { demoCondition } from "../../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { layoutFaults, readPdf } from "../testing/read-pdf.ts";

const file = scratchFolder();
const ship = ["--ship", "demo-feeder"];
const stow = demoCondition("demo-feeder");

test("advise writes a condition that check passes, and a list for the terminal", async () => {
  const run = await stackfast(
    "advise",
    file("stow.json", stow),
    ship,
    "--json",
    "--out",
    file("mended.json"),
    "--pdf",
    file("list.pdf"),
  );
  expect([run.code, run.json().mended.length, JSON.parse(readFileSync(file("mended.json"))).containers.length]).toEqual(
    [0, 3, stow.containers.length],
  );
  expect((await stackfast("check", file("mended.json"), ship)).code).toBe(0);
  const list = await readPdf(file("list.pdf"));
  for (const { name } of run.json().lashings) expect(list.text).toContain(name);
  expect(list.text).toMatch(/As it is EXCEEDED: 3 stacks.*ONLY WHEN ALL CHANGES ARE MADE: WITHIN LIMITS/);
});

test("a removal is listed and not made", async () => {
  // Reefers are never restowed, so no free slot takes them.
  const heavy = conditionOf([82, 84, 86, 88].map((tier) => `22-02-${tier} 42R1 30`));
  const run = await stackfast("advise", file("heavy.json", heavy), ship, "--json", "--out", file("same.json"));
  expect([run.code, run.json().verdict, run.json().removals[0].massT]).toEqual([1, "exceeded", 30]);
  expect(JSON.parse(readFileSync(file("same.json"))).containers).toEqual(heavy.containers);
  expect((await stackfast("advise", file("heavy.json"), ship, "--gm", "0")).code).toBe(2);
});

test("the summary and the one-page roll and GM limits have the limits that margins gives", async () => {
  await stackfast("advise", file("stow.json", stow), ship, "--out", file("sound.json"));
  const { gm, roll } = (await stackfast("margins", file("sound.json"), ship, "--json")).json().limits;
  for (const [kind, pages] of [
    ["summary", 2],
    ["bridge", 1],
  ]) {
    await stackfast("check", file("sound.json"), ship, "--report", kind, "--pdf", file("limits.pdf"));
    const report = await readPdf(file("limits.pdf"));
    expect([report.pages.length, layoutFaults(report)]).toEqual([pages, []]);
    for (const part of [
      `to ${gm.rangesM[0].max.toFixed(2)} m`,
      `${roll.ship.rollDeg.toFixed(1)}° of roll`,
      "today 1.1 m",
      "Parametric and synchronous rolling are outside the method",
    ])
      expect(report.text).toContain(part);
  }
});
