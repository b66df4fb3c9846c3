import { message } from "./message.ts";

export const STOW_MESSAGES = {
  "limit-exceeded": message(
    "exceeded",
    "Limit exceeded",
    "Add lashings, put heavy containers lower, move or take off containers, or sail with another GM. Advice finds a way.",
  ),
  "input-missing": message(
    "error",
    "Input missing",
    "Enter GM, draught and speed from the departure condition. None of them has a default.",
  ),
  "input-out-of-range": message(
    "error",
    "Wrong input",
    "Enter a number within the range shown. The ship's data are not valid outside it.",
  ),
  "sea-area-unknown": message(
    "error",
    "Sea area not in the ship's notation",
    "Choose one of the sea areas that the ship pack offers.",
  ),
  "outside-wave-formula": message(
    "error",
    "Outside the range of the wave formula",
    "Check GM and draught. If they are right, use the North Atlantic, or ask the class society.",
  ),
  "outside-rule": message(
    "error",
    "Outside the range of the ship's rule set",
    "Accelerations are never extrapolated. Check GM, draught and speed; if they are right, use the Cargo Securing Manual.",
  ),
  "no-containers": message(
    "error",
    "No container is placed",
    "Open a bay plan or add containers. An empty condition has no verdict.",
  ),
  "no-position": message(
    "error",
    "Container without a position",
    "Give it a bay, row and tier, or remove it if it is not on board.",
  ),
  "no-slot": message(
    "error",
    "No such slot on this ship",
    "Check that the plan is for this ship. Move the container to where it really stands.",
  ),
  "length-not-accepted": message(
    "error",
    "The slot does not take this length",
    "Correct the size code or the position. A 20' belongs in an odd bay, a longer container in an even one.",
  ),
  "slot-clash": message(
    "error",
    "Containers clash",
    "Find out which container stands there, and move or remove the other.",
  ),
  floating: message("error", "Container has nothing under it", "Add the missing container below it, or move it down."),
  "twenty-on-forty": message(
    "error",
    "A 20' stands on a longer container",
    "Restow it: a longer container has no castings under the 20's inner end.",
  ),
  "uneven-support": message(
    "error",
    "The two ends of a long container are not level",
    "Use 20' containers of equal total height under it, or one that matches the step.",
  ),
  "mass-unusable": message("error", "No usable mass", "Enter the verified gross mass, from 0.1 to 100 t."),
  "size-unknown": message(
    "error",
    "Unknown size or type code",
    "Choose the right code; you can apply it to all containers with this code at once. For a height over 9'6\", enter the height.",
  ),
  "csc-missing": message(
    "error",
    "CSC plate values needed",
    "Enter the allowable stacking mass and the racking test load from the container's CSC plate.",
  ),
  breakbulk: message(
    "error",
    "Breakbulk cargo is not calculated",
    "Check its securing by the Cargo Securing Manual. Its stack stays not checked.",
  ),
  "container-in-doubt": message(
    "error",
    "Part of a container's data could not be read",
    "Compare the container with the plan, correct it, and confirm it in the container's panel.",
  ),
  "open-limit-missing": message(
    "error",
    "The ship pack has no lengthwise racking limit for open containers",
    "Have the limit from the Cargo Securing Manual added to the pack, or stow the container in cell guides.",
  ),
  "stowage-not-calculated": message(
    "error",
    "This kind of stowage is not calculated",
    "Check the stack by the Cargo Securing Manual.",
  ),
  "lashing-unknown": message(
    "error",
    "The lashing does not fit this ship",
    "Choose a lashing pattern for the stack again, and mark its missing or derated gear again.",
  ),
  "weightless-stack": message(
    "error",
    "Vertical acceleration above gravity",
    "The method does not cover this. Check GM and draught, or leave the slot empty.",
  ),
  "calculation-failed": message(
    "error",
    "The calculation failed",
    "Check by the Cargo Securing Manual, and send the saved condition to the software's maintainers.",
  ),
  "gm-outside-manual": message(
    "warning",
    "GM outside the range of the Cargo Securing Manual",
    "The manual's stack tables do not apply at this GM. Tell the master, and consider ballasting.",
  ),
  "other-ship": message(
    "warning",
    "The plan names another ship",
    "Make sure that this is the right plan for this ship.",
  ),
  "mass-implausible": message(
    "warning",
    "Mass does not suit the container's type",
    "Compare it with the verified gross mass.",
  ),
  "mass-contradicts-status": message(
    "warning",
    "Mass contradicts the full or empty mark",
    "Ask the terminal for the verified gross mass. Laden containers entered as light have collapsed stacks.",
  ),
  "heavy-over-light": message(
    "warning",
    "Heavy over light",
    "Put the heavier container lower if you can. The forces shown already allow for the order.",
  ),
  "overhang-not-calculated": message(
    "warning",
    "Over-width or over-length cargo",
    "Its mass counts, but not its wind or its clearance. Check that it clears its neighbours, guides and lashings.",
  ),
  "duplicate-number": message(
    "warning",
    "Container number occurs more than once",
    "Check whether a container is listed twice. Each entry is calculated.",
  ),
  "gear-defect": message(
    "warning",
    "Gear is marked missing or derated",
    "The forces allow for it. Repair the gear, then clear the mark.",
  ),
  "gear-short": message(
    "warning",
    "More fittings are needed than are in stock",
    "Get more gear or use lighter patterns. The forces hold only if every rod and lock shown is fitted.",
  ),
  "stacks-may-touch": message(
    "notice",
    "Neighbouring stacks may touch",
    "Their sways differ by this much more than their gap. Forces between stacks are outside the method. Even out the heights and masses of neighbouring stacks.",
  ),
};
