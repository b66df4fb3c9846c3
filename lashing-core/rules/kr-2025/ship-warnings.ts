import { ENDS } from "../../case/position.ts";
import { type Finding, finding } from "../../messages/finding.ts";
import { bridgesSupports } from "../../model/covers.ts";
import type { Pattern, PatternRod } from "../../model/gear.ts";
import type { Ship, Slot } from "../../model/ship.ts";
import { bayNumbers } from "../../model/ship.ts";
import type { KrSettings } from "./settings.ts";

/** A standard container, 25 mm of clearance and 6 mm of building tolerance [6(2)(D)]. */
const WIDEST_GUIDES_M = 2.469;

export function isAutomatic({ lock, guided }: Slot): boolean {
  return lock.type === "fully-automatic" && !guided;
}

/** A pair is a rod to the top of a tier and one to the bottom of the next, at the same end and side [4(4)(C), (D)]. */
function isPaired({ rods }: Pattern, { tier, ends, sides }: PatternRod): boolean {
  const partners = rods.filter((other) => other.casting === "bottom" && other.tier === tier + 1);
  return ends.every((end) => {
    const held = new Set(partners.filter((other) => other.ends.includes(end)).map((other) => other.sides));
    return held.has("both") || held.has(sides) || (held.has("port") && held.has("starboard"));
  });
}

export function unpairedRod(pattern: Pattern): PatternRod | undefined {
  return pattern.rods.find((rod) => rod.casting === "top" && !isPaired(pattern, rod));
}

/** Whether a rod from this far off the stack's centre, towards its casting, crosses the stack. */
export function isInternal(eyeYM: number, cornerSpacingM: number): boolean {
  return eyeYM < cornerSpacingM / 4;
}

/** Whether its standard pattern has, at both ends, a rod that crosses the stack. */
function hasInternalRods({ pattern, eyeSets }: Slot, cornerSpacingM: number): boolean {
  return ENDS.every((end) =>
    pattern?.rods.some(
      ({ eye, ends }) =>
        ends.includes(end) && eyeSets[end]?.eyes.some(({ id, yM }) => id === eye && isInternal(yM, cornerSpacingM)),
    ),
  );
}

/** What the rule advises against in a ship's arrangement. Interpretation: the exposed stacks are the outermost rows. */
export function shipWarnings(
  { manualBaseLocks, sideScreens }: KrSettings,
  { patterns, bays, cornerSpacingM }: Pick<Ship, "patterns" | "bays" | "cornerSpacingM">,
): Finding[] {
  const warnings = patterns.flatMap((pattern) => {
    const single = unpairedRod(pattern);
    return single ? [finding("top-rod-unpaired", { pattern: pattern.name, tier: single.tier })] : [];
  });
  const unheld = (slot?: Slot): boolean =>
    slot !== undefined && isAutomatic(slot) && !hasInternalRods(slot, cornerSpacingM);
  const exposed =
    manualBaseLocks || sideScreens ? [] : bays.filter(({ slots: { deck } }) => unheld(deck[0]) || unheld(deck.at(-1)));
  if (exposed.length > 0) warnings.push(finding("automatic-locks-exposed", { bays: bayNumbers(exposed) }));
  const bridging = manualBaseLocks
    ? []
    : bays.filter((bay) => bay.slots.deck.some((slot) => isAutomatic(slot) && bridgesSupports(bay, slot)));
  if (bridging.length > 0) warnings.push(finding("automatic-locks-bridging", { bays: bayNumbers(bridging) }));
  const unstated = bays
    .flatMap(({ slots }) => slots.deck)
    .find((slot) => isAutomatic(slot) && slot.lock.holdsStraightLift === undefined);
  if (unstated) warnings.push(finding("straight-lift-assumed", { name: unstated.lock.name }));
  const loose = bays
    .flatMap(({ slots }) => slots.hold)
    .find(({ guided, guideWidthM }) => guided && guideWidthM > WIDEST_GUIDES_M + 1e-9);
  if (loose)
    warnings.push(
      finding("beyond-rule-value", {
        what: "Width between the cell guides",
        value: loose.guideWidthM,
        ruleValue: WIDEST_GUIDES_M,
        unit: "m",
      }),
    );
  return warnings;
}
