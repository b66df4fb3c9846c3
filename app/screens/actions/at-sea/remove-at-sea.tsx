import { withNeverLoaded } from "../../../../lashing-core/edit/request-edits.ts";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import type { Container } from "../../../../lashing-core/model/condition.ts";
import { containerName } from "../../../../lashing-core/model/container-finding.ts";
import { edit, undo } from "../../../platform/state/history.ts";
import { confirm } from "../../../platform/state/notices.ts";
import { Button } from "../../ui/controls.tsx";
import { showDialog } from "../../ui/dialogs.tsx";
import { chooseLost } from "./LostForm.tsx";

/** Nothing is discharged at sea, so the officer says why the containers are not there. */
export async function removeAtSea(chosen: readonly Container[]): Promise<void> {
  const what = countOf(chosen.length, "container");
  const why = await showDialog<"lost" | "never-loaded">("Not on board", (close) => (
    <div class="form">
      <p>{chosen.length > 1 ? `Why are these ${what}` : `Why is ${containerName(chosen[0])}`} not on board?</p>
      <div class="actions">
        <Button onClick={() => close("lost")}>Lost at sea…</Button>
        <Button onClick={() => close("never-loaded")}>Never loaded</Button>
        <Button onClick={() => close()}>Cancel</Button>
      </div>
    </div>
  ));
  if (why === "lost") await chooseLost(chosen);
  else if (why && edit(`remove ${what}`, (before) => withNeverLoaded(before, chosen)))
    confirm(`Removed ${what}.`, { label: "Undo", run: undo });
}
