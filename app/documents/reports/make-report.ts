import { twoDigits } from "../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../../../lashing-core/condition/summary.ts";
import type { Progress } from "../../../lashing-core/condition/trial.ts";
import type { Bay, Ship } from "../../../lashing-core/model/ship.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { inputsFingerprint } from "../fingerprint.ts";
import { toneOf } from "../pdf/page.ts";
import type { ReportDocument } from "../pdf/report-document.ts";
import { isListed, writeBayPage } from "./kinds/bay-page.ts";
import { writeDeparturePapers } from "./kinds/departure.ts";
import { writeBay, writeGear } from "./kinds/full.ts";
import { writeLashingPlan } from "./kinds/lashing-plan.ts";
import { writeBridgeCard, writeLimits } from "./kinds/limits.ts";
import { writePortWork } from "./kinds/port-work.ts";
import { writeSecuringPlan } from "./kinds/securing-plan.ts";
import { writeErrors, writeResult, writeSignatures, writeSummary } from "./kinds/summary.ts";
import { writeWorking } from "./kinds/working.ts";
import type { PdfReport, Printing, ReportOptions } from "./print-job.ts";
import { BY_BAY, BY_STACK, REPORT_KINDS, type ReportKind } from "./report-kinds.ts";
import { sheetsLine } from "./sheet-names.ts";
import { sheetsNow, sheetsOfReport } from "./sheets.ts";
import { startReport } from "./start-report.ts";

const NO_VERDICT = "NO RESULT: wrong or missing input";

const PORTRAIT: readonly ReportKind[] = ["summary", "bridge", "work"];

interface Writing {
  document: ReportDocument;
  result: ConditionResult;
  options: ReportOptions;
  bays: Bay[];
  progress?: Progress;
}

function eachBay({ bays, progress }: Writing, write: (bay: Bay) => void): void {
  bays.forEach((bay, done) => {
    progress?.(done, bays.length + 1);
    write(bay);
  });
}

const WRITERS: Record<ReportKind, (writing: Writing) => void> = {
  summary({ document, result, progress }) {
    writeSummary(document, result);
    writeLimits(document, result, progress);
    writeSignatures(document);
  },
  bays(writing) {
    const { document, result, options, bays } = writing;
    if (!bays.some(({ index }) => result.bays[index].stacks.some((stack) => isListed(stack, options))))
      document.paragraph("No stack is among those chosen.");
    eachBay(writing, (bay) => writeBayPage(document, result, bay, options));
  },
  full(writing) {
    const { document, result, options } = writing;
    writeResult(document, result);
    document.leaveRoomForContents();
    document.bookmark("Summary");
    writeSummary(document, result, true);
    writeLimits(document, result);
    writeGear(document, result);
    eachBay(writing, (bay) => writeBay(document, result, bay, options));
    writeSignatures(document);
    document.bookmark("Signatures");
  },
  lashing: ({ document, result, bays, progress }) => writeLashingPlan(document, result, bays, progress),
  bridge: ({ document, result, options, progress }) => writeBridgeCard(document, result, options.seaState, progress),
  work({ document, result, options: { previous } }) {
    if (!previous) throw new InputError("a work list needs the departure before this one");
    writePortWork(document, result, previous);
  },
  departure: ({ document, result, options, progress }) => writeDeparturePapers(document, result, options, progress),
  securing: ({ document, result, bays }) => writeSecuringPlan(document, result.ship, bays),
  working: ({ document, result, options }) => writeWorking(document, result, options.working ?? { stack: "" }),
};

/** What a report leaves out stands on each of its pages. */
function selectionOf(
  { kind, deckOnly, abovePercent, only }: ReportOptions,
  chosen: readonly Bay[],
  ship: Ship,
): string {
  const parts = [
    only && `only for ${sheetsLine(only)}`,
    BY_BAY.includes(kind) &&
      chosen.length < ship.bays.length &&
      `bay ${chosen.map(({ number }) => twoDigits(number)).join(", ")} only`,
    BY_STACK.includes(kind) && deckOnly && "deck only",
    BY_STACK.includes(kind) && abovePercent !== undefined && `stacks above ${abovePercent} % only`,
  ];
  return parts.map((part) => (part ? `, ${part}` : "")).join("");
}

/** Any report about a loading condition. The verdict on its pages is always that of the whole ship. */
export function conditionReport(
  printing: Printing,
  result: ConditionResult,
  options: ReportOptions,
  progress?: Progress,
): PdfReport {
  const { kind, refusals = [] } = options;
  const { ship, condition } = result;
  const name = options.only ? "Replacement sheets" : REPORT_KINDS[kind].name;
  const bays = ship.bays.filter(({ index }) => !options.bays || options.bays.includes(index));
  if (kind === "securing") {
    // It is about the ship alone, so it has no result and needs no input.
    const document = startReport(printing, "landscape", {
      kind: `${name}${selectionOf(options, bays, ship)}`,
      title: ship.identity.name,
    });
    WRITERS.securing({ document, result, options, bays });
    return { ...document.finish(), name, title: `Revision ${ship.revision}` };
  }
  const errors = [...refusals, ...result.inputErrors];
  const refused = errors.length > 0;
  const verdict = refused ? NO_VERDICT : verdictLine(result);
  const fingerprint = inputsFingerprint(printing.packDigest, condition);
  const document = startReport(
    printing,
    refused || PORTRAIT.includes(kind) ? "portrait" : "landscape",
    {
      kind: refused ? name : `${name}${selectionOf(options, bays, ship)}`,
      title: condition.title,
      inputs: `Inputs ${fingerprint}`,
      verdict: { text: verdict, tone: refused ? "trouble" : toneOf(result.verdict) },
    },
    condition.seaArea,
  );
  if (refused) writeErrors(document, result, errors);
  else WRITERS[kind]({ document, result, options, bays, progress });
  const sheets = refused ? {} : sheetsNow(result, sheetsOfReport(options, bays));
  return { ...document.finish(), name, title: condition.title, verdict, fingerprint, sheets };
}
