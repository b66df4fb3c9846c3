import type { JSX } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { detailOf } from "../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Path } from "../../../ship-data/files/json.ts";
import { readableJson } from "../../../ship-data/files/json-text.ts";
import { loadPack } from "../../../ship-data/pack/load-pack.ts";
import { withHoldsUnderCovers } from "../../../ship-data/pack/under-covers.ts";
import {
  changeDraft,
  currentDraft,
  draft,
  earlier,
  inspection,
  resumeDraft,
  setDraft,
  undoDraft,
} from "../../platform/state/draft.ts";
import { attempt } from "../../platform/state/notices.ts";
import { vessel } from "../../platform/state/session.ts";
import { download, fileName } from "../actions/files/browser-files.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { installPack } from "../actions/install-pack.tsx";
import { draftFromDimensions, draftFromPack } from "../actions/start-draft.tsx";
import { Button, Segments } from "../ui/controls.tsx";
import { ask } from "../ui/dialogs.tsx";
import { AssumptionsPart, JsonPart } from "./ApprovalParts.tsx";
import { BaysPart } from "./BaysPart.tsx";
import { Drawing } from "./Drawing.tsx";
import { draftProblems, signedDraft } from "./draft-status.ts";
import { EyesPart, GearPart, PatternsPart } from "./GearParts.tsx";
import { gathered } from "./gather-problems.ts";
import { drawnBay, editBays, focusedPath, goToField, type PartName, part } from "./places.ts";
import { messageWords, placeInForm } from "./problem-words.ts";
import { ShipPart } from "./ShipPart.tsx";
import { SignPart, saveSigned } from "./SignPart.tsx";
import { EyeSketch, PatternSketch } from "./Sketches.tsx";
import { TestsPart } from "./TestsPart.tsx";

const PARTS: Record<PartName, () => JSX.Element> = {
  Ship: ShipPart,
  Bays: BaysPart,
  Gear: GearPart,
  Eyes: EyesPart,
  Patterns: PatternsPart,
  Assumptions: AssumptionsPart,
  Tests: TestsPart,
  Sign: SignPart,
  JSON: JsonPart,
};
/** The tables of these parts need the width. */
const WITHOUT_DRAWING: PartName[] = ["Gear", "Tests"];
const SKETCHES: Partial<Record<PartName, () => JSX.Element>> = { Eyes: EyeSketch, Patterns: PatternSketch };
const PROBLEMS_SHOWN = 5;

/** The values of a bay's deck or hold are in the form for many bays. */
function showProblem(path: Path): void {
  const [first, index, level, ...key] = path;
  const bay = first === "bays" ? currentDraft().bays[Number(index)]?.bay : undefined;
  // The form shows the hatch covers of one bay at a time.
  if (path.includes("hatchCovers"))
    drawnBay.value = bay ?? currentDraft().bays.find(({ deck }) => deck?.layout === index && !deck?.hatchCovers)?.bay;
  if (bay !== undefined && (level === "deck" || level === "hold") && key[0] !== "hatchCovers")
    editBays([bay], level, key.length > 0 && key[0] !== "except" ? key : undefined);
  else goToField(path);
}

function Start(): JSX.Element {
  return (
    <div class="page">
      <section class="card">
        <h2>Ship editor</h2>
        <p>
          Make the data of your own ship. What you do not have yet is filled with typical values, each listed as an
          assumption until you confirm it.
        </p>
        <div class="actions">
          <Button kind="primary" onClick={chooseAndOpenFile}>
            From a STAF or OVD profile, or a ship data file…
          </Button>
          <Button onClick={draftFromDimensions}>From a few dimensions…</Button>
          <Button onClick={() => draftFromPack(vessel.value.file)}>From {vessel.value.ship.identity.name}</Button>
        </div>
      </section>
    </div>
  );
}

function Validity(): JSX.Element {
  const { loaded } = inspection.value;
  const problems = [
    ...gathered(draftProblems.value),
    ...(loaded?.ship.flaws ?? []).map((flaw) => ({ path: ["bays"], message: detailOf(flaw) })),
  ];
  const open = currentDraft().assumptions?.filter(({ confirmed }) => !confirmed).length ?? 0;
  if (problems.length === 0)
    return (
      <>
        <p role="status">
          The ship data are valid{signedDraft.value && `, and signed as revision ${signedDraft.value.ship.revision}`}
          {open > 0 && `, with ${countOf(open, "open assumption")}`}.
        </p>
        {loaded?.ship.warnings.slice(0, PROBLEMS_SHOWN).map(({ text }) => (
          <p key={text} class="callout">
            {text}.
          </p>
        ))}
      </>
    );
  return (
    <div class="callout" role="status">
      <strong>{countOf(problems.length, "problem")}</strong>
      {problems.slice(0, PROBLEMS_SHOWN).map(({ path, message }, index) => (
        <p key={index}>
          <Button kind="link" onClick={() => showProblem(path)}>
            {placeInForm(draft.value, path)}
          </Button>{" "}
          {messageWords(path, message)}
        </p>
      ))}
      {loaded?.ship.flaws.some(({ values }) => values?.flaw === "through-cover") && (
        <Button onClick={() => changeDraft(withHoldsUnderCovers)}>Lower the limits to the hatch covers</Button>
      )}
    </div>
  );
}

async function discard(): Promise<void> {
  if (
    await ask("Close the editor", "Changes that were neither used nor saved to a file are lost.", "Discard the draft")
  )
    setDraft(undefined);
}

function noteFocus({ target }: FocusEvent): void {
  const path = (target as Element).closest<HTMLElement>("[data-path]")?.dataset.path;
  if (path && /^(eyeSets|patterns)\./.test(path)) focusedPath.value = path;
}

export function EditorScreen(): JSX.Element {
  const [error, retry] = useErrorBoundary();
  useEffect(() => void attempt(resumeDraft), []);
  if (!draft.value) return <Start />;
  const { loaded } = inspection.value;
  const signed = signedDraft.value;
  const saveToFile = (): void =>
    signed
      ? saveSigned(signed)
      : download(fileName(`${draft.value?.ship?.name} draft`, "pack.json"), `${readableJson(draft.value)}\n`);
  const show = (name: PartName): void => {
    part.value = name;
    retry();
  };
  const Part = PARTS[part.value];
  const Sketch = (!error && SKETCHES[part.value]) || Drawing;
  const isWide = WITHOUT_DRAWING.includes(part.value);
  return (
    <div class={`page wide-and-narrow editor ${isWide ? "wide-tables" : ""}`}>
      <section class="card" aria-label="Ship data" onFocusIn={noteFocus}>
        <Segments
          label="Part of the ship data"
          value={part.value}
          onChange={show}
          options={(Object.keys(PARTS) as PartName[]).map((name) => [name, name])}
        />
        {error ? <JsonPart /> : <Part />}
      </section>
      <section class="card beside" aria-label="Drawing and state">
        <div class="actions">
          <Button kind="primary" disabled={!loaded} onClick={() => installPack(loadPack(draft.value))}>
            {signed ? "Install the signed ship data…" : "Use this ship…"}
          </Button>
          <Button onClick={saveToFile}>Save to a file</Button>
          <Button disabled={earlier.value.length === 0} onClick={undoDraft}>
            Undo here
          </Button>
          <Button onClick={discard}>Close…</Button>
        </div>
        {!error && <Validity />}
        {!isWide && <Sketch />}
      </section>
    </div>
  );
}
