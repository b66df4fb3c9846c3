import type { Condition } from "../../lashing-core/model/condition.ts";
import { CONDITION_FORMAT, conditionSchema } from "../condition/condition-schema.ts";
import { refuseOversize } from "../condition/oversize.ts";
import { storedContainer, storedFinding } from "../condition/stored-text.ts";
import { callOf } from "../edifact/call.ts";
import { withStoredSizes } from "../edifact/stored-sizes.ts";
import { expectFormat, memberOf, validate } from "../files/json.ts";
import { refuseUnreadable } from "../files/json-size.ts";
import { refuseManyContainers } from "../files/limits.ts";

export function parseCondition(value: unknown): Condition {
  expectFormat("loading condition", CONDITION_FORMAT, value);
  const containers = memberOf(value, "containers");
  if (Array.isArray(containers)) refuseManyContainers(containers.length);
  const { $schema: _, fileFindings, ...condition } = validate("loading condition", conditionSchema, value);
  return {
    // Stackfast 0.1 kept the ports and dates as segments, unread.
    ...(condition.received || condition.port !== undefined
      ? condition
      : { ...condition, ...callOf(condition.headerSegments), ...(condition.date && { date: condition.date }) }),
    containers: condition.containers.map((container) => storedContainer(withStoredSizes(container))),
    fileFindings: fileFindings.map(storedFinding),
  };
}

/** One container to a line, which keeps a large condition small and easy to compare. */
export function writeCondition(condition: Condition): string {
  refuseOversize(condition);
  const members = Object.entries(condition).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const listed = Array.isArray(value) && value.length > 0;
    const body = listed
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
    return [`  "${key}": ${body}`];
  });
  const text = `{\n${members.join(",\n")}\n}\n`;
  refuseUnreadable("condition", text);
  return text;
}
