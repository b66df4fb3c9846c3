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
