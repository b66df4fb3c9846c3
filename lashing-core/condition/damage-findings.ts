import type { StackPlace } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { Damage } from "../model/register.ts";
import { unplacedFinding } from "../stowage/applied-register.ts";
import { acrossRod, END_WORDS, eyeName } from "../stowage/eyes.ts";
import type { RiggedRod } from "../stowage/rigging.ts";

/** What the damage at a slot means for one stack. A missing socket, and damage whose place is unknown, are errors. */
export function damageFindings(
  place: StackPlace,
  rods: readonly RiggedRod[],
  sockets: readonly Damage[],
  unplaced: readonly Damage[],
): Finding[] {
  const atRods = rods.flatMap(({ defects, eye, choice: { end, side } }) =>
    (["eye", "rod"] as const).flatMap((part) => {
      const strength = Math.min(...defects.filter((each) => each.part === part).map((each) => each.strength));
      const where = `${END_WORDS[end]}, ${eyeName(eye, acrossRod(eye, side))}`;
      return Number.isFinite(strength) ? [finding("gear-defect", { part, strength, where }, place)] : [];
    }),
  );
  const atSockets = sockets.map(({ end, side, strength }) => {
    const where = `${END_WORDS[end]}, ${side} side`;
    return strength === 0
      ? finding("socket-missing", { where }, place)
      : finding("gear-defect", { part: "socket", strength, where }, place);
  });
  return [...atRods, ...atSockets, ...unplaced.map((entry) => unplacedFinding({ ...entry, ...place }))];
}
