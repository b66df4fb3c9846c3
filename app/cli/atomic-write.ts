import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { access, constants, mkdir, open, rename, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { withFile } from "./files.ts";
import { writeStandard } from "./standard-streams.ts";
import type { Target } from "./targets.ts";

export interface Write {
  /** As the user wrote it. */
  path: string;
  target: Target;
  content: string | Uint8Array;
  /** Only its owner may read it, and it never replaces a file. */
  secret?: boolean;
}

export type Place = Omit<Write, "content">;

/** Flushing is slow, and a large ship has a thousand stack cases. */
const AT_ONCE = 16;

function isStream({ target: { stats, descriptor } }: Place): boolean {
  return descriptor !== undefined || (stats !== undefined && !stats.isFile());
}

function writeStream({ target: { path, descriptor }, content }: Write): Promise<void> {
  if (descriptor === 1 || descriptor === 2) return writeStandard(descriptor, content);
  return writeFile(path, content, { flag: descriptor === undefined ? "w" : "a" });
}

async function stage({ target: { path, stats }, content, secret }: Write, temporary: string): Promise<void> {
  // A rename would also replace a file that its owner has made read-only.
  if (stats) await access(path, constants.W_OK);
  await mkdir(dirname(path), { recursive: true });
  const mode = stats ? Number(stats.mode) & 0o7777 : secret ? 0o600 : 0o666;
  const file = await open(temporary, "wx", mode);
  try {
    await file.writeFile(content);
    if (stats) {
      // Only root may give a file away, and a memory stick has neither owners nor modes.
      await file
        .chown(Number(stats.uid), Number(stats.gid))
        .catch(() => file.chown(-1, Number(stats.gid)))
        .catch(() => {});
      await file.chmod(mode).catch(() => {});
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

async function putInPlace({ target, secret }: Place, temporary: string): Promise<void> {
  // Takes the name first, in case another run has made a key there meanwhile.
  if (secret) await writeFile(target.path, "", { flag: "wx", mode: 0o600 });
  await rename(temporary, target.path);
}

/** Makes the renames last through a power cut, where the system can. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/** No file is replaced until all are whole on the disk. Pipes and devices are written as they are. */
export class StagedWrites {
  /** Without their content, so that any number of files can wait. */
  private readonly files: { place: Place; temporary: string }[] = [];
  private readonly streams: Write[] = [];

  async add({ content, ...place }: Write): Promise<void> {
    if (isStream(place)) return void this.streams.push({ ...place, content });
    const temporary = join(dirname(place.target.path), `.stackfast-${randomBytes(8).toString("hex")}.tmp`);
    this.files.push({ place, temporary });
    await withFile(place.path, () => stage({ ...place, content }, temporary));
  }

  /** Gives the real paths of all that is written. */
  async commit(): Promise<string[]> {
    for (const write of this.streams) await withFile(write.path, () => writeStream(write));
    for (const { place, temporary } of this.files) await withFile(place.path, () => putInPlace(place, temporary));
    for (const folder of new Set(this.files.map(({ temporary }) => dirname(temporary)))) await flushFolder(folder);
    return [...this.streams, ...this.files.map(({ place }) => place)].map(({ target }) => target.path);
  }

  /** At once, so that it can be done while the process ends. */
  discard(): void {
    for (const { temporary } of this.files) {
      try {
        rmSync(temporary, { force: true });
      } catch {
        // The failure that led here is the one to tell.
      }
    }
  }
}

export async function writeAtomically(writes: readonly Write[]): Promise<string[]> {
  const staged = new StagedWrites();
  try {
    for (let from = 0; from < writes.length; from += AT_ONCE) {
      const staging = writes.slice(from, from + AT_ONCE).map((write) => staged.add(write));
      // All must have ended before their temporary files can be removed.
      for (const outcome of await Promise.allSettled(staging)) if (outcome.status === "rejected") throw outcome.reason;
    }
    return await staged.commit();
  } catch (error) {
    staged.discard();
    throw error;
  }
}
