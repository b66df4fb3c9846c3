import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import type { Sea } from "../../lashing-core/condition/inputs.ts";
import { baysIn } from "../../lashing-core/model/bay-list.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import type { ReportKind } from "../documents/reports/report-kinds.ts";
import type { Departure } from "./open-condition.ts";
import type { ConditionOptions } from "./options.ts";
import type { Output } from "./outputs.ts";
import { type PdfOptions, pdfOutput } from "./pdf-output.ts";
import { type SeaStateOptions, seaStateOf } from "./sea-state-options.ts";

// What `check` does for its one plan, and a batch for each.

export interface CheckOptions extends ConditionOptions, PdfOptions, SeaStateOptions {
  cases?: string;
  report?: ReportKind;
  bays?: string;
  stack?: string;
  deckOnly?: boolean;
  above?: number;
  csv?: string;
  decimalComma?: boolean;
}

export function requireSea(
  { sea, inputErrors }: ConditionResult,
  howToGive: string = "Give --gm, --draught and --speed.",
): Sea {
  if (sea) return sea;
  const hint = inputErrors.some(({ code }) => code === "input-missing") ? [howToGive] : [];
  throw new InputError([...inputErrors.map(({ text }) => text), ...hint], inputErrors[0].code);
}

function chosenBays(ship: Ship, list: string | undefined): number[] | undefined {
  try {
    return list === undefined ? undefined : baysIn(ship, list).map(({ index }) => index);
  } catch (error) {
    throw new InputError(`--bays: ${(error as Error).message}`);
  }
}

export function refuseUnprintable({ report, after }: CheckOptions): void {
  if (report === "work" && after === undefined) throw new InputError("--report work needs --after, the last departure");
}

/** Nothing without `--pdf`. */
export function reportOutput(
  { digest }: Pick<LoadedPack, "digest">,
  result: ConditionResult,
  options: CheckOptions & Pick<Departure, "previous">,
): Promise<Output[]> {
  const report = {
    kind: options.report ?? "full",
    bays: chosenBays(result.ship, options.bays),
    working: { stack: options.stack ?? "" },
    deckOnly: options.deckOnly,
    abovePercent: options.above,
    previous: options.previous,
    seaState: seaStateOf(options, options.report),
  };
  const { ship, condition } = result;
  return pdfOutput(options, { ship, digest }, { type: "condition", condition, result, options: report });
}
