import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { z } from "zod";
import { InputError } from "./input-error.ts";

// Zod would otherwise compile its checks with `new Function`, which the app's content security policy forbids.
z.config({ jitless: true });

export type Path = readonly PropertyKey[];

export interface Problem {
  path: Path;
  message: string;
}

function parseHandWritten(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;
  const lines = text.slice(0, errors[0].offset).split(/\r\n|\r|\n/);
  const cause = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new InputError(`not valid JSON at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: ${cause}`);
}

/** JSON, with the comments and trailing commas that a hand-written file may have. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return parseHandWritten(text);
    } catch (error) {
      throw error instanceof RangeError ? new InputError("the JSON is nested too deeply") : error;
    }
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
    else name += name ? `.${String(key)}` : String(key);
  }
  return name || "the file";
}

export function problemsError(what: string, root: unknown, problems: readonly Problem[]): InputError {
  const lines = [...new Set(problems.slice(0, 1000).map(({ path, message }) => `${pathName(root, path)}: ${message}`))];
  const more = lines.length > 10 ? [`and ${lines.length - 10} more`] : [];
  return new InputError([`not a valid ${what}`, ...lines.slice(0, 10), ...more].join("\n  "));
}

export function schemaProblems<Output>(
  schema: z.ZodType<Output>,
  value: unknown,
): { data?: Output; problems: Problem[] } {
  const result = schema.safeParse(value, { error: (issue) => (issue.input === undefined ? "is missing" : undefined) });
  return result.success ? { data: result.data, problems: [] } : { problems: result.error.issues };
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
