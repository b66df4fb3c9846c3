import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { baplieOf } from "../../ship-data/testing/baplie.ts";
import { conditionOf, editedPack } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";

const file = scratchFolder();
const cell = (position, code, kg) => [`LOC+147+${position}::5`, `MEA+WT++KGM:${kg}`, `EQD+CN++${code}+++5`];
const text = baplieOf([
  ...cell("0130282", "22G1", 18_000),
  ...cell("0150282", "22G1", 16_000),
  ...cell("0140284", "45G1", 9000),
  ...cell("0140002", "4200", 25_000),
]);
const plan = file("plan.txt", text);
const ship = ["--ship", "demo-feeder"];
const inputs = [...ship, "--gm", "1,2", "--draught", "9.5", "--speed", "18"];

test("read lists the containers as declared", async () => {
  const { containers, findings } = (await stackfast("read", plan, "--json")).json();
  expect([containers[0], findings]).toMatchObject([
    { bay: 13, row: 2, tier: 82, number: "", sizeType: "22G1", massT: 18 },
    [],
  ]);
  expect((await stackfast("read", plan)).out).toContain("4 containers, 68.000 t, for DEMO FEEDER");
});

describe("check", () => {
  test("exits 0 within limits", async () => {
    const run = await stackfast("check", plan, inputs, "--json");
    expect(run.code).toBe(0);
    expect(run.json()).toMatchObject({
      verdict: "within-limits",
      stacks: [
        { bay: 14, row: 2, level: "deck", massT: 43, verdict: "within-limits" },
        { bay: 14, row: 0, level: "hold", massT: 25, utilisation: 25 / 155 },
      ],
    });
    expect((await stackfast("check", plan, inputs)).out).toMatch(
      /DEMO: fictional ship.*no class approval.*WITHIN LIMITS: 2 stacks checked\n$/s,
    );
  });

  test("exits 1 when exceeded or not checked, and a saved condition brings its own values", async () => {
    await stackfast("demo", "demo-feeder", "--out", file("demo.json"));
    const exceeded = await stackfast("check", file("demo.json"), ship);
    expect([exceeded.code, exceeded.out]).toEqual([1, expect.stringContaining("EXCEEDED: 3 stacks")]);
    const cutOff = await stackfast("check", file("cut.edi", text.split("UNT")[0]), inputs, "--json");
    expect([cutOff.code, cutOff.json().verdict]).toEqual([1, "not-checked"]);
  });

  test("writes cases that give the same forces again", async () => {
    const { stacks } = (await stackfast("check", plan, inputs, "--json", "--cases", file("cases"))).json();
    expect(readdirSync(file("cases"))).toEqual(["01400-hold.case.json", "01402-deck.case.json"]);
    const written = JSON.parse(readFileSync(file("cases/01402-deck.case.json")));
    expect(written.stack.containers[0]).toMatchObject({
      part: "fore",
      door: "aft",
      exposed: { port: 1, starboard: 1, fore: 1, aft: 0 },
    });
    const lines = (await stackfast("stack", file("cases/01402-deck.case.json"), file("cases/01400-hold.case.json"))).out
      .trim()
      .split("\n");
    expect(lines.map((line) => JSON.parse(line).massT)).toEqual([43, 25]);
    expect(stacks[0].governing.check).toBe("column-mass");
    expect(JSON.parse(lines[0]).lashings).toHaveLength(8);
  });

  test.each([
    [[plan, ship], "GM must be a number from 0.3 to 6 m"],
    [[plan, inputs, "--draught", "-9"], "Draught is -9 m; allowed is 5 to 10.9 m"],
    [[plan, inputs, "--speed", "fast"], "It must be a number"],
    [[plan, inputs, "--sea-area", "worldwide"], "allowed is north-atlantic"],
    [[plan, inputs, "--ship", "demo-tanker"], "the demo ships are"],
    [
      [
        plan,
        inputs,
        "--ship",
        file(
          "pack.json",
          editedPack("demo-feeder", (pack) => delete pack.ranges),
        ),
      ],
      "pack.json: not a valid ship data file\n  ranges: is missing",
    ],
    [[file("none.edi"), inputs], "none.edi: no such file"],
    [[file("empty.edi", ""), inputs], "the file is empty"],
    [[file("two.edi", text + text), inputs], "--message"],
    [
      [file("bad.json", conditionOf([{ bay: 14, row: "two", tier: 82, sizeType: "42G1" }])), ship],
      "containers[0] (bay 14).row",
    ],
  ])("exits 2 with a message and no trace: %#", async (args, message) => {
    const run = await stackfast("check", ...args);
    expect(run).toMatchObject({ code: 2, out: "", error: expect.stringContaining(message) });
    expect(run.error).not.toMatch(/\n\s+at /);
  });
});

test("stack refuses a case with a mistyped field or a level that it lacks", async () => {
  const source = readFileSync("test-conditions/reference/17-vertical-wind-rods.case.json", "utf8");
  expect(await stackfast("stack", file("a.json", source.replace("exposed", "exposd")))).toMatchObject({
    code: 2,
    error: expect.stringContaining('"exposd"'),
  });
  expect(await stackfast("stack", file("b.json", source.replace('"level": 7', '"level": 17')))).toMatchObject({
    code: 2,
    error: expect.stringContaining("no level 17"),
  });
});

test("a file cannot steer the terminal, and help exits 0", async () => {
  expect((await stackfast("read", file("escape.edi", text.replace("DEMO FEEDER", "A\x1b[2J")))).out).not.toContain(
    "\x1b",
  );
  expect(await stackfast("--help")).toMatchObject({ code: 0, out: expect.stringContaining("check") });
  expect((await stackfast()).code).toBe(2);
});
