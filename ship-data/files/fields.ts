import { z } from "zod";
import { MAX_TIERS } from "../../lashing-core/base/constants.ts";
import { MAX_OPEN_LENGTHWISE_RACKING_KN } from "../../lashing-core/rules/shared/box-limits.ts";
import { patterned } from "./bounded.ts";

// The pieces that pack, condition and stack case share.

export const positive = z.number().positive();
export const nonNegative = z.number().nonnegative();
export const between = (min: number, max: number): z.ZodNumber => z.number().min(min).max(max);
export const whole = (min: number, max: number): z.ZodNumber => z.number().int().min(min).max(max);
export const id = patterned(
  /^[a-z0-9][\w.-]{0,59}$/i,
  60,
  "must be up to 60 letters, digits, dots, dashes or underscores",
);
export const label = z.string().trim().min(1).max(200);
export const end = z.enum(["fore", "aft"]);
export const side = z.enum(["port", "starboard"]);
export const frameName = z.enum(["fore", "aft", "mid-fore", "mid-aft"]);
export const casting = z.enum(["top", "bottom"]);
export const swl = z.number().positive().max(10_000);
export const widthM = between(2, 3);
export const cogHeightM = between(0.05, 15);
export const diameterMm = between(5, 100);
export const modulusMpa = between(10_000, 250_000);
export const cornerSpacingM = between(2, 2.6);
export const rollReduction = z.number().positive().max(1);
export const alphaRef = z.number().positive().max(1);

export const range = (bound: z.ZodNumber): z.ZodType<{ min: number; max: number }, { min: number; max: number }> =>
  z.strictObject({ min: bound, max: bound }).refine(({ min, max }) => min <= max, "min is above max");

export const hullFields = {
  ruleLengthM: between(30, 5000),
  breadthM: between(5, 100),
  blockCoefficient: between(0.3, 1),
  waterplaneCoefficient: between(0.3, 1),
  bilgeKeel: z.boolean(),
};

export const waves = z.strictObject({
  a0: positive,
  a1: nonNegative,
  e1: positive,
  a2: nonNegative,
  e2: positive,
  lcM: positive,
});

export const lockStrengthFields = {
  swlTensionKn: between(0, 10_000),
  swlShearKn: swl,
  holdsStraightLift: z
    .boolean()
    .optional()
    .describe("False for an automatic twistlock that lets go under a straight lift. KR allows it no tension"),
};

export const lockFields = {
  heightM: between(0, 0.3),
  verticalGapMm: between(0, 100),
  horizontalGapMm: between(0, 100),
  ...lockStrengthFields,
};

export const foundationFields = { swlCompressionKn: swl, swlTensionKn: between(0, 10_000) };

export const rackingStiffness = z.strictObject({ door: between(0.1, 1000), wall: between(0.1, 1000) });

export const cscPlate = z.strictObject({
  stackingKg: between(1, 1_000_000).optional(),
  rackingKg: between(1, 100_000).optional(),
  ratingKg: between(1000, 100_000).optional(),
});

export const containerLimits = z
  .strictObject({
    rackingKn: swl,
    lengthwiseRackingKn: swl,
    openLengthwiseRackingKn: positive.max(MAX_OPEN_LENGTHWISE_RACKING_KN),
    postKn: swl,
    fortyFivePostKn: swl,
    liftingKn: swl,
    topCornerKn: swl,
    bottomCornerKn: swl,
    castingAcrossKn: swl,
    castingVerticalKn: swl,
    castingResultantKn: swl,
  })
  .partial()
  .default({})
  .describe("In place of the rule's");

export const linkFields = {
  stiffnessKnMm: between(0.1, 10_000),
  tensionGapMm: between(0, 1000).describe("The free play before it takes tension"),
  compressionGapMm: between(0, 1000),
  swlTensionKn: between(0, 10_000).describe("0 if it takes no tension"),
  swlCompressionKn: between(0, 10_000),
};

export const linkChoiceFields = {
  link: id,
  tier: z
    .union([whole(1, MAX_TIERS), z.literal("top")], 'must be a tier from 1, or "top"')
    .describe("From 1 at the bay's first tier, or the stack's highest"),
  casting,
};

export const lineLoad = z.strictObject({
  limitKnM: swl.describe("Per metre of the bearer under one side of a container"),
  bearerLengthM: between(0.1, 20).optional().describe("The container's length unless given"),
});
