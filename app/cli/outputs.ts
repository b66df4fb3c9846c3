import { devNull } from "node:os";
import { dirname, sep } from "node:path";
import type { Command } from "commander";
import { isDemoName } from "../../ship-data/demo/demo-names.ts";
import { type FileKind, fileKind } from "../../ship-data/files/file-kind.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { isKeyFile } from "../../ship-data/pack/keys.ts";
import { type Write, writeAtomically } from "./atomic-write.ts";
import { readWith, withFile } from "./files.ts";
import { peek, type Target, targetOf } from "./targets.ts";

export interface Output extends Omit<Write, "target"> {
  /** The flag that names it, like `--out`. */
  flag: string;
  /** What it is, if that is a kind that commands read. It may then replace an argument of the same kind. */
  kind?: keyof typeof READ_AS;
}

const READ_AS = { condition: "json", baplie: "baplie", csv: "text", pack: "pack" } satisfies Record<string, FileKind>;
/** Besides its arguments, these name the files that a command reads. */
const INPUT_FLAGS = ["masses", "figures", "gear", "after", "applyTo", "ship", "trust", "key"];

const saved = new WeakMap<Command, Set<string>>();

/** The real paths of the files that this run has written. */
export function savedBy(command: Command): ReadonlySet<string> {
  return saved.get(command) ?? new Set();
}

interface Input {
  path: string;
  isArgument: boolean;
  name: string;
}

/** By identity. A file that is both an argument and a flag's counts as the argument. */
async function inputsOf(command: Command): Promise<Map<string, Input>> {
  const options = command.opts<Record<string, string | undefined>>();
  const named: Input[] = [
    ...INPUT_FLAGS.flatMap((flag) => {
      const path = options[flag];
      const isBuiltIn = (flag === "ship" && isDemoName(path ?? "")) || (flag === "key" && path === "demo");
      return path === undefined || isBuiltIn
        ? []
        : { path, isArgument: false, name: `the input of --${flag === "applyTo" ? "apply-to" : flag}` };
    }),
    ...command.args
      .filter((_, index) => !command.registeredArguments[index]?.argChoices)
      .map((path) => ({ path, isArgument: true, name: "the input" })),
  ];
  const inputs = new Map<string, Input>();
  for (const input of named) {
    const target = await targetOf(input.path).catch(() => undefined);
    if (target?.stats?.isFile()) inputs.set(target.identity, input);
  }
  return inputs;
}

async function refuseLoss({ flag, kind, secret, path }: Output, target: Target, input?: Input): Promise<void> {
  if (target.stats?.isDirectory() || path.endsWith("/") || path.endsWith(sep))
    throw new InputError("this is a folder, not a file");
  if (secret && target.stats) throw new InputError("a file of that name is in the way");
  if (isKeyFile(await peek(target, "start")))
    throw new InputError(`${flag} would replace a key file; give another name`);
  if (input && !(input.isArgument && kind && (await readWith(input.path, fileKind)) === READ_AS[kind]))
    throw new InputError(`${flag} would replace ${input.name}, ${input.path}; give another name`);
}

function refuseSharedPlace(writes: readonly (Output & Write)[]): void {
  const byIdentity = new Map<string, Output>();
  const byPath = new Map(writes.map((write) => [write.target.path, write]));
  for (const write of writes.filter(({ target }) => target.path !== devNull)) {
    let other = byIdentity.get(write.target.identity);
    // One output may also stand where another needs a folder.
    for (let path = write.target.path; !other && dirname(path) !== path; path = dirname(path))
      other = byPath.get(dirname(path));
    if (other)
      throw new InputError(
        `${other.path}: both ${other.flag} and ${write.flag} would write there; give each its own name`,
      );
    byIdentity.set(write.target.identity, write);
  }
}

/**
 * The only way in which a command writes files: all of them in one call. Nothing is written if any would replace a key,
 * another kind of input or another output.
 */
export async function saveOutputs(command: Command, outputs: readonly Output[]): Promise<void> {
  const inputs = await inputsOf(command);
  const writes: (Output & Write)[] = [];
  for (const output of outputs) {
    if (output.path === "") throw new InputError(`${output.flag} needs a file's name`);
    await withFile(output.path, async () => {
      const target = await targetOf(output.path);
      await refuseLoss(output, target, inputs.get(target.identity));
      writes.push({ ...output, target });
    });
  }
  refuseSharedPlace(writes);
  await writeAtomically(writes);
  saved.set(command, new Set([...savedBy(command), ...writes.map(({ target }) => target.path)]));
}
