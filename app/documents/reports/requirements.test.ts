import { beforeAll, describe, expect, test } from "vitest";
import { demoCondition } from "../../../ship-data/demo/demo-ships.ts";
import { scratchFolder, stackfast } from "../../testing/command-line.ts";
import { layoutFaults, readPdf } from "../../testing/read-pdf.ts";

// What docs/compliance.md says is on paper, under both rules and with blocks.

const file = scratchFolder();

async function printed(ship, ...flags) {
  await stackfast("check", file("stow.json", demoCondition(ship)), "--ship", ship, "--pdf", file("report.pdf"), flags);
  return readPdf(file("report.pdf"));
}

describe.each([
  ["demo-midsize", "0000002", "North Atlantic", "LC1"],
  ["demo-panamax", "0000004", "Asia–Europe", "BSRL1"],
  ["demo-multipurpose", "0000005", "North Atlantic", "LC1"],
])("the full report of %s", (ship, imo, seaArea, loadCase) => {
  let text = "";
  beforeAll(async () => {
    text = (await printed(ship, "--bays", "14")).text;
  }, 120_000);
  const expectAll = (patterns) => {
    for (const pattern of patterns) expect(text).toMatch(pattern);
  };

  test("names its ship, its inputs and its sea area", () => {
    expectAll([
      "supplements the ship's Cargo Securing Manual and does not replace it",
      `IMO number, call sign ${imo}`,
      /depth [\d.]+ m, [\d.]+ m/,
      /GM [\d.]+ m, Draught [\d.]+ m, Speed [\d.]+ knots/,
      `Sea area ${seaArea}`,
    ]);
  });

  test("has weights, gear and fittings with their limits and units", () => {
    expectAll([/Stack weight [\d.]+\/[\d.]+ t/, /Turnbuckle 245 kN/, /Needed In stock/, /deck: rods, in kN against/]);
  });

  test("has each stack's centre of gravity, accelerations and wind, on deck and in the hold", () => {
    expectAll([
      /Design roll and pitch [\d.]+° and [\d.]+°/,
      ...["DECK", "HOLD"].map(
        (level) => new RegExp(`${level}: [^·]+· [\\d.]+ t at x [\\d.]+ m, y \\S+ m, z [\\d.]+ m`),
      ),
      new RegExp(`${loadCase} .{0,4}\\d\\.\\d\\d`),
      "Wind on port",
      /Fore end, bay 13.*Aft end, bay 15/,
    ]);
  });
});

test("the securing plan has the limits of covers, platforms and bearers, and each rod's end", async () => {
  const made = await printed("demo-multipurpose", "--report", "securing");
  for (const line of [
    /Hatch cover from y 7.55 to 0.01 m 260 t [\d ]*14/,
    "Bridge platform 1, aft, transverse 700 kN 22",
    "Line load, deck 75 kN/m 02",
    "Short rod to the top of tier 1 (fore end)",
  ])
    expect(made.text).toMatch(line);
  expect(layoutFaults(made)).toEqual([]);
});
