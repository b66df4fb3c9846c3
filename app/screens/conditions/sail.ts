import { h } from "preact";
import { checked } from "../../platform/state/checking.ts";
import { lastOfficer } from "../../platform/state/preferences.ts";
import { canSail, markSailed } from "../../platform/state/voyage.ts";
import { outdatedNow } from "../actions/print/OutdatedPapers.tsx";
import { anyDialogOpen, askFor } from "../ui/dialogs.tsx";
import { BeforeSailing } from "./BeforeSailing.tsx";

// Both stand on every page of a report.
const MAX_NAME_LENGTH = 100;
const MAX_REASON_LENGTH = 300;

function required(what: string, text: string, limit: number): string {
  if (text.trim() === "") throw new Error(`Enter ${what}.`);
  if (text.trim().length > limit) throw new Error(`Use at most ${limit} characters for ${what}.`);
  return text.trim();
}

export async function sail(): Promise<unknown> {
  // Before the dialog, so that a quick Enter cannot outrun the warning.
  const outdated = await outdatedNow();
  if (anyDialogOpen() || !canSail.value) return;
  const passes = checked.value?.overview.verdict === "within-limits";
  const questions = [
    { label: "Officer's name", value: lastOfficer.value },
    ...(passes ? [] : [{ label: "Reason for sailing without a pass" }]),
  ];
  return askFor("Mark as sailed", h(BeforeSailing, { outdated }), questions, "Sailed", ([name, reason]) => {
    lastOfficer.value = required("your name", name, MAX_NAME_LENGTH);
    return markSailed(lastOfficer.value, passes ? undefined : required("the reason", reason, MAX_REASON_LENGTH));
  });
}
