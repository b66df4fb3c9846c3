import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LEVELS, type Level } from "../../../lashing-core/case/position.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { changeDraft, currentDraft } from "../../platform/state/draft.ts";
import { confirm } from "../../platform/state/notices.ts";
import { into, Select } from "../ui/controls.tsx";
import { Form } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";
import { applyToBays, type Change, valueIn, wholeSection } from "./apply-to-bays.ts";
import { chosenSlots, drawnBay, SECTION } from "./places.ts";
import { learnLabels } from "./problem-words.ts";
import { EYE_SETS, FOUNDATIONS, LINKS, LOCKS, PATTERNS } from "./references.ts";
import { RuleNote, stowageSpecs } from "./StowageParts.tsx";
import { type Choice, choicesOf, readValue, type Spec, shownAs } from "./values.ts";

interface Topic {
  title: string;
  specs: Spec[];
  /** Few need it, so it starts closed. */
  rare?: true;
}

function topicsOf(level: Level): Topic[] {
  const onDeck = (...specs: Spec[]): Spec[] => (level === "deck" ? specs : []);
  const inHold = (...specs: Spec[]): Spec[] => (level === "hold" ? specs : []);
  return [
    {
      title: "Lashing and fittings",
      specs: [
        ...onDeck(
          ["eyes.fore", "Eyes, fore end", EYE_SETS],
          ["eyes.aft", "Eyes, aft end", EYE_SETS],
          ["pattern", "Standard pattern", PATTERNS],
          ["door", "Doors face", ["aft", "fore"]],
        ),
        ["lock", "Twistlock or cone", LOCKS],
        ["foundation", "Foundation", FOUNDATIONS],
        ...inHold(["midGuides", "Mid-cell guides", "flag"], ["guideWidthM", "Between guides m"]),
      ],
    },
    {
      title: "Limits",
      specs: [
        ["lengthsFt", "Lengths in feet", "numbers"],
        ["massLimitsT.20", "20' stack limit t"],
        ["massLimitsT.40", "40' stack limit t"],
        ...onDeck(["massLimitsT.45", "45' stack limit t"]),
        ["mixedMassLimitT", "Mixed stack limit t"],
        ["topTier", "Top tier"],
        ["maxTopZM", "Highest top m"],
        ...onDeck(
          ["overlengthFromTier", "45' from tier"],
          ["fortyFiveSupport", "45' carried at", ["end", "intermediate"]],
        ),
        ["reeferTiers", "Reefer tiers", "numbers"],
      ],
    },
    {
      title: "Rows and floors",
      rare: true,
      specs: [
        ["rows", "Rows of the bay", "text"],
        ["rowSpacingM", "Row spacing m"],
        ["centreRow", "Row on centreline", "flag"],
        ["yM", "One row's y m"],
        ["firstTier", "First tier"],
        ["baseZM", "Its base m"],
        ["bottomTier", "Bottom tier"],
        ["foreBottomTier", "At the fore end"],
        ["aftBottomTier", "At the aft end"],
        ["foreFloorZM", "Fore floor z m"],
        ["aftFloorZM", "Aft floor z m"],
      ],
    },
    {
      title: "Further values",
      rare: true,
      specs: [
        ...[43, 48, 49, 53].map((lengthFt): Spec => [`massLimitsT.${lengthFt}`, `${lengthFt}' stack limit t`]),
        ["twentyMassLimitsT.fore", "Fore 20' limit t"],
        ["twentyMassLimitsT.aft", "Aft 20' limit t"],
        ["foreReeferTiers", "Fore 20' reefer tiers", "numbers"],
        ["aftReeferTiers", "Aft 20' reefer tiers", "numbers"],
        ["twentyOffsetM", "20' off centre m"],
        ...onDeck(
          ["mixedStackSockets", "Sockets, 20' under 40'", "flag"],
          ["eyes.mid-fore", "Inner end, fore 20'", EYE_SETS],
          ["eyes.mid-aft", "Inner end, aft 20'", EYE_SETS],
          ["topLock", "Top tier's twistlock", LOCKS],
        ),
      ],
    },
    { title: "Other ways to stow", rare: true, specs: stowageSpecs(level) },
  ];
}
learnLabels("Bays", ...LEVELS.flatMap(topicsOf).map(({ specs }) => specs));

