import { twoDigits } from "../case/position.ts";
import { message } from "./message.ts";
import { aboutContainer, type ContainerValues, containerAt } from "./subjects.ts";

export const CONTAINER_MESSAGES = {
  "no-position": message(
    "error",
    "Container without a position",
    "Give it a bay, row and tier, or remove it if it is not on board.",
    aboutContainer(),
  ),
  "no-slot": message(
    "error",
    "No such slot on this ship",
    "Check that the plan is for this ship. Move the container to where it really stands.",
    aboutContainer(
      (values: { lacks: "bay" | "row" } | { lacks: "tier"; lowest: number; top: number }, { bay = 0, level }) => {
        if (values.lacks === "tier") return `is outside tiers ${twoDigits(values.lowest)} to ${twoDigits(values.top)}`;
        return values.lacks === "row"
          ? `is in a ${level} row that this bay does not have`
          : `is in bay ${twoDigits(bay)}, which the ship does not have`;
      },
    ),
  ),
  "length-not-accepted": message(
    "error",
    "The slot does not take this length",
    "Correct the size code or the position. A 20' belongs in an odd bay, a longer container in an even one.",
    aboutContainer(
      ({ lengthFt, wrongBay, fromTier }: { lengthFt: number; wrongBay?: "odd" | "even"; fromTier?: number }) =>
        [`is ${lengthFt}' long`, wrongBay && `in an ${wrongBay} bay`, fromTier && `below tier ${twoDigits(fromTier)}`]
          .filter(Boolean)
          .join(", "),
    ),
  ),
  "slot-clash": message(
    "error",
    "Containers clash",
    "Find out which container stands there, and move or remove the other.",
    aboutContainer(
      (
        {
          other,
          otherBay,
          otherTier,
          onCargo,
        }: { other: string; otherBay: number; otherTier: number; onCargo: boolean },
        { row },
      ) =>
        `${onCargo ? "stands on the over-height cargo of" : "shares its cell with"} ${containerAt(other, { bay: otherBay, row, tier: otherTier })}`,
    ),
  ),
  floating: message(
    "error",
    "Container has nothing under it",
    "Add the missing container below it, or move it down.",
    aboutContainer(),
  ),
  "twenty-on-forty": message(
    "error",
    "A 20' stands on a longer container",
    "Restow it: a longer container has no castings under the 20's inner end.",
    aboutContainer(),
  ),
  "uneven-support": message(
    "error",
    "The two ends of a long container are not level",
    "Use 20' containers of equal total height under it, or one that matches the step.",
    aboutContainer(({ unevenMm }: { unevenMm: number }) => `is ${unevenMm} mm out of level`),
  ),
  "mass-unusable": message(
    "error",
    "No usable weight",
    "Enter the verified gross mass, from 0.1 to 100 t.",
    aboutContainer(({ massT }: { massT: number | null }) => (massT === null ? "has none" : `has ${massT} t`)),
  ),
  "size-unknown": message(
    "error",
    "Unknown size or type code",
    "Choose the right code; you can apply it to all containers with this code at once. For a height over 9'6\", enter the height.",
    aboutContainer(({ sizeType, lacksHeight }: { sizeType: string; lacksHeight: boolean }) =>
      sizeType ? `has the code "${sizeType}"${lacksHeight ? ", which gives no height" : ""}` : "has no code",
    ),
  ),
  "csc-missing": message(
    "error",
    "CSC plate values needed",
    "Read the container's CSC plate, and enter its values. One entry serves every container with this code.",
    aboutContainer(
      ({ sizeType, stackingKg, rackingKg }: { sizeType: string; stackingKg?: number; rackingKg?: number }) => {
        const least = [
          stackingKg && `an allowable stacking weight of at least ${stackingKg} kg`,
          rackingKg && `a racking test load of at least ${rackingKg} kg`,
        ].filter(Boolean);
        return `is a ${sizeType}${least.length > 0 ? `, and needs ${least.join(" and ")}` : ""}`;
      },
    ),
  ),
  "csc-may-be-needed": message(
    "warning",
    "Not a standard ISO container",
    "Its CSC plate values are needed wherever it carries a load or stands on deck.",
    aboutContainer(({ sizeType }: { sizeType: string }) => `is a ${sizeType}`),
  ),
  breakbulk: message(
    "error",
    "Breakbulk cargo is not calculated",
    "If it stands on flat racks, add it to them. Until then its stack is not calculated either.",
    aboutContainer(),
  ),
  "breakbulk-securing": message(
    "error",
    "The securing of breakbulk to its flat rack is not calculated",
    "Check it by the Cargo Securing Manual, and record your check. Compare the flat's share of the weight, its overhangs and its centre of gravity with the real stow.",
    aboutContainer(({ breakbulkT }: { breakbulkT: number }) => `carries ${breakbulkT} t`),
  ),
  "breakbulk-checked": message(
    "notice",
    "An officer has checked the securing of breakbulk by the Cargo Securing Manual",
    "Stackfast has not calculated it. The check lapses if the piece's weight, size or place changes.",
    ({
      breakbulkT,
      cells,
      officer,
      date,
    }: ContainerValues & { breakbulkT: number; cells: string; officer: string; date: string }) =>
      `${breakbulkT} t at ${cells}, by ${officer} on ${date}`,
  ),
  "lost-container-listed": message(
    "error",
    "The plan lists a container that was lost at sea",
    "Take it out of the plan, and tell the planner. If it is on board after all, correct the loss report of the ship at sea.",
    aboutContainer(),
  ),
  "container-lost": message(
    "notice",
    "A container was lost at sea",
    "The ship is checked without it. Tell the planner: the list of changes names it.",
    aboutContainer(),
  ),
  "arrival-stow-changed": message(
    "error",
    "The stow on arrival has changed since the stowage instruction was applied to it",
    "Open the instruction again, and let it start from the arrival condition. Or update this departure with a whole bay plan.",
  ),
  "container-in-doubt": message(
    "error",
    "Part of a container's data could not be read",
    "Compare the container with the plan, correct it, and confirm it in the container's panel.",
    aboutContainer(({ doubt }: { doubt: string }) => `has ${doubt}`),
  ),
  "mass-implausible": message(
    "warning",
    "Weight does not suit the container's type",
    "Compare it with the verified gross mass.",
    aboutContainer(
      (values: { massT: number } & ({ lengthFt: number } | { mostT: number })) =>
        `has ${values.massT} t, ${"mostT" in values ? `above ${values.mostT} t` : `below any tare of a ${values.lengthFt}'`}`,
    ),
  ),
  "height-implausible": message(
    "warning",
    "A stated height is less than the size code's",
    "The stated height is used. Ask the terminal which is right.",
    aboutContainer(
      ({ heightM, sizeType, codeM }: { heightM: number; sizeType: string; codeM: number }) =>
        `has ${heightM} m, and a ${sizeType} has ${codeM} m`,
    ),
  ),
  "mass-contradicts-status": message(
    "warning",
    "Weight contradicts the full or empty mark",
    "Ask the terminal for the verified gross mass. Laden containers entered as light have collapsed stacks.",
    aboutContainer(
      ({ massT, status }: { massT: number; status: "full" | "empty" }) =>
        `is marked ${status} with ${status === "full" ? "only " : ""}${massT} t`,
    ),
  ),
  "heavy-over-light": message(
    "warning",
    "Heavy over light",
    "Put the heavier container lower if you can. The forces shown already allow for the order.",
    aboutContainer(
      ({ massT, lowerMassT, lowerTier }: { massT: number; lowerMassT: number; lowerTier: number }) =>
        `has ${massT.toFixed(1)} t, over ${lowerMassT.toFixed(1)} t in tier ${twoDigits(lowerTier)}`,
    ),
  ),
  "overhang-not-calculated": message(
    "warning",
    "Over-width or over-length cargo",
    "Its weight counts and its room is checked, but the wind on the overhang is not calculated. Check its own securing.",
    aboutContainer(({ beyondM }: { beyondM: number }) => `stands out by ${beyondM} m`),
  ),
  "reefer-without-plug": message(
    "warning",
    "Live reefer without a plug",
    "Restow it to a reefer place, or make sure that it gets power where it stands.",
    aboutContainer(({ temperatureC }: { temperatureC: number }) => `is set to ${temperatureC} °C`),
  ),
  "duplicate-number": message(
    "warning",
    "Container number occurs more than once",
    "Check whether a container is listed twice. Each entry is calculated.",
    aboutContainer(
      ({ number, firstAt }: ContainerValues & { firstAt?: string }) =>
        `repeats ${number}${firstAt ? ` at ${firstAt}` : ""}`,
    ),
  ),
};
