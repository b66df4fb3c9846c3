import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { run } from "../cli/program.ts";

export async function stackfast(...args) {
  const result = { out: "", error: "" };
  const code = await run(args.flat(), { out: (text) => (result.out += text), error: (text) => (result.error += text) });
  return { ...result, code, json: () => JSON.parse(result.out) };
}

// Commands are loaded when they are first used, which must not count towards the time limit of a test.
await stackfast("--help");
await import("../cli/jobs.ts");

/** Gives a function that names a file in a folder of its own, and writes it if there is content. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "stackfast-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined)
      writeFileSync(join(folder, name), content.constructor === Object ? JSON.stringify(content) : content);
    return join(folder, name);
  };
}
