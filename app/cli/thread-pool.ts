import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import type { Jobs, Pool } from "./pool.ts";

/** A check keeps most of what it makes until it ends, so a small young generation copies it again and again. */
const YOUNG_GENERATION_MB = 96;

class Thread {
  readonly worker: Worker;
  private readonly jobs: Jobs;
  private abandon?: (error: Error) => void;
  failure?: Error;

  constructor(script: URL) {
    this.worker = new Worker(script, { resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB } });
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

/** Starts threads as they are needed. One that stops, as for lack of memory, fails its own job and is replaced. */
export class ThreadPool implements Pool {
  readonly size: number;
  private readonly script: URL;
  private readonly all = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly waiting: ((thread: Thread) => void)[] = [];
  private isClosed = false;

  constructor(script: URL, size: number) {
    this.script = script;
    this.size = size;
  }

  /** A thread takes as long to start as the command does, so both do it at once. */
  startEarly(): void {
    this.idle.push(this.started());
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

  close(): void {
    this.isClosed = true;
    for (const { worker } of this.all) void worker.terminate();
  }

  private free(): Thread | undefined {
    if (this.isClosed) return undefined;
    return this.idle.pop() ?? (this.all.size < this.size ? this.started() : undefined);
  }

  private started(): Thread {
    const thread = new Thread(this.script);
    this.all.add(thread);
    return thread;
  }
}
