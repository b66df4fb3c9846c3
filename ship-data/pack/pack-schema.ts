import { z } from "zod";
import { CORNER_SPACING_M } from "../../lashing-core/constants.ts";
import { methodOf } from "../../lashing-core/rules/rule-sets.ts";
import * as field from "../files/fields.ts";
import { ruleSchema } from "../files/rule-schema.ts";
import { eyeSetsSchema, gearSchema, patternsSchema } from "./gear-schema.ts";
import { sealSchema } from "./seal.ts";
import { layoutSchema, sectionSchema } from "./section-schema.ts";
import { testConditionSchema } from "./test-condition-schema.ts";

export const PACK_FORMAT = "stackfast-pack/1";

const asWritten = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(PACK_FORMAT),
  ship: z.strictObject({
    name: field.label,
    imo: z.string().regex(/^\d{7}$/, "must be seven digits, in quotes"),
    callSign: z.string().trim().max(12),
    fictional: z.boolean().default(false),
  }),
  revision: z.strictObject({
    number: field.whole(0, 100_000),
    date: z.iso.date("must be a date like 2026-01-31"),
    note: z.string().max(2000).optional(),
  }),
  particulars: z.strictObject({
    ...field.hullFields,
    depthM: field.between(2, 60),
    rollGyrationM: field.positive.optional().describe("0.35 of the breadth unless given"),
    rollReduction: field.rollReduction.default(1).describe("The approved anti-roll-tank factor"),
  }),
  notation: z.enum(["LASHING", "LASHING-WW", "LASHING (specific area)"]),
  rule: ruleSchema.optional().describe("The source of the accelerations; NR625 unless given"),
  seaAreas: z
    .record(field.id, z.strictObject({ name: field.label, waves: field.waves }))
    .default({})
    .describe("Besides the North Atlantic"),
  ranges: z.strictObject({
    draughtM: field.range(field.positive),
    gmM: field.range(field.positive),
    speedKn: field.range(field.nonNegative),
    manualGmM: field.range(field.positive).optional().describe("What the Cargo Securing Manual's tables cover"),
  }),
  method: z
    .strictObject({
      cornerSpacingM: field.cornerSpacingM.default(CORNER_SPACING_M),
      sideShelterGapM: field.between(0, 5).default(1),
      endShelterGapM: field.between(0, 6).default(3),
      rackingStiffness: field.rackingStiffness.optional(),
    })
    .prefault({}),
  containerLimits: field.containerLimits,
  gear: gearSchema,
  eyeSets: eyeSetsSchema,
  patterns: patternsSchema,
  layouts: z.record(field.id, layoutSchema).default({}),
  bays: z
    .array(
      z.strictObject({
        bay: field.whole(1, 999).describe("Even for a 40' bay with its two halves, odd for a 20' bay on its own"),
        xM: field.between(-50, 5050).describe("Its centre, forward of the aft end of the rule length"),
        unprotectedForward: z.boolean().default(false).describe("In the forward block, with no accepted breakwater"),
        deck: sectionSchema.optional(),
        hold: sectionSchema.optional(),
      }),
    )
    .min(1)
    .max(300),
  deckhouses: z
    .array(
      z
        .strictObject({
          name: field.label,
          aftXM: z.number(),
          foreXM: z.number(),
          portYM: z.number(),
          starboardYM: z.number(),
          topZM: field.positive,
        })
        .refine(
          (house) => house.aftXM < house.foreXM && house.starboardYM < house.portYM,
          "aftXM must be below foreXM, and starboardYM below portYM",
        ),
    )
    .max(50)
    .default([]),
  assumptions: z
    .array(z.strictObject({ id: field.id, text: z.string().max(500), confirmed: z.boolean() }))
    .max(100)
    .default([])
    .describe("Typical values that stand in for the ship's own. A pack with an open one cannot be sealed"),
  testConditions: z.array(testConditionSchema).max(100).default([]),
  seal: sealSchema.optional(),
});

export const packSchema = asWritten.transform((pack) => ({
  ...pack,
  containerLimits: { ...methodOf(pack).containerLimits, ...pack.containerLimits },
}));

export type Pack = z.output<typeof packSchema>;
/** A pack as written, before defaults are filled in. */
export type PackFile = z.input<typeof packSchema>;
