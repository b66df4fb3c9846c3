import type { JSX } from "preact";
import type { Finding } from "../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { checked } from "../../platform/state/checking.ts";
import { refusals } from "../../platform/state/refusals.ts";
import { goTo } from "../../platform/state/view.ts";
import { findingGroups } from "../../platform/workers/overview.ts";
import { FindingList } from "../ui/FindingList.tsx";
import { findContainer, panelTab } from "./stow-actions.ts";
import { showUnplaced } from "./Unplaced.tsx";

function jumpTo(finding: Finding): void {
  if (!goTo(finding)) void showUnplaced();
  else if (finding.code === "gear-defect" || finding.code === "lashing-unknown") panelTab.value = "lashing";
  else if (finding.tier !== undefined) panelTab.value = "container";
  else if (panelTab.value === "container") panelTab.value = "forces";
}

export function FindingsPanel(): JSX.Element {
  const overview = checked.value?.overview;
  const groups = refusals.value.length > 0 ? findingGroups(refusals.value) : (overview?.groups ?? []);
  return (
    <section class="panel findings" aria-label="Findings">
      <header>
        <h2>Findings</h2>
        <input
          id="find"
          type="search"
          placeholder="Find container"
          aria-label="Find a container by number or position"
          title="Number or position (Ctrl+F)"
          onKeyDown={(event) => event.key === "Enter" && findContainer(event.currentTarget.value)}
        />
      </header>
      <div class="scroll">
        <FindingList groups={groups} onPick={jumpTo} />
        {overview && groups.length === 0 && <p class="hint">No findings.</p>}
      </div>
      {overview && (
        <footer class="result" title="Light containers count with the rule's least mass">
          {overview.containersChecked.toLocaleString("en-GB")} of {countOf(overview.containers, "container")}{" "}
          calculated, {Math.round(overview.total.massT).toLocaleString("en-GB")}&nbsp;t
        </footer>
      )}
    </section>
  );
}
