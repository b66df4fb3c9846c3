import { basename } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { namesOtherShip } from "../../lashing-core/condition/inputs.ts";
import { withMasses } from "../../lashing-core/edit/import-edits.ts";
import { asReceived, tracked } from "../../lashing-core/edit/received.ts";
import { setPlate, withMarksOf, withRegister } from "../../lashing-core/edit/register-edits.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import type { PlateValues, Register } from "../../lashing-core/model/register.ts";
import { EMPTY_REGISTER } from "../../lashing-core/model/register.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import type { Range } from "../../lashing-core/stack/stack-case.ts";
import { areOfTwoShips, nextDeparture } from "../../lashing-core/voyage/next-departure.ts";
import { parseCondition } from "../../ship-data/condition/condition-file.ts";
import { refuseOversize } from "../../ship-data/condition/oversize.ts";
import type { Plan } from "../../ship-data/condition/read-plan.ts";
import { type ReadOptions, readPlan, readPlanOrMasses } from "../../ship-data/condition/read-plan.ts";
import { DEMO_NAMES } from "../../ship-data/demo/demo-names.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { parseJson } from "../../ship-data/files/json.ts";
import { MAX_TEXT_LENGTH } from "../../ship-data/files/limits.ts";
import { decodeText, parseDecimal } from "../../ship-data/files/text.ts";
import { FIELDS, fieldOf } from "../../ship-data/tables/columns.ts";
import { MASS_UNITS } from "../../ship-data/tables/values.ts";
import { today } from "../product.ts";
import { readWith } from "./files.ts";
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
  after?: string;
  seaArea?: string;
  title?: string;
  gear?: string;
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
      `${flag} has ${countOf(text.length, "character")}; the limit is ${MAX_TEXT_LENGTH.toLocaleString("en-GB")}`,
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
    .argument("<FILE>", "BAPLIE, a list in CSV, TSV or XLSX, or a saved condition")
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
    .option("--masses <FILE>", "a list of verified weights by container number, which replace the declared ones");
}

export function withCondition(command: Command): Command {
  return withShip(withPlan(command))
    .option("--gm <M>", "metacentric height in metres", decimal)
    .option("--draught <M>", "draught in metres", decimal)
    .option("--speed <KN>", "speed in knots", decimal)
    .option("--arrival-gm <M>", "GM at the end of the leg; each stack's result is its worst over the leg", decimal)
    .option("--arrival-draught <M>", "draught at the end of the leg", decimal)
    .option(
      "--after <PREVIOUS.json>",
      "the last departure; what stays aboard keeps its lashings, weighings and plate values",
    )
    .option(
      "--sea-area <ID>",
      "a sea area of the ship's notation; north-atlantic unless the condition has another",
      textOf("--sea-area"),
    )
    .option("--title <TEXT>", "the condition's title", textOf("--title"))
    .option("--gear <CONDITION.json>", "take the ship's gear register from a condition that was saved on board")
    .option(
      "--plate <CODE=STACKING,RACKING>",
      "CSC plate values in kg for every container of a code; one may be empty; repeatable",
      addPlate,
    )
    .option("--json", "print JSON for programs");
}

/** The flags about columns are for the plan if that is a list, and else for the masses. */
export async function openPlan(
  path: string,
  { column, code, masses, ...others }: PlanOptions,
  ship?: Ship,
  beforeMasses: (plan: Plan) => Condition = ({ condition }) => condition,
): Promise<Condition> {
  const options = { ...others, columns: column, codes: code, ship };
  const plan = await readWith(path, (bytes) => readPlan(bytes, options));
  const condition = beforeMasses(plan);
  if (masses === undefined) return condition;
  const list = await readWith(masses, (bytes) => readPlanOrMasses(bytes, plan.kind === "table" ? {} : options));
  const weighed = withMasses(condition, list.condition);
  return condition.received ? tracked(condition, weighed) : weighed;
}

/** The register of `--gear` replaces the condition's own, since it is the one that the user says is current. */
async function withGear(ship: Ship, condition: Condition, { gear, plate = [] }: ConditionOptions): Promise<Condition> {
  if (gear === undefined && plate.length === 0) return condition;
  const fromShip = (bytes: Uint8Array): Register => {
    const saved = parseCondition(parseJson(decodeText(bytes)));
    if (namesOtherShip(ship, saved.ship))
      throw new InputError("this condition, and its gear register, belong to another ship");
    return withMarksOf(saved.register ?? EMPTY_REGISTER, ship, saved, { date: today(), again: true });
  };
  const register = gear === undefined ? (condition.register ?? EMPTY_REGISTER) : await readWith(gear, fromShip);
  return withRegister(
    condition,
    plate.reduce((sum, { sizeType, ...values }) => setPlate(sum, sizeType, values), register),
  );
}

async function openPrevious(ship: Ship, { after, code }: ConditionOptions): Promise<Condition | undefined> {
  return after === undefined
    ? undefined
    : (await readWith(after, (bytes) => readPlan(bytes, { codes: code, ship }))).condition;
}

export interface Departure {
  condition: Condition;
  /** That of `--after`. */
  previous?: Condition;
}

/** A saved condition brings its own values, and a flag replaces any of them. */
export async function openDeparture(ship: Ship, path: string, options: ConditionOptions): Promise<Departure> {
  const previous = await openPrevious(ship, options);
  const plan = await openPlan(path, options, ship, ({ kind, condition: read }) => {
    const received = kind === "condition" ? read : asReceived(read);
    // A plan that itself names another ship has its own warning.
    if (
      previous &&
      (areOfTwoShips(previous, read) || (namesOtherShip(ship, previous.ship) && !namesOtherShip(ship, read.ship)))
    )
      throw new InputError(`${options.after}: this departure belongs to another ship`);
    return previous ? nextDeparture(ship, previous, received) : received;
  });
  const condition = await withGear(ship, plan, options);
  const opened = {
    ...condition,
    title: options.title ?? (condition.title || basename(path)),
    gmM: options.gm ?? condition.gmM,
    draughtM: options.draught ?? condition.draughtM,
    speedKn: options.speed ?? condition.speedKn,
    arrivalGmM: options.arrivalGm ?? condition.arrivalGmM,
    arrivalDraughtM: options.arrivalDraught ?? condition.arrivalDraughtM,
    seaArea: options.seaArea ?? condition.seaArea,
  };
  refuseOversize(opened);
  return { condition: opened, previous };
}

export async function openCondition(ship: Ship, path: string, options: ConditionOptions): Promise<Condition> {
  return (await openDeparture(ship, path, options)).condition;
}
