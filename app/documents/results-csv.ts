import { VERDICT_WORDS } from "../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../lashing-core/case/check.ts";
import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import { checkPlaceName } from "../../lashing-core/condition/describe-check.ts";
import type { Sea } from "../../lashing-core/condition/inputs.ts";
import { legValues } from "../../lashing-core/condition/leg.ts";
import { verdictLine } from "../../lashing-core/condition/summary.ts";
import { legPoint } from "../../lashing-core/messages/check-sentence.ts";
import { standingOf } from "../../lashing-core/messages/finding.ts";
import { type CsvCell, type DecimalMark, writeCsv } from "../../ship-data/files/csv.ts";
import { clipped, roundTo } from "../../ship-data/files/text.ts";
import { softwareFor } from "../product.ts";
import { inputsFingerprint } from "./fingerprint.ts";

const STACK_HEADINGS = [
  "Bay",
  "Row",
  "Level",
  "Containers",
  "Mass t",
  "Verdict",
  "Utilisation %",
  "Governing check",
  "Where",
  "Value",
  "Limit",
  "Unit",
  "Load case",
];
const STAMP_HEADINGS = [
  "Ship",
  "Condition",
  "GM m",
  "Draught m",
  "Speed knots",
  "Sea area",
  "Whole ship",
  "Ship data",
  "Software",
  "Inputs",
];
const LEG_HEADINGS = ["Arrival GM m", "Arrival draught m", "Worst on the leg"];

/** Stamps are repeated on every row. The ship's name and the approver's have this limit already. */
const STAMP_LENGTH = 200;

/** By the headings, whichever the separator. */
export function isResultsCsv(start: string): boolean {
  return /^Bay[,;]Row[,;]Level[,;].*[,;]Whole ship[,;]Ship data[,;]Software[,;]Inputs\b/.test(start);
}

/** Away from 100, so that rounding never crosses the limit. */
export function percent(utilisation: number): number {
  return utilisation < 1
    ? Math.min(99.9, roundTo(100 * utilisation, 1))
    : Math.max(100.1, roundTo(100 * utilisation, 1));
}

/** A row for each stack, then one for each finding that is about no one stack. Every row carries the stamps. */
export function resultsCsv(result: ConditionResult, packDigest: string, mark: DecimalMark = "."): string {
  const { ship, condition, stacks, findings } = result;
  const fingerprint = `Inputs ${inputsFingerprint(packDigest, condition)}`;
  const stamps = [
    ship.identity.name,
    clipped(condition.title, STAMP_LENGTH),
    condition.gmM,
    condition.draughtM,
    condition.speedKn,
    clipped(condition.seaArea, STAMP_LENGTH),
    verdictLine(result),
    `Revision ${ship.revision}. ${ship.standing}`,
    softwareFor(ship),
    fingerprint,
  ];
  // Only with a leg, and last, so that the other columns keep their places.
  const legCells = (sea?: Sea): CsvCell[] =>
    result.leg ? [result.leg.arrival.seaway.gmM, result.leg.arrival.seaway.draughtM, legPoint(legValues(sea))] : [];
  const stackRows = stacks.map((stack): CsvCell[] => {
    const { governing: check } = stack;
    const governing = check
      ? [
          percent(check.utilisation),
          CHECK_KINDS[check.kind].name,
          checkPlaceName(stack, check),
          roundTo(check.value, 2),
          roundTo(check.limit, 2),
          CHECK_KINDS[check.kind].unit,
          check.loadCase,
        ]
      : Array<CsvCell>(7).fill(null);
    // A spreadsheet's cell holds 32,767 characters.
    const texts = stack.findings
      .map(({ text }) => text)
      .join(". ")
      .slice(0, 30_000);
    return [
      stack.bay,
      stack.row,
      stack.level,
      stack.containerCount,
      roundTo(stack.massT, 3),
      VERDICT_WORDS[stack.verdict],
      ...governing,
      texts,
      ...stamps,
      ...legCells(stack.sea),
    ];
  });
  const ofStacks = new Set(stacks.flatMap((stack) => stack.findings));
  const otherRows = findings
    .flatMap((each) => each.items ?? each)
    .filter((each) => !ofStacks.has(each))
    .map((each) => [...STACK_HEADINGS.map(() => null), `${standingOf(each)}: ${each.text}`, ...stamps, ...legCells()]);
  return writeCsv(
    [
      [...STACK_HEADINGS, "Findings", ...STAMP_HEADINGS, ...(result.leg ? LEG_HEADINGS : [])],
      ...stackRows,
      ...otherRows,
    ],
    mark,
  );
}
