import { ENDS, LEVELS, twoDigits } from "../../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import type { Bay } from "../../../../lashing-core/model/ship.ts";
import { endName } from "../../drawing/bay-scene.ts";
import { BOX_LEGEND } from "../../drawing/box-shapes.ts";
import { printGrid } from "../../pdf/grid.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { containerLimitsTable, fittingsTable, gearTable, patternsTable } from "../../tables/ship-tables.ts";
import { tableOf } from "../../tables/table.ts";
import type { StackFilter } from "../print-job.ts";
import { baySceneOf, detailedStacks, isListed } from "./bay-page.ts";
import { listingLegend } from "./force-columns.ts";
import { forcesGrid, listedAs } from "./force-listing.ts";
import { linksGrid } from "./link-listing.ts";
import { rodsGrid } from "./rod-listing.ts";

export function writeGear(document: ReportDocument, { ship, fittings }: ConditionResult): void {
  document.newPage();
  document.bookmark("Gear, and how to read the forces");
  document.tablesBeside(gearTable(ship), fittingsTable(fittings), 0.62);
  document.tablesBeside(patternsTable(ship), containerLimitsTable(ship), 0.62);
  document.table(tableOf("How to read the forces", ["", ""], listingLegend(ship)));
}

/** `lead` names the test condition. Its bays get no bookmarks of their own. */
export function writeBay(
  document: ReportDocument,
  result: ConditionResult,
  bay: Bay,
  filter: StackFilter = {},
  lead: string = "",
): void {
  const all = detailedStacks(result, bay);
  const listed = all.filter(([stack]) => isListed(stack, filter));
  if (listed.length === 0) return;
  const name = `Bay ${twoDigits(bay.number)}`;
  document.newPage();
  if (!lead) document.bookmark(name);
  document.heading(`${lead}${name}, ${bay.xM} m forward of the aft end of the rule length`);
  document.scenes(
    ENDS.map((end) => [endName(bay, end), baySceneOf(result, bay, all, end, filter)] as const),
    document.free.height - 6,
  );
  document.paragraph(`${BOX_LEGEND} A thick side is in wind.`, { sizePt: 7 });
  for (const level of LEVELS) {
    const stacks = listed.filter(([stack]) => stack.level === level);
    for (const columns of LEVELS)
      printGrid(
        document,
        forcesGrid(
          `${name}, ${level}: forces in kN`,
          columns,
          stacks.filter(([stack]) => listedAs(stack) === columns),
        ),
      );
    printGrid(document, rodsGrid(`${name}, ${level}: rods, in kN against the limit`, stacks));
    printGrid(document, linksGrid(`${name}, ${level}: links, in kN against the SWL`, stacks));
  }
}
