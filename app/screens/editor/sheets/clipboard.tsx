import type { ComponentChildren, JSX } from "preact";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import { confirm } from "../../../platform/state/notices.ts";
import { decimalMark } from "../../actions/files/browser-files.ts";
import { Form, showDialog } from "../../ui/dialogs.tsx";
import { writeCells } from "./cells.ts";

/** With the decimal mark of the browser's language. Where the browser forbids it, the user copies them. */
export async function copyCells(rows: readonly (readonly (string | number)[])[]): Promise<void> {
  const text = writeCells(rows, decimalMark());
  try {
    await navigator.clipboard.writeText(text);
    confirm(`Copied the headings and ${countOf(rows.length - 1, "row")}. Paste them into a spreadsheet.`);
  } catch {
    await showDialog("Copy these cells", (close) => (
      <Form action="Done" onSubmit={() => close()}>
        <textarea
          class="cells"
          rows={10}
          readOnly
          aria-label="Cells to copy"
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </Form>
    ));
  }
}

interface PasteRequest {
  title: string;
  /** What stands above the cells. */
  intro: ComponentChildren;
  text?: string;
  /** The dialog stays open, with the reason and the cells, while this throws. */
  take: (text: string) => void;
}

export function askForCells({ title, intro, text = "", take }: PasteRequest): Promise<void> {
  let typed = text;
  const body = (close: () => void): JSX.Element => (
    <Form
      action="Take it"
      onSubmit={() => {
        take(typed);
        close();
      }}
      onCancel={() => close()}
    >
      {intro}
      <textarea
        class="cells"
        rows={12}
        spellcheck={false}
        aria-label="Cells copied from a spreadsheet"
        defaultValue={text}
        onInput={(event) => {
          typed = event.currentTarget.value;
        }}
      />
    </Form>
  );
  return showDialog(title, body, true);
}
