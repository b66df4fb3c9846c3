import { basename } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { type ReadOptions, readPlan } from "../../ship-data/condition/read-plan.ts";
import { DEMO_NAMES } from "../../ship-data/demo/demo-ships.ts";
import { parseDecimal } from "../../ship-data/files/text.ts";
import { readWith } from "./files.ts";
import { type TrustOptions, withTrust } from "./trust.ts";

export interface ConditionOptions extends ReadOptions, TrustOptions {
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

export function withPlan(command: Command): Command {
  return command
    .argument("<FILE>", "a bay plan or a saved condition")
    .option("--message <N>", "which plan, if a BAPLIE file holds several", wholeNumber(1, 100));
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

export async function openPlan(path: string, options: ReadOptions): Promise<Condition> {
  const { condition } = await readWith(path, (bytes) => readPlan(bytes, options));
  return condition;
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