/** No id is like it, while a pattern may well be called "none". */
const NO_CHOICE = "–";
const YES_OR_NO = ["yes", "no"];

function changeOf([key, label, kind = "number"]: Spec, text: string, file: PackFile): Change[] {
  const isChosen = typeof kind !== "string" || kind === "flag";
  if (text.trim() === "") return [];
  if (text.trim().toLowerCase() === (isChosen ? NO_CHOICE : "none")) return [[key, undefined]];
  try {
    if (key === "links") return [[key, text.split(";").flatMap((name) => readValue(LINKS, name, file) ?? [])]];
    return [[key, typeof kind === "string" ? readValue(kind, text, file) : text]];
  } catch (error) {
    throw error instanceof RangeError ? new RangeError(`${label}: ${error.message}.`) : error;
  }
}

function shown([key, , kind = "number"]: Spec, section: unknown, file: PackFile): string {
  const value = valueIn(section, key);
  return key === "links" && Array.isArray(value)
    ? value.map((id) => shownAs(LINKS, id, file)).join("; ")
    : shownAs(kind, value, file);
}

/** Sets values in the deck or the hold of many bays at once. */
export function ManyBays(): JSX.Element {
  const [where, setWhere] = [chosenSlots.value, into(chosenSlots)];
  const [typed, setTyped] = useState<Record<string, string>>({});
  const file = currentDraft();
  const section = (file.bays.find(({ bay }) => bay === drawnBay.value) ?? file.bays[0])?.[where.level];
  const whole = section && wholeSection(file, section);
  const now = (spec: Spec): string => {
    const ofBay = shown(spec, whole, file);
    const differs = whole?.except?.some((each) => ![ofBay, ""].includes(shown(spec, each, file)));
    const inHalves = spec[0] === "reeferTiers" && /(fore|aft)ReeferTiers/.test(JSON.stringify(whole ?? {}));
    return inHalves ? "by 20' bay" : differs && spec[0] !== "rows" ? "differs by row" : ofBay;
  };
  const topics = topicsOf(where.level);
  const apply = (): void => {
    const changes = topics.flatMap(({ specs }) => specs).flatMap((spec) => changeOf(spec, typed[spec[0]] ?? "", file));
    changeDraft((before) => applyToBays(before, where, changes));
    setTyped({});
    confirm(`Applied to ${where.bays.trim() ? `bays ${where.bays}` : "all bays"}.`);
  };
  // The grey values must be those of a bay that is about to change.
  const chooseBays = (bays: string): void => {
    setWhere({ ...where, bays });
    drawnBay.value = file.bays.find(({ bay }) => bay === Number.parseInt(bays, 10))?.bay ?? drawnBay.value;
  };
  const field = (spec: Spec): JSX.Element => {
    const [key, label, kind = "number"] = spec;
    const type = (text: string): void => setTyped({ ...typed, [key]: text });
    const choices = (among: Choice[]): JSX.Element => (
      <Select
        label={label}
        value={typed[key] ?? ""}
        options={[["", `(${now(spec) || "not set"})`], ...among, [NO_CHOICE, "clear it"]]}
        onChange={type}
      />
    );
    const isName = key === "links" || (typeof kind !== "string" && "among" in kind);
    return (
      <div key={key} data-path={`${SECTION}.${key}`} class={isName ? "value text" : undefined}>
        {typeof kind !== "string" || kind === "flag" ? (
          choices(choicesOf(kind === "flag" ? YES_OR_NO : kind, file))
        ) : (
          <Field
            label={label}
            numeric={kind === "number"}
            placeholder={now(spec)}
            value={typed[key] ?? ""}
            onAccept={type}
          />
        )}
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
      {topics.map(({ title, specs, rare }) => (
        <details key={title} open={!rare}>
          <summary>{title}</summary>
          {title === "Other ways to stow" && <RuleNote />}
          <div class="fields">{specs.map(field)}</div>
        </details>
      ))}
    </Form>
  );
}
