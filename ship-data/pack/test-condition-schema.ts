import { z } from "zod";
import { conditionSchema } from "../condition/condition-file.ts";
import * as field from "../files/fields.ts";

/** A value, or a value and its limit. */
const reading = z.union([z.number(), z.tuple([z.number(), z.number()])]);
/** By place, then by quantity. */
const readings = z.record(z.string(), z.record(z.string(), reading));

const results = {
  stacks: z.record(
    z.string(),
    z.strictObject({ verdict: z.enum(["within-limits", "exceeded", "not-checked"]).optional(), readings }),
  ),
};

export const testConditionSchema = z.strictObject({
  condition: conditionSchema,
  approved: z
    .strictObject({ calculationVersion: field.whole(1, 100_000), ...results })
    .optional()
    .describe("Written by pack seal"),
  references: z
    .array(z.strictObject({ program: field.label, ...results }))
    .max(10)
    .optional()
    .describe("Results of another program"),
});

export type TestCondition = z.output<typeof testConditionSchema>;
export type StoredResults = NonNullable<TestCondition["approved"]>["stacks"];
export type Reading = z.output<typeof reading>;
