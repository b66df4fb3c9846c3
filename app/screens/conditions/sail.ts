import { h } from "preact";
import { checked } from "../../platform/state/checking.ts";
import { lastOfficer } from "../../platform/state/preferences.ts";
import { markSailed } from "../../platform/state/voyage.ts";
import { askFor } from "../ui/dialogs.tsx";
import { BeforeSailing } from "./BeforeSailing.tsx";

// Both stand on every page of a report.
const MAX_NAME_LENGTH = 100;
const MAX_REASON_LENGTH = 300;

function required(what: string, text: string, limit: number): string {
  if (text.trim() === "") throw new Error(`Enter ${what}.`);
  if (text.trim().length > limit) throw new Error(`Use at most ${limit} characters for ${what}.`);
  return text.trim();
}

export function sail(): Promise<unknown> {
  const passes = checked.value?.overview.verdict === "within-limits";
  const questions = [
    { label: "Officer's name", value: lastOfficer.value },
    ...(passes ? [] : [{ label: "Reason for sailing without a pass" }]),
  ];
  return askFor("Mark as sailed", h(BeforeSailing, null), questions, "Sailed", ([name, reason]) => {
    lastOfficer.value = required("your name", name, MAX_NAME_LENGTH);
    return markSailed(lastOfficer.value, passes ? undefined : required("the reason", reason, MAX_REASON_LENGTH));
  });
}
