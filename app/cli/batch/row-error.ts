import { InputError } from "../../../ship-data/files/input-error.ts";
import { explain } from "../explain.ts";
import type { RowError } from "./row-data.ts";

export function rowError(error: unknown): RowError {
  const [first, ...others] = explain(error);
  return {
    code: error instanceof InputError ? error.code : "file-unreadable",
    text: others.reduce((text, line) => `${text}${/[.:]$/.test(text) ? "" : "."} ${line}`, first),
  };
}
