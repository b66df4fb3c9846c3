#!/usr/bin/env node
import { availableParallelism } from "node:os";
import { isatty } from "node:tty";
import { writeStandard } from "./standard-streams.ts";
import { ThreadPool } from "./thread-pool.ts";

const args = process.argv.slice(2);
const cores = availableParallelism();
// The build puts the threads' script beside this one.
const script = "./thread.js";
const pool = cores > 1 ? new ThreadPool(new URL(script, import.meta.url), cores) : undefined;
if (args[0] === "check" || args[0] === "batch") pool?.startEarly();

const { run } = await import("./program.ts");
process.exitCode = await run(
  args,
  {
    out: (text) => writeStandard(1, text),
    error: (text) => writeStandard(2, text),
    // JSON that goes to the same terminal would be broken up by the progress.
    isTerminal: isatty(2) && !(isatty(1) && args.includes("--json")),
  },
  pool,
);
pool?.close();
