import { computed } from "@preact/signals";
import type { Sheets } from "../../documents/reports/sheet-names.ts";
import { type Head, storeCondition } from "../storage/conditions.ts";
import { seaAfter } from "../storage/followers.ts";
import { reportError } from "./notices.ts";
import { hasUnsaved, head, save, saveAnew, saveState } from "./saving.ts";
import { readOnly } from "./session.ts";
import { announceChange } from "./tabs.ts";

// What has been printed of the open condition. It is kept beside the condition, since Undo does not take paper back.

/** Undefined before the first print, and for a departure that has sailed. */
export const printedSheets = computed(() => (head.value?.sailed ? undefined : head.value?.printed));

/** The work list and the list of changes have done their work once the ship has left. */
export function keptAtSea({ work: _, changes: __, ...sheets }: Sheets = {}): Sheets {
  return sheets;
}

/** Papers are often printed after sailing, and are then in use at sea. Those printed there stay the newer ones. */
async function noteForSea(sailed: Head, sheets: Sheets): Promise<void> {
  const stored = await storeCondition({ ...sailed, printed: { ...sailed.printed, ...sheets } });
  if (head.value === sailed) head.value = stored;
  const sea = await seaAfter(sailed);
  const known = Object.entries(sea?.printed ?? {}).filter(([key, checksum]) => checksum !== sailed.printed?.[key]);
  if (sea) await storeCondition({ ...sea, printed: { ...keptAtSea(stored.printed), ...Object.fromEntries(known) } });
  announceChange();
}

export async function notePrinted(sheets: Sheets): Promise<void> {
  const record = head.value;
  if (!record || Object.keys(sheets).length === 0) return;
  // A full disk must not keep the report out of the log.
  if (record.sailed) return noteForSea(record, sheets).catch(reportError);
  if (readOnly.value) return;
  // A write that is under way would take the new head for another tab's.
  do await save();
  while (hasUnsaved() && saveState.value.kind !== "failed");
  if (head.value?.id !== record.id) return;
  head.value = { ...head.value, printed: { ...head.value.printed, ...sheets } };
  await saveAnew();
}
