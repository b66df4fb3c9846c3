import { z } from "zod";
import { blockCaseSchema } from "./cases/block-case-file.ts";
import { stackCaseSchema } from "./cases/stack-case-file.ts";
import { conditionSchema } from "./condition/condition-schema.ts";
import { packSchema } from "./pack/pack-schema.ts";

const SCHEMAS = {
  pack: packSchema,
  condition: conditionSchema,
  "stack-case": stackCaseSchema,
  "block-case": blockCaseSchema,
};

export type SchemaName = keyof typeof SCHEMAS;
export const SCHEMA_NAMES = Object.keys(SCHEMAS) as SchemaName[];

/** The form of a file as written. References between its parts are checked only when it is read. */
export function jsonSchema(name: SchemaName): object {
  return { title: `Stackfast ${name}`, ...z.toJSONSchema(SCHEMAS[name], { io: "input" }) };
}
