import { z } from "zod";
import { DAMAGED_PARTS } from "../../lashing-core/model/register.ts";
import { isoDate, list } from "../files/bounded.ts";
import * as field from "../files/fields.ts";

export const MAX_DAMAGE_ENTRIES: number = 20_000;
export const MAX_LISTED: number = 1000;
export const MAX_PLATE_CODE_LENGTH: number = 20;
export const MAX_NOTE_LENGTH: number = 500;

const date = isoDate();
const note = z.string().max(MAX_NOTE_LENGTH).default("");
const coordinate = field.whole(0, 999);

const damageSchema = z
  .strictObject({
    id: z.string().min(1).max(200),
    part: z.enum(DAMAGED_PARTS),
    bay: coordinate,
    row: coordinate,
    level: z.enum(["deck", "hold"]).default("deck"),
    end: field.frameName,
    side: field.side.describe("Of the row, on which the eye or socket itself is"),
    eye: field.id.optional(),
    tier: coordinate.optional().describe("For a link: the tier of the container whose castings it holds"),
    strength: field.between(0, 1).describe("The share of its SWL that is left; 0 if it is missing"),
    date,
    note,
    unconfirmed: z.boolean().optional(),
    mark: z.string().max(200).optional(),
    closed: z.strictObject({ as: z.enum(["repaired", "withdrawn"]), date, note }).optional(),
  })
  .refine(({ part, eye }) => (part === "socket" || part === "link") === (eye === undefined), {
    path: ["eye"],
    message: "an eye or a rod names its eye, and a socket or a link none",
  })
  .refine(({ part, tier }) => (part === "link") === (tier !== undefined), {
    path: ["tier"],
    message: "only a link has one, and needs it",
  });

export const registerSchema = z.strictObject({
  damage: list(damageSchema, MAX_DAMAGE_ENTRIES).default([]),
  stock: list(z.strictObject({ fitting: field.id, count: field.whole(0, 10_000_000), date }), MAX_LISTED).default([]),
  plates: list(
    field.cscPlate.omit({ ratingKg: true }).extend({ sizeType: z.string().min(1).max(MAX_PLATE_CODE_LENGTH), date }),
    MAX_LISTED,
  ).default([]),
});
