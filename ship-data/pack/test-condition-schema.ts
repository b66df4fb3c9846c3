import { z } from "zod";
import { conditionSchema } from "../condition/condition-schema.ts";
import { isRecordOf, list, record, text, withShortcut } from "../files/bounded.ts";
import * as field from "../files/fields.ts";

const MAX_STACKS = 60_000;
const MAX_PLACES = 2000;
const MAX_QUANTITIES = 200;

/** A value, or a value and its limit. */
const reading = z.union([z.number(), z.tuple([z.number(), z.number()])]);
function isReading(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 2 && value.every(Number.isFinite) : Number.isFinite(value);
}

/** By place, then by quantity. They are most of a pack, so they have a shortcut. */
const readings = withShortcut(record(text, record(text, reading, MAX_QUANTITIES), MAX_PLACES), (places) =>
  isRecordOf(places, MAX_PLACES, (place) => isRecordOf(place, MAX_QUANTITIES, isReading)),
);

const results = {
  stacks: record(
    text,
    z.strictObject({ verdict: z.enum(["within-limits", "exceeded", "not-checked"]).optional(), readings }),
    MAX_STACKS,
  ),
};

export const testConditionSchema = z.strictObject({
  condition: conditionSchema,
  approved: z
    .strictObject({ calculationVersion: field.whole(1, 100_000), ...results })
    .optional()
    .describe("Written by pack seal"),
  references: list(z.strictObject({ program: field.label, ...results }), 10)
    .optional()
    .describe("Results of another program"),
});

export type TestCondition = z.output<typeof testConditionSchema>;
export type StoredResults = NonNullable<TestCondition["approved"]>["stacks"];
export type Reading = z.output<typeof reading>;
