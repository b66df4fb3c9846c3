import { z } from "zod";
import { list } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import { ROW_LIST } from "./rows.ts";

const tier = field.whole(0, 199);
const heightM = field.between(0, 150);
const rows = z.string().max(400, { abort: true }).regex(ROW_LIST, 'must list rows like "00-08, 11, 12"');
const stackMassT = field.positive.max(2000).optional();

/** What can be said of one stack. A section says it of all its rows, an exception of some. */
const stackFields = {
  bottomTier: tier.describe("The lowest tier, if above the section's first"),
  foreBottomTier: tier.describe("At the fore end only, where the hull steps"),
  aftBottomTier: tier,
  foreFloorZM: heightM.describe("In place of whole standard tiers above baseZM"),
  aftFloorZM: heightM,
  topTier: tier,
  maxTopZM: heightM.describe("The height limit: the highest permitted top of cargo above the baseline"),
  lengthsFt: list(z.literal([20, 40, 43, 45, 48, 49, 53]), 100).min(1),
  overlengthFromTier: tier.describe("The lowest tier for containers longer than 40'"),
  fortyFiveSupport: z.enum(["end", "intermediate"]),
  massLimitsT: z
    .strictObject({
      20: stackMassT,
      40: stackMassT,
      43: stackMassT,
      45: stackMassT,
      48: stackMassT,
      49: stackMassT,
      53: stackMassT,
    })
    .describe("By length. A longer container without its own limit takes that of the 40'"),
  twentyMassLimitsT: z
    .strictObject({ fore: stackMassT, aft: stackMassT })
    .describe("Where the two 20' columns of a slot differ"),
  mixedMassLimitT: field.positive.max(2000).describe("For both 20' columns and the tiers over them together"),
  guideWidthM: field
    .between(2.438, 3)
    .describe("Between the cell guides; 25 mm more than a standard container unless given"),
  twentyOffsetM: field.between(3.029, 6).describe("From the bay's centre to the centre of a 20' that stands alone"),
  mixedStackSockets: z
    .boolean()
    .describe("With a greater twentyOffsetM: there are also sockets for two 20' under a 40'"),
  door: field.end,
  reeferTiers: list(tier, 100).describe("The tiers with a reefer plug. A live reefer elsewhere gives a warning"),
  foreReeferTiers: list(tier, 100).describe(
    "In place of reeferTiers, for the fore 20' bay. A 40' can use either half's",
  ),
  aftReeferTiers: list(tier, 100),
  lock: field.id,
  topLock: field.id.describe("Under the top tier, where `lock` is a cone"),
  foundation: field.id,
  midGuides: z.boolean().describe("Cell guides hold 20' containers at both ends"),
  cellGuides: z.boolean().describe("True in a hold and false on deck, unless given"),
  guidesTopZM: heightM.describe("The top of cell guides on deck, above the baseline"),
  athwartships: z.boolean().describe("The containers lie across the ship, with their fore end to port"),
  lineLoad: field.lineLoad.describe("The lowest containers rest on bearers"),
  links: list(field.id, 20).describe("The kinds of link that the stack can take"),
  portButtressesZM: list(heightM, 30).describe("Where the hull on its port side takes a buttress, above the baseline"),
  starboardButtressesZM: list(heightM, 30),
  uncalculated: z.enum(["bridge-fittings", "buttresses", "athwartships", "line-load"]),
  eyes: z.partialRecord(field.frameName, field.id).describe("The eye set at each end"),
  pattern: field.id.describe("The standard lashing pattern"),
};

export const stackSettingsSchema = z.strictObject(stackFields).partial();

const exceptionSchema = stackSettingsSchema.extend({ rows, yM: field.between(-50, 50).optional() });

export const layoutSchema = stackSettingsSchema.extend(
  z
    .strictObject({
      rows,
      rowSpacingM: field.between(2.438, 20),
      centreRow: z.boolean().describe("Whether a row stands on the centreline; by default, whether `rows` has 00"),
      firstTier: tier,
      baseZM: heightM.describe("The bottom of the first tier above the baseline"),
      hatchCovers: list(
        z.strictObject({
          portYM: z.number(),
          starboardYM: z.number(),
          depthM: field.between(0.05, 3),
          maxLoadT: field.positive.max(20_000).optional().describe("For all the containers on it together"),
        }),
        20,
      ),
      except: list(exceptionSchema, 200).describe("Later entries win"),
    })
    .partial().shape,
);

/** The deck or the hold of one bay: a shared layout, and what differs from it. */
export const sectionSchema = layoutSchema.extend({ layout: field.id.optional() });

export type StackSettings = z.output<typeof stackSettingsSchema>;
export type Section = z.output<typeof sectionSchema>;
