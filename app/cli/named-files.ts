import { Command, type Option } from "commander";
import { isDemoName } from "../../ship-data/demo/demo-names.ts";

const OUTPUT_FLAGS = ["csv", "pdf", "cases", "out"] as const;

export function namesOutput(option: Option): boolean {
  return OUTPUT_FLAGS.some((flag) => flag === option.name());
}

/** Told by what the help calls its value, so that a new flag needs no entry here. */
export function namesInput(option: Option): boolean {
  return /<\S*(FILE|DIR|PACK|KEY|\.\w+)\S*>/.test(option.flags) && !namesOutput(option) && option.name() !== "reports";
}

/** Whether the value of such a flag stands for itself, and is no path. */
export function isBuiltIn(option: Option, value: string): boolean {
  if (option.name() === "ship") return isDemoName(value);
  if (option.name() === "trust") return /^([0-9a-f]{64}|([0-9a-f]{4}-){7}[0-9a-f]{4})$/i.test(value);
  return option.name() === "key" && value === "demo";
}

/** The files that a batch reads and writes, which its command line does not name. */
export interface ListedFiles {
  inputs: string[];
  reports: string[];
}

const listed = new WeakMap<Command, ListedFiles>();

export function noteListed(command: Command, files: ListedFiles): void {
  listed.set(command, files);
}

export function listedBy(command: Command): ListedFiles {
  return listed.get(command) ?? { inputs: [], reports: [] };
}

export interface NamedFiles {
  command: Command;
  outputs: Partial<Record<(typeof OUTPUT_FLAGS)[number], string>>;
  /** Every other word, since on a wrong command line any may be meant as an input. */
  others: string[];
}

/** The outputs that a command line names, also where commander has stopped at a wrong flag before it reached them. */
export function namedFiles(command: Command, args: readonly string[]): NamedFiles {
  const inner = command.commands.find((each) => each.name() === args[0]);
  if (inner) return namedFiles(inner, args.slice(1));
  const named: NamedFiles = { command, outputs: {}, others: [] };
  const lenient = new Command();
  for (const option of command.options) {
    const output = OUTPUT_FLAGS.find((flag) => flag === option.name());
    lenient.option(option.flags).on(`option:${option.name()}`, (value?: string) => {
      if (output) named.outputs[output] = value;
      else if (value) named.others.push(value);
    });
  }
  // With one more word, a last flag that lacks its value does not end the parsing.
  const { operands, unknown } = lenient.parseOptions([...args, ""]);
  named.others.push(...operands, ...unknown.map((word) => word.replace(/^--[^=]*=/, "")));
  return named;
}
