import { expect, test } from "vitest";
import { calculateStackCase } from "../lashing-core/stack/reference-result.ts";
import { referenceCases } from "./reference-cases.ts";

function toleranceOf(key, expected) {
  if (key.endsWith("Kn")) return Math.max(0.05, 0.001 * Math.abs(expected));
  return key === "swayMm" ? 0.5 : 0.002;
}

function expectMatch(actual, expected, path) {
  for (const [key, value] of Object.entries(expected)) {
    if (typeof value === "object") expectMatch(actual[key], value, `${path}.${key}`);
    else if (typeof value === "string") expect(actual[key]).toBe(value);
    else expect(Math.abs(actual[key] - value), `${path}.${key}`).toBeLessThanOrEqual(toleranceOf(key, value));
  }
}

test("there are 33 reference cases", () => {
  expect(referenceCases()).toHaveLength(33);
});

test.each(referenceCases())("$name matches", ({ name, stackCase, expected }) => {
  expectMatch(calculateStackCase(stackCase), expected, name);
});
