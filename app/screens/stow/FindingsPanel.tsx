import type { JSX } from "preact";
import { countOf, withThousands } from "../../../lashing-core/messages/wording.ts";
import { checked } from "../../platform/state/checking.ts";
import { refusals } from "../../platform/state/refusals.ts";
import { readOnly } from "../../platform/state/session.ts";
import { previousDeparture } from "../../platform/state/voyage.ts";
import { type FindingGroup, findingGroups } from "../../platform/workers/overview.ts";
import { OutdatedPapers } from "../actions/print/OutdatedPapers.tsx";
import { FindingList } from "../ui/FindingList.tsx";
import { jumpTo, setAcknowledged, waysFrom } from "./finding-actions.ts";
import { RequestsLine } from "./RequestsLine.tsx";
import { SinceLastPort } from "./SinceLastPort.tsx";
import { findContainer } from "./stow-actions.ts";

function isAboutWhole({ findings, acknowledged }: FindingGroup): boolean {
  return (
    !acknowledged &&
    findings.every(
      ({ severity, bay, values }) => severity !== "notice" && bay === undefined && values?.number === undefined,
    )
  );
}

export function FindingsPanel(): JSX.Element {
  const overview = checked.value?.overview;
  const groups = refusals.value.length > 0 ? findingGroups(refusals.value) : (overview?.groups ?? []);
  const actions = { onPick: jumpTo, waysFrom, onAcknowledge: readOnly.value ? undefined : setAcknowledged };
  const pinned = groups.every(isAboutWhole) ? [] : groups.filter(isAboutWhole);
  return (
    <section class="panel findings" aria-label="Warnings and errors">
      <header>
        <h2>Warnings</h2>
        <input
          id="find"
          type="search"
          placeholder="Find container or port"
          aria-label="Find a container by number or position"
          title="Number, position or port, like SGSIN or from SGSIN (Ctrl+F)"
          onKeyDown={(event) => event.key === "Enter" && findContainer(event.currentTarget.value)}
        />
      </header>
      {previousDeparture.value && <SinceLastPort previous={previousDeparture.value} />}
      <RequestsLine />
      <OutdatedPapers />
      {pinned.length > 0 && (
        <div class="pinned-findings">
          <FindingList groups={pinned} brief {...actions} />
        </div>
      )}
      <div class="scroll">
        <FindingList groups={groups.filter((group) => !pinned.includes(group))} {...actions} />
        {overview && groups.length === 0 && <p class="hint">No warnings or errors.</p>}
      </div>
      {overview && (
        <footer class="result" title="Light containers count with the rule's least weight">
          {withThousands(overview.containersChecked)} of {countOf(overview.containers, "container")} calculated,{" "}
          {withThousands(Math.round(overview.total.massT))}&nbsp;t
        </footer>
      )}
    </section>
  );
}
