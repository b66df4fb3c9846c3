import type { Command } from "commander";
import { CalculationError } from "../../lashing-core/messages/calculation-error.ts";
import { failure } from "../../lashing-core/messages/finding.ts";
import { type BlockResult, calculateCase, type ReferenceResult } from "../../lashing-core/stack/reference-result.ts";
import { readCase } from "../../ship-data/cases/block-case-file.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { readWith } from "./files.ts";
import type { Terminal } from "./terminal.ts";

function calculate(bytes: Uint8Array): ReferenceResult | BlockResult {
  try {
    return calculateCase(readCase(bytes));
  } catch (error) {
    if (!(error instanceof CalculationError)) throw error;
    throw new InputError(`not checked. ${failure(error.code, error.message).text}`, error.code);
  }
}

export function addStackCommand(program: Command, terminal: Terminal): void {
  program
    .command("stack")
    .description("calculate stack or block cases, and print the forces of each as one line of JSON")
    .argument("<CASE.json...>", "files in the format stack-case/1 or block-case/1")
    .option("--json", "changes nothing: the result is always JSON")
    .action(async (paths: string[]) => {
      for (const path of paths) terminal.json(await readWith(path, calculate));
    });
}
