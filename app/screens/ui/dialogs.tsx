import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { messageOf } from "../../platform/state/notices.ts";
import { isDiskFull } from "../../platform/storage/database.ts";

interface OpenDialog {
  key: number;
  title: string;
  wide: boolean;
  body: JSX.Element;
  cancel: () => void;
}

const dialogs = signal<readonly OpenDialog[]>([]);
let dialogCount = 0;

/** Shows a dialog, and gives what its body closes it with; undefined if it is cancelled. */
export function showDialog<Result = void>(
  title: string,
  body: (close: (result?: Result) => void) => JSX.Element,
  wide: boolean = false,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const key = ++dialogCount;
    const close = (result?: Result): void => {
      dialogs.value = dialogs.value.filter((other) => other.key !== key);
      resolve(result);
    };
    dialogs.value = [...dialogs.value, { key, title, wide, body: body(close), cancel: () => close() }];
  });
}

export function anyDialogOpen(): boolean {
  return dialogs.value.length > 0;
}

export function closeDialogs(): void {
  for (const dialog of dialogs.value) dialog.cancel();
}

function Dialog({ dialog }: { dialog: OpenDialog }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    element.current?.showModal();
    element.current?.querySelector<HTMLElement>(".dialog-body :is(input, textarea, .primary):not(td *)")?.focus();
    return () => void setTimeout(() => !anyDialogOpen() && opener instanceof HTMLElement && opener.focus());
  }, []);
  // A file chooser that is cancelled sends the same event up from its field.
  const cancel = (event: Event): unknown => event.target === element.current && dialog.cancel();
  // "close" comes a moment after Escape, and a key pressed meanwhile would still count as the dialog's.
  return (
    <dialog
      ref={element}
      class={dialog.wide ? "wide" : ""}
      aria-label={dialog.title}
      onCancel={cancel}
      onClose={dialog.cancel}
    >
      <header>
        <h2>{dialog.title}</h2>
        <button type="button" class="quiet" aria-label="Close" onClick={dialog.cancel}>
          ✕
        </button>
      </header>
      <div class="dialog-body">{dialog.body}</div>
    </dialog>
  );
}

export function Dialogs(): JSX.Element {
  return (
    <>
      {dialogs.value.map((dialog) => (
        <Dialog key={dialog.key} dialog={dialog} />
      ))}
    </>
  );
}

interface FormProps {
  action: string;
  /** What it throws is shown in the form. */
  onSubmit: () => unknown;
  onCancel?: () => void;
  children?: ComponentChildren;
}

export function Form({ action, onSubmit, onCancel, children }: FormProps): JSX.Element {
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    setProblem("");
    setBusy(true);
    try {
      await onSubmit();
    } catch (error) {
      setProblem(isDiskFull(error) ? `${MESSAGES["disk-full"].text}.` : messageOf(error));
    }
    setBusy(false);
  };
  return (
    <form class="form" onSubmit={submit}>
      {children}
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      <div class="actions">
        <button type="submit" class="primary" disabled={busy}>
          {action}
        </button>
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

export async function ask(title: string, question: ComponentChildren, action: string): Promise<boolean> {
  const answer = await showDialog<boolean>(title, (close) => (
    <Form action={action} onSubmit={() => close(true)} onCancel={() => close()}>
      <div>{question}</div>
    </Form>
  ));
  return answer === true;
}

export interface Question {
  label: string;
  value?: string;
  secret?: boolean;
}

/** Asks for some lines of text. The dialog stays open, with the reason, while `accept` throws. */
export function askFor<Result>(
  title: string,
  intro: ComponentChildren,
  questions: Question[],
  action: string,
  accept: (answers: string[]) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const answers = questions.map(({ value }) => value ?? "");
  return showDialog<Result>(title, (close) => (
    <Form action={action} onSubmit={async () => close(await accept(answers))} onCancel={() => close()}>
      {intro && <div>{intro}</div>}
      {questions.map(({ label, value, secret }, index) => (
        <label key={label} class="field">
          <span>{label}</span>
          <input
            {...(secret ? { type: "password" } : { type: "text" })}
            autocomplete="off"
            defaultValue={value}
            onInput={(event) => {
              answers[index] = event.currentTarget.value;
            }}
          />
        </label>
      ))}
    </Form>
  ));
}
