import { basename } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { withMasses } from "../../lashing-core/edit/import-edits.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { type ReadOptions, readPlan, readPlanOrMasses } from "../../ship-data/condition/read-plan.ts";
import { DEMO_NAMES } from "../../ship-data/demo/demo-ships.ts";
import { parseDecimal } from "../../ship-data/files/text.ts";
import { FIELDS, fieldOf } from "../../ship-data/tables/columns.ts";
import { MASS_UNITS } from "../../ship-data/tables/values.ts";
import { readWith } from "./files.ts";
import { type TrustOptions, withTrust } from "./trust.ts";

export interface PlanOptions extends Omit<ReadOptions, "columns"> {
  column?: ReadOptions["columns"];
  masses?: string;
}

export interface ConditionOptions extends PlanOptions, TrustOptions {
  ship: string;
  gm?: number;
  draught?: number;
  speed?: number;
  seaArea?: string;
  title?: string;
  json?: boolean;
}

export function decimal(text: string): number {
  const value = parseDecimal(text);
  if (value === null) throw new InvalidArgumentError("It must be a number.");
  return value;
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (!Number.isInteger(value) || value < min || value > max)
      throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
    return value;
  };
}

export function withShip(command: Command): Command {
  return withTrust(command.requiredOption("--ship <PACK_OR_DEMO>", `a ship pack, or ${DEMO_NAMES.join(", ")}`));
}

function addColumn(text: string, columns: ReadOptions["columns"]): ReadOptions["columns"] {
  const [, name, column] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  const field = FIELDS.find((each) => each === name) ?? fieldOf(name ?? "");
  if (!field) throw new InvalidArgumentError(`Write FIELD=COLUMN, with one of ${FIELDS.join(", ")}.`);
  return { ...columns, [field]: column || null };
}

export function withPlan(command: Command): Command {
  return command
    .argument("<FILE>", "BAPLIE, a list in CSV, TSV or XLSX, or a saved condition")
    .option("--message <N>", "which plan, if a BAPLIE file holds several", wholeNumber(1, 100))
    .option("--sheet <NAME>", "which sheet, by name or number, or all, if several hold a list")
    .option(
      "--column <FIELD=COLUMN>",
      "the heading or number of a list's column, where it is not recognised; repeatable",
      addColumn,
    )
    .addOption(new Option("--mass-unit <UNIT>", "the unit of a list's masses, where it is unclear").choices(MASS_UNITS))
    .option("--masses <FILE>", "a list of weighed masses by container number, which replace the declared ones");
}

export function withCondition(command: Command): Command {
  return withShip(withPlan(command))
    .option("--gm <M>", "metacentric height in metres", decimal)
    .option("--draught <M>", "draught in metres", decimal)
    .option("--speed <KN>", "speed in knots", decimal)
    .option("--sea-area <ID>", "a sea area of the ship's notation; north-atlantic unless the condition has another")
    .option("--title <TEXT>", "the condition's title")
    .option("--json", "print JSON for programs");
}

/** The flags about columns are for the plan if that is a list, and else for the masses. */
export async function openPlan(path: string, { column, masses, ...others }: PlanOptions): Promise<Condition> {
  const options = { ...others, columns: column };
  const { kind, condition } = await readWith(path, (bytes) => readPlan(bytes, options));
  if (masses === undefined) return condition;
  return withMasses(
    condition,
    (await readWith(masses, (bytes) => readPlanOrMasses(bytes, kind === "table" ? {} : options))).condition,
  );
}

/** A saved condition brings its own values, and a flag replaces any of them. */
export async function openCondition(path: string, options: ConditionOptions): Promise<Condition> {
  const condition = await openPlan(path, options);
  return {
    ...condition,
    title: options.title ?? (condition.title || basename(path)),
    gmM: options.gm ?? condition.gmM,
    draughtM: options.draught ?? condition.draughtM,
    speedKn: options.speed ?? condition.speedKn,
    seaArea: options.seaArea ?? condition.seaArea,
  };
}
