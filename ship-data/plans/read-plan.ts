import { finding } from "../../lashing-core/messages/finding.ts";
import { type Condition, hasPosition } from "../../lashing-core/model/condition.ts";
import { codeAnswers } from "../condition/known.ts";
import { readBaplie } from "../edifact/read-baplie.ts";
import { readVermas } from "../edifact/read-vermas.ts";
import { fileKind } from "../files/file-kind.ts";
import { InputError } from "../files/input-error.ts";
import { parseJson } from "../files/json.ts";
import { decodeText, seemsGarbled } from "../files/text.ts";
import { isLashingRequest, readLashingRequest } from "../requests/read-lashing-request.ts";
import { columnsQuestion } from "../tables/columns-error.ts";
import { type Layout, mayHidePositions } from "../tables/layout.ts";
import { type ListOptions, readList } from "../tables/read-list.ts";
import { textSheet } from "../tables/sheets.ts";
import { parseCondition } from "./condition-file.ts";

export interface ReadOptions extends ListOptions {
  /** Which plan of a BAPLIE file with several, from 1. */
  message?: number;
}

export interface Plan {
  /** "baplie" is MOVINS too, and "masses" is VERMAS too. "request" is MACS3's lashing request. */
  kind: "condition" | "baplie" | "table" | "masses" | "request";
  condition: Condition;
  /** How a table was read. */
  layout?: Layout;
}

/** Once only, since a saved condition keeps its notices along with the misread letters. */
function noteGarbled({ fileFindings }: Condition, text: string): void {
  if (seemsGarbled(text) && !fileFindings.some(({ code }) => code === "encoding-unknown"))
    fileFindings.push(finding("encoding-unknown", {}));
}

function jsonPlan(bytes: Uint8Array, options: ReadOptions): Plan {
  const text = decodeText(bytes);
  const value = parseJson(text);
  if (isLashingRequest(value)) return { kind: "request", condition: readLashingRequest(value, options) };
  const condition = parseCondition(value);
  noteGarbled(condition, text);
  const meant = codeAnswers(options);
  for (const container of condition.containers) container.sizeType = meant(container.sizeType) ?? container.sizeType;
  return { kind: "condition", condition };
}

/** A plan or a saved condition, or a list of masses by container number. */
export async function readPlanOrMasses(bytes: Uint8Array, options: ReadOptions = {}): Promise<Plan> {
  const kind = fileKind(bytes);
  if (kind === "workbook") {
    // Its libraries would slow the start of every command.
    const { workbookSheets } = await import("../tables/workbook.ts");
    return readList(await workbookSheets(bytes), options);
  }
  if (kind === "text") {
    const text = decodeText(bytes);
    const list = readList([textSheet(text)], options);
    noteGarbled(list.condition, text);
    return list;
  }
  if (kind === "baplie") {
    const text = decodeText(bytes);
    const masses = readVermas(text);
    return masses
      ? { kind: "masses", condition: masses }
      : { kind, condition: readBaplie(text, options.message, options) };
  }
  if (kind === "json") return jsonPlan(bytes, options);
  throw new InputError(`this is a ship ${kind === "pack" ? "data file" : "profile"}, not a bay plan`);
}

const NO_POSITIONS = "no column is known to hold the position, or bay, row and tier";

/** A file with no placed container must never look like a safe, empty ship. */
function refuseUnplaced(plan: Plan, { columns }: ReadOptions): Plan {
  const { containers, fileFindings } = plan.condition;
  if (plan.kind === "condition" || containers.some(hasPosition)) return plan;
  // An instruction may do no more than keep cells empty. It never passes alone.
  if (containers.length === 0 && fileFindings.some(({ code }) => code === "cell-kept-empty")) return plan;
  const cause =
    containers.length > 0
      ? `none of its ${containers.length} containers has a position (first: ${containers[0].origin})${plan.kind === "masses" ? ". As verified weights, it goes with a plan" : ""}`
      : "it lists none";
  const errors = fileFindings.filter(({ severity }) => severity === "error").map(({ text }) => `. ${text}`);
  const refusal = `the file places no container: ${cause}${errors[0] ?? ""}`;
  if (plan.layout && containers.length > 0 && columns?.position === undefined)
    throw columnsQuestion({ ...plan.layout, questions: [NO_POSITIONS] }, refusal, "no-containers");
  throw new InputError(refusal, "no-containers");
}

/** Like `readPlan`, but weights by container number are welcome too. */
export async function readAnyList(bytes: Uint8Array, options: ReadOptions = {}): Promise<Plan> {
  const plan = await readPlanOrMasses(bytes, options);
  const mayBePlan = plan.layout && options.columns?.position === undefined && mayHidePositions(plan.layout);
  return plan.kind === "masses" && plan.condition.containers.length > 0 && !mayBePlan
    ? plan
    : refuseUnplaced(plan, options);
}

/** Reads BAPLIE, MOVINS, a list in CSV, TSV or XLSX, a MACS3 lashing request or a saved condition, recognised by its content. */
export async function readPlan(bytes: Uint8Array, options: ReadOptions = {}): Promise<Plan> {
  return refuseUnplaced(await readPlanOrMasses(bytes, options), options);
}
