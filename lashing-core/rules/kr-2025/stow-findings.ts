import { includesChange } from "../../base/calculations.ts";
import { FORTY_LENGTH_M } from "../../base/constants.ts";
import type { End } from "../../case/position.ts";
import { ENDS, SIDES } from "../../case/position.ts";
import type { Lashing, Stack } from "../../case/stack-case.ts";
import type { Finding } from "../../messages/finding.ts";
import { finding } from "../../messages/finding.ts";
import { bridgesSupports } from "../../model/covers.ts";
import type { Bay } from "../../model/ship.ts";
import type { BaysIn, StackInShip } from "../rule-set.ts";
import type { KrSettings } from "./settings.ts";
import { isAutomatic, isInternal, unpairedRod } from "./ship-warnings.ts";

// What the rule forbids or advises against, tried on the containers and the rods that are really there.

/** A rod to a top casting under another container, with no rod to that one's bottom casting [4(4)(C) and (D)]. */
function singleTopRod({ containers, lashings }: Stack): Lashing | undefined {
  return lashings.find(({ frame, corner, level }) => {
    const end = frame === "fore" || frame === "mid-fore" ? "fore" : "aft";
    const tiers = containers.filter(({ part }) => part === undefined || part === end).length;
    const isPaired = lashings.some(
      (other) => other.frame === frame && other.corner === corner && other.level === level + 1,
    );
    return level % 2 === 0 && tiers > Math.max(2, level / 2) && !isPaired;
  });
}

/** The sea reaches its lowest container from outboard, and no crossed rod holds it down at an end [4(4)(H)]. */
function mayFloatOff({ containers, lashings, yM, cornerSpacingM }: Stack): boolean {
  const isExposed = SIDES.some((side) => containers[0].exposed[side] >= 1 && (side === "port" ? yM : -yM) >= 0);
  const isHeld = (end: End): boolean =>
    lashings.some(
      ({ frame, corner, anchor }) =>
        frame === end && isInternal(corner === "port" ? anchor.yM : -anchor.yM, cornerSpacingM),
    );
  return (
    isExposed &&
    (containers[0].lengthM < FORTY_LENGTH_M / 2 && !containers[0].part ? !ENDS.some(isHeld) : !ENDS.every(isHeld))
  );
}

/** Each column's own doors are among its checks. This holds it against the other column of its cell [6(4)(C)(g)]. */
function facesOtherColumn({ ship, slot, stack, containers }: StackInShip): boolean {
  const isColumn = stack.containers.every(({ lengthM }) => lengthM < FORTY_LENGTH_M / 2);
  if (slot.midGuides || !isColumn || !includesChange(ship, "doors-of-both-columns")) return false;
  const doors = new Set(stack.containers.map(({ door }) => door));
  return doors.size === 1 && containers.some(({ door = slot.door }) => !doors.has(door));
}

export function stackFindings({ manualBaseLocks, sideScreens }: KrSettings, inShip: StackInShip): Finding[] {
  const { ship, slot, stack, pattern, place } = inShip;
  if (slot.guided) return facesOtherColumn(inShip) ? [finding("doors-opposed", {}, place)] : [];
  const findings: Finding[] = [];
  // The ship's own warning already tells of a pattern that has such a rod.
  const single = pattern && unpairedRod(pattern) ? undefined : singleTopRod(stack);
  if (single) findings.push(finding("top-rod-alone", { tier: single.level / 2 }, place));
  if (manualBaseLocks || !isAutomatic(slot)) return findings;
  if (bridgesSupports(ship.bays[slot.bayIndex], slot) && includesChange(ship, "bridging-locks"))
    findings.push(finding("on-two-supports", {}, place));
  else if (!sideScreens && includesChange(ship, "float-off") && mayFloatOff(stack))
    findings.push(finding("may-float-off", {}, place));
  return findings;
}

/**
 * 20' columns in 40' guides lean on each other at their inner ends, and so are stowed as a block [6(4)(C)(h)].
 * Interpretation: a column of more than one tier stands free if the rows on both its sides have nothing beside it.
 */
export function freeStandingWarnings({ slots: { hold }, number }: Bay, containersIn: BaysIn): Finding[] {
  return hold.flatMap((slot, index) => {
    if (!slot.guided || slot.midGuides) return [];
    const neighbours = [hold[index - 1], hold[index + 1]].flatMap((other) => (other ? containersIn(other) : []));
    return [number - 1, number + 1].flatMap((bay) => {
      const tiers = containersIn(slot).filter((container) => container.bay === bay).length;
      const isFree = tiers > 1 && !neighbours.some((container) => container.bay === bay || container.bay === number);
      return isFree ? [finding("column-stands-free", {}, { bay, row: slot.row, level: "hold" })] : [];
    });
  });
}
