import type { JSX } from "preact";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../../../lashing-core/condition/summary.ts";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { type CoverageTopic, coverageByTopic } from "../../../test-conditions/coverage.ts";
import { suggestTestConditions } from "../../../test-conditions/suggest.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { coverageLine } from "../../documents/tables/verification-tables.ts";
import { changeDraft, currentDraft, inspection, setValue } from "../../platform/state/draft.ts";
import { condition } from "../../platform/state/session.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { draftResults } from "./draft-results.ts";
import { OtherPrograms } from "./OtherPrograms.tsx";

function Coverage({ topics }: { topics: CoverageTopic[] }): JSX.Element {
  if (topics.every(({ gaps }) => gaps.length === 0)) return <p>{coverageLine([])}</p>;
  return (
    <section class="coverage" aria-label="Coverage">
      <h3>What the rules ask the test conditions to cover</h3>
      {topics.map(({ topic, asked, gaps }) =>
        gaps.length === 0 ? (
          <p key={topic}>
            {topic}: all {asked} covered
          </p>
        ) : (
          <details key={topic}>
            <summary>
              {topic}:{" "}
              <strong>
                {gaps.length} of {asked} missing
              </strong>
            </summary>
            <ul>
              {gaps.map((gap) => (
                <li key={gap}>{capitalised(gap)}</li>
              ))}
            </ul>
          </details>
        ),
      )}
    </section>
  );
}

export function TestsPart(): JSX.Element {
  const { loaded } = inspection.value;
  const results = draftResults.value;
  const { testConditions = [] } = currentDraft();
  const add = (added: Condition[]): void =>
    changeDraft((file) => ({
      ...file,
      testConditions: [...(file.testConditions ?? []), ...added.map((each) => ({ condition: { ...each, ship: {} } }))],
    }));
  const addOpen = (): void => {
    const error =
      loaded &&
      checkCondition({ ...loaded.ship, findings: [] }, condition.value).findings.find(
        ({ severity }) => severity === "error",
      );
    if (error)
      throw new EditRefused(`"${condition.value.title}" cannot be calculated completely on this ship. ${error.text}`);
    add([condition.value]);
  };
  const rows = testConditions.map(({ condition: each }, index) => [
    each.title,
    `${each.gmM}`,
    `${each.containers.length}`,
    results ? verdictLine(results[index]) : "",
  ]);
  return (
    <>
      <p class="hint">
        Signing records their results as the approved ones. To make your own, use the ship, build a condition on it, and
        add that here.
      </p>
      {rows.length > 0 && (
        <DataTable
          table={tableOf(undefined, ["Title", ">GM m", ">Containers", "Result"], rows)}
          actions={(row) => <Button onClick={() => setValue(["testConditions", row], undefined)}>Remove</Button>}
        />
      )}
      <div class="actions" data-path="testConditions">
        <Button disabled={!loaded} onClick={() => loaded && add(suggestTestConditions(loaded.ship))}>
          Add a suggested set
        </Button>
        <Button disabled={!loaded} onClick={addOpen}>
          Add the open condition
        </Button>
      </div>
      {loaded && results && <Coverage topics={coverageByTopic(loaded.ship, results)} />}
      {loaded && results && results.length > 0 && <OtherPrograms loaded={loaded} results={results} />}
    </>
  );
}
