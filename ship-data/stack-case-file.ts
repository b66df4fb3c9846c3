import { z } from "zod";
import { CALCULATION_VERSION } from "../lashing-core/calculations.ts";
import {
  CORNER_SPACING_M,
  FORTY_LENGTH_M,
  ISO_WIDTH_M,
  MAX_FRAME_LASHINGS,
  MAX_TIERS,
  TWENTY_LENGTH_M,
} from "../lashing-core/constants.ts";
import { defaultRollGyrationM } from "../lashing-core/rules/bv-nr625-2021/motions.ts";
import { NORTH_ATLANTIC } from "../lashing-core/rules/bv-nr625-2021/waves.ts";
import { methodOf, ruleSetOf } from "../lashing-core/rules/rule-sets.ts";
import type { Stack, StackCase } from "../lashing-core/stack/stack-case.ts";
import { list, text } from "./files/bounded.ts";
import * as field from "./files/fields.ts";
import { expectFormat, type Problem, parseJson, problemsError, validate } from "./files/json.ts";
import { ruleSchema } from "./files/rule-schema.ts";
import { decodeText } from "./files/text.ts";

const share = field.nonNegative.default(0);

const container = z
  .strictObject({
    massT: field.positive.max(1000),
    lengthM: field.between(2, 20),
    heightM: field.between(0.1, 5),
    widthM: field.between(2, 3).default(ISO_WIDTH_M),
    overHeightM: field.between(0, 20).default(0),
    cogHeightM: field.cogHeightM.optional(),
    part: field.end.optional(),
    door: field.end.default("aft"),
    exposed: z.strictObject({ port: share, starboard: share, fore: share, aft: share }).prefault({}),
    open: z.boolean().default(false),
    reducedStrength: z.boolean().optional(),
    csc: field.cscPlate.optional(),
  })
  .refine(
    ({ exposed, overHeightM, heightM }) => Math.max(...Object.values(exposed)) <= 1 + overHeightM / heightM + 1e-5,
    {
      path: ["exposed"],
      message: "a share is above 1, and no over-height accounts for it",
    },
  );

const lashing = z.strictObject({
  frame: field.frameName,
  level: field.whole(1, 2 * MAX_TIERS),
  corner: field.side,
  anchor: z.strictObject({ xM: z.number(), yM: z.number(), zM: z.number() }),
  diameterMm: field.diameterMm,
  swlKn: field.swl,
  modulusMpa: field.modulusMpa.optional(),
  bridgeLevel: field.whole(0, 10).optional(),
  alphaRef: field.alphaRef.optional(),
  workingLengthM: field.range(field.positive).optional(),
  slackReducing: z.boolean().optional(),
});

export const stackCaseSchema = z.strictObject({
  $schema: text.optional(),
  format: z.literal("stack-case/1"),
  ship: z.strictObject(field.hullFields),
  condition: z.strictObject({
    draughtM: field.positive,
    gmM: field.positive,
    speedKn: field.nonNegative.optional(),
    rule: ruleSchema.optional(),
    rollGyrationM: field.positive.optional(),
    rollReduction: field.rollReduction.default(1),
    waves: field.waves.default(NORTH_ATLANTIC),
    route: field.id.optional().describe("For a rule set with routes. The North Atlantic unless given"),
  }),
  stack: z.strictObject({
    calculationVersion: field.whole(1, CALCULATION_VERSION).optional().describe("The newest unless given"),
    xM: z.number(),
    yM: z.number(),
    baseZM: z.number(),
    stowage: z.enum(["deck", "cell-guides"]),
    unprotectedForward: z.boolean().default(false),
    cornerSpacingM: field.cornerSpacingM.default(CORNER_SPACING_M),
    lock: z.strictObject(field.lockFields),
    topLock: z.strictObject(field.lockStrengthFields).optional(),
    rackingStiffness: field.rackingStiffness.optional(),
    midGuides: z.boolean().default(false),
    fortyFiveSupport: z.enum(["end", "intermediate"]).default("end"),
    containerLimits: field.containerLimits,
    slotLimits: z
      .strictObject({
        massT: field.positive,
        columnMassT: z.strictObject({ fore: field.positive, aft: field.positive }).optional(),
        mixedMassT: field.positive.optional(),
        heightM: z.number(),
        foundation: z.strictObject(field.foundationFields),
        deratedSockets: list(
          z.strictObject({ frame: field.frameName, corner: field.side, strength: field.between(0, 1) }),
          64,
        ).optional(),
      })
      .optional(),
    containers: list(container, 2 * MAX_TIERS).min(1),
    lashings: list(lashing, 4 * MAX_FRAME_LASHINGS).default([]),
  }),
});

function stowageProblems({ containers, lashings, stowage }: Stack): Problem[] {
  const problems: Problem[] = [];
  const mixed = containers.some(({ part }) => part);
  containers.forEach(({ part, lengthM }, index) => {
    const path = ["stack", "containers", index];
    const short = lengthM < FORTY_LENGTH_M - 0.05;
    if (part && Math.abs(lengthM - TWENTY_LENGTH_M) > 0.05) problems.push({ path, message: "only a 20' has a part" });
    if (part && containers.slice(0, index).some((below) => !below.part))
      problems.push({ path, message: "a 20' column must come before the tiers over it" });
    if (!part && short && (mixed || containers.some((other) => Math.abs(other.lengthM - lengthM) > 0.05))) {
      problems.push({ path, message: "a short container in a stack with longer ones needs a part" });
    }
  });
  if (containers.every(({ part }) => part))
    problems.push({ path: ["stack", "containers"], message: "20' columns with nothing over them are separate stacks" });
  if (stowage === "cell-guides" && lashings.length > 0)
    problems.push({ path: ["stack", "lashings"], message: "a stack in cell guides has none" });
  return problems;
}

/** Validates a stack case and fills in what it leaves to the defaults. */
export function parseStackCase(value: unknown): StackCase {
  expectFormat("stack case", "stack-case/1", value);
  const { format, ship, condition, stack: written } = validate("stack case", stackCaseSchema, value);
  const stack = { ...written, containerLimits: { ...methodOf(condition).containerLimits, ...written.containerLimits } };
  const problems = stowageProblems(stack);
  if (condition.route !== undefined && !ruleSetOf(condition.rule?.id).routes)
    problems.push({ path: ["condition", "route"], message: "this rule set has no routes" });
  if (problems.length > 0) throw problemsError("stack case", value, problems);
  return {
    format,
    ship,
    condition: { ...condition, rollGyrationM: condition.rollGyrationM ?? defaultRollGyrationM(ship.breadthM) },
    stack,
  };
}

export function readStackCase(bytes: Uint8Array): StackCase {
  return parseStackCase(parseJson(decodeText(bytes)));
}

export function writeStackCase(stackCase: StackCase): string {
  return `${JSON.stringify(stackCase, null, 1)}\n`;
}
