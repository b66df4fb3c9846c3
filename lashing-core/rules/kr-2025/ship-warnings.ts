import { ENDS, twoDigits } from "../../case/position.ts";
import { type Finding, finding } from "../../messages/finding.ts";
import type { Pattern, PatternRod } from "../../model/gear.ts";
import type { Ship, Slot } from "../../model/ship.ts";
import type { KrSettings } from "./settings.ts";

/** A pair is a rod to the top of a tier and one to the bottom of the next, at the same end and side [4(4)(C), (D)]. */
function isPaired({ rods }: Pattern, { tier, ends, sides }: PatternRod): boolean {
  const partners = rods.filter((other) => other.casting === "bottom" && other.tier === tier + 1);
  return ends.every((end) => {
    const held = new Set(partners.filter((other) => other.ends.includes(end)).map((other) => other.sides));
    return held.has("both") || held.has(sides) || (held.has("port") && held.has("starboard"));
  });
}

/** Whether its standard pattern has, at both ends, a rod that crosses the stack. */
function hasInternalRods({ pattern, eyeSets }: Slot, cornerSpacingM: number): boolean {
  return ENDS.every((end) =>
    pattern?.rods.some(
      ({ eye, ends }) =>
        ends.includes(end) && eyeSets[end]?.eyes.some(({ id, yM }) => id === eye && yM < cornerSpacingM / 4),
    ),
  );
}

/** What the rule advises against in a ship's arrangement. Interpretation: the exposed stacks are the outermost rows. */
export function shipWarnings(
  { manualBaseLocks }: KrSettings,
  { patterns, bays, cornerSpacingM }: Pick<Ship, "patterns" | "bays" | "cornerSpacingM">,
): Finding[] {
  const warnings = patterns.flatMap((pattern) => {
    const single = pattern.rods.find((rod) => rod.casting === "top" && !isPaired(pattern, rod));
    return single ? [finding("top-rod-unpaired", { pattern: pattern.name, tier: single.tier })] : [];
  });
  const unheld = (slot?: Slot): boolean =>
    slot?.lock.type === "fully-automatic" && !hasInternalRods(slot, cornerSpacingM);
  const exposed = manualBaseLocks ? [] : bays.filter(({ slots: { deck } }) => unheld(deck[0]) || unheld(deck.at(-1)));
  if (exposed.length > 0)
    warnings.push(
      finding("automatic-locks-exposed", { bays: exposed.map(({ number }) => twoDigits(number)).join(", ") }),
    );
  return warnings;
}
