import type { JSX } from "preact";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { openRequests, unsettledAnswers } from "../../../lashing-core/model/requests.ts";
import { checked } from "../../platform/state/checking.ts";
import { condition } from "../../platform/state/session.ts";
import { OutdatedPapers } from "../actions/print/OutdatedPapers.tsx";
import { OpenRequestsList } from "../actions/requests.tsx";

/** What the record will say, and what is still to be done. */
export function BeforeSailing({ outdated }: { outdated: string[] }): JSX.Element {
  const stow = condition.value;
  const hasRequests = openRequests(stow).length > 0;
  const unmet = unsettledAnswers(stow).length;
  return (
    <div class="form before-sailing">
      <p>
        "{stow.title}" is kept as the record of what was checked
        {hasRequests ? ", with both results below" : `: ${checked.value?.overview.line}`}. It cannot be changed
        afterwards, but you can work on a copy.
      </p>
      <OutdatedPapers known={outdated} />
      <OpenRequestsList />
      {unmet > 0 && <p class="to-do outdated">This plan does not show {countOf(unmet, "earlier request")}.</p>}
    </div>
  );
}
