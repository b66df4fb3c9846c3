import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { sparseObject } from "./bounded.ts";

test("a sparse object reads each item of a list as a strict object does, whatever came before it", () => {
  const shape = {
    bay: z.number().max(2).nullable(),
    name: z.string().trim().default("none"),
    flag: z.boolean().optional(),
    size: z.strictObject({ m: z.number() }).optional(),
  };
  const [sparse, strict] = [sparseObject(shape), z.strictObject(shape)];
  const item = fc.record(
    {
      flag: fc.constantFrom(true, 1),
      bay: fc.constantFrom(1, 2, 3, null, "a"),
      name: fc.constantFrom("a", " a", 1),
      size: fc.constantFrom({ m: 1 }, { m: "a" }),
      other: fc.constant(1),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  const read = (schema, value) => schema.safeParse(value).data;
  fc.assert(
    fc.property(fc.array(item, { minLength: 8 }), (items) => {
      expect(items.map((each) => read(sparse, each))).toEqual(items.map((each) => read(strict, each)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
