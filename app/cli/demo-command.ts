import { Argument, type Command } from "commander";
import { writeCondition } from "../../ship-data/condition/condition-file.ts";
import { DEMO_NAMES, type DemoName, demoCondition } from "../../ship-data/demo/demo-ships.ts";
import { save } from "./files.ts";
import type { Terminal } from "./terminal.ts";

export function addDemoCommand(program: Command, terminal: Terminal): void {
  program
    .command("demo")
    .description("write the full stow of a fictional demo ship as a saved condition")
    .addArgument(new Argument("<DEMO>").choices(DEMO_NAMES))
    .option("--out <FILE>", "where to write it, in place of standard output")
    .action(async (name: DemoName, { out }: { out?: string }) => {
      const text = writeCondition(demoCondition(name));
      if (out) await save(out, text);
      else terminal.print(text.trimEnd());
    });
}
