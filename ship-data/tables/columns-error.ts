import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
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

/** Lists the columns after the cause, so that the user can name one. */
export function columnsQuestion(layout: Layout, cause: string, code: MessageCode = "columns-unclear"): ColumnsError {
  const columns = layout.headings.map(
    (heading, column) => `${column + 1} ${quoted(heading || (layout.sample[0]?.[column] ?? ""))}`,
  );
  return new ColumnsError(`${cause}. The columns are ${columns.join(", ")}`, code, { about: "columns", layout });
}
