import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { DEMO_NAMES, isDemoName } from "../../ship-data/demo/demo-names.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { parseJson, validate } from "../../ship-data/files/json.ts";
import { refuseLargeFile } from "../../ship-data/files/limits.ts";
import { decodeText } from "../../ship-data/files/text.ts";
import { type LoadedPack, readPack } from "../../ship-data/pack/load-pack.ts";
import { type Pack, packSchema } from "../../ship-data/pack/pack-schema.ts";
import { openDemo } from "./open-demo.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  // Windows gives these for a file that a viewer or a spreadsheet holds open.
  EPERM: "it is open in another program, or protected; close it there, or choose another name",
  EBUSY: "it is open in another program; close it there, or choose another name",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file of that name is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EFBIG: "the file would be larger than the system allows",
  EROFS: "the disk is read-only",
  ELOOP: "its links lead in a circle",
};

/** Puts the file's name before whatever goes wrong with it. */
export async function withFile<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error.at(path);
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    throw code && syscall ? new InputError(`${path}: ${CAUSES[code] ?? message}`) : error;
  }
}

/** A pipe has no size to ask for, so the limit is also held while reading. */
async function readBytes(path: string): Promise<Uint8Array> {
  refuseLargeFile((await stat(path)).size);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    size += chunk.length;
    refuseLargeFile(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function readWith<Result>(
  path: string,
  reader: (bytes: Uint8Array) => Result | Promise<Result>,
): Promise<Result> {
  return withFile(path, async () => reader(await readBytes(path)));
}

export async function openPack(packOrDemo: string): Promise<LoadedPack> {
  if (isDemoName(packOrDemo)) return openDemo(packOrDemo);
  if (!(await stat(packOrDemo).catch(() => false))) {
    throw new InputError(`${packOrDemo}: no such ship data file; the demo ships are ${DEMO_NAMES.join(", ")}`);
  }
  return readWith(packOrDemo, readPack);
}

/** A pack's values, whether or not its seal holds. Only for looking at them. */
export async function openUnchecked(packOrDemo: string): Promise<Pack> {
  return isDemoName(packOrDemo)
    ? (await openDemo(packOrDemo)).pack
    : readWith(packOrDemo, (bytes) => validate("ship data file", packSchema, parseJson(decodeText(bytes))));
}
