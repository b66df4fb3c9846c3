import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import type { Jobs, Pool } from "./pool.ts";

export interface ThreadSettings {
  script: URL;
  youngGenerationMb: number;
}

class Thread {
  readonly worker: Worker;
  private readonly jobs: Jobs;
  private abandon?: (error: Error) => void;
  failure?: Error;

  constructor({ script, youngGenerationMb }: ThreadSettings) {
    this.worker = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: youngGenerationMb } });
    this.jobs = wrap<Jobs>(nodeEndpoint(this.worker));
    const end = (error: Error): void => {
      this.failure ??= error;
      this.abandon?.(this.failure);
    };
    this.worker.on("error", end).on("exit", () => end(new Error("a thread has stopped")));
  }

  run<Result>(job: (jobs: Jobs) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.abandon = reject;
      if (this.failure) reject(this.failure);
      else job(this.jobs).then(resolve, reject);
    });
  }
}

/** Starts threads as they are needed. One that stops, as for lack of memory, fails its own job and is replaced. They end with the process. */
export class ThreadPool implements Pool {
  readonly size: number;
  private readonly settings: ThreadSettings;
  private readonly all = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly waiting: ((thread: Thread) => void)[] = [];

  constructor(settings: ThreadSettings, size: number) {
    this.settings = settings;
    this.size = size;
  }

  /** A thread takes as long to start as the command does, so both do it at once. Resolves when the threads are up. */
  async startEarly(count: number): Promise<void> {
    const threads = Array.from({ length: Math.min(count, this.size) }, () => this.started());
    this.idle.push(...threads);
    await Promise.all(threads.map(({ worker }) => new Promise((resolve) => worker.once("online", resolve))));
  }

  async run<Result>(job: (jobs: Jobs) => Promise<Result>): Promise<Result> {
    const thread = this.free() ?? (await new Promise<Thread>((resolve) => this.waiting.push(resolve)));
    try {
      return await thread.run(job);
    } finally {
      if (thread.failure) this.all.delete(thread);
      else this.idle.push(thread);
      const next = this.waiting.length > 0 && this.free();
      if (next) this.waiting.shift()?.(next);
    }
  }

  private free(): Thread | undefined {
    return this.idle.pop() ?? (this.all.size < this.size ? this.started() : undefined);
  }

  private started(): Thread {
    const thread = new Thread(this.settings);
    this.all.add(thread);
    return thread;
  }
}
