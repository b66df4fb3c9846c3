#!/usr/bin/env node
import { run } from "./program.ts";

// A reader such as `head` may close the pipe early. The exit code must still tell the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

process.exitCode = await run(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  error: (text) => process.stderr.write(text),
});
