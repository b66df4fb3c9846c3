import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LEVELS, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import { changeDraft, currentDraft, setValue } from "../../platform/state/draft.ts";
import { confirm } from "../../platform/state/notices.ts";
import { Button, into, Select } from "../ui/controls.tsx";
import { Form } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";
import { applyToBays, type Change, valueIn, wholeSection } from "./apply-to-bays.ts";
import { BayOverview } from "./BayOverview.tsx";
import { Entries, Fields, idsAt, Problems, parseAs, problemAs, type Spec, textOf } from "./fields.tsx";
import { HatchCovers } from "./HatchCovers.tsx";
import { chosenSlots, drawnBay, SECTION } from "./places.ts";
import { learnLabels } from "./problem-words.ts";
import { RuleNote, stowageSpecs } from "./StowageParts.tsx";

function sectionSpecs(level: Level): Spec[] {
  const deck: Spec[] = [
    ["massLimitsT.45", "45' stack limit t"],
    ["overlengthFromTier", "45' from tier"],
    ["fortyFiveSupport", "45' carried at", ["end", "intermediate"]],
    ["eyes.fore", "Eyes, fore end", idsAt("eyeSets")],
    ["eyes.aft", "Eyes, aft end", idsAt("eyeSets")],
    ["eyes.mid-fore", "Inner end, fore 20'", idsAt("eyeSets")],
    ["eyes.mid-aft", "Inner end, aft 20'", idsAt("eyeSets")],
    ["pattern", "Standard pattern", idsAt("patterns")],
    ["door", "Doors face", ["aft", "fore"]],
    ["mixedStackSockets", "Sockets for 20' under 40'", "flag"],
  ];
  return [
    ["rows", "Rows of the bay", "text"],
    ["rowSpacingM", "Row spacing m"],
    ["firstTier", "First tier"],
    ["baseZM", "Its base m"],
    ["bottomTier", "Bottom tier"],
    ["foreBottomTier", "At the fore end"],
    ["aftBottomTier", "At the aft end"],
    ["topTier", "Top tier"],
    ["maxTopZM", "Highest top m"],
    ["lengthsFt", "Lengths in feet", "numbers"],
    ["massLimitsT.20", "20' stack limit t"],
    ["massLimitsT.40", "40' stack limit t"],
    ["mixedMassLimitT", "Mixed stack limit t"],
    ...(level === "deck"
      ? deck
      : ([
          ["midGuides", "Mid-cell guides", ["true", "false"]],
          ["guideWidthM", "Between guides m"],
        ] as Spec[])),
    ["lock", "Twistlock or cone", idsAt("gear", "locks")],
    ["foundation", "Foundation", idsAt("gear", "foundations")],
  ];
}

/** What few ships need. */
function furtherSpecs(level: Level): Spec[] {
  return [
    ["reeferTiers", "Reefer tiers", "numbers"],
    ...[43, 48, 49, 53].map((lengthFt): Spec => [`massLimitsT.${lengthFt}`, `${lengthFt}' stack limit t`]),
    ["twentyMassLimitsT.fore", "Fore 20' limit t"],
    ["twentyMassLimitsT.aft", "Aft 20' limit t"],
    ["twentyOffsetM", "20' off centre m"],
    ["foreFloorZM", "Fore floor z m"],
    ["aftFloorZM", "Aft floor z m"],
    ["yM", "One row's y m"],
    ["centreRow", "Row on centreline", ["true", "false"]],
    ...(level === "deck" ? [["topLock", "Top tier's twistlock", idsAt("gear", "locks")] as const] : []),
  ];
}

/** No id is like it, while a pattern may well be called "none". */
const NO_CHOICE = "–";

