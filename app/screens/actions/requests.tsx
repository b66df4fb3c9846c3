import type { JSX } from "preact";
import { askedAgain } from "../../../lashing-core/edit/request-edits.ts";
import type { Answer } from "../../../lashing-core/model/condition.ts";
import { openRequests, unsettledAnswers } from "../../../lashing-core/model/requests.ts";
import { answersTable, openRequestsTable, seenDoneTable, unmetFirst } from "../../documents/tables/request-tables.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, readOnly } from "../../platform/state/session.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { showDialog } from "../ui/dialogs.tsx";
import { sendToPlanner } from "./files/send-to-planner.ts";
import { RequestAnswers, seeDone } from "./RequestAnswers.tsx";

/** With both results, and a way to answer each. */
export function OpenRequestsList(): JSX.Element | null {
  const requests = openRequests(condition.value);
  if (requests.length === 0) return null;
  const overview = validity.value === "current" ? checked.value?.overview : undefined;
  return (
    <>
      <dl class="both-results">
        <dt>As requested</dt>
        <dd>{overview?.line ?? "…"}</dd>
        <dt>If not made</dt>
        <dd class={`flag ${overview?.requests?.ifNotMade.verdict}`}>{overview?.requests?.ifNotMade.line ?? "…"}</dd>
      </dl>
      <RequestAnswers requests={requests} table={openRequestsTable(condition.value)} />
    </>
  );
}

function Requests({ close }: { close: () => void }): JSX.Element {
  const stow = condition.value;
  const [open, done, answers] = [openRequests(stow), seenDoneTable(stow), unmetFirst(stow.answers ?? [])];
  const unsettled =
    readOnly.value || stow.atSea ? [] : unsettledAnswers(stow).filter(({ outcome }) => outcome !== "not-shown");
  const askAgain = (chosen: readonly Answer[]): void => {
    // The reason for a refusal shows behind the dialog.
    if (!edit("ask again", (before) => askedAgain(before, chosen))) close();
  };
  const askOne = (row: number): JSX.Element | false =>
    unsettled.includes(answers[row]) && (
      <Button onClick={() => askAgain([answers[row]])}>{answers[row].seenDone ? "Put as seen" : "Ask again"}</Button>
    );
  return (
    <div class="form requests">
      <OpenRequestsList />
      {open.length + done.rows.length + answers.length === 0 && <p>No request is open.</p>}
      {done.rows.length > 0 && <DataTable table={done} />}
      {answers.length > 0 && <DataTable table={answersTable(answers)} actions={askOne} />}
      <div class="actions pinned">
        {open.length + done.rows.length > 0 && (
          <Button
            kind="primary"
            disabled={validity.value !== "current"}
            title="Saves the list of changes, the corrected BAPLIE and the condition as one file"
            onClick={() => sendToPlanner().then(close)}
          >
            Send to planner
          </Button>
        )}
        {open.length > 1 && !readOnly.value && <Button onClick={() => seeDone(open)}>I saw all of them done</Button>}
        {unsettled.length > 1 && <Button onClick={() => askAgain(unsettled)}>Ask again for all</Button>}
      </div>
    </div>
  );
}

export function showRequests(): Promise<void> {
  return showDialog("Requests", (close) => <Requests close={() => close()} />, true);
}
