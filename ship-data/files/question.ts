import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";
import type { Layout } from "../tables/layout.ts";
import { InputError } from "./input-error.ts";

export type Question = { about: "message" | "sheet"; choices: string[] } | { about: "columns"; layout: Layout };

/** A file that can be read in more than one way. The app asks; the command line names the flag that answers. */
export class QuestionError extends InputError {
  readonly question: Question;

  constructor(message: string | readonly string[], code: MessageCode, question: Question) {
    super(message, code);
    this.question = question;
  }
}
