import { signal } from "@preact/signals";
import { Cancelled } from "../../platform/workers/worker-link.ts";
import { Button } from "./controls.tsx";
import { showDialog } from "./dialogs.tsx";

/** Short work shows no dialog. */
const SHOW_AFTER_MS = 300;

/** Runs long work under a progress bar. After Cancel, its next report of progress throws. */
export async function withProgress<Result>(
  title: string,
  work: (progress: (done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  const percent = signal(0);
  let cancelled = false;
  let finish: (() => void) | undefined;
  const timer = setTimeout(async () => {
    const finished = await showDialog<boolean>(title, (close) => {
      finish = () => close(true);
      return (
        <p class="working">
          <progress aria-label={title} max={100} value={percent} /> <span>{percent} %</span>
          <span class="spacer" />
          <Button onClick={() => close()}>Cancel</Button>
        </p>
      );
    });
    cancelled = !finished;
  }, SHOW_AFTER_MS);
  try {
    return await work((done, total) => {
      if (cancelled) throw new Cancelled();
      percent.value = Math.floor((100 * done) / total);
    });
  } finally {
    clearTimeout(timer);
    finish?.();
  }
}
