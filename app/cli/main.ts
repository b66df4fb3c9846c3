#!/usr/bin/env node
import { run } from "./program.ts";
import { writeStandard } from "./standard-streams.ts";

process.exitCode = await run(process.argv.slice(2), {
  out: (text) => writeStandard(1, text),
  error: (text) => writeStandard(2, text),
});
