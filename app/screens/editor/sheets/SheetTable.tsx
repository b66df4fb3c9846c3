import type { ComponentChildren, JSX } from "preact";
import { capitalised, quoted } from "../../../../lashing-core/messages/wording.ts";
import type { Path } from "../../../../ship-data/files/json.ts";
import { changeDraft, currentDraft, setValue, valueAt } from "../../../platform/state/draft.ts";
import { attempt, confirm } from "../../../platform/state/notices.ts";
import { Button } from "../../ui/controls.tsx";
import { askFor } from "../../ui/dialogs.tsx";
import { draftProblems } from "../draft-status.ts";
import { Control } from "../fields.tsx";
import { gathered } from "../gather-problems.ts";
import { focusedPath } from "../places.ts";
import { messageWords } from "../problem-words.ts";
import { type Choice, idNamed, namesIn, type Spec } from "../values.ts";
import { hasHeadings, readRows } from "./cells.ts";
import { askForCells, copyCells } from "./clipboard.tsx";
import { MAX_SHEET_ROWS, pasteBlock, pasteSheet } from "./paste-sheet.ts";
import { cellsOf, type Entry, groupsOf, headingsOf, newId, type Sheet, type SheetGroup, withCell } from "./sheet.ts";

function pasteWhole(sheet: Sheet, text?: string): Promise<void> {
  let keepOthers = false;
  const intro = (
    <>
      <p>
        Paste the cells with their headings, in any order: {headingsOf(sheet).join("; ")}. They replace the table, and
        Undo here takes that back.
      </p>
      <label class="checkbox">
        <input
          type="checkbox"
          onChange={(event) => {
            keepOthers = event.currentTarget.checked;
          }}
        />
        <span>Also keep what the table has now</span>
      </label>
    </>
  );
  const take = (cells: string): void => {
    changeDraft((file) => pasteSheet(file, sheet, cells, keepOthers));
    confirm(`Pasted: ${sheet.title}.`);
  };
  return askForCells({ title: `Paste: ${sheet.title}`, intro, text, take });
}

/** One cell's text is left to its field. */
function pasteAt(sheet: Sheet, row: Path, column: number, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!/[\t\r\n]/.test(text.trim())) return;
  event.preventDefault();
  void attempt(() =>
    readRows(text, "\t", MAX_SHEET_ROWS).some((each) => hasHeadings(each, headingsOf(sheet)))
      ? pasteWhole(sheet, text)
      : changeDraft((file) => pasteBlock(file, sheet, text, row, column)),
  );
}

function addNamed(path: Path, noun: string, entry: Entry, known: readonly Choice[] = []): unknown {
  return askFor(`Add ${noun}`, undefined, [{ label: "Its name" }], "Add", ([typed]) => {
    const [name, own] = [typed.trim(), namesIn(valueAt(path))];
    if (!name) throw new RangeError("Give it a name.");
    if (idNamed(own, name)) throw new RangeError(`${quoted(name)} is there already.`);
    const taken = [...own, ...known].map(([id]) => id);
    setValue([...path, idNamed(known, name) ?? newId(currentDraft(), name, noun, taken)], { ...entry, name });
  });
}

function addRow({ list, noun, blank = {}, known }: Sheet, { path, rows }: SheetGroup): unknown {
  const last = rows.at(-1);
  const copy = last ? (valueAt(last) as Entry) : blank;
  return list ? setValue([...path, rows.length], copy) : addNamed(path, noun, copy, known?.(currentDraft()));
}

/** Those of the row's own cells, and those of the entry as a whole. */
function problemsOf({ columns }: Sheet, row: Path): string[] {
  const own = draftProblems.value.filter(({ path }) => row.every((key, index) => path[index] === key));
  return gathered(own).flatMap(({ path, message }) => {
    const within = `${path.slice(row.length).join(".")}.`;
    const label = columns.find(([key]) => `${key}.`.startsWith(within) || within.startsWith(`${key}.`))?.[1];
    if (!label && path.length > row.length) return [];
    return [capitalised(`${label ? `${label}: ` : ""}${messageWords(path, message)}`)];
  });
}

function widthClass([, , kind = "number"]: Spec): string {
  if (typeof kind !== "string") return "among" in kind ? "named" : "choice";
  return ["number", "ordinal", "tier"].includes(kind) ? "figure" : kind;
}

interface Props {
  sheet: Sheet;
  hint?: string;
  /** A remark on a row that is no error. */
  noteOn?: (row: Path) => string | undefined;
  rowActions?: (row: Path) => ComponentChildren;
  /** In place of a copy of the last row. */
  onAdd?: () => unknown;
}

