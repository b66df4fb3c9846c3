import { Argument, type Command } from "commander";
import { DEMO_NAMES, type DemoName } from "../../ship-data/demo/demo-names.ts";
import { writeCondition } from "../../ship-data/plans/condition-file.ts";
import { saveOutputs } from "./outputs.ts";
import type { Terminal } from "./terminal.ts";

export function addDemoCommand(program: Command, terminal: Terminal): void {
  program
    .command("demo")
    .description("write the full stow of a fictional demo ship as a saved condition")
    .addArgument(new Argument("<DEMO>").choices(DEMO_NAMES))
    .option("--out <FILE>", "where to write it, in place of standard output")
    .action(async (name: DemoName, { out }: { out?: string }, command: Command) => {
      const { demoCondition } = await import("../../ship-data/demo/demo-ships.ts");
      const text = writeCondition(demoCondition(name));
      if (out) await saveOutputs(command, [{ flag: "--out", path: out, kind: "condition", content: text }]);
      else terminal.jsonText(text);
    });
}
