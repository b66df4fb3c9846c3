import { type ConditionResult, stacksIn } from "../../../../lashing-core/condition/check-condition.ts";
import type { Condition, Shift } from "../../../../lashing-core/model/condition.ts";
import { openRequests, standsAs } from "../../../../lashing-core/model/requests.ts";
import { slotOf } from "../../../../lashing-core/model/ship.ts";
import { portWork } from "../../../../lashing-core/voyage/port-work.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { firstSheetTables, planSections } from "../../tables/lashing-plan-rows.ts";
import {
  bayWorkTable,
  lostShelterTable,
  restowsTable,
  sinceLine,
  workedBaysTable,
  workGearTable,
} from "../../tables/port-work-tables.ts";
import { openRequestsTable } from "../../tables/request-tables.ts";

/** It is read on deck at night, like the lashing plan. */
const DECK_SIZE_PT = 9;

export function writePortWork(document: ReportDocument, result: ConditionResult, previous: Condition): void {
  const work = portWork(previous, result);
  const requests = openRequests(result.condition);
  document.heading(sinceLine(previous, work), 13);
  document.paragraph(
    work.bays.length === 0
      ? "No bay is worked."
      : "Only the bays that are worked are listed. Rods that are not listed stay as they are.",
  );
  const bays = result.ship.bays.filter(({ number }) => work.bays.some(({ bay }) => bay === number));
  const { stop, damage } = firstSheetTables(result, planSections(result, bays));
  for (const table of [stop, damage, lostShelterTable(work)]) document.table(table, [0, 1], DECK_SIZE_PT);
  document.table(openRequestsTable(result.condition), [0, 1], DECK_SIZE_PT);
  if (work.bays.length > 0) document.tablesBeside(workedBaysTable(work), workGearTable(work), 0.52);
  for (const bay of work.bays)
    document.table(
      bayWorkTable(bay, ({ row, level }) => {
        const slot = slotOf(result.ship, bay.bay, row, level ? "hold" : "deck");
        return slot !== undefined && stacksIn(result, slot).some(({ verdict }) => verdict !== "within-limits");
      }),
      [0, 1],
      DECK_SIZE_PT,
    );
  const isListed = ({ before, after }: Shift): boolean =>
    requests.some(
      (request) => request.after === after && request.before && before && standsAs(request.before) === standsAs(before),
    );
  const others = restowsTable({ ...work, restowed: work.restowed.filter((restow) => !isListed(restow)) });
  document.table(others.rows.length < work.restowed.length ? { ...others, title: "Also restowed" } : others);
}
