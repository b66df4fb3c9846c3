import { withThousands } from "../../lashing-core/messages/wording.ts";
import "./no-eval.ts";
import { type ParseErrorCode, parse, printParseErrorCode, visit } from "jsonc-parser";
import type { z } from "zod";
import { ENOUGH_PROBLEMS } from "./bounded.ts";
import { InputError } from "./input-error.ts";
import { refuseManyValues } from "./json-size.ts";
import { clipped } from "./text.ts";

export type Path = readonly PropertyKey[];

export interface Problem {
  path: Path;
  message: string;
  /** A text, list or record is too long. */
  pastLimit?: boolean;
}

const SHOWN = 10;
const NAME_LENGTH = 60;

function parseHandWritten(text: string): unknown {
  const options = { allowTrailingComma: true };
  // The parser would go on after an error, and keep each one.
  const onError = (error: ParseErrorCode, _offset: number, _length: number, line: number, column: number): never => {
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw new InputError(`not valid JSON at line ${line + 1}, column ${column + 1}: ${cause}`);
  };
  visit(text, { onError }, options);
  return parse(text, [], options);
}

/** JSON, with the comments and trailing commas that a hand-written file may have. */
export function parseJson(text: string): unknown {
  refuseManyValues(text);
  try {
    return JSON.parse(text);
  } catch {
    return parseHandWritten(text);
  }
}

export function memberOf(value: unknown, key: PropertyKey): unknown {
  return typeof value === "object" && value !== null ? (value as Record<PropertyKey, unknown>)[key] : undefined;
}

/** As `bays[3] (bay 14).deck.topTier`. */
export function pathName(root: unknown, path: Path): string {
  let name = "";
  let value = root;
  for (const key of path) {
    value = memberOf(value, key);
    const bay = memberOf(value, "bay");
    if (typeof key === "number") name += typeof bay === "number" ? `[${key}] (bay ${bay})` : `[${key}]`;
    else name += `${name && "."}${clipped(String(key), NAME_LENGTH + 1)}`;
  }
  return name || "the file";
}

export function problemsError(what: string, root: unknown, problems: readonly Problem[]): InputError {
  const lines = [...new Set(problems.slice(0, 1000).map(({ path, message }) => `${pathName(root, path)}: ${message}`))];
  const atLeast = problems.length >= ENOUGH_PROBLEMS ? "at least " : "";
  const more = lines.length > SHOWN ? [`and ${atLeast}${lines.length - SHOWN} more`] : [];
  return new InputError([`not a valid ${what}`, ...lines.slice(0, SHOWN), ...more]);
}

const UNITS: Record<string, string> = { string: "characters", array: "entries", record: "entries" };

function messageOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is missing";
  if (issue.code === "too_big" && issue.origin in UNITS) {
    const [length, limit] = [memberOf(Object(issue.input), "length"), issue.maximum].map((count) =>
      withThousands(Number(count)),
    );
    return `has ${length} ${UNITS[issue.origin]}; the limit is ${limit}`;
  }
  if (issue.code !== "unrecognized_keys") return undefined;
  const { keys } = issue;
  const names = keys.slice(0, SHOWN).map((key) => `"${clipped(key, NAME_LENGTH)}"`);
  return `Unrecognized key${keys.length > 1 ? "s" : ""}: ${names.join(", ")}${keys.length > SHOWN ? ` and ${keys.length - SHOWN} more` : ""}`;
}

function problemOf(issue: z.core.$ZodIssue): Problem {
  const { path, message } = issue;
  if (issue.code === "invalid_key") return { path, message: `the name ${issue.issues[0].message}` };
  return issue.code === "too_big" && issue.origin in UNITS ? { path, message, pastLimit: true } : { path, message };
}

export function schemaProblems<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
): { data?: Output; problems: Problem[] } {
  const result = schema.safeParse(value, { error: messageOf });
  return result.success ? { data: result.data, problems: [] } : { problems: result.error.issues.map(problemOf) };
}

export function validate<Output>(what: string, schema: z.ZodType<Output>, value: unknown): Output {
  const { data, problems } = schemaProblems(schema, value);
  if (data === undefined) throw problemsError(what, value, problems);
  return data;
}

/** Tells a file of another kind from one of a later version, before its fields are looked at. */
export function expectFormat(what: string, format: string, value: unknown): void {
  const found = memberOf(value, "format");
  if (found === format) return;
  if (typeof found !== "string") throw new InputError(`not a ${what}: it lacks "format": "${format}"`);
  if (found.split("/")[0] !== format.split("/")[0])
    throw new InputError(`not a ${what}: its format is "${found.slice(0, 40)}"`);
  throw new InputError(
    `this ${what} has the format "${found.slice(0, 40)}"; this Stackfast reads "${format}", so update it`,
  );
}