function ManyBays(): JSX.Element {
  const [where, setWhere] = [chosenSlots.value, into(chosenSlots)];
  const [typed, setTyped] = useState<Record<string, string>>({});
  const file = currentDraft();
  const section = (file.bays.find(({ bay }) => bay === drawnBay.value) ?? file.bays[0])?.[where.level];
  const whole = section && wholeSection(file, section);
  const now = (key: string): string => {
    const ofBay = textOf(valueIn(whole, key));
    const differs = whole?.except?.some((each) => ![ofBay, ""].includes(textOf(valueIn(each, key))));
    return differs && key !== "rows" ? "differs by row" : ofBay;
  };
  const [usual, further] = [sectionSpecs(where.level), furtherSpecs(where.level)];
  const stowage = stowageSpecs(where.level);
  const specs = [...usual, ...further, ...stowage];
  const apply = (): void => {
    const changes = specs.flatMap(([key, label, kind = "number"]): Change[] => {
      if (typed[key]?.trim().toLowerCase() === (typeof kind === "string" ? "none" : NO_CHOICE))
        return [[key, undefined]];
      const value = kind.includes("true") && typed[key] ? typed[key] === "true" : parseAs(kind, typed[key] ?? "");
      if (value === null) throw new RangeError(`${label}: ${problemAs(kind)(typed[key])}.`);
      return value === undefined ? [] : [[key, value]];
    });
    changeDraft((before) => applyToBays(before, where, changes));
    setTyped({});
    confirm(`Applied to ${where.bays.trim() ? `bays ${where.bays}` : "all bays"}.`);
  };
  // The grey values must be those of a bay that is about to change.
  const chooseBays = (bays: string): void => {
    setWhere({ ...where, bays });
    drawnBay.value = file.bays.find(({ bay }) => bay === Number.parseInt(bays, 10))?.bay ?? drawnBay.value;
  };
  const field = ([key, label, kind = "number"]: Spec): JSX.Element => {
    const type = (text: string): void => setTyped({ ...typed, [key]: text });
    const control =
      typeof kind === "string" ? (
        <Field
          label={label}
          numeric={kind === "number"}
          placeholder={now(key)}
          value={typed[key] ?? ""}
          onAccept={type}
        />
      ) : (
        <Select
          label={label}
          value={typed[key] ?? ""}
          options={[
            ["", `(${now(key) || "not set"})`],
            ...kind.map((option): [string, string] => [option, option]),
            [NO_CHOICE, "clear it"],
          ]}
          onChange={type}
        />
      );
    return (
      <div key={key} data-path={`${SECTION}.${key}`}>
        {control}
      </div>
    );
  };
  return (
    <Form action="Apply" onSubmit={apply}>
      <div class="fields">
        <Field label="In the bays" placeholder="all, or 2, 14-22" value={where.bays} onAccept={chooseBays} />
        <Select
          label="On deck or in the hold"
          value={where.level}
          options={LEVELS.map((level) => [level, level])}
          onChange={(level) => setWhere({ ...where, level })}
        />
        <Field
          label="In the rows"
          placeholder="all, or 13-16"
          value={where.rows}
          onAccept={(rows) => setWhere({ ...where, rows })}
        />
      </div>
      <p class="hint">
        Only what you fill in is set, and "none" clears a value. Grey values are those of the bay in the drawing.
      </p>
      <div class="fields">{usual.map(field)}</div>
      <details>
        <summary>Further values</summary>
        <div class="fields">{further.map(field)}</div>
      </details>
      <details>
        <summary>Other ways to stow</summary>
        <RuleNote />
        <div class="fields">{stowage.map(field)}</div>
      </details>
    </Form>
  );
}

const BAY: Spec[] = [
  ["bay", "Bay"],
  ["xM", "Centre x m"],
  ["unprotectedForward", "No breakwater", "flag"],
];
const DECKHOUSE: Spec[] = [
  ["name", "Name", "text"],
  ["aftXM", "Aft x m"],
  ["foreXM", "Fore x m"],
  ["portYM", "Port y m"],
  ["starboardYM", "Starboard y m"],
  ["topZM", "Top z m"],
];

learnLabels(
  "Bays",
  stowageSpecs("deck"),
  BAY,
  DECKHOUSE,
  ...LEVELS.flatMap((level) => [sectionSpecs(level), furtherSpecs(level)]),
);

export function BaysPart(): JSX.Element {
  const { bays } = currentDraft();
  const addBay = (): void => {
    const last = bays[bays.length - 1];
    setValue(["bays", bays.length], { ...last, bay: last.bay + 4, xM: Math.round(10 * last.xM - 144) / 10 });
  };
  return (
    <>
      <BayOverview />
      <h3>Set values in many bays at once</h3>
      <ManyBays />
      <HatchCovers />
      <h3>Bays</h3>
      {bays.map((entry, index) => (
        <div key={index} class="bay-entry">
          <Fields under={["bays", index]} specs={BAY} />
          <div class="actions">
            {entry.deck && entry.hold && (
              <Button onClick={() => setValue(["bays", index, "hold"], undefined)}>No hold</Button>
            )}
            <Button
              label={`Remove bay ${twoDigits(entry.bay)}`}
              disabled={bays.length === 1}
              onClick={() => setValue(["bays", index], undefined)}
            >
              Remove
            </Button>
          </div>
          <Problems path={["bays", index]} />
        </div>
      ))}
      <div class="actions">
        <Button onClick={addBay}>Add a bay aft</Button>
      </div>
      <Entries
        title="Deckhouses, which give shelter"
        path={["deckhouses"]}
        list
        noun="deckhouse"
        specs={DECKHOUSE}
        blank={{ name: "Accommodation" }}
      />
    </>
  );
}
