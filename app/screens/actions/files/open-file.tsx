import { looksLikeFigures } from "../../../../ship-data/condition/loading-figures.ts";
import { fileKind, isBackup } from "../../../../ship-data/files/file-kind.ts";
import { InputError } from "../../../../ship-data/files/input-error.ts";
import { refuseLargeFile } from "../../../../ship-data/files/limits.ts";
import { readPack } from "../../../../ship-data/pack/load-pack.ts";
import { screen } from "../../../platform/state/view.ts";
import { bytesOf } from "../../../platform/storage/blobs.ts";
import { Form, showDialog } from "../../ui/dialogs.tsx";
import { installPack } from "../install-pack.tsx";
import { pickFile } from "./browser-files.ts";

async function route(file: File): Promise<void> {
  if (isBackup(await bytesOf(file.slice(0, 4096)))) return (await import("../backup/restore.tsx")).restoreFrom(file);
  refuseLargeFile(file.size);
  const bytes = await bytesOf(file);
  const kind = fileKind(bytes);
  if ((kind === "text" || kind === "json") && looksLikeFigures(bytes))
    return (await import("./take-figures.tsx")).takeFigures(file.name, bytes);
  if (kind === "staf" || kind === "ovd") return (await import("../start-draft.tsx")).draftFromProfile(bytes);
  if (kind !== "pack") return (await import("./import-plan.tsx")).importPlan(file.name, bytes);
  return screen.value === "editor"
    ? (await import("../start-draft.tsx")).draftFromFile(bytes)
    : installPack(readPack(bytes));
}

/** Opens a plan, a list, a condition, a ship's profile or pack, or a backup, recognised by its content. */
export async function openFile(file: File): Promise<void> {
  try {
    await route(file);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`, error.code) : error;
  }
}

export async function chooseAndOpenFile(): Promise<void> {
  const file = await pickFile();
  if (file) await openFile(file);
}

export function openPasted(text: string): Promise<void> {
  return openFile(new File([text], "Pasted list"));
}

export async function askForPasted(): Promise<void> {
  let typed = "";
  const text = await showDialog<string>("Paste a list", (close) => (
    <Form action="Read it" onSubmit={() => close(typed)} onCancel={() => close()}>
      <textarea
        rows={10}
        aria-label="Cells copied from a spreadsheet"
        placeholder="Copy the cells in a spreadsheet, with their headings, and paste them here."
        onInput={(event) => {
          typed = event.currentTarget.value;
        }}
      />
    </Form>
  ));
  if (text) await openPasted(text);
}
