import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { parseJson, validate } from "../../../ship-data/files/json.ts";
import { readableJson } from "../../../ship-data/files/json-text.ts";
import { nextRevision } from "../../../ship-data/pack/next-revision.ts";
import { type PackFile, packSchema } from "../../../ship-data/pack/pack-schema.ts";
import type { AssumptionId } from "../../../ship-data/profiles/assumptions.ts";
import { changeDraft, currentDraft, setValue } from "../../platform/state/draft.ts";
import { today } from "../../product.ts";
import { Button, Checkbox } from "../ui/controls.tsx";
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

export function JsonPart(): JSX.Element {
  const file = currentDraft();
  const shown = useMemo(() => readableJson(file), [file]);
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const apply = (): void => {
    const value = parseJson(typed ?? shown);
    validate("ship data file", packSchema, value);
    const typedFile = value as PackFile;
    // If the text is the signed draft with changes, the revision before it is the draft and not the text.
    changeDraft(({ revision }) => {
      if (!typedFile.seal) return typedFile;
      const next = nextRevision(typedFile, today());
      return typedFile.seal.signature === file.seal?.signature ? { ...next, revision } : next;
    });
    setTyped(undefined);
  };
  return (
    <Form action="Apply" onSubmit={apply}>
      <p class="hint">All the ship data as text. The other parts have a place for nearly all of it.</p>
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
