import type { BigIntStats } from "node:fs";
import { open, readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { InputError } from "../../ship-data/files/input-error.ts";
import { decodeText } from "../../ship-data/files/text.ts";

/** What a path really leads to. */
export interface Target {
  /** Absolute, and without links. */
  path: string;
  /** The same for all names of one file. */
  identity: string;
  /** Undefined if nothing is there yet. */
  stats?: BigIntStats;
  /** Of the open file that a name like /dev/stdout stands for. */
  descriptor?: number;
}

const MAX_LINKS = 40;
const DESCRIPTORS = /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/;
const PEEK_BYTES = 65_536;

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Unlike `realpath`, this also follows a link to a file that is not there yet, and a path through folders that are not. */
async function follow(path: string, links: number): Promise<Pick<Target, "path" | "descriptor">> {
  if (links > MAX_LINKS) throw new InputError("its links lead in a circle");
  const parent = dirname(path);
  if (parent === path) return { path: await realpath(path) };
  const folder = (await realpath(parent).catch(unlessMissing)) ?? (await follow(parent, links)).path;
  const real = join(folder, basename(path));
  if (DESCRIPTORS.test(folder)) return { path: real, descriptor: Number(basename(path)) };
  const link = await readlink(real).catch(() => undefined);
  if (link === undefined) return { path: real };
  return follow(isAbsolute(link) ? link : `${folder}${sep}${link}`, links + 1);
}

export async function targetOf(name: string): Promise<Target> {
  const { path, descriptor } = await follow(name, 0);
  const stats = await stat(path, { bigint: true }).catch(unlessMissing);
  // Some network drives give every file the number 0, and Windows and macOS ignore case.
  const spelling = process.platform === "win32" || process.platform === "darwin" ? path.toLowerCase() : path;
  return { path, descriptor, stats, identity: stats?.ino ? `${stats.dev}:${stats.ino}` : spelling };
}

/** The first or last text of an ordinary file, which is enough to tell its kind. Anything else gives none. */
export async function peek({ path, stats }: Target, part: "start" | "end"): Promise<string> {
  if (!stats?.isFile()) return "";
  const file = await open(path);
  try {
    const position = part === "start" ? 0 : Math.max(0, Number(stats.size) - PEEK_BYTES);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(PEEK_BYTES), 0, PEEK_BYTES, position);
    return decodeText(buffer.subarray(0, bytesRead));
  } catch (error) {
    // An empty file.
    if (error instanceof InputError) return "";
    throw error;
  } finally {
    await file.close();
  }
}
