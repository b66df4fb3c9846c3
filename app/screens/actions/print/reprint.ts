import { refusals } from "../../../platform/state/refusals.ts";
import { seaState } from "../../../platform/state/sea-state.ts";
import { condition } from "../../../platform/state/session.ts";
import { previousDeparture } from "../../../platform/state/voyage.ts";
import { showReport } from "./ReportMaker.tsx";

/** One PDF with only these sheets. */
export function reprint(only: readonly string[]): Promise<void> {
  return showReport("Replace the outdated sheets", {
    type: "condition",
    condition: condition.value,
    options: {
      kind: "departure",
      only,
      refusals: refusals.value,
      previous: previousDeparture.value,
      seaState: seaState.value,
    },
  });
}
