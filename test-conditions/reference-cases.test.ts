import { expect, test } from "vitest";
import { compareReferenceCase } from "./compare-reference.ts";
import { referenceCases } from "./reference-cases.ts";

const failures = (referenceCase) => compareReferenceCase(referenceCase).filter(({ passed }) => !passed);

test("there are 56 reference cases", () => {
  expect(referenceCases()).toHaveLength(56);
});

test.each(referenceCases())("$name matches", (referenceCase) => {
  const storedValues = JSON.stringify(referenceCase.expected).match(/":[^[{]/g) ?? [];
  expect(compareReferenceCase(referenceCase)).toHaveLength(storedValues.length);
  expect(failures(referenceCase)).toEqual([]);
});

test.each([
  ["rackingKn", 0.04, 0],
  ["rackingKn", 0.06, 1],
  ["baseCompressionKn", 0.07, 0],
  ["baseCompressionKn", 0.08, 1],
  ["swayMm", 0.4, 0],
  ["swayMm", 0.6, 1],
])("a %s that is off by %s gives %s failures", (quantity, offset, count) => {
  const altered = structuredClone(referenceCases()[0]);
  altered.expected.containers[0].fore[quantity] += offset;
  expect(failures(altered)).toHaveLength(count);
});
