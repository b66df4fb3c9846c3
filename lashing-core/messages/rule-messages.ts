import type { FindingPlace } from "./message.ts";
import { message } from "./message.ts";
import { aboutContainer, aboutStack, stackNameAt } from "./subjects.ts";

const atStack = (_: Record<string, never>, place: FindingPlace): string => stackNameAt(place);
const inBays = ({ bays }: { bays: string }): string => `bay ${bays}`;

/** Conditions of a rule that are no force: on the stow, and then on the ship data. */
export const RULE_MESSAGES = {
  "block-unshored": message(
    "error",
    "A block on cones is not shored",
    "Links hold a stack only if they lead to a buttress or a lashed stack, towards each side. Fill the rows up to the hull, or lash or restow the stack.",
    atStack,
  ),
  "overlength-too-low": message(
    "error",
    "A long container stands too low to clear the lashing bridge",
    "Put containers of full height under it, or restow it higher.",
    aboutContainer(
      ({ lengthFt, shortMm }: { lengthFt: number; shortMm: number }) =>
        `is ${lengthFt}' long, and ${shortMm} mm too low`,
    ),
  ),
  "container-beyond-side": message(
    "error",
    "A container reaches beyond the ship's side",
    "Restow it further inboard. If its width is wrong in the plan, correct it.",
    aboutContainer(({ beyondMm }: { beyondMm: number }) => `stands out by ${beyondMm} mm`),
  ),
  "in-cover-gap": message(
    "error",
    "The stack stands between the hatch covers",
    "Its weight counts towards no cover's load limit. Leave this row empty, and have the covers' edges corrected in the ship data.",
    atStack,
  ),
  "on-two-supports": message(
    "error",
    "A stack on two supports stands on fully automatic twistlocks",
    "KR does not allow them under the first tier there. Use manual or semi-automatic ones, and have the ship data say so.",
    atStack,
  ),
  "roll-radius-fixed": message(
    "error",
    "The ship data allow no other roll radius of gyration",
    "Clear the condition's own radius, or have a range for it added to the ship data.",
    ({ value }: { value: number }) => `the condition has ${value} m`,
  ),
  "on-laden-platform": message(
    "warning",
    "A container stands on a laden platform",
    "A platform has no posts to stand on. Make sure that it is a flat with ends, and correct its code, or restow the container.",
    aboutContainer(({ sizeType }: { sizeType: string }) => `stands on a ${sizeType}`),
  ),
  "twenties-moved": message(
    "warning",
    "20' containers under a longer one need sockets of their own",
    "Make sure that the slot has them, and have the ship data say so. Otherwise restow the longer container.",
    aboutStack(({ movedM }: { movedM: number }) => `they stand ${movedM} m from their usual place`),
  ),
  "top-rod-alone": message(
    "warning",
    "A single rod goes to a top casting",
    "KR wants the rod on the bottom casting of the container above, or one on each. Move it, or add the second.",
    aboutStack(({ tier }: { tier: number }) => `at the top of container ${tier} from the bottom`),
  ),
  "may-float-off": message(
    "error",
    "An exposed stack on fully automatic twistlocks has no crossed rods",
    "The sea could lift it off its locks. Choose a pattern with internal rods. If the ship has side screens, or manual twistlocks under the first tier, have the ship data say so.",
    atStack,
  ),
  "doors-opposed": message(
    "error",
    "Two 20' columns in 40' guides face different ways",
    "KR wants all their doors facing one way. Have one column turned.",
    atStack,
  ),
  "column-stands-free": message(
    "warning",
    "A 20' column in 40' guides stands free",
    "KR wants such columns stowed as a block. Stow containers in a row beside it, or restow it.",
    atStack,
  ),
  "beyond-rule-value": message(
    "warning",
    "The ship data are less strict than the rule",
    "The results use the ship data's value. Make sure that the class society has approved it, or correct it in the ship editor.",
    ({ what, value, ruleValue, unit }: { what: string; value: number; ruleValue: number; unit: string }) =>
      `${what}: ${`${value} ${unit}`.trim()}, where the rule has ${`${ruleValue} ${unit}`.trim()}`,
  ),
  "buttress-one-way": message(
    "warning",
    "A buttress acts in one direction only",
    "The rule wants buttresses that take both tension and compression. Correct its SWLs, or agree it with the class society.",
    ({ name, pushes }: { name: string; pushes: boolean }) => `${name} only ${pushes ? "pushes" : "pulls"}`,
  ),
  "bridge-above-tier": message(
    "warning",
    "A lashing bridge reaches above the lowest tier for long containers",
    "A 45' in that tier may run into it. In the ship editor, say where the bridge stands, or raise the tier.",
    inBays,
  ),
  "service-assumed": message(
    "warning",
    "The ship is taken to be classed as a container ship",
    "It has holds without guides. State its service notation in the ship data. A ship that is only equipped for containers must use its own table of accelerations.",
    inBays,
  ),
  "automatic-locks-bridging": message(
    "warning",
    "Rows on two supports have fully automatic twistlocks",
    "KR does not allow them under the first tier there, so these stacks are not checked. Use manual or semi-automatic ones, and have the ship data say so.",
    inBays,
  ),
  "straight-lift-assumed": message(
    "warning",
    "Fully automatic twistlocks are taken to hold against a straight lift",
    "Most do not, and KR then allows them no tension. Look at their certificate, and have the ship data say which it is.",
    ({ name }: { name: string }) => name,
  ),
  "limit-not-applied": message(
    "warning",
    "A limit in the ship data is not applied",
    "Move it to where it belongs in the ship editor, or remove it.",
    ({ limit, bays }: { limit: string; bays: string }) => `${limit}, in bay ${bays}`,
  ),
  "open-types-permitted": message(
    "notice",
    "The ship data permit open types in 20' columns in 40' guides",
    "The rule wants closed containers there. This rests on the ship's Cargo Securing Manual.",
    ({ types }: { types: string }) => types,
  ),
};
