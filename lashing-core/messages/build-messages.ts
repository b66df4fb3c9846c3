import { twoDigits } from "../case/position.ts";
import { message } from "./message.ts";
import { aboutContainer, aboutStack, stackNameAt } from "./subjects.ts";

const OBSTACLES = {
  "eye-covered": "has its eye inside the container at",
  pierces: "would pass through the container at",
  "no-room": "has no room between the two 20' columns",
  "runs-down": "would run down from its eye",
  "casting-taken": "shares its casting with another rod, as in no pattern",
  "too-long": "is too long",
  "too-short": "is too short",
  "end-of-45": "would go to the end of a 45' on a 40'",
  level: "would be level, which KR considers case by case",
};

export const LINK_OBSTACLES = {
  "not-level": "the castings are not level",
  covered: "a container stands on the casting",
  locked: "the casting has a twistlock",
  "too-far": "the gap is too wide",
  taken: "its place has another link",
  loose: "no container stands on it",
};

type BlockedRod = {
  end: string;
  side: string;
  casting: string;
  tier: number;
  obstacle: keyof typeof OBSTACLES;
  otherAt?: string;
};

const aboutRod = aboutStack(
  ({ end, side, casting, tier, obstacle, otherAt }: BlockedRod) =>
    `the ${end} rod to the ${side} ${casting} of tier ${twoDigits(tier)} ${OBSTACLES[obstacle]}${otherAt ? ` ${otherAt}` : ""}`,
);

/** Stows that cannot be built, and gear that is damaged or lacking. */
export const BUILD_MESSAGES = {
  "containers-overlap": message(
    "error",
    "Containers or their cargo overlap",
    "Restow one of the two. If the size or the overhang is wrong in the plan, correct it.",
    aboutContainer(
      ({ other, otherAt, overlapMm }: { other: string; otherAt: string; overlapMm: number }) =>
        `reaches ${overlapMm} mm into ${other || "the container"} at ${otherAt}`,
    ),
  ),
  "structure-in-the-way": message(
    "error",
    "A container does not clear the ship's structure",
    "Restow it. If its size or overhang is wrong in the plan, correct it.",
    aboutContainer(
      ({ part, overlapMm }: { part: string; overlapMm: number }) => `reaches ${overlapMm} mm into the ${part}`,
    ),
  ),
  "guides-in-the-way": message(
    "error",
    "A container does not fit the cell guides",
    "Restow it on deck. If only its body is wide, enter the width of its end frames.",
    aboutContainer((values: { overLengthM: number } | { widthM: number; guidesM: number }) =>
      "overLengthM" in values
        ? `has ${values.overLengthM} m of over-length`
        : `is ${values.widthM} m wide, and the guides ${values.guidesM} m`,
    ),
  ),
  "beyond-side": message(
    "error",
    "The row is beyond the ship's side",
    "Leave this row empty, and have the ship data corrected.",
    aboutStack(({ beyondMm }: { beyondMm: number }) => `by ${beyondMm} mm`),
  ),
  "rod-cannot-be-fitted": message(
    "error",
    "A rod cannot be fitted",
    "Choose another pattern or take the rod off, or restow the container that is in its way.",
    aboutRod,
  ),
  "rod-left-off": message(
    "warning",
    "A rod of the pattern is left off",
    "It cannot be fitted, so the forces and the lashing plan are those without it. Choose another pattern if one fits better.",
    aboutRod,
  ),
  "cones-alone": message(
    "error",
    "Containers stand on cones with no lashing",
    "Choose a pattern that lashes or links both ends of the stack, on both sides and up to the tier under the top one.",
    (_: Record<string, never>, place) => stackNameAt(place),
  ),
  "link-cannot-be-fitted": message(
    "warning",
    "A link cannot be fitted",
    "It is not counted, and the forces are those without it. Make the stacks level, or choose a pattern without this link.",
    aboutStack(
      ({
        name,
        where,
        obstacle,
        more,
      }: {
        name: string;
        where: string;
        obstacle: keyof typeof LINK_OBSTACLES;
        more: number;
      }) => `${name.toLowerCase()}, ${where}: ${LINK_OBSTACLES[obstacle]}${more > 0 ? `, and ${more} more` : ""}`,
    ),
  ),
  "block-not-checked": message(
    "error",
    "The stack depends on one that is not checked",
    "Stacks that share links or a limit are checked together. Correct the other stack first.",
    aboutStack(
      ({ otherRow, by }: { otherRow: number; by: string }) => `it shares ${by} with row ${twoDigits(otherRow)}`,
    ),
  ),
  "above-guides": message(
    "error",
    "A container stands above the cell guides",
    "Restow it lower, or in a lashed stack.",
    aboutContainer(
      ({ guidesTopZM }: { guidesTopZM: number }) => `has more than half its height above their top at ${guidesTopZM} m`,
    ),
  ),
  "wide-container": message(
    "warning",
    "The size code means a wide container",
    "Most such containers have standard end frames, and fit. Make sure, and enter the width if you know it.",
    aboutContainer(
      ({ widthM, otherAt, atSide }: { widthM: number; otherAt?: string; atSide?: boolean }) =>
        `may be ${widthM} m wide, ${otherAt ? `beside ${otherAt}` : atSide ? "at the ship's side" : "in cell guides"}`,
    ),
  ),
  "height-assumed": message(
    "warning",
    "Flats in one cell have no height",
    "Together they count as one standard container. Enter their folded heights.",
    aboutContainer(({ heightM }: { heightM: number }) => `counts as ${heightM.toFixed(2)} m high`),
  ),
  "gear-defect": message(
    "warning",
    "Gear is marked missing or derated",
    "The forces allow for it. Repair the gear, then enter the repair in the gear register.",
    aboutStack(
      ({ part, where, strength }: { part: string; where: string; strength: number }) =>
        `the ${part} at the ${where} ${strength === 0 ? "is missing" : `has ${Math.round(strength * 100)} % of its SWL`}`,
    ),
  ),
  "socket-missing": message(
    "error",
    "The stack stands on a missing socket",
    "Restow the stack, or repair the socket and enter the repair in the gear register.",
    aboutStack(({ where }: { where: string }) => where),
  ),
  "damage-unplaced": message(
    "error",
    "Damage is registered at a place that the ship data do not have",
    "In the gear register, enter the damage again at its place in this revision, and withdraw the old entry.",
    aboutStack(
      ({ part, end, eye }: { id: string; part: string; end: string; eye?: string }) =>
        `${part} at the ${end} end${eye ? ` (${eye})` : ""}`,
    ),
  ),
  "damage-unconfirmed": message(
    "warning",
    "Damage found in a condition is not confirmed",
    "The forces allow for it. In the gear register, confirm each entry, or enter its repair.",
    ({ count }: { count: number }) => `${count} in the gear register`,
  ),
  "gear-short": message(
    "error",
    "More fittings are needed than are in stock",
    "Use lighter patterns (Advice finds the minimum lashing), or get more gear and enter the new count in the gear register.",
    ({ name, needed, stock }: { id: string; name: string; needed: number; stock: number }) =>
      `${name}, ${needed} needed and ${stock} in stock`,
  ),
};
