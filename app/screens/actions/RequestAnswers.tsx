import type { JSX } from "preact";
import { withSeenDone } from "../../../lashing-core/edit/request-edits.ts";
import type { Shift } from "../../../lashing-core/model/condition.ts";
import { withNotDone } from "../../../lashing-core/voyage/not-done.ts";
import type { Table } from "../../documents/tables/table.ts";
import { edit } from "../../platform/state/history.ts";
import { confirm } from "../../platform/state/notices.ts";
import { condition, readOnly, ship } from "../../platform/state/session.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { closeDialogs } from "../ui/dialogs.tsx";

export function seeDone(requests: readonly Shift[]): boolean {
  return edit("confirm that a request was done", (before) => withSeenDone(before, requests));
}

function markNotDone(request: Shift): void {
  const lost = condition.value.atSea?.lost;
  // The reason for a refusal shows behind the dialog.
  if (!edit("mark a request as not done", (before) => withNotDone(ship.value, before, request))) closeDialogs();
  else if (condition.value.atSea?.lost !== lost)
    confirm("That container stood on a lost one, so it is lost too. Send the loss report again.");
}

interface Props {
  requests: readonly Shift[];
  /** A row for each request. */
  table: Table;
  onAnswered?: () => void;
}

/** Open requests, each with its two answers. */
export function RequestAnswers({ requests, table, onAnswered }: Props): JSX.Element {
  const answer = (row: number, words: string, give: (request: Shift) => unknown): JSX.Element => (
    <Button
      label={`${words}: ${table.rows[row].cells.slice(0, 4).join(" ")}`}
      onClick={() => {
        give(requests[row]);
        onAnswered?.();
      }}
    >
      {words}
    </Button>
  );
  const actions = (row: number): JSX.Element => (
    <>
      {answer(row, "Seen done", (request) => seeDone([request]))}
      {answer(row, "Not done", markNotDone)}
    </>
  );
  return (
    <div class="request-list">
      <DataTable table={table} actions={readOnly.value ? undefined : actions} />
    </div>
  );
}
