import { twoDigits } from "../../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import type { Progress } from "../../../../lashing-core/condition/trial.ts";
import type { Bay } from "../../../../lashing-core/model/ship.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { changesTables } from "../changes-job.ts";
import type { ReportOptions } from "../print-job.ts";
import { PAPER_NAMES, type PaperKind, paperOf, sheetKey } from "../sheet-names.ts";
import { writeBayPage } from "./bay-page.ts";
import { writeBay } from "./full.ts";
import { writeLashingPlan } from "./lashing-plan.ts";
import { writeBridgeCard } from "./limits.ts";
import { writePortWork } from "./port-work.ts";
import { writeSignatures, writeSummary } from "./summary.ts";

/** Each paper starts a page, so that it can be handed on by itself. */
export function writeDeparturePapers(
  document: ReportDocument,
  result: ConditionResult,
  { previous, seaState, only }: ReportOptions,
  progress?: Progress,
): void {
  const { ship, condition } = result;
  const part = (paper: PaperKind, write: () => void): void => {
    if (only && !only.some((key) => paperOf(key).paper === paper)) return;
    // The limits need an upright page to fit on one.
    document.newPart(PAPER_NAMES[paper], paper === "bridge" ? "portrait" : "landscape");
    write();
  };
  const baysOf = (paper: PaperKind): Bay[] => ship.bays.filter(({ number }) => only?.includes(sheetKey(paper, number)));
  part("summary", () => {
    writeSummary(document, result);
    writeSignatures(document);
  });
  part("bridge", () => writeBridgeCard(document, result, seaState, progress));
  part("changes", () => {
    for (const table of changesTables(ship, condition)) document.table(table);
  });
  if (previous) part("work", () => writePortWork(document, result, previous));
  part("lashing", () => writeLashingPlan(document, result, only ? baysOf("lashing") : ship.bays));
  if (!only) return;
  for (const [paper, writeSheet] of [
    ["bays", writeBayPage],
    ["full", writeBay],
  ] as const)
    part(paper, () => {
      const bays = baysOf(paper);
      const empty = bays.filter(({ index }) => result.bays[index].stacks.length === 0);
      for (const { number } of empty) document.paragraph(`Bay ${twoDigits(number)} is now empty.`);
      for (const bay of bays) writeSheet(document, result, bay, {});
    });
}
