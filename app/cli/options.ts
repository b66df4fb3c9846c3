import { type Command, InvalidArgumentError, Option } from "commander";
import type { Range } from "../../lashing-core/case/stack-case.ts";
import { countOf, withThousands } from "../../lashing-core/messages/wording.ts";
import type { PlateValues } from "../../lashing-core/model/register.ts";
import { DEMO_NAMES } from "../../ship-data/demo/demo-names.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { MAX_TEXT_LENGTH } from "../../ship-data/files/limits.ts";
import { parseDecimal } from "../../ship-data/files/text.ts";
import type { ReadOptions } from "../../ship-data/plans/read-plan.ts";
import { FIELDS, fieldOf } from "../../ship-data/tables/columns.ts";
import { MASS_UNITS } from "../../ship-data/tables/values.ts";
import { today } from "../product.ts";
import { type TrustOptions, withTrust } from "./trust.ts";

export interface PlanOptions extends Omit<ReadOptions, "columns" | "codes" | "ship"> {
  column?: ReadOptions["columns"];
  code?: ReadOptions["codes"];
  masses?: string;
}

export interface ConditionOptions extends PlanOptions, TrustOptions {
  ship: string;
  gm?: number;
  draught?: number;
  speed?: number;
  arrivalGm?: number;
  arrivalDraught?: number;
  antiRollTank?: "on" | "off";
  rollRadius?: number;
  figures?: string;
  /** For what the file of figures leaves out. */
  standIns?: Pick<ConditionOptions, "speed" | "arrivalGm" | "arrivalDraught">;
  confirmShip?: boolean;
  after?: string;
  applyTo?: string;
  seaArea?: string;
  title?: string;
  gear?: string;
  acceptGear?: boolean;
  plate?: PlateValues[];
  json?: boolean;
}

export function decimal(text: string): number {
  const value = parseDecimal(text);
  if (value === null) throw new InvalidArgumentError("It must be a number.");
  return value;
}

export function decimalWithin({ min, max }: Range): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (value < min || value > max) throw new InvalidArgumentError(`It must be from ${min} to ${max}.`);
    return value;
  };
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (!Number.isInteger(value) || value < min || value > max)
      throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
    return value;
  };
}

/** Commander's own message would quote the whole text. */
function textOf(flag: string): (text: string) => string {
  return (text) => {
    if (text.length <= MAX_TEXT_LENGTH) return text;
    throw new InputError(
      `${flag} has ${countOf(text.length, "character")}; the limit is ${withThousands(MAX_TEXT_LENGTH)}`,
    );
  };
}

export function withShip(command: Command): Command {
  return withTrust(command.requiredOption("--ship <PACK_OR_DEMO>", `a ship data file, or ${DEMO_NAMES.join(", ")}`));
}

function addColumn(text: string, columns: ReadOptions["columns"]): ReadOptions["columns"] {
  const [, name, column] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  const field = FIELDS.find((each) => each === name) ?? fieldOf(name ?? "");
  if (!field) throw new InvalidArgumentError(`Write FIELD=COLUMN, with one of ${FIELDS.join(", ")}.`);
  return { ...columns, [field]: column || null };
}

function addCode(text: string, codes: ReadOptions["codes"]): ReadOptions["codes"] {
  const [, code, meant] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!code) throw new InvalidArgumentError("Write CODE=MEANT, like 45GP=L5G1.");
  return { ...codes, [code]: meant };
}

function addPlate(text: string, plates: PlateValues[] = []): PlateValues[] {
  const [, sizeType, stacking, racking] = /^([^=]{1,20})=(\d*)(?:,(\d*))?$/.exec(text) ?? [];
  if (!sizeType?.trim() || (!stacking && !racking))
    throw new InvalidArgumentError("Write the code and whole kilograms, like LEGB=96000,15240 or LEGB=,15240.");
  const kg = (digits: string | undefined, most: number): number | undefined =>
    digits ? wholeNumber(1000, most)(digits) : undefined;
  return [...plates, { sizeType, stackingKg: kg(stacking, 1_000_000), rackingKg: kg(racking, 100_000), date: today() }];
}

export function withPlan(command: Command): Command {
  return command
    .argument("<FILE>", "BAPLIE, MOVINS, a list in CSV, TSV or XLSX, a MACS3 lashing request, or a saved condition")
    .option("--message <N>", "which plan, if a BAPLIE file holds several", wholeNumber(1, 100))
    .option("--sheet <NAME>", "which sheet, by name or number, or all, if several hold a list")
    .option(
      "--column <FIELD=COLUMN>",
      "the heading or number of a list's column, where it is not recognised; repeatable",
      addColumn,
    )
    .addOption(
      new Option("--mass-unit <UNIT>", "the unit of a list's weights, where it is unclear").choices(MASS_UNITS),
    )
    .option("--code <CODE=MEANT>", "what an unknown or unclear size code means, like 45GP=L5G1; repeatable", addCode)
    .option(
      "--masses <FILE>",
      "VERMAS, or a list of verified weights by container number; they replace the declared ones",
    );
}

export function withEarlier(command: Command): Command {
  return command
    .option(
      "--after <PREVIOUS.json>",
      "the last departure; what stays aboard keeps its lashings, weighings and plate values. A MOVINS or partial plan is applied to it",
    )
    .option(
      "--apply-to <CONDITION.json>",
      "this departure, which a revised plan, a MOVINS or a partial plan changes; its lashings and inputs stay",
    );
}

export function withCondition(command: Command): Command {
  return withEarlier(withShip(withPlan(command)))
    .option(
      "--figures <FILE>",
      "a loading computer's GM and draught, as JSON or two columns of text; other flags replace them",
    )
    .option("--gm <M>", "metacentric height in metres, corrected for free surfaces", decimal)
    .option("--draught <M>", "draught in metres", decimal)
    .option("--speed <KN>", "speed in knots", decimal)
    .option("--arrival-gm <M>", "GM at the end of the leg; each stack's result is its worst over the leg", decimal)
    .option("--arrival-draught <M>", "draught at the end of the leg", decimal)
    .addOption(
      new Option("--anti-roll-tank <STATE>", "whether the ship's anti-roll tank is in service").choices(["on", "off"]),
    )
    .option("--roll-radius <M>", "the roll radius of gyration, in place of the ship data's", decimal)
    .option(
      "--sea-area <ID>",
      "a sea area of the ship's notation; north-atlantic unless the condition has another",
      textOf("--sea-area"),
    )
    .option("--confirm-ship", "the plan is for this ship, though it names another")
    .option("--title <TEXT>", "the condition's title", textOf("--title"))
    .option("--gear <CONDITION.json>", "take the ship's gear register from a condition that was saved on board")
    .option("--accept-gear", "where gear registers differ, take that of the later file, also where it is looser")
    .option(
      "--plate <CODE=STACKING,RACKING>",
      "CSC plate values in kg for every container of a code; one may be empty; repeatable",
      addPlate,
    )
    .option("--json", "print JSON for programs");
}
