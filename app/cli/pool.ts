import type { jobs } from "./jobs.ts";

export type Jobs = typeof jobs;

/** Where jobs run. What goes in and comes out is plain data, since it may cross between threads. */
export interface Pool {
  /** How many jobs run at once. Others wait their turn. */
  size: number;
  run<Result>(job: (jobs: Jobs) => Promise<Result>): Promise<Result>;
}

export const THIS_THREAD: Pool = {
  size: 1,
  run: async (job) => job((await import("./jobs.ts")).jobs),
};
