import { useEffect, useState } from "preact/hooks";
import { stow } from "../../platform/state/adviser.ts";
import type { Stow } from "../../platform/workers/advice-jobs.ts";

const SETTLE_MS = 500;

/** Follows the stow after a pause, which keeps a comparison out of the way of the check while the officer types. */
export function useSettledStow(): { asked: Stow; isCurrent: boolean } {
  const now = stow.value;
  const [asked, setAsked] = useState(now);
  useEffect(() => {
    const timer = setTimeout(() => setAsked(now), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [now]);
  return { asked, isCurrent: asked === now };
}
