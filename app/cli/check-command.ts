import { join } from "node:path";
import type { Command } from "commander";
import { type ConditionResult, checkCondition } from "../../lashing-core/condition/check-condition.ts";
import type { Sea } from "../../lashing-core/condition/inputs.ts";
import { stackCaseOf } from "../../lashing-core/condition/stack-detail.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { checkJson, checkLines } from "./check-output.ts";
import { openPack, save } from "./files.ts";
import { type ConditionOptions, openCondition, withCondition } from "./options.ts";
import { EXIT, type Terminal } from "./terminal.ts";

interface CheckOptions extends ConditionOptions {
  cases?: string;
}

export function requireSea({ sea, inputErrors }: ConditionResult): Sea {
  if (sea) return sea;
  const hint = inputErrors.some(({ code }) => code === "input-missing") ? ["Give --gm, --draught and --speed."] : [];
  throw new InputError([...inputErrors.map(({ text }) => text), ...hint].join("\n  "), inputErrors[0].code);
}

async function writeCases(folder: string, { ship, stacks }: ConditionResult, sea: Sea): Promise<void> {
  for (const { id, input } of stacks) {
    if (input)
      await save(join(folder, `${id}.case.json`), `${JSON.stringify(stackCaseOf(ship, sea, input), null, 1)}\n`);
  }
}

export function addCheckCommand(program: Command, terminal: Terminal): void {
  withCondition(program.command("check").description("check every stack of a plan or a saved condition"))
    .option("--cases <DIR>", "write each calculated stack there as a stack case")
    .addHelpText("after", "\nExit code: 0 within limits, 1 exceeded or not checked, 2 wrong input.")
    .action(async (path: string, options: CheckOptions) => {
      const { ship } = await openPack(options.ship);
      const result = checkCondition(ship, await openCondition(path, options));
      const sea = requireSea(result);
      if (options.cases) await writeCases(options.cases, result, sea);
      if (options.json) terminal.json(checkJson(result, sea));
      else terminal.print(...checkLines(result, sea));
      terminal.exitCode = result.verdict === "within-limits" ? EXIT.pass : EXIT.fail;
    });
}
