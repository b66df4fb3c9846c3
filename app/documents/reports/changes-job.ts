import type { Outcome } from "../../../lashing-core/condition/summary.ts";
import { differences } from "../../../lashing-core/edit/differences.ts";
import { lashingOf } from "../../../lashing-core/edit/lashing-edits.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { twoDigits } from "../../../lashing-core/model/position.ts";
import type { Ship, Slot } from "../../../lashing-core/model/ship.ts";
import { differencesLine, differencesTable } from "../tables/differences-table.ts";
import { tableOf } from "../tables/table.ts";
import { changeListJob } from "./advice-job.ts";
import type { PrintJob } from "./print-job.ts";

function ownLashing(ship: Ship, condition: Condition, slot: Slot): string | undefined {
  const { pattern, rods } = lashingOf(condition, slot) ?? {};
  if (rods) return `${rods.length} rods, as drawn in the lashing plan`;
  return ship.patterns.find(({ id }) => id === pattern)?.name;
}

/** For the terminal: all that differs from the stow as it was received, and from the standard lashing. */
export function changesJob(
  ship: Ship,
  received: Condition,
  condition: Condition,
  outcome: Pick<Outcome, "line" | "verdict">,
): PrintJob {
  const changed = differences(received.containers, condition.containers);
  const lashings = ship.slots.flatMap((slot) => {
    const own = slot.level === "deck" && ownLashing(ship, condition, slot);
    return own ? [[twoDigits(slot.bay), twoDigits(slot.row), slot.pattern?.name ?? "", own]] : [];
  });
  return changeListJob(condition, outcome, [
    tableOf(
      undefined,
      [""],
      [[`Since the condition was opened or last updated by a plan: ${differencesLine(changed)}.`]],
    ),
    { ...differencesTable(changed), title: "Containers" },
    tableOf("Lashings that are not the standard pattern", ["Bay", "Row", "Standard", "Instead"], lashings),
  ]);
}
