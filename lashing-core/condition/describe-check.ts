import type { Check } from "../case/check.ts";
import { type End, sameCell, twoDigits } from "../case/position.ts";
import { type CheckValues, checkSentence } from "../messages/check-sentence.ts";
import { type RiggedLink, sideOf } from "../stowage/links.ts";
import type { RiggedRod } from "../stowage/rigging.ts";
import { type Box, halfOfEnd, type StowedStack } from "../stowage/stowed.ts";
import type { Sea } from "./inputs.ts";
import { legValues } from "./leg.ts";

interface Described extends Pick<StowedStack, "row" | "half"> {
  boxes: readonly Box[];
  rods: readonly RiggedRod[];
  links: readonly RiggedLink[];
  sea?: Sea;
}

/** As "84", "84 (bay 13)" for a 20' in a mixed stack, or "84/2" for the second in a cell. */
export function tierName({ boxes }: Pick<Described, "boxes">, index: number): string {
  const { container, half } = boxes[index];
  const mixed = half !== undefined && boxes.some((box) => !box.half);
  const inCell = boxes.filter((box) => sameCell(box.container, container));
  const tier = `${twoDigits(container.tier)}${inCell.length > 1 ? `/${inCell.indexOf(boxes[index]) + 1}` : ""}`;
  return mixed ? `${tier} (bay ${twoDigits(container.bay)})` : tier;
}

export function rodName(stack: Pick<Described, "boxes">, { choice, box }: RiggedRod): string {
  return `${choice.end}, ${choice.side} ${choice.casting} of tier ${twoDigits(stack.boxes[box].container.tier)}`;
}

/** As "fore, starboard top of tier 86 to row 03", seen from one of its stacks. */
export function linkName(stack: Pick<Described, "row" | "half">, link: RiggedLink): string {
  const [own, other, side] =
    sideOf(link, stack) === "port" ? [link.port, link.starboard, "starboard"] : [link.starboard, link.port, "port"];
  return `${link.end}, ${side} ${link.casting} of tier ${twoDigits(own?.tier ?? 0)} to ${other ? `row ${twoDigits(other.row)}` : "the hull"}`;
}

/** Where a check applies, in an officer's words. Empty for the stack as a whole. */
export function checkPlaceName(stack: Described, check: Check): string {
  if (check.link !== undefined) return linkName(stack, stack.links[check.link]);
  if (check.kind === "platform-load") {
    const { choice, eye } = stack.rods[check.lashing ?? 0];
    return `${choice.end}, platform ${(eye.bridgeLevel ?? 0) + 1}`;
  }
  if (check.lashing !== undefined) return rodName(stack, stack.rods[check.lashing]);
  if (check.column) return `${check.column} column`;
  if (check.container === undefined) return "";
  const casting = check.atTop === undefined ? "" : check.atTop ? "top" : "bottom";
  const where = [check.end, check.side, casting].filter(Boolean).join(" ");
  return `tier ${tierName(stack, check.container)}${where && ` ${where}`}`;
}

export function checkValues(stack: Described, check: Check): CheckValues {
  const { kind, value, limit, utilisation, loadCase } = check;
  return { kind, value, limit, utilisation, loadCase, where: checkPlaceName(stack, check), ...legValues(stack.sea) };
}

export function describeCheck(stack: Described, check: Check): string {
  return checkSentence(checkValues(stack, check));
}

/** The container and the end that a check is about. Empty for the stack as a whole. */
export function containerOfCheck(
  { boxes, rods }: Described,
  check: Check,
): { containerBay?: number; tier?: number; end?: End } {
  const rod = check.lashing === undefined ? undefined : rods[check.lashing];
  const box = boxes[check.container ?? rod?.box ?? -1];
  const end = box?.half ?? check.end ?? (rod && halfOfEnd(rod.choice.end));
  return box ? { containerBay: box.container.bay, tier: box.container.tier, ...(end && { end }) } : {};
}
