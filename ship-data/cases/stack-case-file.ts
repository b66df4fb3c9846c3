import { z } from "zod";
import { CALCULATION_VERSION } from "../../lashing-core/base/calculations.ts";
import {
  CORNER_SPACING_M,
  FORTY_LENGTH_M,
  ISO_WIDTH_M,
  MAX_FRAME_LASHINGS,
  MAX_TIERS,
  TWENTY_LENGTH_M,
} from "../../lashing-core/base/constants.ts";
import type { Seaway } from "../../lashing-core/case/sea.ts";
import { isGuided, STOWAGES, type Stack, type StackCase } from "../../lashing-core/case/stack-case.ts";
import { methodOf, ruleSetOf } from "../../lashing-core/rules/rule-sets.ts";
import { NORTH_ATLANTIC } from "../../lashing-core/rules/shared/north-atlantic.ts";
import { defaultRollGyrationM } from "../../lashing-core/rules/shared/roll.ts";
import { list, text } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import { expectFormat, type Path, type Problem, parseJson, problemsError, validate } from "../files/json.ts";
import { ruleSchema } from "../files/rule-schema.ts";
import { decodeText } from "../files/text.ts";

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
    bulk: z.boolean().optional(),
    permittedInGuides: z
      .boolean()
      .optional()
      .describe("The ship's manual permits its type in a 20' column in 40' guides"),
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
    stowage: z.enum(STOWAGES).describe('"hold" has no guides, and "deck-guides" are cell guides on deck'),
    athwartships: z.boolean().optional().describe("Described in its own axes, with its fore end to port"),
    lineLoad: field.lineLoad.optional(),
    unprotectedForward: z.boolean().default(false),
    cornerSpacingM: field.cornerSpacingM.default(CORNER_SPACING_M),
    castingInsetM: field
      .between(0, 0.5)
      .optional()
      .describe("From a container's end to its castings. None unless given"),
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
        hatchCovers: list(
          z.strictObject({ limitT: field.positive, share: field.between(0, 1), othersT: field.nonNegative }),
          20,
        ).optional(),
      })
      .optional(),
    containers: list(container, 2 * MAX_TIERS).min(1),
    lashings: list(lashing, 4 * MAX_FRAME_LASHINGS).default([]),
  }),
});

export function stowageProblems(stack: Stack, under: Path): Problem[] {
  const { containers, lashings } = stack;
  const problems: Problem[] = [];
  const mixed = containers.some(({ part }) => part);
  containers.forEach(({ part, lengthM }, index) => {
    const path = [...under, "containers", index];
    const short = lengthM < FORTY_LENGTH_M - 0.05;
    if (part && Math.abs(lengthM - TWENTY_LENGTH_M) > 0.05) problems.push({ path, message: "only a 20' has a part" });
    if (part && containers.slice(0, index).some((below) => !below.part))
      problems.push({ path, message: "a 20' column must come before the tiers over it" });
    if (!part && short && (mixed || containers.some((other) => Math.abs(other.lengthM - lengthM) > 0.05))) {
      problems.push({ path, message: "a short container in a stack with longer ones needs a part" });
    }
  });
  if (containers.every(({ part }) => part))
    problems.push({
      path: [...under, "containers"],
      message: "20' columns with nothing over them are separate stacks",
    });
  if (isGuided(stack) && lashings.length > 0)
    problems.push({ path: [...under, "lashings"], message: "a stack in cell guides has none" });
  if (isGuided(stack) && stack.athwartships)
    problems.push({ path: [...under, "athwartships"], message: "is not calculated in cell guides" });
  return problems;
}

type Written = z.output<typeof stackCaseSchema>;

export function completeStack(stack: Written["stack"], condition: Written["condition"]): Stack {
  return { ...stack, containerLimits: { ...methodOf(condition).containerLimits, ...stack.containerLimits } };
}

export function completeSeaway({ ship, condition }: Pick<Written, "ship" | "condition">, problems: Problem[]): Seaway {
  if (condition.route !== undefined && !ruleSetOf(condition.rule?.id).routes)
    problems.push({ path: ["condition", "route"], message: "this rule set has no routes" });
  return { ...condition, rollGyrationM: condition.rollGyrationM ?? defaultRollGyrationM(ship.breadthM) };
}

/** Validates a stack case and fills in what it leaves to the defaults. */
export function parseStackCase(value: unknown): StackCase {
  expectFormat("stack case", "stack-case/1", value);
  const written = validate("stack case", stackCaseSchema, value);
  const stack = completeStack(written.stack, written.condition);
  const problems = stowageProblems(stack, ["stack"]);
  const condition = completeSeaway(written, problems);
  if (problems.length > 0) throw problemsError("stack case", value, problems);
  return { format: written.format, ship: written.ship, condition, stack };
}

export function readStackCase(bytes: Uint8Array): StackCase {
  return parseStackCase(parseJson(decodeText(bytes)));
}

/** A stack of a block cannot be calculated alone, so it is written as the whole block, in block-case/1. */
export function writeStackCase(stackCase: StackCase): string {
  const { ship, condition, stack } = stackCase;
  const written = stack.inBlock ? { format: "block-case/1", ship, condition, ...stack.inBlock.block } : stackCase;
  return `${JSON.stringify(written, null, 1)}\n`;
}
