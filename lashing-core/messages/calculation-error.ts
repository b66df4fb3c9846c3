import type { MessageCode } from "./catalogue.ts";

/** The method gives no result for this input. Whatever it concerns is not checked. */
export class CalculationError extends Error {
  readonly code: MessageCode;

  constructor(code: MessageCode, detail: string) {
    super(detail);
    this.code = code;
  }
}
