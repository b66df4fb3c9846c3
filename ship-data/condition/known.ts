import { quoted } from "../../lashing-core/messages/wording.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { InputError } from "../files/input-error.ts";

/** What the user knows and a plan may leave open. */
export interface Known {
  /** From a size and type code in the file to the code that is meant. */
  codes?: Record<string, string>;
  /** Settles positions whose digits can be read in two ways. */
  ship?: Ship;
}

/** After a code, it keeps the container from being calculated until the officer says what is meant. */
export const UNSETTLED: string = "?";

/** Undefined for a code that the user has said nothing about. */
export type CodeMeant = (code: string) => string | undefined;

function keyOf(code: string): string {
  const key = code.trim().toUpperCase();
  return key.endsWith(UNSETTLED) ? key.slice(0, -1) : key;
}

export function codeAnswers({ codes = {} }: Known): CodeMeant {
  const answers = new Map<string, string>();
  for (const [code, meant] of Object.entries(codes)) {
    if (!containerType(meant))
      throw new InputError(
        `${quoted(meant)}, given for the code ${quoted(code)}, is no known size and type code; give one like 22G1, 45G1 or L5G1`,
      );
    answers.set(keyOf(code), meant.trim().toUpperCase());
  }
  return (code) => (answers.size > 0 ? answers.get(keyOf(code)) : undefined);
}
