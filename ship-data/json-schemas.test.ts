import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { jsonSchema, SCHEMA_NAMES } from "./json-schemas.ts";

test.each(SCHEMA_NAMES)("the published schema of %s is current (npm run schemas writes it)", (name) => {
  expect(JSON.parse(readFileSync(`docs/schemas/${name}.schema.json`, "utf8"))).toEqual(
    JSON.parse(JSON.stringify(jsonSchema(name))),
  );
});
