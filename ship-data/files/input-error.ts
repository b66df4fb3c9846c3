import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";

/** Input that is refused. The message names the cause and the place, and is fit to show as it is. */
export class InputError extends Error {
  readonly code: MessageCode;

  constructor(message: string, code: MessageCode = "file-unreadable") {
    super(message);
    this.name = "InputError";
    this.code = code;
  }
}
