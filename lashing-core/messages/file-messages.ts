import { message } from "./message.ts";

export const FILE_MESSAGES = {
  "file-unreadable": message(
    "error",
    "The file cannot be read",
    "Correct what the message names, or ask for the file again. Nothing was changed.",
  ),
  "file-too-large": message(
    "error",
    "The file is too large",
    "Check that it is the right file. The limits are 50 MB and 50,000 containers.",
  ),
  "file-cut-off": message(
    "error",
    "The plan is cut off",
    "Containers may be missing, so this condition can never pass. Ask for the whole file.",
  ),
  "seal-broken": message(
    "error",
    "The ship pack's seal is broken",
    "The pack was changed after it was sealed, and is refused. Ask the approver for a new copy. The installed pack stays.",
  ),
  "verification-failed": message(
    "error",
    "Verification failed",
    "Nothing passes until it is put right. See Verification for the deviations, and tell the company and the class society.",
  ),
  "calculation-not-approved": message(
    "error",
    "Calculation version not approved",
    "Nothing passes until the pack is sealed for this version of the calculation. Ask the approver, or go back to the earlier Stackfast.",
  ),
  "several-messages": message("error", "The file holds several plans", "Choose the one to read."),
  "segment-count": message(
    "warning",
    "The plan's own segment count is wrong",
    "Compare the number of containers with the terminal's figure.",
  ),
  "cell-empty": message(
    "notice",
    "A cell is listed without a container",
    "The plan blocks or reserves this cell. Check that nothing stands there.",
  ),
};
