import JobWorker from "./job.worker.ts?worker";
import type { JOBS } from "./jobs.ts";
import { WorkerLink } from "./worker-link.ts";

/** Each link has a worker of its own, so that stopping one job never stops another. */
export function jobLink(): WorkerLink<typeof JOBS> {
  return new WorkerLink(() => new JobWorker());
}
