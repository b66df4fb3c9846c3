import { Command } from "commander";

const OUTPUT_FLAGS = ["csv", "pdf", "cases", "out"] as const;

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
