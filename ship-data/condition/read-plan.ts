import { type Condition, hasPosition } from "../../lashing-core/model/condition.ts";
import { readBaplie } from "../edifact/read-baplie.ts";
import { looksLikeEdifact } from "../edifact/syntax.ts";
import { InputError } from "../files/input-error.ts";
import { parseJson } from "../files/json.ts";
import { decodeText } from "../files/text.ts";
import { parseCondition } from "./condition-file.ts";

export interface ReadOptions {
  /** Which plan of a BAPLIE file with several, from 1. */
  message?: number;
}

export interface Plan {
  kind: "condition" | "baplie";
  condition: Condition;
}

function refuseEmpty(plan: Plan): Plan {
  const { containers, fileFindings } = plan.condition;
  if (containers.some(hasPosition)) return plan;
  const cause =
    containers.length > 0
      ? `none of its ${containers.length} containers has a position (first: ${containers[0].origin})`
      : "it lists none";
  const errors = fileFindings.filter(({ severity }) => severity === "error").map(({ text }) => `. ${text}`);
  throw new InputError(`the file places no container: ${cause}${errors[0] ?? ""}`, "no-containers");
}

/** Reads a bay plan or a saved condition, recognised by its content. */
export async function readPlan(bytes: Uint8Array, options: ReadOptions = {}): Promise<Plan> {
  const text = decodeText(bytes);
  if (/^\s*(\{|\/[/*])/.test(text)) return { kind: "condition", condition: parseCondition(parseJson(text)) };
  if (looksLikeEdifact(text)) return refuseEmpty({ kind: "baplie", condition: readBaplie(text, options.message) });
  throw new InputError("this is neither a BAPLIE bay plan nor a saved condition");
}
