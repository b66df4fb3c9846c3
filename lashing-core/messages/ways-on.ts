import { MESSAGES, type MessageCode } from "./catalogue.ts";
import { FILE_MESSAGES } from "./file-messages.ts";

/** What an officer can do next, in the app, about something that is not checked. */
export type WayOn =
  | "inputs"
  | "open-plan"
  | "confirm-ship"
  | "place"
  | "move"
  | "container"
  | "close-gaps"
  | "resolve-code"
  | "plate"
  | "load-on-flat"
  | "record-securing"
  | "withdraw-securing"
  | "remove-lost"
  | "lashing"
  | "advice"
  | "minimum-lashing"
  | "register"
  | "editor"
  | "verification"
  | "save";

const WAYS: Partial<Record<MessageCode, WayOn[]>> = {
  "exceeded-by-newer": ["advice"],
  "input-missing": ["inputs"],
  "input-out-of-range": ["inputs"],
  "sea-area-unknown": ["inputs"],
  "outside-wave-formula": ["inputs"],
  "outside-rule": ["inputs"],
  "weightless-stack": ["inputs"],
  "no-containers": ["open-plan"],
  "other-ship-unconfirmed": ["open-plan", "confirm-ship"],
  "no-position": ["place"],
  "no-slot": ["move"],
  "length-not-accepted": ["move", "container"],
  "slot-clash": ["move", "container"],
  floating: ["close-gaps"],
  "twenty-on-forty": ["move"],
  "uneven-support": ["move", "container"],
  "mass-unusable": ["container"],
  "size-unknown": ["resolve-code", "container"],
  "csc-missing": ["plate"],
  breakbulk: ["load-on-flat", "container"],
  "breakbulk-securing": ["record-securing"],
  "breakbulk-checked": ["withdraw-securing"],
  "lost-container-listed": ["remove-lost"],
  "arrival-stow-changed": ["open-plan"],
  "container-in-doubt": ["container"],
  "open-limit-missing": ["container", "editor"],
  "stowage-not-calculated": ["container", "editor"],
  "lashing-unknown": ["lashing"],
  "gap-correction-missing": ["lashing", "container", "editor"],
  "calculation-failed": ["save"],
  "containers-overlap": ["move", "container"],
  "structure-in-the-way": ["move", "container"],
  "guides-in-the-way": ["move", "container"],
  "beyond-side": ["container", "editor"],
  "rod-cannot-be-fitted": ["lashing"],
  "cones-alone": ["lashing"],
  "link-cannot-be-fitted": ["lashing"],
  "block-not-checked": ["lashing"],
  "above-guides": ["move", "container"],
  "rod-left-off": ["lashing"],
  "block-unshored": ["lashing", "container"],
  "overlength-too-low": ["move", "container"],
  "container-beyond-side": ["move", "container"],
  "in-cover-gap": ["container", "editor"],
  "on-two-supports": ["container", "editor"],
  "roll-radius-fixed": ["inputs"],
  "top-rod-alone": ["lashing"],
  "may-float-off": ["lashing"],
  "doors-opposed": ["container"],
  "on-laden-platform": ["container"],
  "socket-missing": ["container", "register"],
  "damage-unplaced": ["register"],
  "damage-unconfirmed": ["register"],
  "gear-short": ["minimum-lashing", "register"],
  "seal-broken": ["verification"],
  "verification-failed": ["verification"],
  "calculation-not-approved": ["verification"],
  "pack-impossible": ["editor"],
};

/** What is wrong with a file as a whole is put right by another file. */
export function waysOn(code: MessageCode): WayOn[] {
  return WAYS[code] ?? (code in FILE_MESSAGES && MESSAGES[code].severity === "error" ? ["open-plan"] : []);
}
