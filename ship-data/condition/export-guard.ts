import type { Condition } from "../../lashing-core/model/condition.ts";
import { InputError } from "../files/input-error.ts";

/** An exported plan looks whole, so one that came in cut off must not go out. */
export function refuseIncomplete({ fileFindings }: Condition): void {
  const error = fileFindings.find(({ severity }) => severity === "error");
  if (error) throw new InputError(`the plan cannot be exported. ${error.text}`, error.code);
}
