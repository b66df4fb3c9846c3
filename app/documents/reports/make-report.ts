import type { Progress } from "../../../lashing-core/advice/trial.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../../../lashing-core/condition/summary.ts";
import { twoDigits } from "../../../lashing-core/model/position.ts";
import type { Bay } from "../../../lashing-core/model/ship.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { inputsFingerprint } from "../fingerprint.ts";
import { toneOf } from "../pdf/page.ts";
import { writeDeparturePapers } from "./kinds/departure.ts";
import { writeBay, writeGear } from "./kinds/full.ts";
import { writeLashingPage } from "./kinds/lashing-plan.ts";
import { writeBridgeCard, writeLimits } from "./kinds/limits.ts";
import { writePortWork } from "./kinds/port-work.ts";
import { writeErrors, writeSummary } from "./kinds/summary.ts";
import { writeWorking } from "./kinds/working.ts";
import type { PdfReport, Printing, ReportOptions } from "./print-job.ts";
import { REPORT_KINDS } from "./report-kinds.ts";
import { startReport } from "./start-report.ts";

const NO_VERDICT = "NO VERDICT: wrong or missing input";

/** Any report about a loading condition. The verdict on its pages is always that of the whole ship. */
export function conditionReport(
  printing: Printing,
  result: ConditionResult,
  options: ReportOptions,
  progress?: Progress,
): PdfReport {
  const { kind, bays, refusals = [], working, previous, seaState } = options;
  const { ship, condition } = result;
  const errors = [...refusals, ...result.inputErrors];
  const verdict = errors.length > 0 ? NO_VERDICT : verdictLine(result);
  const fingerprint = inputsFingerprint(printing.packDigest, condition);
  const byBay = errors.length === 0 && (kind === "full" || kind === "lashing");
  const chosen = ship.bays.filter(({ index }) => !bays || bays.includes(index));
  const selection =
    byBay && chosen.length < ship.bays.length
      ? `, bay ${chosen.map(({ number }) => twoDigits(number)).join(", ")} only`
      : "";
  const document = startReport(
    printing,
    byBay || (errors.length === 0 && (kind === "working" || kind === "departure")) ? "landscape" : "portrait",
    {
      kind: `${REPORT_KINDS[kind].name}${selection}`,
      title: condition.title,
      inputs: `Inputs ${fingerprint}`,
      verdict: { text: verdict, tone: errors.length > 0 ? "trouble" : toneOf(result.verdict) },
    },
  );
  const eachBay = (write: (bay: Bay) => void): void =>
    chosen.forEach((bay, done) => {
      progress?.(done, chosen.length + 1);
      write(bay);
    });

  if (errors.length > 0) writeErrors(document, result, errors);
  else if (kind === "working") writeWorking(document, result, working ?? { stack: "" });
  else if (kind === "bridge") writeBridgeCard(document, result, seaState, progress);
  else if (kind === "departure") writeDeparturePapers(document, result, options, progress);
  else if (kind === "work") {
    if (!previous) throw new InputError("a work list needs the departure before this one");
    writePortWork(document, result, previous);
  } else if (kind === "lashing") {
    if (chosen.every(({ index }) => result.bays[index].stacks.every(({ level }) => level === "hold")))
      document.paragraph("These bays have no container on deck.");
    eachBay((bay) => writeLashingPage(document, result, bay));
  } else {
    writeSummary(document, result);
    writeLimits(document, result, kind === "summary" ? progress : undefined);
    if (kind === "full") {
      writeGear(document, result);
      eachBay((bay) => writeBay(document, result, bay));
    }
  }
  return { ...document.finish(), name: REPORT_KINDS[kind].name, title: condition.title, verdict, fingerprint };
}
