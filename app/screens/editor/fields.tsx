import type { JSX } from "preact";
import type { Path } from "../../../ship-data/files/json.ts";
import { currentDraft, problemsUnder, setValue, valueAt } from "../../platform/state/draft.ts";
import { Button, Checkbox, Select } from "../ui/controls.tsx";
import { askFor } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";
import { gathered } from "./gather-problems.ts";
import { messageWords } from "./problem-words.ts";
import { choicesOf, parseAs, problemAs, type Spec, shownAs, textOf } from "./values.ts";

export function Problems({ path }: { path: Path }): JSX.Element | null {
  const problems = gathered(problemsUnder(path).map((message) => ({ path, message })));
  return problems.length === 0 ? null : (
    <span class="problem">
      {problems
        .slice(0, 4)
        .map(({ message }) => messageWords(path, message))
        .join("\n")}
    </span>
  );
}

interface ControlProps {
  path: Path;
  spec: Spec;
  /** Stands in for a value that the ship data lack. */
  fallback?: string;
  onChange?: (value: unknown, visit?: object) => void;
}

export function Control({ path, spec, fallback, onChange }: ControlProps): JSX.Element {
  const [, label, kind = "number", usual] = spec;
  const value = valueAt(path) ?? fallback;
  const set = onChange ?? ((next: unknown, visit?: object): void => setValue(path, next, visit));
  if (kind === "flag")
    return (
      <Checkbox checked={value === undefined ? usual === "yes" : value === true} onChange={(checked) => set(checked)}>
        {label}
      </Checkbox>
    );
  if (typeof kind !== "string") {
    const [choices, chosen] = [choicesOf(kind, currentDraft()), textOf(value ?? usual)];
    return (
      <Select
        label={label}
        value={chosen}
        options={choices.some(([id]) => id === chosen) ? choices : [...choices, [chosen, chosen || "–"]]}
        onChange={(id) => set(id || undefined)}
      />
    );
  }
  return (
    <Field
      label={label}
      numeric={kind === "number" || kind === "ordinal" || kind === "tier"}
      wanted={problemsUnder(path).length > 0}
      placeholder={usual}
      value={shownAs(kind, value, currentDraft())}
      problemWith={problemAs(kind)}
      onAccept={(text, visit) => set(kind === "text" ? text : parseAs(kind, text), visit)}
    />
  );
}

/** Each value is shown with what validation says about it. */
export function Fields({ under = [], specs }: { under?: Path; specs: readonly Spec[] }): JSX.Element {
  return (
    <div class="fields">
      {specs.map((spec) => {
        const [key, , kind = "number"] = spec;
        const path = [...under, ...key.split(".")];
        return (
          <div key={key} data-path={path.join(".")} class={`value ${typeof kind === "string" ? kind : "choice"}`}>
            <Control path={path} spec={spec} />
            <Problems path={path} />
          </div>
        );
      })}
    </div>
  );
}

interface EntriesProps {
  title: string;
  /** Of a list, or of an object whose keys are the entries' ids. */
  path: Path;
  list?: boolean;
  noun: string;
  specs: readonly Spec[];
  /** A new entry is a copy of the last one, or this. */
  blank: object;
  more?: (path: Path) => JSX.Element;
}

export function Entries({ title, path, list, noun, specs, blank, more }: EntriesProps): JSX.Element {
  const entries = Object.entries(valueAt(path) ?? {});
  const copy = entries.at(-1)?.[1] ?? blank;
  const add = (): unknown =>
    list
      ? setValue([...path, entries.length], copy)
      : askFor(`Add ${noun}`, undefined, [{ label: "A short id, like long-rod" }], "Add", ([id]) => {
          if (!/^[a-z][\w-]*$/i.test(id) || entries.some(([key]) => key === id))
            throw new Error("Use letters, digits and dashes, and an id that is not taken.");
          setValue([...path, id], copy);
        });
  return (
    <section class="entries" data-path={path.join(".")}>
      {title && <h3>{title}</h3>}
      {entries.map(([key], index) => {
        const own = [...path, list ? index : key];
        return (
          <fieldset key={key} data-path={own.join(".")}>
            <legend>
              {list ? `${noun} ${index + 1}` : key}{" "}
              <Button
                kind="link"
                label={`Remove ${noun} ${list ? index + 1 : key}`}
                onClick={() => setValue(own, undefined)}
              >
                Remove
              </Button>
            </legend>
            <Fields under={own} specs={specs} />
            {more?.(own)}
          </fieldset>
        );
      })}
      <Button onClick={add}>Add {noun}</Button>
    </section>
  );
}
