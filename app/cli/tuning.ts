import { setFlagsFromString } from "node:v8";

// V8 expects a program to run for long. In a run of a second, its optimising compiler takes more time than the check does,
// and takes it from the core that the verification needs. None of this changes a result.

export interface Tuning {
  /** The threads that are sure to be needed. */
  earlyThreads: number;
  /** Fresh memory is slow to get, but a check keeps most of what it makes until it ends. */
  youngGenerationMb: number;
  /** How many times as long as usual a function must run before it is optimised. */
  patience: number;
}

export const TUNINGS: ReadonlyMap<string, Tuning> = new Map([
  ["check", { earlyThreads: 1, youngGenerationMb: 24, patience: 20 }],
  ["batch", { earlyThreads: 2, youngGenerationMb: 96, patience: 4 }],
]);

/** V8 prints an error for a flag that it does not know, so each version that has been tried has its own. */
function flagsFor({ patience }: Tuning): string[] {
  const shared = [
    "--no-turbo-inlining",
    "--no-turbo-inline-array-builtins",
    "--no-parallel-scavenge",
    "--no-allocation-site-pretenuring",
  ];
  const version = /^\d+\.\d+/.exec(process.versions.v8)?.[0];
  // Node 20.
  if (version === "11.3") return [...shared, "--semi-space-growth-factor=4", `--interrupt-budget=${67_584 * patience}`];
  // Node 22 and 24.
  if (version === "12.4" || version === "13.6")
    return [...shared, `--invocation-count-for-turbofan=${3000 * patience}`];
  return [];
}

/** For all threads. Those that start later cannot use Node's own compiled code, so call it once the first are up. */
export function tuneEngine(tuning: Tuning): void {
  for (const flag of flagsFor(tuning)) setFlagsFromString(flag);
}
