import { sep } from "node:path";
import { type Command, Option } from "commander";
import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import type { Sea } from "../../lashing-core/condition/inputs.ts";
import { stackCaseOf } from "../../lashing-core/condition/stack-detail.ts";
import { writeStackCase } from "../../ship-data/cases/stack-case-file.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { REPORT_KIND_NAMES } from "../documents/reports/report-kinds.ts";
import { resultsCsv } from "../documents/results-csv.ts";
import { checkBesideVerification } from "./beside-verification.ts";
import { checkJson, checkLines } from "./check-output.ts";
import { type CheckOptions, refuseUnprintable, reportOutput, requireSea } from "./check-steps.ts";
import { namesOutput } from "./named-files.ts";
import type { Departure } from "./open-condition.ts";
import { wholeNumber, withCondition } from "./options.ts";
import { type Output, saveOutputs } from "./outputs.ts";
import { withPdf } from "./pdf-output.ts";
import { summaryCells, summaryOf } from "./plan-summary.ts";
import type { Pool } from "./pool.ts";
import { withSeaState } from "./sea-state-options.ts";
import { EXIT, type Terminal } from "./terminal.ts";
import { sinceLines } from "./voyage-output.ts";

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
      const options = self.opts<CheckOptions>();
      refuseUnprintable(options);
      if (options.report && options.pdf === undefined)
        throw new InputError("--report needs --pdf, which says where to write it");
    });
}

/** Writes the files that the flags ask for, with any `others`. Wrong input is refused, but only after its errors have reached paper. */
export async function writeOutputs(
  command: Command,
  loaded: Pick<LoadedPack, "digest">,
  result: ConditionResult,
  options: CheckOptions & Pick<Departure, "previous">,
  others: Output[] = [],
): Promise<Sea> {
  const pdf = await reportOutput(loaded, result, options);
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

/** A batch takes its columns from these too. */
export function withCheckOptions(command: Command): Command {
  return withCheckOutputs(withCondition(command), "the full report, or that of --report,").addOption(
    new Option("--one-line", "print only one line, as batch does for each plan").conflicts("json"),
  );
}

export function addCheckCommand(program: Command, terminal: Terminal, pool: Pool): void {
  withCheckOptions(program.command("check").description("check every stack of a plan or a saved condition"))
    .addHelpText("after", "\nExit code: 0 within limits, 1 exceeded or not checked, 2 wrong input.")
    .action(async (path: string, options: CheckOptions & { oneLine?: boolean }, command: Command) => {
      const { result, digest, previous } = await checkBesideVerification(path, options, pool);
      // Only files and JSON carry the digest of the ship data, which takes a while to make.
      const writesFiles = command.options.some(
        (each) => namesOutput(each) && command.getOptionValue(each.attributeName()) !== undefined,
      );
      const stamp = { digest: writesFiles || options.json ? await digest() : "" };
      const sea = await writeOutputs(command, stamp, result, { ...options, previous });
      if (options.json) terminal.json(checkJson(result, sea, stamp.digest, previous));
      else if (options.oneLine) terminal.print([path, ...summaryCells(summaryOf(result))].join("  "));
      else terminal.print(checkLines(result, sea, sinceLines(previous, result)));
      terminal.exitCode = result.verdict === "within-limits" ? EXIT.pass : EXIT.fail;
    });
}
