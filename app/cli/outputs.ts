import { devNull } from "node:os";
import { dirname, sep } from "node:path";
import type { Command } from "commander";
import { type FileKind, fileKind } from "../../ship-data/files/file-kind.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { isKeyFile } from "../../ship-data/pack/keys.ts";
import { type Place, type Write, writeAtomically } from "./atomic-write.ts";
import { readWith, withFile } from "./files.ts";
import { isBuiltIn, listedBy, namesInput } from "./named-files.ts";
import { peek, type Target, targetOf } from "./targets.ts";

export interface Output extends Omit<Write, "target"> {
  /** The flag that names it, like `--out`. */
  flag: string;
  /** What it is, if that is a kind that commands read. It may then replace an argument of the same kind. */
  kind?: keyof typeof READ_AS;
}

type Destination = Omit<Output, "content">;

const READ_AS = { condition: "json", baplie: "baplie", csv: "text", pack: "pack" } satisfies Record<string, FileKind>;

const saved = new WeakMap<Command, Set<string>>();

/** The real paths of the files that this run has written. */
export function savedBy(command: Command): ReadonlySet<string> {
  return saved.get(command) ?? new Set();
}

export function noteSaved(command: Command, paths: readonly string[]): void {
  saved.set(command, new Set([...savedBy(command), ...paths]));
}

interface Input {
  path: string;
  isArgument: boolean;
  name: string;
}

/** By identity. A file that is both an argument and a flag's counts as the argument. */
async function inputsOf(command: Command): Promise<Map<string, Input>> {
  const named: Input[] = [
    ...listedBy(command).inputs.map((path) => ({ path, isArgument: false, name: "an input" })),
    ...command.options.filter(namesInput).flatMap((option) =>
      [command.getOptionValue(option.attributeName()) ?? []]
        .flat()
        .filter((path) => !isBuiltIn(option, path))
        .map((path) => ({ path, isArgument: false, name: `the input of ${option.long}` })),
    ),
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

async function refuseLoss({ flag, kind, secret, path }: Destination, target: Target, input?: Input): Promise<void> {
  if (target.stats?.isDirectory() || path.endsWith("/") || path.endsWith(sep))
    throw new InputError("this is a folder, not a file");
  if (secret && target.stats) throw new InputError("a file of that name is in the way");
  if (isKeyFile(await peek(target, "start")))
    throw new InputError(`${flag} would replace a key file; give another name`);
  if (input && !(input.isArgument && kind && (await readWith(input.path, fileKind)) === READ_AS[kind]))
    throw new InputError(`${flag} would replace ${input.name}, ${input.path}; give another name`);
}

function refuseSharedPlace(writes: readonly (Destination & Place)[]): void {
  const byIdentity = new Map<string, Destination>();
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

/** Finds where each output leads. Refuses all if any would replace a key, another kind of input or another output. */
export async function placeOutputs<Each extends Destination>(
  command: Command,
  outputs: readonly Each[],
): Promise<(Each & Place)[]> {
  if (outputs.length === 0) return [];
  const inputs = await inputsOf(command);
  const placed: (Each & Place)[] = [];
  for (const output of outputs) {
    if (output.path === "") throw new InputError(`${output.flag} needs a file's name`);
    await withFile(output.path, async () => {
      const target = await targetOf(output.path);
      await refuseLoss(output, target, inputs.get(target.identity));
      placed.push({ ...output, target });
    });
  }
  refuseSharedPlace(placed);
  return placed;
}

/** How a command writes its files: all of them in one call. Only a batch, which cannot hold them all, takes the steps itself. */
export async function saveOutputs(command: Command, outputs: readonly Output[]): Promise<void> {
  noteSaved(command, await writeAtomically(await placeOutputs(command, outputs)));
}
