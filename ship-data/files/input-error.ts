import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";

/** Input that is refused. The message names the cause and the place, and is fit to show as it is. */
export class InputError extends Error {
  readonly code: MessageCode;
  /** The message's own lines. A line break within one comes from a user's text. */
  readonly lines: string[];

  constructor(message: string | readonly string[], code: MessageCode = "file-unreadable") {
    const lines = [message].flat();
    super(lines.join("\n  "));
    this.name = "InputError";
    this.code = code;
    this.lines = lines;
  }

  /** Puts a place, such as the file's name, before the message. */
  at(place: string): this {
    this.lines[0] = `${place}: ${this.lines[0]}`;
    this.message = this.lines.join("\n  ");
    return this;
  }
}
