import { SIDES, type Side } from "../case/position.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import type { EyePlace, LinkChoice, RodChoice, SlotLashing } from "../model/condition.ts";
import type { Eye, Pattern, PatternRod } from "../model/gear.ts";
import type { Ship, Slot } from "../model/ship.ts";

export function eyeAt(slot: Pick<Slot, "eyeSets">, { end, eye }: Pick<EyePlace, "end" | "eye">): Eye | undefined {
  return slot.eyeSets[end]?.eyes.find(({ id }) => id === eye);
}

function sidesOf(slot: Slot, { sides }: Pick<PatternRod, "sides">): readonly Side[] {
  if (sides === "both") return SIDES;
  if (sides === "outboard") return [slot.yM >= 0 ? "port" : "starboard"];
  return [sides];
}

/** The rods of a pattern are the same in all slots on one side of the ship, so their results share them. */
const rodsBySide: Record<Side, WeakMap<Pattern, RodChoice[]>> = { port: new WeakMap(), starboard: new WeakMap() };

export function patternRods(slot: Slot, pattern: Pattern): RodChoice[] {
  const known = rodsBySide[sidesOf(slot, { sides: "outboard" })[0]];
  const choices = known.get(pattern) ?? listRods(slot, pattern);
  known.set(pattern, choices);
  return choices;
}

function listRods(slot: Slot, pattern: Pattern): RodChoice[] {
  const choices: RodChoice[] = [];
  for (const entry of pattern.rods) {
    const { eye, tier, casting, rod } = entry;
    for (const end of entry.ends)
      for (const side of sidesOf(slot, entry)) choices.push({ end, side, eye, tier, casting, rod });
  }
  return choices;
}

export function patternLinks(slot: Slot, { links = [] }: Pattern): LinkChoice[] {
  return links.flatMap(({ link, tier, casting, ends, sides }) =>
    ends.flatMap((end) => sidesOf(slot, { sides }).map((side) => ({ end, side, link, tier, casting }))),
  );
}

/** Whether the slot has every eye, and takes every kind of link, that a pattern uses. */
export function patternFits(slot: Pick<Slot, "eyeSets" | "guided" | "linkKinds">, pattern: Pattern): boolean {
  return (
    !slot.guided &&
    (pattern.links ?? []).every(({ link }) => slot.linkKinds.includes(link)) &&
    pattern.rods.every(({ ends, eye }) => ends.every((end) => eyeAt(slot, { end, eye })))
  );
}

/** The rods that a slot is meant to have: its own list, else its chosen pattern, else its standard one. */
export function chosenRods(ship: Ship, slot: Slot, lashing: SlotLashing | undefined): RodChoice[] {
  if (lashing?.rods) return lashing.rods;
  if (lashing?.pattern === undefined) return slot.pattern ? patternRods(slot, slot.pattern) : [];
  const pattern = ship.patterns.find(({ id }) => id === lashing.pattern);
  if (!pattern) throw new CalculationError("lashing-unknown", `the ship data have no pattern "${lashing.pattern}"`);
  return patternRods(slot, pattern);
}

/** Undefined where its gear was placed singly, or the ship lacks the pattern. */
export function chosenPattern(ship: Ship, slot: Slot, lashing: SlotLashing | undefined): Pattern | undefined {
  if (lashing?.rods) return undefined;
  return lashing?.pattern === undefined ? slot.pattern : ship.patterns.find(({ id }) => id === lashing.pattern);
}

/** The links that a slot calls for, chosen like its rods. A pattern that the ship lacks has none; `chosenRods` refuses it. */
export function chosenLinks(ship: Ship, slot: Slot, lashing: SlotLashing | undefined): LinkChoice[] {
  if (lashing?.rods) return lashing.links ?? [];
  const pattern = chosenPattern(ship, slot, lashing);
  return pattern ? patternLinks(slot, pattern) : [];
}
