import { EditRefused } from "../../lashing-core/edit/edit-refused.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { type Question, questionIn } from "../../ship-data/plans/question.ts";

const ANSWERS: Record<Question["about"], string> = {
  message: "Give its number with --message.",
  sheet: "Say which with --sheet.",
  columns:
    "Say which with --column FIELD=HEADING or FIELD=NUMBER (position, bay, row, tier, number, sizeType, mass), and --mass-unit.",
};

/** The lines that tell a user what went wrong. */
export function explain(error: unknown): string[] {
  const question = questionIn(error);
  if (question && error instanceof InputError) return [...error.lines, ANSWERS[question.about]];
  if (error instanceof InputError) return error.lines;
  if (error instanceof EditRefused) return [error.message];
  return [`internal error, nothing was checked: ${error instanceof Error ? error.message : error}`];
}
