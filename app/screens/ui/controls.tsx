import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { attempt } from "../../platform/state/notices.ts";

interface ButtonProps {
  onClick: () => unknown;
  kind?: "primary" | "quiet" | "link";
  disabled?: boolean;
  title?: string;
  label?: string;
  children: ComponentChildren;
}

/** Whatever goes wrong in its action is shown. */
export function Button({ onClick, kind, disabled, title, label, children }: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={kind}
      disabled={disabled}
      title={title}
      aria-label={label}
      onClick={() => attempt(onClick)}
    >
      {children}
    </button>
  );
}

interface ChoiceProps<Value extends string, Content> {
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, content: Content])[];
  onChange: (value: Value) => unknown;
  disabled?: boolean;
}

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
  disabled,
}: ChoiceProps<Value, string>): JSX.Element {
  const id = useId();
  const choose = (element: HTMLSelectElement): void => {
    const chosen = element.value as Value;
    // If the change is refused, the list goes on showing what is true.
    element.value = value;
    void attempt(() => onChange(chosen));
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} disabled={disabled} onChange={(event) => choose(event.currentTarget)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A row of buttons, one of which is pressed. */
export function Segments<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value, ComponentChildren>): JSX.Element {
  return (
    <fieldset class="segments" aria-label={label}>
      {options.map(([option, content]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {content}
        </button>
      ))}
    </fieldset>
  );
}

/** A column of named choices, each with a line about it. */
export function ChoiceList<Value extends string>({
  value,
  choices,
  onChange,
}: {
  value: string;
  choices: readonly (readonly [Value, { name: string; about?: string }])[];
  onChange: (value: Value) => unknown;
}): JSX.Element {
  return (
    <ul class="choice-list">
      {choices.map(([choice, { name, about }]) => (
        <li key={choice}>
          <button type="button" aria-current={choice === value} onClick={() => attempt(() => onChange(choice))}>
            {about ? <strong>{name}</strong> : name}
            {about && <span>{about}</span>}
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Checkbox({
  checked,
  onChange,
  disabled,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

/** Gives an event handler's value to a signal. */
export function into<Value>(target: { value: Value }): (value: Value) => void {
  return (value) => {
    target.value = value;
  };
}
