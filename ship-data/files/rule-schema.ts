import { z } from "zod";
import type { RuleChoice } from "../../lashing-core/case/sea.ts";
import type { Setting } from "../../lashing-core/rules/rule-set.ts";
import { RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { list } from "./bounded.ts";

const MAX_LIST_LENGTH = 200;

function shapeOf(settings: Record<string, Setting>): Record<string, z.ZodType> {
  return Object.fromEntries(Object.entries(settings).map(([name, setting]) => [name, schemaOf(setting)]));
}

function schemaOf(setting: Setting): z.ZodType {
  let schema: z.ZodType;
  if ("number" in setting) schema = z.number().min(setting.number[0]).max(setting.number[1]);
  else if ("flag" in setting) schema = z.boolean();
  else if ("list" in setting) schema = list(schemaOf(setting.list), MAX_LIST_LENGTH).min(1);
  else schema = z.strictObject(shapeOf(setting.group));
  if (setting.about) schema = schema.describe(setting.about);
  return setting.optional ? schema.optional() : schema;
}

const [first, ...others] = RULE_SETS.map(({ id, name, settings }) =>
  z.strictObject({ id: z.literal(id), ...shapeOf(settings) }).describe(name),
);

/** A rule set's id with the settings that the rule set itself declares. */
export const ruleSchema: z.ZodType<RuleChoice, RuleChoice> = z.discriminatedUnion("id", [first, ...others]);
