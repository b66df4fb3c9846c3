import { ruleSetOf } from "../../../lashing-core/rules/rule-sets.ts";
import { fingerprintOf } from "../../../ship-data/files/digest.ts";
import { softwareFor } from "../../product.ts";
import { ReportDocument } from "../pdf/report-document.ts";
import type { Stamps } from "../pdf/stamps.ts";
import { timeStamp } from "../pdf/time-stamp.ts";
import { routeLine } from "../tables/ship-tables.ts";
import type { Printing } from "./print-job.ts";

export function startReport(
  { ship, packDigest, paper, at, sailed }: Printing,
  orientation: "portrait" | "landscape",
  own: Pick<Stamps, "kind" | "title" | "inputs" | "verdict">,
  seaArea?: string,
): ReportDocument {
  const { name, imo, callSign } = ship.identity;
  return new ReportDocument(paper, orientation, {
    ship: [
      name,
      `IMO ${imo}`,
      callSign,
      `ship data revision ${ship.revision} (${fingerprintOf(packDigest, 8)})`,
      ruleSetOf(ship.rule?.id).name,
    ]
      .filter(Boolean)
      .join(" · "),
    software: `${softwareFor(ship)}, no class approval`,
    printedAt: timeStamp(at),
    standing: ship.standing,
    route: routeLine(ship, seaArea),
    sailed: own.inputs && sailed,
    ...own,
  });
}
