import { Command, CommanderError } from "commander";
import { EditRefused } from "../../lashing-core/edit/edit-refused.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { type Question, questionIn } from "../../ship-data/plans/question.ts";
import { DISCLAIMER, SOFTWARE } from "../product.ts";
import { addAdviceCommands } from "./advise-command.ts";
import { addCheckCommand } from "./check-command.ts";
import { addDemoCommand } from "./demo-command.ts";
import { addExportCommands } from "./export-commands.ts";
import { withFile } from "./files.ts";
import { type NamedFiles, namedFiles } from "./named-files.ts";
import { addPackCommands } from "./pack-commands.ts";
import { addReadCommand } from "./read-command.ts";
import { addSecondOpinionCommand } from "./second-opinion-command.ts";
import { addServeCommand } from "./serve-command.ts";
import { addStackCommand } from "./stack-command.ts";
import { removeStaleResults, untouchedOut } from "./stale-results.ts";
import { EXIT, printable, type Streams, Terminal } from "./terminal.ts";
import { addVerifyCommand } from "./verify-command.ts";

const COMMANDS = [
  addServeCommand,
  addReadCommand,
  addCheckCommand,
  addAdviceCommands,
  addSecondOpinionCommand,
  addStackCommand,
  addVerifyCommand,
  addPackCommands,
  addExportCommands,
  addDemoCommand,
];

const ANSWERS: Record<Question["about"], string> = {
  message: "Give its number with --message.",
  sheet: "Say which with --sheet.",
  columns:
    "Say which with --column FIELD=HEADING or FIELD=NUMBER (position, bay, row, tier, number, sizeType, mass), and --mass-unit.",
};

function explain(error: unknown): string[] {
  const question = questionIn(error);
  if (question && error instanceof InputError) return [...error.lines, ANSWERS[question.about]];
  if (error instanceof InputError) return error.lines;
  if (error instanceof EditRefused) return [error.message];
  return [`internal error, nothing was checked: ${error instanceof Error ? error.message : error}`];
}

function fail(terminal: Terminal, ...lines: string[]): void {
  terminal.complain(...lines);
  terminal.exitCode = EXIT.wrongInput;
}

async function clearUp(named: NamedFiles, terminal: Terminal): Promise<void> {
  const { flags, failures } = await removeStaleResults(named);
  if (terminal.exitCode === EXIT.wrongInput) {
    if (flags.length > 0) terminal.complain(`the earlier results under ${flags.join(" and ")} have been removed`);
    const out = await untouchedOut(named);
    if (out) terminal.complain(`${out} was not written; it is as it was before this run`);
  }
  if (failures.length > 0) fail(terminal, ...failures.slice(0, 10));
}

/** Runs one command line, and gives its exit code. */
export async function run(args: string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const program = new Command("stackfast")
    .description(`Checks the lashing of a container stow.\n${DISCLAIMER}\nThe demo ships are fictional.`)
    .version(SOFTWARE)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.write("out", text),
      writeErr: (text) => terminal.write("error", text),
      // These quote the command line.
      outputError: (text, write) => write(`${printable(text.trimEnd())}\n`),
    });
  for (const add of COMMANDS) add(program, terminal);
  let wasHelp = false;
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) fail(terminal, ...explain(error));
    else if (error.exitCode === 0) wasHelp = true;
    else terminal.exitCode = EXIT.wrongInput;
  }
  const report = (error: unknown): void => fail(terminal, ...explain(error));
  if (!wasHelp) await clearUp(namedFiles(program, args), terminal).catch(report);
  await withFile("standard output", () => terminal.flush()).catch(report);
  return terminal.exitCode;
}
