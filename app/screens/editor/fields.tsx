import type { JSX } from "preact";
import type { Path } from "../../../ship-data/files/json.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { problemsUnder, setValue, valueAt } from "../../platform/state/draft.ts";
import { Button, Checkbox, Select } from "../ui/controls.tsx";
import { askFor } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";
import { gathered } from "./gather-problems.ts";
import { messageWords } from "./problem-words.ts";

/** An ordinal is stored from 0, and shown from 1. A tier is a number, or "top". */
export type Kind = "number" | "ordinal" | "tier" | "numbers" | "text" | "words" | "flag" | readonly string[];

/** One value of the pack. Its key is a path with dots. */
export type Spec = readonly [key: string, label: string, kind?: Kind];

/** Undefined for an empty text, and null for one that is not of its kind. */
export function parseAs(kind: Kind, text: string): unknown {
  if (text.trim() === "") return undefined;
  if (kind === "number") return parseDecimal(text);
  if (kind === "tier") return text.trim().toLowerCase() === "top" ? "top" : parseDecimal(text);
  if (kind === "ordinal") return /^\s*[1-9]\d*\s*$/.test(text) ? Number(text) - 1 : null;
  const words = text
    .trim()
    .split(/\s*;\s*|,?\s+/)
    .filter(Boolean);
  if (kind === "numbers") return words.some((word) => parseDecimal(word) === null) ? null : words.map(parseDecimal);
  return kind === "words" ? words : text;
}

export function problemAs(kind: Kind): (text: string) => string | undefined {
  return (text) =>
    parseAs(kind, text) === null
      ? `Enter ${kind === "number" ? "a number" : kind === "tier" ? 'a number, or "top"' : kind === "ordinal" ? "a whole number from 1" : "numbers with spaces between"}`
      : undefined;
}

export function textOf(value: unknown): string {
  return Array.isArray(value) ? value.join(" ") : `${value ?? ""}`;
}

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

function Control({ path, label, kind }: { path: Path; label: string; kind: Kind }): JSX.Element {
  const value = valueAt(path);
  if (kind === "flag")
    return (
      <Checkbox checked={value === true} onChange={(checked) => setValue(path, checked)}>
        {label}
      </Checkbox>
    );
  if (typeof kind !== "string") {
    const options = [...new Set([...kind, textOf(value)])].map((option): [string, string] => [option, option || "–"]);
    return (
      <Select
        label={label}
        value={textOf(value)}
        options={options}
        onChange={(chosen) => setValue(path, chosen || undefined)}
      />
    );
  }
  return (
    <Field
      label={label}
      numeric={kind === "number" || kind === "ordinal"}
      wanted={problemsUnder(path).length > 0}
      value={textOf(kind === "ordinal" && typeof value === "number" ? value + 1 : value)}
      problemWith={problemAs(kind)}
      onAccept={(text, visit) => setValue(path, kind === "text" ? text : parseAs(kind, text), visit)}
    />
  );
}

/** Each value is shown with what validation says about it. */
export function Fields({ under = [], specs }: { under?: Path; specs: readonly Spec[] }): JSX.Element {
  return (
    <div class="fields">
      {specs.map(([key, label, kind = "number"]) => {
        const path = [...under, ...key.split(".")];
        return (
          <div key={key} data-path={path.join(".")} class={`value ${typeof kind === "string" ? kind : "choice"}`}>
            <Control path={path} label={label} kind={kind} />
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

export function idsAt(...path: string[]): string[] {
  return Object.keys(valueAt(path) ?? {});
}
