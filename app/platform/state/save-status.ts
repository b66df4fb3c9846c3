import { computed, effect } from "@preact/signals";
import { unsaved, writeFailures, writeUnsaved } from "../storage/unsaved.ts";
import { messageOf } from "./notices.ts";
import { type SaveState, save, saveState } from "./saving.ts";

const RETRY_MS = 5000;

/** Of the open condition and every other change together. */
export const saveStatus = computed((): SaveState & { what?: string } => {
  const own = saveState.value;
  const failures = [
    ...(own.kind === "failed" ? [{ what: "this condition", reason: own.reason }] : []),
    ...writeFailures.value.map(({ what, error }) => ({ what, reason: messageOf(error) })),
  ];
  const each = (field: "what" | "reason"): string => [...new Set(failures.map((one) => one[field]))].join(" and ");
  if (failures.length > 0) return { kind: "failed", what: each("what"), reason: each("reason") };
  return unsaved.value.length > 0 ? { kind: "saving" } : own;
});

export async function saveEverything(): Promise<void> {
  await writeUnsaved();
  await save();
}

export function keepRetrying(): void {
  const hasFailed = computed(() => saveStatus.value.kind === "failed");
  effect(() => {
    if (!hasFailed.value) return undefined;
    const timer = setInterval(saveEverything, RETRY_MS);
    addEventListener("focus", saveEverything);
    return () => {
      clearInterval(timer);
      removeEventListener("focus", saveEverything);
    };
  });
}
