import { message } from "./message.ts";
import { quoted } from "./wording.ts";

export const APP_MESSAGES = {
  "not-saved": message(
    "error",
    "Changes are NOT saved",
    "They count while this tab stays open, and Stackfast keeps trying. Free some disk space, or save a backup to another disk. What was saved before is intact.",
  ),
  "storage-unavailable": message(
    "error",
    "The browser's storage cannot be used",
    "Close other Stackfast tabs, leave private browsing, and reload. Until then, save your work to a file.",
  ),
  "disk-full": message(
    "error",
    "The disk is full, so that was not done",
    "Free some disk space, and do it again. What was saved before is intact.",
  ),
  "data-newer": message(
    "error",
    "The data in this browser are from a newer version of Stackfast",
    "Open the newer version. This one cannot read the data, and has not changed them.",
  ),
  "storage-short": message(
    "warning",
    "Storage is running short",
    "Free some disk space, or archive old departures under Conditions.",
  ),
  "date-in-future": message(
    "warning",
    "A date is in the future",
    "Check the computer's clock. If it is right now, it was wrong then, and Stackfast does not rely on that date.",
  ),
  "gear-not-taken": message(
    "warning",
    "A looser entry of a gear register was not taken",
    "The stricter one counts. If the ship confirms the looser one, enter it under Ship, or give --accept-gear on the command line.",
  ),
  "gear-loosened": message(
    "warning",
    "The gear register that was given is looser than the condition's own",
    "Its entries count. Make sure that it is the ship's latest.",
  ),
  "count-unplaced": message(
    "warning",
    "A counted fitting is not in this revision of the ship data",
    "The count limits nothing until you say which fitting it is now. The app asks when the ship is open.",
    ({ fitting, count }: { fitting: string; count: number }) => `${quoted(fitting)}, counted ${count}`,
  ),
  "changed-elsewhere": message(
    "warning",
    "The condition was changed in another tab",
    "Your version was kept as a copy. Compare the two under Conditions, and delete the one you do not need.",
    ({ title }: { title: string }) => `this tab goes on in "${title}"`,
  ),
  "record-damaged": message(
    "warning",
    "A stored record is damaged",
    "It is set aside, not deleted, and goes into backups as it is. Restore a backup, or open the file again.",
  ),
  "storage-not-persistent": message(
    "notice",
    "The browser may clear stored data when the disk is full",
    "Install the app from the browser's menu, and keep a backup.",
  ),
  "action-failed": message(
    "error",
    "That did not work",
    "Try again. If it fails again, save a backup, reload the page, and send the message to the software's maintainers.",
  ),
  "access-refused": message(
    "warning",
    "Wrong passphrase, PIN or code",
    "Try again. The chapter Verification says what to do about a forgotten one.",
  ),
  "log-broken": message(
    "warning",
    "The log has been changed or damaged",
    "Entries from the one named onwards cannot be relied on. Print the log and tell the company.",
    ({ entry, ofBackup }: { entry: number; ofBackup: boolean }) =>
      `${ofBackup ? "the backup's log, " : ""}from entry ${entry}`,
  ),
  "input-not-taken": message(
    "warning",
    "A refused entry was not corrected, and the earlier value still counts",
    "Go back to the field and enter the right value. The result is that of the earlier one.",
    ({ label, typed }: { label: string; typed: string }) => `${label} ${quoted(typed)}`,
  ),
  "edit-refused": message("warning", "That change cannot be made", "The message says why. Nothing was changed."),
};
