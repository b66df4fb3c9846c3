import { Argument, type Command, Option } from "commander";
import type { MessageCode } from "../../lashing-core/messages/catalogue.ts";
import type { Condition, ShipIdentity } from "../../lashing-core/model/condition.ts";
import { exportLoss, listLoss } from "../../ship-data/condition/export-guard.ts";
import { type Heading, type HeadingField, headingProblem } from "../../ship-data/edifact/write/heading.ts";
import { exportBaplie } from "../../ship-data/edifact/write-baplie.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { jsonSchema, SCHEMA_NAMES, type SchemaName } from "../../ship-data/json-schemas.ts";
import { writeCondition } from "../../ship-data/plans/condition-file.ts";
import { writeList } from "../../ship-data/tables/write-list.ts";
import { openPack } from "./files.ts";
import { openCondition, openPlan } from "./open-condition.ts";
import { type ConditionOptions, withEarlier, withPlan } from "./options.ts";
import { saveOutputs } from "./outputs.ts";
import type { Terminal } from "./terminal.ts";

interface ExportOptions extends Omit<ConditionOptions, "ship">, Heading {
  ship?: string;
  to: "baplie" | "csv" | "condition";
  out: string;
  decimalComma?: boolean;
}

const HEADING_FLAGS: Record<HeadingField, [flag: string, about: string]> = {
  carrier: ["--carrier <CODE>", "the carrier's BIC or SCAC code"],
  voyage: ["--voyage <TEXT>", "the voyage"],
  port: ["--port <CODE>", "the port of departure, like NLRTM"],
  nextPort: ["--next-port <CODE>", "the next port"],
  date: ["--date <DATE>", "the day of departure, like 2026-01-31"],
  sender: ["--sender <NAME>", "the sender, as the terminal knows it"],
  recipient: ["--recipient <NAME>", "the recipient, as the terminal calls itself"],
};
const TOLD_ON_EXPORT: readonly MessageCode[] = [
  "temperature-unread",
  "column-unread",
  "weight-range",
  "weights-for-other-ship",
  "test-message",
];
const HEADING_FIELDS = Object.keys(HEADING_FLAGS) as HeadingField[];

function withHeading(command: Command): Command {
  for (const field of HEADING_FIELDS) {
    const [flag, about] = HEADING_FLAGS[field];
    command.option(flag, `for BAPLIE: ${about}`, (text) => {
      const problem = headingProblem(field, text);
      if (problem) throw new InputError(`${flag.split(" ")[0]}: ${problem}`);
      return text;
    });
  }
  return command;
}

async function openForExport(path: string, options: ExportOptions): Promise<[Condition, ShipIdentity]> {
  if (options.ship !== undefined) {
    const { ship } = await openPack(options.ship);
    return [await openCondition(ship, path, { ...options, ship: options.ship }), ship.identity];
  }
  if ((options.after ?? options.applyTo) !== undefined) throw new InputError("--after and --apply-to need --ship");
  const condition = await openPlan(path, options);
  return [condition, condition.ship];
}

function written(
  condition: Condition,
  ship: ShipIdentity,
  options: ExportOptions,
): { text: string; remarks: string[] } {
  if (options.to === "condition") return { text: writeCondition(condition), remarks: [] };
  const loss = [exportLoss(condition) ?? []].flat();
  if (options.to === "csv")
    return {
      text: writeList(condition, options.decimalComma ? "," : "."),
      remarks: loss.concat(listLoss(condition) ?? []),
    };
  const heading = Object.fromEntries(HEADING_FIELDS.map((field) => [field, options[field]]));
  const { text, missing, remarks } = exportBaplie(condition, ship, new Date(), heading);
  const asked = `BAPLIE requires what this plan lacks. Give ${missing.map((field) => `--${field}`).join(", ")} before you send it; the file has placeholders.`;
  return { text, remarks: [...(missing.length > 0 ? [asked] : []), ...remarks, ...loss] };
}

/** An export shows no other warnings, but these change what the terminal is told. */
function readingRemarks({ fileFindings }: Condition): string[] {
  return fileFindings.filter(({ code }) => TOLD_ON_EXPORT.includes(code)).map(({ text }) => `${text}.`);
}

export function addExportCommands(program: Command, terminal: Terminal): void {
  const command = withPlan(program.command("export").description("write a plan or a condition in another format"))
    .addOption(
      new Option("--to <FORMAT>", "BAPLIE 2.2, a CSV list or a saved condition")
        .choices(["baplie", "csv", "condition"])
        .makeOptionMandatory(),
    )
    .requiredOption("--out <FILE>", "where to write it")
    .option("--decimal-comma", "write the CSV with decimal commas and semicolons")
    .option("--ship <PACK_OR_DEMO>", "the ship, for its name in BAPLIE, and for --after and --apply-to");
  withHeading(withEarlier(command)).action(async (path: string, options: ExportOptions) => {
    const [condition, ship] = await openForExport(path, options);
    const { text, remarks } = written(condition, ship, options);
    await saveOutputs(command, [{ flag: "--out", path: options.out, kind: options.to, content: text }]);
    for (const remark of [...readingRemarks(condition), ...remarks]) terminal.complain(remark);
  });
  program
    .command("schema")
    .description("print the JSON Schema of a file format")
    .addArgument(new Argument("<FORMAT>").choices(SCHEMA_NAMES))
    .action((name: SchemaName) => terminal.jsonText(JSON.stringify(jsonSchema(name), null, 1)));
}
