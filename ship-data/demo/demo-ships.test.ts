import { expect, test } from "vitest";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { tally } from "../../lashing-core/condition/summary.ts";
import { parseCondition, writeCondition } from "../plans/condition-file.ts";
import { readPlan } from "../plans/read-plan.ts";
import { noRealFiles, realFile } from "../testing/real-files.ts";
import { demoCondition, demoPack } from "./demo-ships.ts";
import { madeUpNumber } from "./made-up.ts";

test.each([
  ["demo-feeder", 1700, 3],
  ["demo-midsize", 9000, 6],
  ["demo-ultra", 24_000, 5],
  ["demo-panamax", 4500, 4],
  ["demo-multipurpose", 750, 2],
])("%s has about %s TEU, and a full stow with %s exceeded stacks", (name, teu, exceeded) => {
  const { ship } = demoPack(name);
  const halves = ship.slots.flatMap((slot) =>
    Object.values(slot.floors)
      .slice(slot.bay % 2)
      .map((floor) => (slot.topTier - floor.tier) / 2 + 1),
  );
  expect(halves.reduce((sum, tiers) => sum + tiers) / teu).toBeCloseTo(1, 1);
  const condition = demoCondition(name);
  const result = checkCondition(ship, condition);
  expect(tally(result.stacks)).toMatchObject({ exceeded, notChecked: 0, containers: condition.containers.length });
  expect(new Set(result.findings.map((each) => each.code))).toEqual(
    new Set(["limit-exceeded", "heavy-over-light", "stacks-may-touch"]),
  );
  expect(parseCondition(JSON.parse(writeCondition(condition)))).toEqual(condition);
});

test("made-up numbers have the ISO 6346 check digit", () => {
  // D 14, E 15, M 24 and U 32 give 14 + 30 + 96 + 256 + 16 = 412, which leaves 5 of 11.
  expect(madeUpNumber(0)).toBe("DEMU1000005");
});

test.skipIf(noRealFiles)(
  "demo-midsize calculates all of the Beijing plan (skipped without the real files)",
  async () => {
    const { condition } = await readPlan(realFile("plans/oocl-beijing-2.0.edi"));
    const result = checkCondition(demoPack("demo-midsize").ship, { ...condition, gmM: 1.5, draughtM: 12, speedKn: 20 });
    expect(result.containersChecked).toBe(2799);
    expect(result.findings.filter((each) => each.severity === "error")).toEqual([]);
  },
);
