import type { StackResult } from "../condition/stack-result.ts";
import type { Condition, LinkChoice } from "../model/condition.ts";
import { checkedWith, type Slot } from "../model/ship.ts";
import { linkKey, type RiggedLink, rigLink, type StacksAt } from "../stowage/links.ts";
import { chosenLinks } from "../stowage/patterns.ts";
import { stowSlot } from "../stowage/stow-slot.ts";
import type { ShipWithGear } from "../stowage/stowed.ts";
import { lashingOf, possibleLinks, rodsKept, setGear } from "./lashing-edits.ts";

type Standing = readonly Pick<StackResult, "row" | "level" | "boxes">[];

function stacksAmong(shipWithGear: ShipWithGear, stacks: Standing): StacksAt {
  return (slot) => {
    const boxes = stacks
      .filter(({ row, level }) => row === slot.row && level === slot.level)
      .flatMap((stack) => stack.boxes);
    return stowSlot(
      shipWithGear,
      slot,
      boxes.map(({ container }) => container),
    ).stacks;
  };
}

/** The links that could be fitted at a slot, among the stacks of its bay, whether they are there or not. */
export function offeredLinks(shipWithGear: ShipWithGear, slot: Slot, stacks: Standing): RiggedLink[] {
  const links = possibleLinks(shipWithGear.ship, slot).flatMap(
    (choice) => rigLink(shipWithGear, slot, choice, stacksAmong(shipWithGear, stacks)) ?? [],
  );
  return [...new Map(links.filter(({ obstacle }) => !obstacle).map((link) => [linkKey(link), link])).values()];
}

/** Removes a link from both rows that call for it, or has this slot call for it. `stacks` are those of its bay. */
export function toggleLink(
  shipWithGear: ShipWithGear,
  condition: Condition,
  slot: Slot,
  link: RiggedLink,
  stacks: Standing,
): Condition {
  const { ship } = shipWithGear;
  const gives = (at: Slot, choice: LinkChoice): boolean => {
    const rigged = rigLink(shipWithGear, at, choice, stacksAmong(shipWithGear, stacks));
    return rigged !== undefined && linkKey(rigged) === linkKey(link);
  };
  const linksAt = (at: Slot): LinkChoice[] => chosenLinks(ship, at, lashingOf(condition, at));
  const withLinks = (edited: Condition, at: Slot, links: LinkChoice[]): Condition =>
    setGear(ship, edited, at, rodsKept(ship, condition, at, stacks), links);
  const calling = checkedWith(ship, slot).filter((at) => linksAt(at).some((choice) => gives(at, choice)));
  if (calling.length > 0)
    return calling.reduce(
      (edited, at) =>
        withLinks(
          edited,
          at,
          linksAt(at).filter((choice) => !gives(at, choice)),
        ),
      condition,
    );
  const choice = possibleLinks(ship, slot).find((each) => gives(slot, each));
  return choice ? withLinks(condition, slot, [...linksAt(slot), choice]) : condition;
}
