import { computed } from "@preact/signals";
import type { Sheets } from "../../documents/reports/sheet-names.ts";
import { hasUnsaved, head, save, saveAnew, saveState } from "./saving.ts";
import { readOnly } from "./session.ts";

// What has been printed of the open condition. It is kept beside the condition, since Undo does not take paper back.

/** Undefined before the first print, and for a departure that has sailed. */
export const printedSheets = computed(() => (head.value?.sailed ? undefined : head.value?.printed));

export async function notePrinted(sheets: Sheets): Promise<void> {
  const id = head.value?.id;
  if (id === undefined || readOnly.value || Object.keys(sheets).length === 0) return;
  // A write that is under way would take the new head for another tab's.
  do await save();
  while (hasUnsaved() && saveState.value.kind !== "failed");
  if (head.value?.id !== id) return;
  head.value = { ...head.value, printed: { ...head.value.printed, ...sheets } };
  await saveAnew();
}
