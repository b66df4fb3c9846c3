import { type Remote, wrap } from "comlink";
import { InputError } from "../../../ship-data/files/input-error.ts";

export class Cancelled extends Error {}

/** Comlink keeps only the name and the message of an error that crosses over. */
function revived(error: unknown): unknown {
  return error instanceof Error && error.name === "InputError" ? new InputError(error.message) : error;
}

/** A worker that starts when first needed. A call never hangs: a crash or a stop rejects it. */
export class WorkerLink<Api> {
  private readonly start: () => Worker;
  private running?: { worker: Worker; api: Remote<Api> };
  private readonly waiting = new Set<(reason: Error) => void>();

  constructor(start: () => Worker) {
    this.start = start;
  }

  get isAwake(): boolean {
    return this.running !== undefined;
  }

  /** Starts it ahead of the first call. */
  wake(): Remote<Api> {
    if (!this.running) {
      const worker = this.start();
      const fail = (event: Event): void =>
        this.stop(new Error(event instanceof ErrorEvent ? event.message : "a part of the app could not be loaded"));
      worker.addEventListener("error", fail);
      worker.addEventListener("messageerror", fail);
      this.running = { worker, api: wrap<Api>(worker) };
    }
    return this.running.api;
  }

  call<Result>(use: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      use(this.wake())
        .then(resolve, (error) => reject(revived(error)))
        .finally(() => this.waiting.delete(reject));
    });
  }

  stop(reason: Error = new Cancelled()): void {
    this.running?.worker.terminate();
    this.running = undefined;
    for (const reject of this.waiting) reject(reason);
    this.waiting.clear();
  }
}
