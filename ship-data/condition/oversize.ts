import type { z } from "zod";
import { countOf, withThousands } from "../../lashing-core/messages/wording.ts";
import type { Condition, Container } from "../../lashing-core/model/condition.ts";
import { InputError } from "../files/input-error.ts";
import { memberOf, pathName, schemaProblems } from "../files/json.ts";
import {
  MAX_FILE_FINDINGS,
  MAX_FINDING_VALUES,
  MAX_SLOT_LASHINGS,
  MAX_TEXT_LENGTH,
  refuseManyContainers,
} from "../files/limits.ts";
import { clipped } from "../files/text.ts";
import { conditionSchema, containerSchema, findingSchema, slotLashingSchema } from "./condition-schema.ts";

/** Below the least of the limits within an item, which spares nearly every item the much slower schema. */
function isSmall(value: unknown): boolean {
  if (typeof value === "string") return value.length <= MAX_TEXT_LENGTH;
  if (typeof value !== "object" || value === null) return true;
  const members = Object.values(value);
  return members.length <= MAX_FINDING_VALUES && members.every(isSmall);
}

function refuseIn(schema: z.ZodType, value: unknown, place?: string): void {
  const problem = schemaProblems(schema, value).problems.find(({ pastLimit }) => pastLimit);
  if (problem)
    throw new InputError(
      `${place ? `${place}: ` : ""}${pathName(value, problem.path)} ${problem.message}`,
      "file-too-large",
    );
}

function refuseItems<Item>(
  name: string,
  items: readonly Item[],
  schema: z.ZodType,
  hasPassed?: (item: Item) => boolean,
): void {
  items.forEach((item, index) => {
    if (!hasPassed?.(item) && !isSmall(item))
      refuseIn(schema, item, clipped(String(memberOf(item, "origin") ?? `${name}[${index}]`), 200));
  });
}

function refuseMany(count: number, noun: string, limit: number): void {
  if (count > limit)
    throw new InputError(
      `the condition has ${countOf(count, noun)}; the limit is ${withThousands(limit)}`,
      "file-too-large",
    );
}

/** Refuses a condition that is past a limit of its file, and so would not open again. Quick enough for every save. */
export function refuseOversize(
  { containers, lashings, fileFindings, received, ...rest }: Condition,
  hasPassed?: (container: Container) => boolean,
): void {
  refuseManyContainers(containers.length);
  refuseMany(lashings.length, "changed lashing", MAX_SLOT_LASHINGS);
  refuseMany(fileFindings.length, "warning", MAX_FILE_FINDINGS);
  refuseIn(conditionSchema, { ...rest, containers: [] });
  refuseItems("containers", containers, containerSchema, hasPassed);
  refuseManyContainers(received?.originals.length ?? 0);
  refuseItems("lashings", lashings, slotLashingSchema);
  refuseItems("fileFindings", fileFindings, findingSchema);
}

/** For a copy. The title gives way, so that the whole stays within the limit. */
export function titleWith(title: string, suffix: string): string {
  return `${clipped(title, MAX_TEXT_LENGTH - suffix.length - 1)} ${suffix}`;
}