function SheetRow({ sheet, row, noteOn, rowActions }: Props & { row: Path }): JSX.Element {
  const { columns, list, keyed, noun, group } = sheet;
  const last = row[row.length - 1];
  const name = list && !keyed ? Number(last) + 1 : (valueAt([...row, columns[0][0]]) ?? last);
  const remarks = [...problemsOf(sheet, row), noteOn?.(row)].filter(Boolean);
  const isFocused = `${focusedPath.value}.`.startsWith(`${row.join(".")}.`);
  return (
    <>
      <tr data-path={row.join(".")} class={group && isFocused ? "chosen" : undefined}>
        {group && <td class="serial">{list && name}</td>}
        {columns.map((spec, column) => {
          const path = [...row, ...spec[0].split(".")];
          return (
            <td
              key={spec[0]}
              class={widthClass(spec)}
              data-path={path.join(".")}
              onPaste={(event) => pasteAt(sheet, row, column, event)}
            >
              <Control
                path={path}
                spec={spec}
                fallback={column === 0 && !list ? String(last) : undefined}
                onChange={(value, visit) => changeDraft((file) => withCell(file, sheet, row, spec[0], value), visit)}
              />
            </td>
          );
        })}
        <td class="row-actions">
          {rowActions?.(row)}
          <Button
            kind="link"
            label={`Remove ${noun} ${name}`}
            title="Remove"
            disabled={keyed && (valueAt(sheet.path) as unknown[]).length === 1}
            onClick={() => setValue(row, undefined)}
          >
            ✕
          </Button>
        </td>
      </tr>
      {remarks.length > 0 && (
        <tr class="remark">
          <td colSpan={columns.length + (group ? 2 : 1)}>{remarks.slice(0, 4).join(". ")}.</td>
        </tr>
      )}
    </>
  );
}

function GroupHead({ sheet, own }: { sheet: Sheet; own: SheetGroup }): JSX.Element {
  const path = [...sheet.path, own.id];
  const { label = "", blank } = sheet.group ?? {};
  return (
    <tr class="group" data-path={path.join(".")}>
      <th scope="rowgroup" colSpan={sheet.columns.length + 2}>
        <div>
          {blank ? <Control path={[...path, "name"]} spec={["name", label, "text"]} /> : <span>{own.name}</span>}
          <Button kind="link" label={`Add ${sheet.noun} to ${own.name}`} onClick={() => addRow(sheet, own)}>
            Add {sheet.noun}
          </Button>
          {blank && (
            <Button
              kind="link"
              label={`Remove ${label.toLowerCase()} ${own.name}`}
              onClick={() => setValue(path, undefined)}
            >
              Remove
            </Button>
          )}
        </div>
      </th>
    </tr>
  );
}

/** A table that is typed into, or pasted from a spreadsheet and copied back to one. */
export function SheetTable(props: Props): JSX.Element {
  const { sheet, hint, onAdd } = props;
  const { title, columns, group, noun, path } = sheet;
  const groups = groupsOf(currentDraft(), sheet);
  const groupNoun = group?.label.toLowerCase() ?? "";
  return (
    <section class="sheet" aria-label={title}>
      <header data-path={group ? undefined : path.join(".")}>
        <h3>{title}</h3>
        {!group && <Button onClick={onAdd ?? (() => addRow(sheet, groups[0]))}>Add {noun}</Button>}
        {group?.blank && <Button onClick={() => addNamed(path, groupNoun, { ...group.blank })}>Add {groupNoun}</Button>}
        <Button onClick={() => pasteWhole(sheet)}>Paste…</Button>
        <Button onClick={() => copyCells(cellsOf(currentDraft(), sheet))}>Copy</Button>
      </header>
      {hint && <p class="hint">{hint}</p>}
      {groups.some(({ id, rows }) => id || rows.length > 0) && (
        <div class="sideways">
          <table class={columns.length < 5 && !group ? "few" : undefined}>
            <thead>
              <tr>
                {group && <td />}
                {columns.map((spec) => (
                  <th key={spec[0]} scope="col" class={widthClass(spec)}>
                    {spec[1]}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            {groups.map((own) => (
              <tbody key={own.id}>
                {group && <GroupHead sheet={sheet} own={own} />}
                {own.rows.map((row) => (
                  <SheetRow key={row.join()} {...props} row={row} />
                ))}
              </tbody>
            ))}
          </table>
        </div>
      )}
    </section>
  );
}
