import { z } from "zod";
import { MAX_FRAME_LASHINGS, MAX_TIERS } from "../../lashing-core/constants.ts";
import { MESSAGE_CODES } from "../../lashing-core/messages/catalogue.ts";
import { type Condition, NORTH_ATLANTIC_ID, WEIGHING_FAULTS } from "../../lashing-core/model/condition.ts";
import { withStoredSizes } from "../edifact/stored-sizes.ts";
import * as field from "../files/fields.ts";
import { expectFormat, memberOf, validate } from "../files/json.ts";
import { MAX_OVERHANG_M, refuseManyContainers } from "../files/limits.ts";
import { registerSchema } from "./register-schema.ts";
import { storedContainer, storedFinding } from "./stored-text.ts";

const CONDITION_FORMAT = "stackfast-condition/1";

const text = z.string();
const coordinate = field.whole(0, 999);
const overhangM = field.between(0, MAX_OVERHANG_M).optional();
/** A value that is wrong still loads, so that it can be seen and put right. The check refuses it. */
const unchecked = z.number().nullable().default(null);

const containerSchema = z.strictObject({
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
  door: field.end.optional(),
  csc: field.cscPlate.optional(),
  overhang: z
    .strictObject({ topM: overhangM, foreM: overhangM, aftM: overhangM, portM: overhangM, starboardM: overhangM })
    .optional(),
  breakbulk: z.boolean().optional(),
  bundled: z.array(text).optional(),
  temperatureC: z.number().optional(),
  dangerousGoods: z.array(z.strictObject({ imdgClass: text, unNumber: text })).optional(),
  loadPort: text.optional(),
  dischargePort: text.optional(),
  carrier: text.optional(),
  segments: z.array(text).optional(),
  origin: text.optional(),
  doubt: text.optional(),
  unclearWeighing: z
    .strictObject({ fault: z.enum(WEIGHING_FAULTS), origin: text, besides: text.optional() })
    .optional(),
});

const eyePlace = { end: field.frameName, side: field.side, eye: field.id };

const slotLashingSchema = z.strictObject({
  bay: coordinate,
  row: coordinate,
  pattern: field.id.optional(),
  rods: z
    .array(z.strictObject({ ...eyePlace, tier: field.whole(1, MAX_TIERS), casting: field.casting, rod: field.id }))
    .max(4 * MAX_FRAME_LASHINGS)
    .optional(),
  defects: z
    .array(z.strictObject({ ...eyePlace, part: z.enum(["eye", "rod"]), strength: field.between(0, 1) }))
    .optional(),
});

const findingSchema = z.strictObject({
  code: z.enum(MESSAGE_CODES),
  severity: z.enum(["exceeded", "error", "warning", "notice"]),
  text,
  values: z.record(z.string(), z.union([text, z.number(), z.boolean(), z.null()]).optional()).optional(),
  bay: coordinate.optional(),
  row: coordinate.optional(),
  tier: coordinate.optional(),
});

export const conditionSchema = z.strictObject({
  $schema: text.optional(),
  format: z.literal(CONDITION_FORMAT),
  title: text,
  voyage: text.default(""),
  ship: z.strictObject({ name: text.optional(), imo: text.optional(), callSign: text.optional() }).default({}),
  gmM: unchecked,
  draughtM: unchecked,
  speedKn: unchecked,
  seaArea: text.default(NORTH_ATLANTIC_ID),
  containers: z.array(containerSchema),
  lashings: z.array(slotLashingSchema).default([]),
  register: registerSchema.optional().describe("The entries of the ship's gear register that apply"),
  fileFindings: z.array(findingSchema).default([]),
  headerSegments: z.array(text).optional(),
});

export function parseCondition(value: unknown): Condition {
  expectFormat("loading condition", CONDITION_FORMAT, value);
  const containers = memberOf(value, "containers");
  if (Array.isArray(containers)) refuseManyContainers(containers.length);
  const { $schema: _, fileFindings, ...condition } = validate("loading condition", conditionSchema, value);
  return {
    ...condition,
    containers: condition.containers.map((container) => storedContainer(withStoredSizes(container))),
    fileFindings: fileFindings.map(storedFinding),
  };
}

/** One container to a line, which keeps a large condition small and easy to compare. */
export function writeCondition(condition: Condition): string {
  const members = Object.entries(condition).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const listed = Array.isArray(value) && value.length > 0;
    const body = listed
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
    return [`  "${key}": ${body}`];
  });
  return `{\n${members.join(",\n")}\n}\n`;
}
