import { Command, CommanderError } from "commander";
import { DISCLAIMER, SOFTWARE } from "../product.ts";
import { addCheckCommand } from "./check-command.ts";
import { explain } from "./explain.ts";
import { withFile } from "./files.ts";
import { type NamedFiles, namedFiles } from "./named-files.ts";
import { type Pool, THIS_THREAD } from "./pool.ts";
import { removeStaleResults, untouchedOut } from "./stale-results.ts";
import { EXIT, printable, type Streams, Terminal } from "./terminal.ts";

type AddCommands = (program: Command, terminal: Terminal, pool: Pool) => void;

/** In the order of the help, each with the commands that it adds. */
const COMMANDS: [names: string[], load: () => Promise<AddCommands>][] = [
  [["serve"], async () => (await import("./serve-command.ts")).addServeCommand],
  [["read"], async () => (await import("./read-command.ts")).addReadCommand],
  [["check"], async () => addCheckCommand],
  [["batch"], async () => (await import("./batch/batch-command.ts")).addBatchCommand],
  [["advise", "margins"], async () => (await import("./advise-command.ts")).addAdviceCommands],
  [["second-opinion"], async () => (await import("./second-opinion-command.ts")).addSecondOpinionCommand],
  [["stack"], async () => (await import("./stack-command.ts")).addStackCommand],
  [["verify"], async () => (await import("./verify-command.ts")).addVerifyCommand],
  [["pack"], async () => (await import("./pack-commands.ts")).addPackCommands],
  [["export", "schema"], async () => (await import("./export-commands.ts")).addExportCommands],
  [["demo"], async () => (await import("./demo-command.ts")).addDemoCommand],
];

/** Only the command that is named, since loading takes much of a short run. All for the help, or for a wrong name. */
function commandsFor([name]: string[]): Promise<AddCommands[]> {
  const named = COMMANDS.filter(([names]) => names.includes(name));
  return Promise.all((named.length > 0 ? named : COMMANDS).map(([, load]) => load()));
}

function fail(terminal: Terminal, ...lines: string[]): void {
  terminal.complain(...lines);
  terminal.exitCode = EXIT.wrongInput;
}

async function clearUp(named: NamedFiles, terminal: Terminal): Promise<void> {
  const { flags, failures } = await removeStaleResults(named);
  if (terminal.exitCode === EXIT.wrongInput) {
    const gone = flags.filter((flag) => flag !== "--reports");
    if (gone.length > 0) terminal.complain(`the earlier results under ${gone.join(" and ")} have been removed`);
    if (flags.includes("--reports"))
      terminal.complain("earlier reports of plans that got no new one have been removed");
    const out = await untouchedOut(named);
    if (out) terminal.complain(`${out} was not written; it is as it was before this run`);
  }
  if (failures.length > 0) fail(terminal, ...failures.slice(0, 10));
}

/** Runs one command line, and gives its exit code. */
export async function run(args: string[], streams: Streams, pool: Pool = THIS_THREAD): Promise<number> {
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
  for (const add of await commandsFor(args)) add(program, terminal, pool);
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
  await withFile("standard output", () => terminal.flush()).catch((error: unknown) => {
    report(error);
    return terminal.flush();
  });
  return terminal.exitCode;
}
