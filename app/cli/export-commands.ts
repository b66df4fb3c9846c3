import { Argument, type Command, Option } from "commander";
import { writeCondition } from "../../ship-data/condition/condition-file.ts";
import { exportLoss } from "../../ship-data/condition/export-guard.ts";
import { writeBaplie } from "../../ship-data/edifact/write-baplie.ts";
import { jsonSchema, SCHEMA_NAMES, type SchemaName } from "../../ship-data/json-schemas.ts";
import { writeList } from "../../ship-data/tables/write-list.ts";
import { openPlan, type PlanOptions, withPlan } from "./options.ts";
import { saveOutputs } from "./outputs.ts";
import type { Terminal } from "./terminal.ts";

interface ExportOptions extends PlanOptions {
  to: "baplie" | "csv" | "condition";
  out: string;
  decimalComma?: boolean;
}

export function addExportCommands(program: Command, terminal: Terminal): void {
  withPlan(program.command("export").description("write a plan or a condition in another format"))
    .addOption(
      new Option("--to <FORMAT>", "BAPLIE 2.2, a CSV list or a saved condition")
        .choices(["baplie", "csv", "condition"])
        .makeOptionMandatory(),
    )
    .requiredOption("--out <FILE>", "where to write it")
    .option("--decimal-comma", "write the CSV with decimal commas and semicolons")
    .action(async (path: string, options: ExportOptions, command: Command) => {
      const condition = await openPlan(path, options);
      const writers = {
        baplie: () => writeBaplie(condition, condition.ship, new Date()),
        csv: () => writeList(condition, options.decimalComma ? "," : "."),
        condition: () => writeCondition(condition),
      };
      await saveOutputs(command, [
        { flag: "--out", path: options.out, kind: options.to, content: writers[options.to]() },
      ]);
      const loss = exportLoss(condition);
      if (loss && options.to !== "condition") terminal.complain(loss);
    });
  program
    .command("schema")
    .description("print the JSON Schema of a file format")
    .addArgument(new Argument("<FORMAT>").choices(SCHEMA_NAMES))
    .action((name: SchemaName) => terminal.jsonText(JSON.stringify(jsonSchema(name), null, 1)));
}
