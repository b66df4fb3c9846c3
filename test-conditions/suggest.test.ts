import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { withRule } from "../ship-data/pack/with-rule.ts";
import { editedPack } from "../ship-data/testing/samples.ts";
import { coverageGaps } from "./coverage.ts";
import { suggestTestConditions } from "./suggest.ts";

test("under KR the suggested conditions leave out what it does not calculate, and the gaps say so", () => {
  const file = editedPack("demo-multipurpose", () => {});
  const ship = { ...loadPack(withRule(file, "kr-2025")).ship, findings: [] };
  const results = suggestTestConditions(ship).map((condition) => checkCondition(ship, condition));
  expect(results[0].stacks.length).toBeGreaterThan(10);
  expect(results.flatMap(({ findings }) => findings.filter(({ severity }) => severity === "error"))).toEqual([]);
  expect(coverageGaps(ship, results)).toContain('a block with the link "Bridge fitting"');
});
