import type { Level } from "../case/position.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { type Condition, type LinkChoice, type RodChoice, type SlotLashing, sameEye } from "../model/condition.ts";
import type { Pattern } from "../model/gear.ts";
import { type Bay, lashingPlace, type Ship, type Slot } from "../model/ship.ts";
import { chosenLinks, chosenRods, eyeAt, patternFits, patternLinks, patternRods } from "../stowage/patterns.ts";

function isFor(lashing: SlotLashing, slot: Slot): boolean {
  return (
    lashing.row === slot.row &&
    (lashing.level ?? "deck") === slot.level &&
    (lashing.bay === slot.bay || (slot.bay % 2 === 0 && Math.abs(lashing.bay - slot.bay) === 1))
  );
}

export function lashingOf({ lashings }: Condition, slot: Slot): SlotLashing | undefined {
  return lashings.find((lashing) => isFor(lashing, slot));
}

export function rodKey({ end, side, eye, tier, casting, rod }: RodChoice): string {
  return [end, side, eye, tier, casting, rod].join(" ");
}

export function patternsFor(ship: Ship, slot: Slot): Pattern[] {
  return ship.patterns.filter((pattern) => patternFits(slot, pattern));
}

/** Every rod that some pattern of the ship puts on this slot. No other rod can be added. */
export function possibleRods(ship: Ship, slot: Slot): RodChoice[] {
  const rods = patternsFor(ship, slot).flatMap((pattern) => patternRods(slot, pattern));
  return [...new Map(rods.map((rod) => [rodKey(rod), rod])).values()];
}

/** A condition lists only what differs from the standard pattern. */
function withLashing(condition: Condition, slot: Slot, change: Omit<SlotLashing, "bay" | "row" | "level">): Condition {
  const { pattern, rods, links, defects } = { ...lashingOf(condition, slot), ...change };
  const entry: SlotLashing = {
    ...lashingPlace(slot),
    ...(rods
      ? { rods, ...(links?.length ? { links } : {}) }
      : pattern !== undefined && pattern !== slot.pattern?.id
        ? { pattern }
        : {}),
    ...(defects?.length ? { defects } : {}),
  };
  const others = condition.lashings.filter((lashing) => !isFor(lashing, slot));
  return { ...condition, lashings: entry.rods || entry.pattern || entry.defects ? [...others, entry] : others };
}

/** Slots that lack an eye of the pattern keep what they have. Without a pattern, each returns to its standard one. */
export function setPattern(condition: Condition, slots: readonly Slot[], pattern: Pattern | undefined): Condition {
  return slots
    .filter((slot) => !pattern || patternFits(slot, pattern))
    .reduce(
      (edited, slot) =>
        withLashing(edited, slot, {
          pattern: pattern?.id,
          rods: undefined,
          defects: lashingOf(edited, slot)?.defects?.filter((defect) => eyeAt(slot, defect)),
        }),
      condition,
    );
}

function linkChoiceKey({ end, side, tier, casting, link }: LinkChoice): string {
  return [end, side, tier, casting, link].join(" ");
}

/** Every link that some pattern of the ship calls for at this slot. No other link can be added. */
export function possibleLinks(ship: Ship, slot: Slot): LinkChoice[] {
  const links = patternsFor(ship, slot).flatMap((pattern) => patternLinks(slot, pattern));
  return [...new Map(links.map((link) => [linkChoiceKey(link), link])).values()];
}

/** Gear that adds up to a pattern is kept as that pattern. */
export function setGear(
  ship: Ship,
  condition: Condition,
  slot: Slot,
  rods: RodChoice[],
  links: LinkChoice[],
): Condition {
  const keys = (someRods: RodChoice[], someLinks: LinkChoice[]): string =>
    [...someRods.map(rodKey), ...someLinks.map(linkChoiceKey)].sort().join();
  const pattern = [slot.pattern, ...patternsFor(ship, slot)].find(
    (each) => each && keys(patternRods(slot, each), patternLinks(slot, each)) === keys(rods, links),
  );
  return withLashing(
    condition,
    slot,
    pattern ? { pattern: pattern.id, rods: undefined } : { pattern: undefined, rods, links },
  );
}

/** The rods that a slot keeps when its gear is changed one by one: not those of its pattern that its stacks leave off. */
export function rodsKept(
  ship: Ship,
  condition: Condition,
  slot: Slot,
  stacks: readonly Partial<Pick<StackResult, "row" | "level" | "leftOffRods">>[],
): RodChoice[] {
  const leftOff = stacks.flatMap(({ row, level, leftOffRods = [] }) =>
    row === slot.row && level === slot.level ? leftOffRods : [],
  );
  return chosenRods(ship, slot, lashingOf(condition, slot)).filter(
    (choice) => !leftOff.some((rod) => sameEye(rod.choice, choice)),
  );
}

/** Removes a rod that is there, or adds one in place of any other on its eye. `stacks` are those of its bay. */
export function toggleRod(
  ship: Ship,
  condition: Condition,
  slot: Slot,
  rod: RodChoice,
  stacks: Parameters<typeof rodsKept>[3] = [],
): Condition {
  const rods = rodsKept(ship, condition, slot, stacks);
  const others = rods.filter((other) => !sameEye(other, rod));
  return setGear(
    ship,
    condition,
    slot,
    rods.some((other) => rodKey(other) === rodKey(rod)) ? others : [...others, rod],
    chosenLinks(ship, slot, lashingOf(condition, slot)),
  );
}

/** Row by row, where the other bay has the row and its eyes. Defects belong to their place and are not copied. */
export function copyLashings(
  ship: Ship,
  condition: Condition,
  from: Bay,
  to: readonly Bay[],
  level: Level = "deck",
): { condition: Condition; copied: number; skipped: number } {
  const outcome = { condition, copied: 0, skipped: 0 };
  for (const slot of to.filter((bay) => bay !== from).flatMap((bay) => bay.slots[level])) {
    const source = from.slots[level].find(({ row }) => row === slot.row);
    const rods = source && chosenRods(ship, source, lashingOf(condition, source));
    const links = source ? chosenLinks(ship, source, lashingOf(condition, source)) : [];
    if (
      !slot.guided &&
      rods?.every((rod) => eyeAt(slot, rod)) &&
      links.every(({ link }) => slot.linkKinds.includes(link))
    ) {
      outcome.condition = setGear(ship, outcome.condition, slot, rods, links);
      outcome.copied++;
    } else outcome.skipped++;
  }
  return outcome;
}
