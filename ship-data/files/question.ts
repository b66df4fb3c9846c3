import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";
import { InputError } from "./input-error.ts";

export interface Choice {
  about: "message" | "sheet";
  choices: string[];
}

/** A file that holds several plans or lists. The app asks which to read; the command line names the flag that chooses. */
export class ChoiceError extends InputError {
  readonly question: Choice;

  constructor(message: string | readonly string[], code: MessageCode, question: Choice) {
    super(message, code);
    this.question = question;
  }
}
