import { signal } from "@preact/signals";
import { finding } from "../../../lashing-core/messages/finding.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { titleWith } from "../../../ship-data/condition/oversize.ts";
import { ChangedElsewhere, type Head, newHead, storeCondition } from "../storage/conditions.ts";
import { messageOf, tell } from "./notices.ts";
import { current, session } from "./session.ts";
import { announceChange } from "./tabs.ts";

export type SaveState = { kind: "saved" | "saving" } | { kind: "failed"; reason: string };

export const saveState = signal<SaveState>({ kind: "saved" });
/** The record of the open condition; undefined for one that is not stored, such as a test condition. */
export const head = signal<Head | undefined>(undefined);

let saved: Condition | undefined;
let running: Promise<void> | undefined;

/** Says which record the open condition belongs to, and what that record holds. */
export function bindRecord(record: Head | undefined, stored: Condition | undefined): void {
  head.value = record;
  saved = stored;
  saveState.value = { kind: "saved" };
}

export function hasUnsaved(): boolean {
  return head.value !== undefined && current().condition !== saved;
}

/** Neither tab's work is lost: the other keeps the record, and this one goes on in a copy. */
function continueInCopy(record: Head): void {
  const { condition } = current();
  head.value = newHead(record.packId, record.previous);
  session.value = { ...current(), condition: { ...condition, title: titleWith(condition.title, "(copy)") } };
  tell(finding("changed-elsewhere", { title: current().condition.title }));
}

async function drain(): Promise<void> {
  while (head.value && hasUnsaved()) {
    const record = head.value;
    const { condition } = current();
    if (saveState.value.kind !== "failed") saveState.value = { kind: "saving" };
    try {
      const stored = await storeCondition(record, condition);
      if (head.value !== record) continue;
      head.value = stored;
      saved = condition;
      announceChange();
    } catch (error) {
      if (head.value !== record) continue;
      if (!(error instanceof ChangedElsewhere)) {
        saveState.value = { kind: "failed", reason: messageOf(error) };
        return;
      }
      continueInCopy(record);
    }
  }
  saveState.value = { kind: "saved" };
}

/** A write holds the page up for some milliseconds, so an edit's result gets this long to be drawn first. */
const AFTER_EDIT_MS = 80;

export function saveAfterEdit(): void {
  if (hasUnsaved() && saveState.value.kind === "saved") saveState.value = { kind: "saving" };
  setTimeout(save, AFTER_EDIT_MS);
}

/** Writes it even though the officer has not changed it. */
export function saveAnew(): Promise<void> {
  saved = undefined;
  return save();
}

/** Writes the open condition. Edits made meanwhile follow in the next write. */
export function save(): Promise<void> {
  running ??= drain().finally(() => {
    running = undefined;
    if (hasUnsaved() && saveState.value.kind !== "failed") void save();
  });
  return running;
}
