import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../../../lashing-core/condition/summary.ts";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { parseJson, validate } from "../../../ship-data/files/json.ts";
import { readableJson } from "../../../ship-data/files/json-text.ts";
import { type PackFile, packSchema } from "../../../ship-data/pack/pack-schema.ts";
import type { AssumptionId } from "../../../ship-data/profiles/assumptions.ts";
import { coverageGaps } from "../../../test-conditions/coverage.ts";
import { suggestTestConditions } from "../../../test-conditions/suggest.ts";
import { testResults } from "../../../test-conditions/verify.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { coverageLine } from "../../documents/tables/verification-tables.ts";
import { changeDraft, currentDraft, inspection, setValue } from "../../platform/state/draft.ts";
import { condition } from "../../platform/state/session.ts";
import { Button, Checkbox } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Form } from "../ui/dialogs.tsx";
import { goToField, SECTION } from "./places.ts";

const FIELD_OF: Record<AssumptionId, string> = {
  identity: "ship.name",
  coefficients: "particulars.blockCoefficient",
  ranges: "ranges",
  rule: "notation",
  locks: "gear.locks",
  rods: "gear.rods",
  eyes: "eyeSets",
  patterns: "patterns",
  foundations: "gear.foundations",
  open: "containerLimits.openLengthwiseRackingKn",
  bow: "bays.0.unprotectedForward",
  "open-in-guides": "openTypesInGuides",
  guides: `${SECTION}.cellGuides`,
  slots: `${SECTION}.lengthsFt`,
  layout: `${SECTION}.rows`,
  masses: `${SECTION}.massLimitsT`,
  heights: `${SECTION}.maxTopZM`,
  positions: "bays.0.xM",
  steps: `${SECTION}.foreFloorZM`,
  rows: `${SECTION}.rowSpacingM`,
  centres: "bays.0.xM",
  doors: `${SECTION}.door`,
};

export function AssumptionsPart(): JSX.Element {
  const { assumptions = [] } = currentDraft();
  return (
    <>
      <p class="hint">
        {assumptions.length === 0
          ? "These ship data rest on no assumption."
          : "Check each against the Cargo Securing Manual, correct the values, then tick it. Open ones show on every screen and report, and keep the ship data from being signed."}
      </p>
      {assumptions.map(({ id, text, confirmed }, index) => (
        <div key={id} class="assumption" data-path={`assumptions.${index}`}>
          <Checkbox checked={confirmed} onChange={(checked) => setValue(["assumptions", index, "confirmed"], checked)}>
            {text}
          </Checkbox>
          {Object.hasOwn(FIELD_OF, id) && (
            <Button kind="link" onClick={() => goToField(FIELD_OF[id as AssumptionId].split("."))}>
              Show the field
            </Button>
          )}
        </div>
      ))}
    </>
  );
}

export function TestsPart(): JSX.Element {
  const { loaded } = inspection.value;
  const results = useMemo(() => loaded && testResults(loaded), [loaded]);
  const { testConditions = [] } = currentDraft();
  const add = (added: Condition[]): void =>
    setValue(["testConditions"], [...testConditions, ...added.map((each) => ({ condition: { ...each, ship: {} } }))]);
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
      {loaded && results && <p>{coverageLine(coverageGaps(loaded.ship, results))}</p>}
      <div class="actions" data-path="testConditions">
        <Button disabled={!loaded} onClick={() => loaded && add(suggestTestConditions(loaded.ship))}>
          Add a suggested set
        </Button>
        <Button disabled={!loaded} onClick={addOpen}>
          Add the open condition
        </Button>
      </div>
    </>
  );
}

export function JsonPart(): JSX.Element {
  const file = currentDraft();
  const shown = useMemo(() => readableJson(file), [file]);
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const apply = (): void => {
    const value = parseJson(typed ?? shown);
    validate("ship data file", packSchema, value);
    changeDraft(() => value as PackFile);
    setTyped(undefined);
  };
  return (
    <Form action="Apply" onSubmit={apply}>
      <p class="hint">All the ship data as text. Only another program's results for the test conditions need it.</p>
      <textarea
        class="json"
        aria-label="The ship data as JSON"
        spellcheck={false}
        value={typed ?? shown}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
    </Form>
  );
}
