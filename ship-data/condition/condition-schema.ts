import { z } from "zod";
import { MAX_FRAME_LASHINGS, MAX_TIERS } from "../../lashing-core/base/constants.ts";
import { MESSAGE_CODES } from "../../lashing-core/messages/catalogue.ts";
import { HANDLINGS, NORTH_ATLANTIC_ID, REQUEST_OUTCOMES, WEIGHING_FAULTS } from "../../lashing-core/model/condition.ts";
import { isoDate, list, record, sparseObject, text } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import {
  MAX_CONTAINERS,
  MAX_DETAILS,
  MAX_FILE_FINDINGS,
  MAX_FINDING_VALUES,
  MAX_LONG_TEXT_LENGTH,
  MAX_OVERHANG_M,
  MAX_SLOT_DEFECTS,
  MAX_SLOT_LASHINGS,
} from "../files/limits.ts";
import { registerSchema } from "./register-schema.ts";
import { bayNumbers, deckRoundSchema, lossDetailsSchema, securingCheckSchema } from "./sea-records-schema.ts";

export const CONDITION_FORMAT = "stackfast-condition/1";

const longText = z.string().max(MAX_LONG_TEXT_LENGTH);
const segments = list(longText, MAX_DETAILS).optional();
const coordinate = field.whole(0, 999);
const overhangM = field.between(0, MAX_OVERHANG_M).optional();
const position = z.strictObject({ bay: coordinate, row: coordinate, tier: coordinate });
const shipNamed = z.strictObject({ name: text.optional(), imo: text.optional(), callSign: text.optional() });
/** A value that is wrong still loads, so that it can be seen and put right. The check refuses it. */
const unchecked = z.number().nullable().default(null);

export const containerSchema = sparseObject({
  bay: coordinate.nullable(),
  row: coordinate.nullable(),
  tier: coordinate.nullable(),
  number: text.default(""),
  sizeType: text,
  massT: unchecked,
  massVerified: z.boolean().optional(),
  status: z.enum(["full", "empty"]).optional(),
  heightM: field.between(0.1, 5).optional(),
  widthM: field.widthM.optional(),
  postWidthM: field.widthM.optional(),
  cogHeightM: field.cogHeightM.optional(),
  floorHeightM: field.between(0, 5).optional().describe("Of a flat's floor, where over-width cargo begins"),
  breakbulkT: field.positive.optional().describe("The part of its weight that is breakbulk"),
  door: field.end.optional(),
  csc: field.cscPlate.optional(),
  overhang: z
    .strictObject({ topM: overhangM, foreM: overhangM, aftM: overhangM, portM: overhangM, starboardM: overhangM })
    .optional(),
  breakbulk: z.boolean().optional(),
  cargoSize: z
    .strictObject({ lengthM: field.positive, widthM: field.positive, heightM: field.positive })
    .optional()
    .describe("Of a piece of breakbulk"),
  leadingCell: position.optional().describe("The cell that has the weight and size of this piece of breakbulk"),
  bundled: list(text, MAX_DETAILS).optional(),
  temperatureC: z.number().optional(),
  dangerousGoods: list(z.strictObject({ imdgClass: text, unNumber: text }), MAX_DETAILS).optional(),
  loadPort: text.optional(),
  dischargePort: text.optional(),
  carrier: text.optional(),
  aboard: z.boolean().optional().describe("It stood in this cell at the last departure"),
  restowed: z.boolean().optional().describe("It came in with the ship in another cell, and has no port of loading"),
  instruction: z
    .strictObject({
      action: z.enum(HANDLINGS),
      to: position.optional(),
      toward: text.optional(),
    })
    .optional()
    .describe("What a MOVINS says to do with it"),
  bookedFor: shipNamed.optional().describe("In a list of verified weights, the ship that the weight was sent for"),
  segments,
  origin: text.optional(),
  doubt: text.optional(),
  unclearWeighing: z
    .strictObject({ fault: z.enum(WEIGHING_FAULTS), origin: text, besides: text.optional() })
    .optional(),
});

const shiftSchema = z
  .strictObject({ before: containerSchema.optional(), after: containerSchema.optional() })
  .refine(({ before, after }) => before || after, "needs `before` or `after`");

const takenOutSchema = z.strictObject({
  container: containerSchema,
  edited: z.boolean().optional(),
  original: containerSchema.optional(),
  seenDone: shiftSchema.optional(),
});

const answerSchema = shiftSchema.safeExtend({
  outcome: z.enum(REQUEST_OUTCOMES),
  shown: containerSchema.optional().describe("The container as the plan has it"),
  seenDone: z.boolean().optional(),
});

const eyePlace = { end: field.frameName, side: field.side, eye: field.id };

export const slotLashingSchema = z
  .strictObject({
    bay: coordinate,
    row: coordinate,
    level: z.literal("hold").optional().describe("Absent on deck"),
    pattern: field.id.optional(),
    rods: list(
      z.strictObject({ ...eyePlace, tier: field.whole(1, MAX_TIERS), casting: field.casting, rod: field.id }),
      4 * MAX_FRAME_LASHINGS,
    ).optional(),
    links: list(z.strictObject({ end: field.frameName, side: field.side, ...field.linkChoiceFields }), 256)
      .optional()
      .describe("Every link that the slot calls for. Only together with `rods`"),
    defects: list(
      z.strictObject({ ...eyePlace, part: z.enum(["eye", "rod"]), strength: field.between(0, 1) }),
      MAX_SLOT_DEFECTS,
    ).optional(),
  })
  .refine(({ rods, links }) => rods || !links, {
    path: ["links"],
    message: "needs `rods` beside it, which may be empty",
  });

