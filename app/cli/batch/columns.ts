import { Command, InvalidArgumentError, type Option } from "commander";
import { quoted } from "../../../lashing-core/messages/wording.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { saysYes } from "../../../ship-data/tables/values.ts";
import { withCheckOptions } from "../check-command.ts";
import { namesOutput } from "../named-files.ts";

export const FILE_COLUMN: string = "file";

/** These shape what a whole run prints. */
const OF_THE_RUN = ["json", "one-line", "decimal-comma"];
const OTHER_NAMES: Record<string, string> = { plan: FILE_COLUMN, filename: FILE_COLUMN, path: FILE_COLUMN };
/** By what the help calls a flag's value. */
const UNITS: Record<string, string> = { M: "m|metres?|meters?", KN: "kn|kts?|knots?", S: "s", DEG: "°|deg" };

/** Every option of `check` that is about one plan. Each is a column of the list, and a flag of the batch for all rows. */
export function planOptions(): Option[] {
  return withCheckOptions(new Command()).options.filter(
    (option) => !namesOutput(option) && !OF_THE_RUN.includes(option.name()),
  );
}

export function isRepeatable({ description }: Option): boolean {
  return description.endsWith("repeatable");
}

/** Only the option's own unit goes, so that a draught in feet is not read as metres. */
function withoutUnit(text: string, { flags }: Option): string {
  const unit = UNITS[/<(\w+)>/.exec(flags)?.[1] ?? ""];
  return unit
    ? text.replace(new RegExp(`(?:[ _]?[([](?:${unit})[)\\]]|(?<=[\\d _])(?:${unit}))$`, "i"), "").trim()
    : text;
}

function keyOf(heading: string): string {
  const key = heading
    .toLowerCase()
    .replace(/[\s_:*-]/g, "")
    .replace("draft", "draught");
  return Object.hasOwn(OTHER_NAMES, key) ? OTHER_NAMES[key] : key;
}

export function isFileHeading(heading: string): boolean {
  return keyOf(heading) === FILE_COLUMN;
}

/** A column for the planner's own use. */
export function isNoteHeading(heading: string): boolean {
  return /^(#|(notes?|remarks?|comments?)$)/i.test(heading);
}

/** `arrival-gm` may be written `Arrival GM (m)` or `--arrival-gm`. */
export function optionHeaded(heading: string, options: readonly Option[]): Option | undefined {
  return options.find((option) => keyOf(withoutUnit(heading, option)) === keyOf(option.name()));
}

/** The option's value after one more cell, as if that had come with its flag. */
export function cellValue(option: Option, cell: string, before: unknown): unknown {
  if (!option.required && !option.optional) {
    if (saysYes(cell)) return !option.negate;
    if (/^(n|no|nein|false|0([.,]0+)?|-)$/i.test(cell)) return option.negate;
    throw new InputError(`${quoted(cell)} is not valid. It must be yes or no.`);
  }
  const texts = isRepeatable(option) ? cell.split(/\s*;\s*/).filter(Boolean) : [withoutUnit(cell, option)];
  return texts.reduce((value, text) => {
    const choice = option.argChoices?.find((each) => each.toLowerCase() === text.toLowerCase());
    try {
      return option.parseArg ? option.parseArg(choice ?? text, value) : text;
    } catch (error) {
      throw error instanceof InvalidArgumentError
        ? new InputError(`${quoted(text)} is not valid. ${error.message}`)
        : error;
    }
  }, before);
}
