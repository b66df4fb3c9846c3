import { fstatSync, writeFileSync } from "node:fs";

export type StandardStream = 1 | 2;

const ignore = (): void => {};

/** Writes to standard output or error. A reader such as `head` may close the pipe early, which is no failure. */
export async function writeStandard(descriptor: StandardStream, content: string | Uint8Array): Promise<void> {
  // Node's own stream for a file does not notice when only a part fits on the disk.
  if (fstatSync(descriptor).isFile()) return writeFileSync(descriptor, content);
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  // The callback gets the error. Without our listener it would also end the process, since that of a thread's output throws it again.
  if (!stream.listeners("error").includes(ignore)) stream.on("error", ignore);
  const failure = await new Promise<Error | null | undefined>((resolve) => stream.write(content, resolve));
  const cause: NodeJS.ErrnoException | null | undefined = failure && (stream.errored ?? failure);
  if (cause && cause.code !== "EPIPE") throw cause;
}
