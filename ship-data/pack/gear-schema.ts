import { z } from "zod";
import { MAX_TIERS } from "../../lashing-core/base/constants.ts";
import { LINK_TYPES } from "../../lashing-core/model/gear.ts";
import { list, record } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import { MAX_NAMED_ENTRIES } from "../files/limits.ts";

const loose = { name: field.label, stock: field.whole(0, 10_000_000).optional() };
const byId = <Entry extends z.ZodType>(entry: Entry): z.ZodDefault<z.ZodRecord<typeof field.id, Entry>> =>
  record(field.id, entry, MAX_NAMED_ENTRIES).default({});

export const gearSchema = z.strictObject({
  locks: byId(
    z.strictObject({
      ...loose,
      type: z.enum(["manual", "semi-automatic", "fully-automatic", "cone"]),
      ...field.lockFields,
    }),
  ),
  rods: byId(
    z.strictObject({
      ...loose,
      material: z.enum(["rod", "wire", "chain"]).default("rod"),
      diameterMm: field.diameterMm,
      swlKn: field.swl,
      modulusMpa: field.modulusMpa.optional(),
      turnbuckle: field.id,
      workingLengthM: field.range(field.positive).describe("From eye to casting, with the turnbuckle"),
      slackReducing: z.boolean().default(false),
      pretensionKn: field.nonNegative
        .max(5, "gear that needs more than 5 kN of pretension is not supported")
        .optional(),
    }),
  ),
  turnbuckles: byId(z.strictObject({ ...loose, swlKn: field.swl })),
  eyes: byId(z.strictObject({ name: field.label, swlKn: field.swl })),
  foundations: byId(z.strictObject({ name: field.label, ...field.foundationFields })),
  links: record(
    field.id,
    z.strictObject({
      ...loose,
      type: z.enum(LINK_TYPES),
      ...field.linkFields,
      reachM: field.between(0, 3).default(0.5).describe("The widest gap between two containers that it spans"),
    }),
    MAX_NAMED_ENTRIES,
  ).optional(),
});

export const eyeSetsSchema = byId(
  z.strictObject({
    name: field.label.optional(),
    bridge: z
      .strictObject({
        platformsM: list(field.between(0, 40), 10)
          .min(1)
          .describe("From level 0 up, above the base of the bay's first tier"),
        offEndM: field
          .range(field.between(0, 6))
          .optional()
          .describe("From where to where it stands, off the end of a 40' (of a 20' in an odd bay)"),
        alphaRef: z
          .union([z.literal("rule"), list(field.alphaRef, 100)], 'must be "rule" or one calibrated value per platform')
          .describe('"rule" declares that the bridge meets NR625 Ch 11 Sec 4, 8.3.2'),
        platformLimitsKn: list(field.swl, 10)
          .optional()
          .describe("For each platform: the transverse load that the rods of one bay may put on it"),
      })
      .optional(),
    eyes: record(
      field.id,
      z.strictObject({
        name: field.label.optional(),
        xM: field.between(0, 5).describe("Off the end face"),
        yM: field.between(-8, 8).describe("From the stack's centre, for the rod to the port casting"),
        zM: field.between(-5, 5).default(0).describe("Above its platform, or above the stack's floor"),
        bridgeLevel: field.whole(0, 9).optional(),
        gear: field.id,
      }),
      MAX_NAMED_ENTRIES,
    ).default({}),
  }),
);

const places = {
  ends: list(field.frameName, 4).min(1).default(["fore", "aft"]),
  sides: z.enum(["both", "outboard", "port", "starboard"]).default("both"),
};

export const patternsSchema = byId(
  z.strictObject({
    name: field.label,
    rods: list(
      z.strictObject({
        eye: field.id,
        tier: field.whole(1, MAX_TIERS),
        casting: field.casting,
        rod: field.id,
        ...places,
      }),
      32,
    ),
    links: list(z.strictObject({ ...field.linkChoiceFields, ...places }), 32).optional(),
  }),
);
