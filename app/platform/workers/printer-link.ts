import type { PRINTER } from "./printer.ts";
import ReportWorker from "./report.worker.ts?worker";
import { WorkerLink } from "./worker-link.ts";

export function printerLink(): WorkerLink<typeof PRINTER> {
  return new WorkerLink(() => new ReportWorker());
}
