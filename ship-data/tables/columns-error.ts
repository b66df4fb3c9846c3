import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";
import { InputError } from "../files/input-error.ts";
import type { Layout } from "./layout.ts";

export interface ColumnsQuestion {
  about: "columns";
  /** The best guess, for the user to correct. */
  layout: Layout;
}

/** A list whose columns can be read in more than one way. */
export class ColumnsError extends InputError {
  readonly question: ColumnsQuestion;

  constructor(message: string | readonly string[], code: MessageCode, question: ColumnsQuestion) {
    super(message, code);
    this.question = question;
  }
}
