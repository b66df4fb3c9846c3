import { sep } from "node:path";
import { type Command, Option } from "commander";
import { type ConditionResult, checkCondition } from "../../lashing-core/condition/check-condition.ts";
import type { Sea } from "../../lashing-core/condition/inputs.ts";
import { stackCaseOf } from "../../lashing-core/condition/stack-detail.ts";
import { baysIn } from "../../lashing-core/model/bay-list.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { writeStackCase } from "../../ship-data/cases/stack-case-file.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { inputsFingerprint } from "../documents/fingerprint.ts";
import { REPORT_KIND_NAMES, type ReportKind } from "../documents/reports/report-kinds.ts";
import { resultsCsv } from "../documents/results-csv.ts";
import { checkJson, checkLines } from "./check-output.ts";
import { type Departure, openDeparture } from "./open-condition.ts";
import { type ConditionOptions, wholeNumber, withCondition } from "./options.ts";
import { type Output, saveOutputs } from "./outputs.ts";
import { type PdfOptions, pdfOutput, withPdf } from "./pdf-output.ts";
import { type SeaStateOptions, seaStateOf, withSeaState } from "./sea-state-options.ts";
import { EXIT, type Terminal } from "./terminal.ts";
import { openVerified } from "./trust.ts";
import { sinceJson, sinceLines } from "./voyage-output.ts";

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

export function requireSea({ sea, inputErrors }: ConditionResult): Sea {
  if (sea) return sea;
  const hint = inputErrors.some(({ code }) => code === "input-missing") ? ["Give --gm, --draught and --speed."] : [];
  throw new InputError([...inputErrors.map(({ text }) => text), ...hint], inputErrors[0].code);
}

function caseOutputs(folder: string, { ship, stacks }: ConditionResult, sea: Sea): Output[] {
  return stacks.flatMap(({ id, input, sea: worst }) =>
    input
      ? {
          flag: "--cases",
          path: `${folder}${sep}${id}.case.json`,
          content: writeStackCase(stackCaseOf(ship, worst ?? sea, input)),
        }
      : [],
  );
}

function chosenBays(ship: Ship, list: string | undefined): number[] | undefined {
  try {
    return list === undefined ? undefined : baysIn(ship, list).map(({ index }) => index);
  } catch (error) {
    throw new InputError(`--bays: ${(error as Error).message}`);
  }
}

export function withCheckOutputs(command: Command, pdf: string): Command {
  return withSeaState(withPdf(command, pdf))
    .addOption(new Option("--report <KIND>", "the kind of report").choices(REPORT_KIND_NAMES))
    .option("--bays <LIST>", "the bays to print, like 2,14-22; the result is still that of the whole ship")
    .option("--deck-only", 'leave the holds out of the reports "bays" and "full"')
    .option(
      "--above <PERCENT>",
      "list there only the stacks above this % of limit, and all that do not pass",
      wholeNumber(0, 100),
    )
    .option("--stack <ID>", 'the stack of the report "working", like 01402-deck')
    .option("--csv <FILE>", "write each stack's result there")
    .option("--decimal-comma", "write the CSV with decimal commas and semicolons")
    .option("--cases <DIR>", "write each calculated stack there as a stack case, and remove those of other stacks")
    .hook("preAction", (self) => {
      const { report, pdf, after } = self.opts<CheckOptions>();
      if (report === "work" && after === undefined)
        throw new InputError("--report work needs --after, the last departure");
      if (report && pdf === undefined) throw new InputError("--report needs --pdf, which says where to write it");
    });
}

/** Writes the files that the flags ask for, with any `others`. Wrong input is refused, but only after its errors have reached paper. */
export async function writeOutputs(
  command: Command,
  loaded: LoadedPack,
  result: ConditionResult,
  options: CheckOptions & Pick<Departure, "previous">,
  others: Output[] = [],
): Promise<Sea> {
  const report = {
    kind: options.report ?? "full",
    bays: chosenBays(loaded.ship, options.bays),
    working: { stack: options.stack ?? "" },
    deckOnly: options.deckOnly,
    abovePercent: options.above,
    previous: options.previous,
    seaState: seaStateOf(options, options.report),
  };
  const pdf = await pdfOutput(options, loaded, {
    type: "condition",
    condition: result.condition,
    result,
    options: report,
  });
  if (!result.sea) await saveOutputs(command, pdf);
  const sea = requireSea(result);
  const { csv, cases, decimalComma } = options;
  await saveOutputs(command, [
    ...pdf,
    ...(csv
      ? [{ flag: "--csv", path: csv, content: resultsCsv(result, loaded.digest, decimalComma ? "," : ".") }]
      : []),
    ...(cases ? caseOutputs(cases, result, sea) : []),
    ...others,
  ]);
  return sea;
}

export function addCheckCommand(program: Command, terminal: Terminal): void {
  withCheckOutputs(
    withCondition(program.command("check").description("check every stack of a plan or a saved condition")),
    "the full report, or that of --report,",
  )
    .addHelpText("after", "\nExit code: 0 within limits, 1 exceeded or not checked, 2 wrong input.")
    .action(async (path: string, options: CheckOptions, command: Command) => {
      const loaded = await openVerified(options.ship, options);
      const { condition, previous } = await openDeparture(loaded.ship, path, options);
      const result = checkCondition(loaded.ship, condition);
      const sea = await writeOutputs(command, loaded, result, { ...options, previous });
      if (options.json)
        terminal.json({
          ...checkJson(result, sea, inputsFingerprint(loaded.digest, condition)),
          since: sinceJson(previous, result),
        });
      else terminal.print(checkLines(result, sea, sinceLines(previous, result)));
      terminal.exitCode = result.verdict === "within-limits" ? EXIT.pass : EXIT.fail;
    });
}
