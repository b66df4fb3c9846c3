import type { JSX } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import type { Range } from "../../../lashing-core/case/stack-case.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { MAX_TEXT_LENGTH } from "../../../ship-data/files/limits.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";

export interface FieldProps {
  label: string;
  unit?: string;
  value: string;
  placeholder?: string;
  disabled?: boolean;
  numeric?: boolean;
  /** The id of a datalist. */
  list?: string;
  /** Marks a field that still needs a value. */
  wanted?: boolean;
  /** What is wrong with a text, if anything. */
  problemWith?: (text: string) => string | undefined;
  /** Gets each acceptable text as it is typed. `visit` stays the same until the field is left. */
  onAccept: (text: string, visit: object) => void;
  /** Gets the problem while the field holds a wrong text, and undefined once it no longer does. */
  onRefuse?: (problem: string | undefined, text: string, visit: object) => void;
  /** Gets a wrong text that goes without being corrected or escaped, as when the field leaves the screen. */
  onLose?: (text: string) => void;
}

export function lengthProblem(text: string): string | undefined {
  return text.length > MAX_TEXT_LENGTH ? `Enter at most ${countOf(MAX_TEXT_LENGTH, "character")}` : undefined;
}

/** A text field that refuses wrong input where it is typed. Escape brings back the stored value. */
export function Field(props: FieldProps): JSX.Element {
  const { label, unit, value, onAccept, onRefuse } = props;
  const problemWith = (text: string): string | undefined => lengthProblem(text) ?? props.problemWith?.(text);
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const memory = useRef({
    visit: {},
    shown: value,
    typed: false,
    props,
    wrong: undefined as string | undefined,
  }).current;
  const id = useId();
  memory.props = props;

  const release = (lost: boolean): void => {
    if (lost && memory.wrong !== undefined) memory.props.onLose?.(memory.wrong);
    memory.wrong = undefined;
    memory.props.onRefuse?.(undefined, "", memory.visit);
  };
  const drop = (lost: boolean): void => {
    setDraft(undefined);
    release(lost);
  };
  // A value that changes by other means, such as undo, replaces what was typed.
  const replaced = memory.shown !== value && !memory.typed && draft !== undefined;
  memory.shown = value;
  memory.typed = false;
  useEffect(() => {
    if (replaced) drop(true);
  });
  useEffect(() => () => release(true), []);

  const problem = draft === undefined ? undefined : problemWith(draft);
  const type = (text: string): void => {
    const refused = problemWith(text);
    memory.typed = true;
    memory.wrong = refused ? text : undefined;
    setDraft(text);
    onRefuse?.(refused, text, memory.visit);
    if (!refused) onAccept(text, memory.visit);
  };
  return (
    <div class={`field ${props.numeric ? "numeric" : ""} ${props.wanted ? "wanted" : ""}`}>
      <label for={id}>{unit ? `${label} ${unit}` : label}</label>
      <input
        id={id}
        type="text"
        inputMode={props.numeric ? "decimal" : undefined}
        autocomplete="off"
        spellcheck={false}
        list={props.list}
        value={replaced ? value : (draft ?? value)}
        placeholder={props.placeholder}
        disabled={props.disabled}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}-problem`}
        onFocus={() => {
          memory.visit = {};
        }}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => !problem && setDraft(undefined)}
        onKeyDown={(event) => event.key === "Escape" && problem && (event.preventDefault() ?? drop(false))}
      />
      {problem && (
        <span id={`${id}-problem`} class="problem" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}

/** The test of a number field. An optional one may be left empty. */
export function numberWithin(
  { min, max }: Range,
  unit: string,
  optional: boolean = false,
): (text: string) => string | undefined {
  return (text) => {
    const value = parseDecimal(text);
    if (value === null ? optional && text.trim() === "" : value >= min && value <= max) return undefined;
    return `Enter a number from ${min} to ${max} ${unit}`.trim();
  };
}
