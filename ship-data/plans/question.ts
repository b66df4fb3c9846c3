import { type Choice, ChoiceError } from "../files/question.ts";
import { ColumnsError, type ColumnsQuestion } from "../tables/columns-error.ts";

export type Question = Choice | ColumnsQuestion;

/** What the user must answer before the file can be read, if that is why reading it failed. */
export function questionIn(error: unknown): Question | undefined {
  return error instanceof ChoiceError || error instanceof ColumnsError ? error.question : undefined;
}
