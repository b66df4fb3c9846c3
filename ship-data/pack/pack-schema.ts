import { z } from "zod";
import { CORNER_SPACING_M } from "../../lashing-core/base/constants.ts";
import { GUIDE_TYPES, SERVICES } from "../../lashing-core/model/ship.ts";
import { methodOf, notationsOf, RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { isoDate, list, patterned, record, text } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import { MAX_FILE_BYTES, MAX_NAMED_ENTRIES } from "../files/limits.ts";
import { ruleSchema } from "../files/rule-schema.ts";
import { eyeSetsSchema, gearSchema, patternsSchema } from "./gear-schema.ts";
import { sealSchema } from "./seal.ts";
import { layoutSchema, sectionSchema } from "./section-schema.ts";
import { testConditionSchema } from "./test-condition-schema.ts";

export const PACK_FORMAT = "stackfast-pack/1";

const asWritten = z.strictObject({
  $schema: text.optional(),
  format: z.literal(PACK_FORMAT),
  ship: z.strictObject({
    name: field.label,
    imo: patterned(/^\d{7}$/, 7, "must be seven digits, in quotes"),
    callSign: z.string().trim().max(12),
    fictional: z.boolean().default(false),
  }),
  revision: z.strictObject({
    number: field.whole(0, 100_000),
    date: isoDate("must be a date like 2026-01-31"),
    note: z.string().max(2000).optional(),
    previous: z
      .strictObject({
        number: field.whole(0, 100_000),
        checksum: field.label,
        data: z.string().max(MAX_FILE_BYTES).describe("Its ship data as JSON, without the test conditions"),
      })
      .optional()
      .describe("Written by Stackfast: the signed revision before this one, for the printed list of changes"),
  }),
  particulars: z.strictObject({
    ...field.hullFields,
    depthM: field.between(2, 60),
    rollGyrationM: field.positive.optional().describe("0.35 of the breadth unless given"),
    rollReduction: field.rollReduction.default(1).describe("The approved anti-roll-tank factor"),
  }),
  notation: z.enum([...new Set(RULE_SETS.flatMap(notationsOf))]),
  service: z
    .enum(SERVICES)
    .optional()
    .describe(
      "The class's service notation. Under NR625 a ship that is only equipped for containers needs its approved table",
    ),
  rule: ruleSchema.optional().describe("The method, or the source of the accelerations; NR625 unless given"),
  seaAreas: record(field.id, z.strictObject({ name: field.label, waves: field.waves }), MAX_NAMED_ENTRIES)
    .default({})
    .describe("Besides the North Atlantic"),
  routes: list(field.id, 50)
    .optional()
    .describe("Under KR with the notation LS(CL, RS): the routes of the Cargo Securing Manual"),
  ranges: z.strictObject({
    draughtM: field.range(field.positive),
    gmM: field.range(field.positive),
    speedKn: field.range(field.nonNegative),
    manualGmM: field.range(field.positive).optional().describe("What the Cargo Securing Manual's tables cover"),
    rollGyrationM: field
      .range(field.positive)
      .optional()
      .describe("Within it, a condition may give its own roll radius of gyration"),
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
  openTypesInGuides: list(z.enum(GUIDE_TYPES), 4)
    .optional()
    .describe("The types that the Cargo Securing Manual permits in 20' columns in 40' guides"),
  gear: gearSchema,
  eyeSets: eyeSetsSchema,
  patterns: patternsSchema,
  layouts: record(field.id, layoutSchema, MAX_NAMED_ENTRIES).default({}),
  bays: list(
    z.strictObject({
      bay: field.whole(1, 999).describe("Even for a 40' bay with its two halves, odd for a 20' bay on its own"),
      xM: field.between(-50, 5050).describe("Its centre, forward of the aft end of the rule length"),
      unprotectedForward: z
        .boolean()
        .optional()
        .describe(
          "In the forward block, with no accepted breakwater. Unless given, true of the foremost deck bay if it lies forward of 0.75 L",
        ),
      deck: sectionSchema.optional(),
      hold: sectionSchema.optional(),
    }),
    300,
  ).min(1),
  deckhouses: list(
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
    50,
  ).default([]),
  assumptions: list(z.strictObject({ id: field.id, text: z.string().max(500), confirmed: z.boolean() }), 100)
    .default([])
    .describe("Typical values that stand in for the ship's own. Ship data with an open one cannot be signed"),
  testConditions: list(testConditionSchema, 100).default([]),
  seal: sealSchema.optional(),
});

export const packSchema = asWritten.transform((pack) => ({
  ...pack,
  containerLimits: { ...methodOf(pack).containerLimits, ...pack.containerLimits },
}));

export type Pack = z.output<typeof packSchema>;
/** A pack as written, before defaults are filled in. */
export type PackFile = z.input<typeof packSchema>;
