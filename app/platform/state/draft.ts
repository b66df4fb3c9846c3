import { computed, signal } from "@preact/signals";
import { z } from "zod";
import { memberOf, type Path } from "../../../ship-data/files/json.ts";
import { withValue } from "../../../ship-data/files/with-value.ts";
import { inspectPack } from "../../../ship-data/pack/load-pack.ts";
import { nextRevision } from "../../../ship-data/pack/next-revision.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { today } from "../../product.ts";
import { DRAFT_SETTING, readSetting, writeSetting } from "../storage/settings.ts";
import { messageOf, warn } from "./notices.ts";

const UNDO_STEPS = 200;

/** The pack being edited. Its parts are where a pack has them, but any value in it may be wrong. */
export const draft = signal<PackFile | undefined>(undefined);
export const earlier = signal<readonly { file: PackFile; visit?: object }[]>([]);
export const inspection = computed(() => inspectPack(draft.value));

export function currentDraft(): PackFile {
  if (!draft.value) throw new Error("no ship is being edited");
  return draft.value;
}

export function setDraft(file: PackFile | undefined): void {
  draft.value = file;
  writeSetting(DRAFT_SETTING, file ?? null).catch((error) =>
    warn("not-saved", `the ship being edited (${messageOf(error)})`),
  );
}

/** The stored draft is the true one, since another tab may have gone on with it. */
export async function resumeDraft(): Promise<void> {
  const before = draft.value;
  const stored = await readSetting(
    DRAFT_SETTING,
    z.custom<PackFile>((value) => Array.isArray(memberOf(value, "bays"))),
  );
  // An edit made during the reading is newer than what was read.
  if (stored && draft.value === before && JSON.stringify(stored) !== JSON.stringify(draft.value)) draft.value = stored;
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
