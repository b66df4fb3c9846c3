#!/usr/bin/env node
import { availableParallelism } from "node:os";
import { isatty } from "node:tty";
import { writeStandard } from "./standard-streams.ts";
import { ThreadPool } from "./thread-pool.ts";
import { TUNINGS, type Tuning, tuneEngine } from "./tuning.ts";

/** The build puts it beside this script. */
const THREAD_SCRIPT = "./thread.js";

/** None on a single core. */
function startThreads(tuning: Tuning): ThreadPool | undefined {
  const cores = availableParallelism();
  const settings = { ...tuning, script: new URL(THREAD_SCRIPT, import.meta.url) };
  const pool = cores > 1 ? new ThreadPool(settings, cores) : undefined;
  void Promise.resolve(pool?.startEarly(tuning.earlyThreads)).then(() => tuneEngine(tuning));
  return pool;
}

const args = process.argv.slice(2);
const tuning = TUNINGS.get(args[0]);
const pool = tuning && startThreads(tuning);

// Loaded only now, while the threads start.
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
// All output has been flushed, and the threads would wait for more work.
if (pool) process.exit();
