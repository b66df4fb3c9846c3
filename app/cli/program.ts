import { Command, CommanderError } from "commander";
import { EditRefused } from "../../lashing-core/edit/edit-refused.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { type Question, QuestionError } from "../../ship-data/files/question.ts";
import { DISCLAIMER, SOFTWARE } from "../product.ts";
import { addAdviceCommands } from "./advise-command.ts";
import { addCheckCommand } from "./check-command.ts";
import { addDemoCommand } from "./demo-command.ts";
import { addExportCommands } from "./export-commands.ts";
import { addPackCommands } from "./pack-commands.ts";
import { addReadCommand } from "./read-command.ts";
import { addServeCommand } from "./serve-command.ts";
import { addStackCommand } from "./stack-command.ts";
import { EXIT, type Streams, Terminal } from "./terminal.ts";
import { addVerifyCommand } from "./verify-command.ts";

const COMMANDS = [
  addServeCommand,
  addReadCommand,
  addCheckCommand,
  addAdviceCommands,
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

function explain(error: unknown): string {
  if (error instanceof QuestionError) return `${error.message}\n${ANSWERS[error.question.about]}`;
  if (error instanceof InputError || error instanceof EditRefused) return error.message;
  return `internal error, nothing was checked: ${error instanceof Error ? error.message : error}`;
}

/** Runs one command line, and gives its exit code. */
export async function run(args: string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const program = new Command("stackfast")
    .description(`Checks the lashing of a container stow.\n${DISCLAIMER}\nThe demo ships are fictional.`)
    .version(SOFTWARE)
    .exitOverride()
    .configureOutput({ writeOut: streams.out, writeErr: streams.error });
  for (const add of COMMANDS) add(program, terminal);
  try {
    await program.parseAsync(args, { from: "user" });
    return terminal.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.pass : EXIT.wrongInput;
    terminal.complain(explain(error));
    return EXIT.wrongInput;
  }
}
