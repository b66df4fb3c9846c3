import { type RollAdvice, rollAdvice, type SeaState } from "../../../../lashing-core/advice/rolling.ts";
import { type StowLimits, stowLimits } from "../../../../lashing-core/advice/stow-limits.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import type { Progress } from "../../../../lashing-core/condition/trial.ts";
import { gmChart } from "../../drawing/gm-chart.ts";
import { polarChart } from "../../drawing/polar-chart.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import {
  apartLine,
  gmRangeLine,
  OUTSIDE_METHOD,
  rollLimitText,
  rollLine,
  rollTable,
} from "../../tables/advice-tables.ts";
import { inputsTable } from "../../tables/result-tables.ts";
import { gmDoubtLine, ROLLING_NOTICE, rollPeriodLine, waveLine } from "../../tables/rolling-lines.ts";
import { stated } from "../../tables/table.ts";

function writeRollTable(document: ReportDocument, limits: StowLimits): void {
  const table = rollTable(limits);
  const half = Math.ceil(table.rows.length / 2);
  if (half > 0)
    document.tablesBeside(
      { ...table, rows: table.rows.slice(0, half) },
      { ...table, title: " ", rows: table.rows.slice(half) },
    );
}

function writeApart(document: ReportDocument, limits: StowLimits): void {
  const line = apartLine(limits);
  if (line) document.yMm += document.label(line, document.free, { bold: true, inverse: true }) + 1;
}

/** The part of the summary. */
export function writeLimits(document: ReportDocument, result: ConditionResult, progress?: Progress): void {
  const limits = stowLimits(result, progress);
  if (!limits) return;
  document.needs(85);
  document.bookmark("Roll and GM limits");
  document.heading("Roll and GM limits");
  writeApart(document, limits);
  document.paragraph(`${gmRangeLine(limits)} ${rollLine(limits)} ${OUTSIDE_METHOD}`);
  document.scenes([["", gmChart(limits)]], 58);
  writeRollTable(document, limits);
}

function writeRolling(document: ReportDocument, limits: StowLimits, rolling: RollAdvice): void {
  document.scenes(
    [
      ["Range of GM", gmChart(limits)],
      ["Where heavy rolling can build up", polarChart(rolling)],
    ],
    80,
  );
  document.paragraph(`${waveLine(rolling)} ${rollPeriodLine(rolling)} ${ROLLING_NOTICE}`, { sizePt: 7.5 });
  const doubt = gmDoubtLine(rolling);
  if (doubt) document.paragraph(doubt, { bold: true });
}

export function writeBridgeCard(
  document: ReportDocument,
  result: ConditionResult,
  seaState: SeaState | undefined,
  progress?: Progress,
): void {
  const limits = stowLimits(result, progress);
  if (!limits) {
    document.heading("No stack is calculated, so this stow has no known limits", 15);
    return;
  }
  writeApart(document, limits);
  const what = limits.apart.length > 0 ? "the other stacks" : "this stow";
  if (limits.roll) document.heading(`Roll that ${what} can take: ${rollLimitText(limits.roll.ship)}`, 22);
  const timed = seaState?.timedRollPeriodS ? ` calculated, ${stated(seaState.timedRollPeriodS, " s")} timed` : "";
  document.heading(`Roll period: ${stated(limits.rollPeriodS, " s")}${timed}`, 15);
  document.paragraph(rollLine(limits), { sizePt: 10 });
  document.paragraph(OUTSIDE_METHOD, { bold: true, sizePt: 11 });
  document.paragraph(gmRangeLine(limits), { sizePt: 10 });
  for (const { text } of result.findings.filter(({ code }) => code === "gm-outside-manual"))
    document.paragraph(`${text}.`, { bold: true, sizePt: 10 });
  const rolling =
    seaState &&
    result.sea &&
    rollAdvice(result.ship, result.sea, { speedKn: result.condition.speedKn ?? undefined, ...seaState });
  if (rolling) writeRolling(document, limits, rolling);
  else document.scenes([["", gmChart(limits)]], 66);
  writeRollTable(document, limits);
  document.table(inputsTable(result));
}
