import { signal } from "@preact/signals";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import type { MessageCode } from "../../../lashing-core/messages/catalogue.ts";
import { type Finding, failure, finding } from "../../../lashing-core/messages/finding.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { isDiskFull, isNewerData } from "../storage/database.ts";
import { Cancelled } from "../workers/worker-link.ts";

export interface Notice {
  text: string;
  /** A notice from the catalogue stays until it is dismissed. One without a code only confirms, and fades. */
  code?: MessageCode;
  action?: { label: string; run: () => void };
}

const CONFIRMATION_MS = 7000;

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice);
}

function show(notice: Notice): void {
  notices.value = [...notices.value.filter((other) => other.code !== notice.code), notice];
}

export function confirm(text: string, action?: Notice["action"]): void {
  const notice = { text, action };
  show(notice);
  setTimeout(() => dismiss(notice), CONFIRMATION_MS);
}

export function tell({ code, text }: Finding): void {
  show({ code, text });
}

export function warn(code: MessageCode, cause: string): void {
  tell(failure(code, cause));
}

export function messageOf(error: unknown): string {
  if (isDiskFull(error)) return "the disk is full";
  if (isNewerData(error)) return "a newer version of Stackfast has taken over the stored data";
  return error instanceof Error ? error.message || error.name : String(error);
}

export function reportError(error: unknown): void {
  if (error instanceof Cancelled) return;
  if (isDiskFull(error)) tell(finding("disk-full", {}));
  else if (error instanceof EditRefused) warn("edit-refused", error.message);
  else warn(error instanceof InputError ? error.code : "action-failed", messageOf(error));
}

/** Runs what a button starts, so that a failure is shown and never swallowed. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    reportError(error);
  }
}