export const findingSchema = z.strictObject({
  code: z.enum(MESSAGE_CODES),
  severity: z.enum(["exceeded", "error", "warning", "notice"]),
  text: longText,
  values: record(
    text,
    z.union([longText, z.number(), z.boolean(), z.null()]).optional(),
    MAX_FINDING_VALUES,
  ).optional(),
  bay: coordinate.optional(),
  row: coordinate.optional(),
  tier: coordinate.optional(),
});

export const conditionSchema = z.strictObject({
  $schema: text.optional(),
  format: z.literal(CONDITION_FORMAT),
  title: text,
  voyage: text.default(""),
  port: text.optional().describe("The port that the ship leaves"),
  nextPort: text.optional(),
  date: isoDate().optional().describe("The day of departure"),
  rotation: list(text, MAX_CONTAINERS).optional().describe("The ports of discharge, as the officer has ordered them"),
  ship: shipNamed.default({}),
  gmM: unchecked,
  draughtM: unchecked,
  speedKn: unchecked,
  arrivalGmM: z.number().optional(),
  arrivalDraughtM: z.number().optional(),
  seaArea: text.default(NORTH_ATLANTIC_ID),
  antiRollTankInService: z.boolean().optional().describe("Unless true, the tank's factor is not used"),
  figuresFrom: z
    .strictObject({ file: longText, time: longText.optional(), gmM: z.number(), draughtM: z.number() })
    .optional()
    .describe("The loading computer's file that gave GM and draught"),
  rollGyrationM: z.number().optional().describe("In place of the ship data's roll radius of gyration"),
  confirmedForImo: text
    .optional()
    .describe("The ship that the officer has confirmed the plan for, though it names another"),
  securingChecks: list(securingCheckSchema, MAX_CONTAINERS)
    .optional()
    .describe("The breakbulk whose securing an officer has checked by the Cargo Securing Manual"),
  atSea: z
    .strictObject({
      sailedLashings: list(slotLashingSchema, MAX_SLOT_LASHINGS),
      figuresOn: isoDate().optional().describe("The day on which GM or draught was last entered"),
      baysOutOfReach: bayNumbers.optional(),
      rounds: list(deckRoundSchema, MAX_CONTAINERS).optional(),
      lost: list(containerSchema, MAX_CONTAINERS).optional(),
      loss: lossDetailsSchema.optional(),
      corrected: list(containerSchema, MAX_CONTAINERS)
        .optional()
        .describe("The containers whose weight, size or plate has been changed, with the values that they sailed with"),
    })
    .optional()
    .describe("Only in the ship between two ports: what has happened since she sailed"),
  fromSea: z
    .strictObject({
      lashings: list(slotLashingSchema, MAX_SLOT_LASHINGS),
      lost: list(containerSchema, MAX_CONTAINERS).describe("On the last passage or an earlier one"),
      corrected: list(z.strictObject({ sailed: containerSchema, taken: containerSchema }), MAX_CONTAINERS).optional(),
    })
    .optional()
    .describe("What this departure has taken over from the ship at sea"),
  arrivalStow: field
    .whole(0, 2 ** 32)
    .optional()
    .describe("The checksum of the stow that a stowage instruction was applied to"),
  acknowledged: list(z.strictObject({ facts: longText, date: isoDate() }), MAX_CONTAINERS)
    .optional()
    .describe("The warnings that the officer has dealt with"),
  containers: list(containerSchema, MAX_CONTAINERS),
  blockedCells: list(position.extend({ by: position.optional(), segments }), MAX_CONTAINERS)
    .optional()
    .describe("The cells that the plan marks as lost. `by` is the cell of the cargo that takes their room"),
  lashings: list(slotLashingSchema, MAX_SLOT_LASHINGS).default([]),
  register: registerSchema.optional().describe("The entries of the ship's gear register that apply"),
  received: z
    .strictObject({
      originals: list(containerSchema, MAX_CONTAINERS).describe("The plan's containers that were changed or removed"),
      removed: list(containerSchema, MAX_CONTAINERS)
        .optional()
        .describe("Those changed and then removed, as they last were"),
      edited: list(field.whole(0, MAX_CONTAINERS), MAX_CONTAINERS).describe("The indexes of those changed or added"),
      late: z.boolean().optional().describe("The record began later than the plan came in"),
      seenDone: list(shiftSchema, MAX_CONTAINERS).optional().describe("The requests that the officer has seen done"),
      lost: list(takenOutSchema, MAX_CONTAINERS).optional().describe("Taken out because they were lost at sea"),
    })
    .optional()
    .describe("How the containers differ from the plan as it was received"),
  answers: list(answerSchema, 2 * MAX_CONTAINERS)
    .optional()
    .describe("What its plan made of the requests before it"),
  fileFindings: list(findingSchema, MAX_FILE_FINDINGS).default([]),
  headerSegments: segments,
});
