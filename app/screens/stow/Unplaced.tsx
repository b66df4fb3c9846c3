import type { JSX } from "preact";
import { moveContainer, removeContainers } from "../../../lashing-core/edit/container-edits.ts";
import { placeName } from "../../../lashing-core/edit/differences.ts";
import { withNeverLoaded } from "../../../lashing-core/edit/request-edits.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { type Container, hasPosition } from "../../../lashing-core/model/condition.ts";
import { containerName } from "../../../lashing-core/model/container-finding.ts";
import { slotAt } from "../../../lashing-core/model/ship.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { askFor, showDialog } from "../ui/dialogs.tsx";
import { cellFor } from "./stow-actions.ts";

const SHOWN = 200;

export function askPosition(container: Container): Promise<unknown> {
  return askFor(
    `Move ${containerName(container)}`,
    "If a container stands there, the two change places.",
    [{ label: "Bay, row and tier, like 14-02-82" }],
    "Move",
    ([text]) => {
      const moved = moveContainer(ship.value, condition.value, container, cellFor(text));
      edit(`move ${containerName(container)}`, () => moved.condition);
    },
  );
}

function Unplaced(): JSX.Element {
  const all = condition.value.containers.filter(
    (each) => !hasPosition(each) || !slotAt(ship.value, each.bay, each.row, each.tier),
  );
  const rows = all
    .slice(0, SHOWN)
    .map((each) => [placeName(each), each.number, each.sizeType, each.massT?.toFixed(1) ?? "none", each.origin ?? ""]);
  const remove = (chosen: Container[]): boolean =>
    edit(`remove ${countOf(chosen.length, "container")}`, (before) =>
      (before.atSea ? withNeverLoaded : removeContainers)(before, chosen),
    );
  if (all.length === 0) return <p>Every container is in a slot of this ship.</p>;
  return (
    <>
      <p>
        {countOf(all.length, "container")} cannot be placed on {ship.value.identity.name}, so the condition cannot pass.
        If there are many, the plan is probably for another ship.
      </p>
      <DataTable
        table={tableOf(
          all.length > SHOWN ? `The first ${SHOWN}` : undefined,
          ["Declared position", "Number", "Type", ">Weight t", "In the file"],
          rows,
        )}
        actions={(row) => (
          <>
            <Button onClick={() => askPosition(all[row])}>Place…</Button>
            <Button onClick={() => remove([all[row]])}>Not on board</Button>
          </>
        )}
      />
    </>
  );
}

export function showUnplaced(): Promise<void> {
  return showDialog("Containers without a slot", () => <Unplaced />, true);
}
