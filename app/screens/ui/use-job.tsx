import type { Remote } from "comlink";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { failure } from "../../../lashing-core/messages/finding.ts";
import { messageOf } from "../../platform/state/notices.ts";
import { Cancelled, type WorkerLink } from "../../platform/workers/worker-link.ts";
import { Button } from "./controls.tsx";
import { HelpLink } from "./HelpLink.tsx";

interface Outcome<Result> {
  /** The inputs that it belongs to. */
  run?: object;
  share?: number;
  result?: Result;
  /** Empty if it was cancelled. */
  failure?: string;
}

export interface Job<Result> extends Outcome<Result> {
  cancel: () => void;
  restart: () => void;
}

/** Runs work in a worker, anew whenever an input changes. It never gives the result of other inputs. */
export function useJob<Api, Result>(
  link: WorkerLink<Api>,
  work: (api: Remote<Api>, progress: (done: number, total: number) => void) => Promise<Result>,
  inputs: readonly unknown[],
): Job<Result> {
  const [restarts, setRestarts] = useState(0);
  const run = useMemo(() => ({}), [...inputs, restarts]);
  const [outcome, setOutcome] = useState<Outcome<Result>>({});
  useEffect(() => {
    let running = true;
    const finish = (end: Outcome<Result>): void => {
      if (running) setOutcome({ run, ...end });
      running = false;
    };
    link
      .call((api) => work(api, (done, total) => running && setOutcome({ run, share: done / total })))
      .then(
        (result) => finish({ result }),
        (error) => finish({ failure: error instanceof Cancelled ? "" : messageOf(error) }),
      );
    return () => {
      if (running) link.stop();
      running = false;
    };
  }, [run]);
  return {
    ...(outcome.run === run ? outcome : {}),
    cancel: () => link.stop(),
    restart: () => setRestarts(restarts + 1),
  };
}

/** Progress with a way to cancel, or why there is no result. */
export function JobState({ job, doing }: { job: Job<unknown>; doing: string }): JSX.Element | null {
  if (job.result !== undefined) return null;
  if (job.failure !== undefined) {
    return (
      <p class={job.failure ? "problem" : "hint"}>
        {job.failure ? failure("action-failed", job.failure).text : "Cancelled."}{" "}
        {job.failure && <HelpLink code="action-failed" />} <Button onClick={job.restart}>Start again</Button>
      </p>
    );
  }
  return (
    <p class="working">
      {doing}…{" "}
      {job.share === undefined ? <progress aria-label={doing} /> : <progress aria-label={doing} value={job.share} />}{" "}
      <Button onClick={job.cancel}>Cancel</Button>
    </p>
  );
}
