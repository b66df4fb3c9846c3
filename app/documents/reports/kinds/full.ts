import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import { markStack } from "../../../../lashing-core/condition/marked-stack.ts";
import { stackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import { LEVELS, twoDigits } from "../../../../lashing-core/model/position.ts";
import type { Bay } from "../../../../lashing-core/model/ship.ts";
import { ENDS } from "../../../../lashing-core/stack/stack-case.ts";
import { bayScene, endName } from "../../drawing/bay-scene.ts";
import { BOX_LEGEND } from "../../drawing/box-shapes.ts";
import { printListing } from "../../pdf/listing.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { containerLimitsTable, fittingsTable, gearTable, patternsTable } from "../../tables/ship-tables.ts";
import { tableOf } from "../../tables/table.ts";
import { listingLegend } from "./force-columns.ts";
import { forceListing } from "./force-listing.ts";

export function writeGear(document: ReportDocument, { ship, fittings }: ConditionResult): void {
  document.newPage();
  document.tablesBeside(gearTable(ship), fittingsTable(fittings), 0.62);
  document.tablesBeside(patternsTable(ship), containerLimitsTable(ship), 0.62);
  document.table(tableOf("How to read the forces", ["", ""], listingLegend(ship)));
}

export function writeBay(document: ReportDocument, result: ConditionResult, bay: Bay, lead: string = ""): void {
  const detailed = result.bays[bay.index].stacks.map((stack) => [stack, stackDetail(stack, result.sea)] as const);
  if (detailed.length === 0) return;
  const marked = detailed.map(([stack, detail]) => markStack(stack, detail));
  const levels = LEVELS.filter((level) => marked.some((stack) => stack.level === level));
  document.newPage();
  document.heading(`${lead}Bay ${twoDigits(bay.number)}, ${bay.xM} m forward of the aft end of the rule length`);
  document.scenes(
    ENDS.map(
      (end) => [endName(bay, end), bayScene(result.ship, bay, marked, { end, levels, freeCells: false })] as const,
    ),
    document.free.height - 6,
  );
  document.paragraph(`${BOX_LEGEND} A thick side is in wind.`, { sizePt: 7 });
  for (const level of levels)
    printListing(
      document,
      forceListing(
        level,
        detailed.filter(([stack]) => stack.level === level),
      ),
    );
}
