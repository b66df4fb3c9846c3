import { z } from "zod";
import { POSITION_KINDS } from "../../lashing-core/model/sea-records.ts";
import { isoDate, isoDateTime, list, text } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import { MAX_CONTAINERS } from "../files/limits.ts";

export const bayNumbers = list(field.whole(0, 999), 1000);

export const securingCheckSchema = z.strictObject({
  flats: list(text, MAX_CONTAINERS).describe("The piece's flats as they were. The check lapses when one changes"),
  officer: text.min(1),
  date: isoDate(),
});

export const deckRoundSchema = z.strictObject({
  bays: bayNumbers,
  from: isoDateTime,
  to: isoDateTime,
  officer: text,
  damage: field.whole(0, MAX_CONTAINERS).describe("How many entries of damage were made"),
});

export const lossDetailsSchema = z.strictObject({
  callSign: text.optional(),
  mmsi: text.optional(),
  timeUtc: text.optional(),
  position: text.optional(),
  positionKind: z.enum(POSITION_KINDS).optional(),
  spill: text.optional(),
  weather: text.optional(),
  seaState: text.optional(),
  drift: text.optional(),
  final: z.boolean().optional().describe("The count has been verified"),
});
