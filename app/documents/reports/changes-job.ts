import { twoDigits } from "../../../lashing-core/case/position.ts";
import { lostFromPlan } from "../../../lashing-core/condition/lost-containers.ts";
import { lineWithRequests, type OpenRequests, type Outcome } from "../../../lashing-core/condition/summary.ts";
import { type Difference, differences, placeName } from "../../../lashing-core/edit/differences.ts";
import { lashingOf } from "../../../lashing-core/edit/lashing-edits.ts";
import { receivedContainers } from "../../../lashing-core/edit/received.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Condition, Container } from "../../../lashing-core/model/condition.ts";
import { containerOf, shiftsFromPlan } from "../../../lashing-core/model/requests.ts";
import type { Ship, Slot } from "../../../lashing-core/model/ship.ts";
import { differencesLine, differencesTable } from "../tables/differences-table.ts";
import { openRequestsTable, seenDoneTable } from "../tables/request-tables.ts";
import { type Table, tableOf } from "../tables/table.ts";
import { changeListJob } from "./advice-job.ts";
import type { PrintJob } from "./print-job.ts";
import { checksumOf } from "./sheet-names.ts";

function ownLashing(ship: Ship, condition: Condition, slot: Slot): string | undefined {
  const { pattern, rods, links } = lashingOf(condition, slot) ?? {};
  if (rods) return `${rods.length} rods${links ? " and links" : ""}, as drawn in the lashing plan`;
  return ship.patterns.find(({ id }) => id === pattern)?.name;
}

/** A restowed container may have another weight or size too. */
function isAlsoChanged({ before, after }: Difference): boolean {
  if (!before || !after) return false;
  return differences([{ ...before, bay: after.bay, row: after.row, tier: after.tier }], [after], true).length > 0;
}

function sinceWhen({ received }: Condition): string {
  return received && !received.late
    ? "Since the plan was received"
    : "The plan as it was received is not stored, so earlier changes are not listed. Since the record began";
}

function lostTable(lost: readonly Container[]): Table {
  return tableOf(
    "Lost at sea: take these out of the plan",
    ["Container", "Position", "Type", ">Weight t", "Loaded at", "For"],
    lost.map((each) => [
      each.number || "No number",
      placeName(each),
      each.sizeType,
      `${each.massT ?? "?"}`,
      each.loadPort ?? "",
      each.dischargePort ?? "",
    ]),
  );
}

/** For the terminal: all that differs from the plan as it was received, and from the standard lashing. */
export function changesTables(ship: Ship, condition: Condition): Table[] {
  const changed = differences(receivedContainers(condition), condition.containers, true);
  const shifted = new Set(shiftsFromPlan(condition).map(containerOf));
  const others = changed.filter((difference) => !shifted.has(containerOf(difference)) || isAlsoChanged(difference));
  const lashings = ship.slots.flatMap((slot) => {
    const own = !slot.guided && ownLashing(ship, condition, slot);
    return own
      ? [
          [
            twoDigits(slot.bay),
            `${twoDigits(slot.row)}${slot.level === "hold" ? " hold" : ""}`,
            slot.pattern?.name ?? "",
            own,
          ],
        ]
      : [];
  });
  const lashed = `${countOf(lashings.length, "slot")} not lashed by the standard pattern`;
  const lost = lostFromPlan(condition);
  const cargo =
    lost.length === 0
      ? differencesLine(changed)
      : `${countOf(lost.length, "container")} lost at sea${changed.length > 0 ? `, ${differencesLine(changed)}` : ""}`;
  return [
    tableOf(undefined, [""], [[`${sinceWhen(condition)}: ${cargo}. ${lashed}.`]]),
    // Only where there is a loss, so that a list that was printed without one keeps its checksum.
    ...(lost.length > 0 ? [lostTable(lost)] : []),
    openRequestsTable(condition),
    seenDoneTable(condition),
    { ...differencesTable(others), title: shifted.size > 0 ? "Other changes to containers" : "Containers" },
    tableOf("Lashings that are not the standard pattern", ["Bay", "Row", "Standard", "Instead"], lashings),
  ];
}

export function changesContent(ship: Ship, condition: Condition, verdict: Outcome["verdict"]): unknown {
  return [changesTables(ship, condition), verdict];
}

export function changesJob(
  ship: Ship,
  condition: Condition,
  { line, verdict, requests }: Pick<Outcome, "line" | "verdict"> & { requests?: OpenRequests },
): PrintJob {
  const outcome = { verdict, line: lineWithRequests(line, requests) };
  return {
    ...changeListJob(condition, outcome, changesTables(ship, condition)),
    sheets: { changes: checksumOf(changesContent(ship, condition, verdict)) },
  };
}
