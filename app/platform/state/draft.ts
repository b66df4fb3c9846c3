import { computed, signal } from "@preact/signals";
import { memberOf, type Path } from "../../../ship-data/files/json.ts";
import { withValue } from "../../../ship-data/files/with-value.ts";
import { inspectPack } from "../../../ship-data/pack/load-pack.ts";
import { nextRevision } from "../../../ship-data/pack/next-revision.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { today } from "../../product.ts";
import { database } from "../storage/database.ts";
import { DRAFT_SETTING } from "../storage/settings.ts";
import { keep, settingTo, unsaved, withdraw, writeUnsaved } from "../storage/unsaved.ts";
import { announceChange } from "./tabs.ts";

const UNDO_STEPS = 200;

/** The pack being edited. Its parts are where a pack has them, but any value in it may be wrong. */
export const draft = signal<PackFile | undefined>(undefined);
export const earlier = signal<readonly { file: PackFile; visit?: object }[]>([]);
export const inspection = computed(() => inspectPack(draft.value));

export function currentDraft(): PackFile {
  if (!draft.value) throw new Error("no ship is being edited");
  return draft.value;
}

/** What was stored when this tab last read or wrote the draft. */
let base: unknown;
/** Another tab has gone on with the draft too, so this one's is not stored until the user chooses. */
export const draftInConflict = signal(false);

const isAlike = (a: unknown, b: unknown): boolean => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
const isUnsaved = (): boolean => unsaved.peek().some(({ replaces }) => replaces === DRAFT_SETTING);
const storedDraft = async (): Promise<unknown> => (await database()).get("settings", DRAFT_SETTING);

export function setDraft(file: PackFile | undefined): void {
  draft.value = file;
  void keep({
    what: "the ship in the editor",
    replaces: DRAFT_SETTING,
    updates: settingTo({ [DRAFT_SETTING]: file ?? null }),
    async before(writing) {
      const stored = await writing.objectStore("settings").get(DRAFT_SETTING);
      // A draft that another tab has closed is not overwritten by going on here.
      draftInConflict.value = Boolean(stored) && !isAlike(stored, base) && !isAlike(stored, file);
      if (draftInConflict.value) throw new Error("the ship was changed in another tab too");
    },
    onStored() {
      base = file;
      announceChange();
    },
  });
}

/** Follows the stored draft, which another tab may have gone on with. Changes that are not stored yet stay. */
export async function resumeDraft(): Promise<void> {
  const before = draft.value;
  const stored = await storedDraft();
  if (isUnsaved() || draft.value !== before) return;
  base = stored;
  if (!Array.isArray(memberOf(stored, "bays")) || isAlike(stored, before)) return;
  // Undo would take back the other tab's work.
  earlier.value = [];
  draft.value = stored as PackFile;
}

export async function settleDraft(kept: "own" | "other"): Promise<void> {
  const own = draft.value;
  if (kept === "own") {
    base = await storedDraft();
    return setDraft(own);
  }
  withdraw(DRAFT_SETTING);
  draftInConflict.value = false;
  await writeUnsaved();
  await resumeDraft();
  if (own) earlier.value = [{ file: own }];
}

export function changeDraft(change: (file: PackFile) => PackFile, visit?: object): void {
  const file = currentDraft();
  const changed = change(file.seal ? nextRevision(file, today()) : file);
  if (!visit || earlier.value.at(-1)?.visit !== visit)
    earlier.value = [...earlier.value.slice(1 - UNDO_STEPS), { file, visit }];
  setDraft(changed);
}

export function undoDraft(): void {
  const step = earlier.value.at(-1);
  earlier.value = earlier.value.slice(0, -1);
  if (step) setDraft(step.file);
}

export function valueAt(path: Path): unknown {
  return path.reduce<unknown>(memberOf, draft.value);
}

export function setValue(path: Path, value: unknown, visit?: object): void {
  changeDraft((file) => withValue(file, path, value), visit);
}

export function problemsUnder(path: Path): string[] {
  const within = inspection.value.problems.filter((problem) => path.every((key, index) => problem.path[index] === key));
  return [...new Set(within.map(({ message }) => message))];
}
