import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { lostFromPlan } from "../../../lashing-core/condition/lost-containers.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { openRequests, shiftsFromPlan } from "../../../lashing-core/model/requests.ts";
import { answersLine } from "../../documents/tables/request-tables.ts";
import { condition } from "../../platform/state/session.ts";
import { sendToPlanner } from "../actions/files/send-to-planner.ts";
import { showRequests } from "../actions/requests.tsx";
import { Button } from "../ui/controls.tsx";

/** Only what is most pressing. The dialog has the rest. */
function lineOf(stow: Condition): string | undefined {
  const open = openRequests(stow).length;
  if (open > 0) return `${countOf(open, "request")} open: send or confirm…`;
  const done = shiftsFromPlan(stow).length;
  if (done > 0) return `${countOf(done, "request")} seen done`;
  return stow.answers && answersLine(stow.answers);
}

function ToDo({ text, onClick }: { text: string; onClick: () => unknown }): JSX.Element {
  return (
    <p class="to-do">
      <Button kind="link" onClick={onClick}>
        {text}
      </Button>
    </p>
  );
}

export function RequestsLine(): JSX.Element {
  const stow = condition.value;
  const line = useMemo(() => lineOf(stow), [stow.containers, stow.received, stow.answers]);
  const lost = lostFromPlan(stow).length;
  return (
    <>
      {line && <ToDo text={line} onClick={showRequests} />}
      {lost > 0 && <ToDo text={`${lost} lost at sea: send to planner`} onClick={sendToPlanner} />}
    </>
  );
}
