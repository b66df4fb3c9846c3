import fc from "fast-check";
import { expect, test } from "vitest";
import { cellFieldFinder, fieldOf } from "./columns.ts";

test("the quick search of a list's cells finds what fieldOf finds", () => {
  const pieces = ["Bay", "Weight", "VGM", "ISO", "Container", "No", "kg", "t", " ", "_", "(", ")", "[", "]", "1", "20"];
  const fieldIn = cellFieldFinder();
  expect(fieldIn("Weight (1000 kg)")).toBe("mass");
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }),
      (text) => fieldIn(text) === fieldOf(text),
    ),
    { numRuns: 5000 },
  );
});
