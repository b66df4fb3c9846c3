import { verdictOf } from "../../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS, type Check, type CheckKind } from "../../../../lashing-core/case/check.ts";
import { type End, LEVELS, type Level, stackName, twoDigits } from "../../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import { describeCheck } from "../../../../lashing-core/condition/describe-check.ts";
import { markStack } from "../../../../lashing-core/condition/marked-stack.ts";
import { type StackDetail, stackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../../lashing-core/condition/stack-result.ts";
import { isError } from "../../../../lashing-core/messages/finding.ts";
import { capitalised } from "../../../../lashing-core/messages/wording.ts";
import type { Bay } from "../../../../lashing-core/model/ship.ts";
import { weightOf } from "../../../../lashing-core/stack/assess.ts";
import { bayScene, endName } from "../../drawing/bay-scene.ts";
import { BOX_LEGEND } from "../../drawing/box-shapes.ts";
import { gradeLabel } from "../../drawing/grade-label.ts";
import type { Scene } from "../../drawing/shapes.ts";
import { drawScene } from "../../pdf/draw-scene.ts";
import { type Grid, type GridColumn, type GridLine, printGrid } from "../../pdf/grid.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { flagOf } from "../../tables/result-tables.ts";
import { fixed } from "../../tables/table.ts";
import type { StackFilter } from "../print-job.ts";

export type Detailed = readonly [StackResult, StackDetail | null];

/** A check of a kind that is not named here counts under "Other". */
const FORCE_KINDS: [heading: string, kinds: CheckKind[]][] = [
  ["Weight", ["stack-mass", "column-mass", "mixed-mass", "guided-column", "container-mass", "line-load-tiers"]],
  ["Racking, transverse", ["racking"]],
  ["Racking, longitudinal", ["lengthwise-racking"]],
  ["Post compression", ["post", "bottom-casting"]],
  ["Corner lifting", ["lifting"]],
  ["Corner, transverse", ["top-corner", "bottom-corner"]],
  ["Lashing force on casting", ["casting-across", "casting-vertical", "casting-resultant"]],
  ["Twistlock tension", ["lock-tension"]],
  ["Twistlock shear", ["lock-shear", "lock-lengthwise"]],
  ["Lashing tension", ["lashing-tension"]],
  ["Links", ["link-tension", "link-compression"]],
  ["Foundation", ["foundation-compression", "foundation-tension", "line-load"]],
  ["Hatch cover, platform", ["hatch-cover-load", "platform-load"]],
];

function headingOf({ kind }: Check): string {
  return FORCE_KINDS.find(([, kinds]) => kinds.includes(kind))?.[0] ?? "Other";
}

function worstByHeading(detail: StackDetail | null): Map<string, number> {
  const worst = new Map<string, number>();
  for (const check of detail?.checks ?? []) {
    if (CHECK_KINDS[check.kind].fit && check.utilisation < 1) continue;
    worst.set(headingOf(check), Math.max(worst.get(headingOf(check)) ?? 0, weightOf(check.kind, check.utilisation)));
  }
  return worst;
}

export function detailedStacks(result: ConditionResult, bay: Bay): Detailed[] {
  return result.bays[bay.index].stacks.map((stack) => [stack, stackDetail(stack, result.sea)]);
}

/** A stack that is exceeded or not checked is never left out for its percentage. */
export function isListed(
  { level, verdict, utilisation }: StackResult,
  { deckOnly, abovePercent }: StackFilter,
): boolean {
  return (
    (!deckOnly || level === "deck") && (verdict !== "within-limits" || 100 * (utilisation ?? 0) > (abovePercent ?? -1))
  );
}

/** A line for each stack, with its weight and each kind of force that the level has. */
export function stacksGrid(bay: Bay, level: Level, stacks: readonly Detailed[]): Grid {
  const worst = stacks.map(([, detail]) => worstByHeading(detail));
  const headings = [...FORCE_KINDS.map(([heading]) => heading), "Other"].filter((heading) =>
    worst.some((each) => each.has(heading)),
  );
  const columns: GridColumn[] = [
    { heading: "Bay and row", width: 10, left: true },
    { heading: "Containers", width: 5.5, group: "" },
    { heading: "Weight t", width: 9, group: "" },
    ...[...headings, "WORST"].map((heading) => ({ heading, width: 7.5, group: "% of limit" })),
  ];
  const blocks = stacks.map(([stack], index): GridLine[] => {
    const cell = (utilisation: number | undefined): string =>
      utilisation === undefined ? "" : gradeLabel({ verdict: verdictOf(utilisation), utilisation });
    const figures = headings.map((heading) => cell(worst[index].get(heading)));
    return [
      {
        cells: [
          `${twoDigits(stack.bay)} ${twoDigits(stack.row)}`,
          `${stack.containerCount}`,
          fixed(stack.massT, 1),
          ...figures,
          gradeLabel(stack),
        ],
        flag: flagOf(stack.verdict),
      },
    ];
  });
  return { title: `Bay ${twoDigits(bay.number)}, ${level}`, columns, blocks, upright: true };
}

export function baySceneOf(
  { ship }: ConditionResult,
  bay: Bay,
  stacks: readonly Detailed[],
  end: End,
  { deckOnly }: StackFilter,
): Scene {
  const marked = stacks.map(([stack, detail]) => markStack(stack, detail));
  const levels = LEVELS.filter(
    (level) => marked.some((stack) => stack.level === level) && (!deckOnly || level === "deck"),
  );
  return bayScene(ship, bay, marked, { end, levels, freeCells: false });
}

function troubleLines(stacks: readonly Detailed[]): string[] {
  return stacks.flatMap(([stack]) => {
    const why =
      stack.verdict === "exceeded" && stack.governing
        ? describeCheck(stack, stack.governing)
        : stack.findings.find(isError)?.text;
    return stack.verdict === "within-limits" ? [] : [`${capitalised(stackName(stack))}: ${why ?? "not checked"}`];
  });
}

const DRAWING_SHARE = 0.47;
const TROUBLES_SHOWN = 4;
/** More lines than this run on to another page, unless the hold's go side by side. */
const LINES_ON_A_PAGE = 30;

export function writeBayPage(document: ReportDocument, result: ConditionResult, bay: Bay, filter: StackFilter): void {
  const all = detailedStacks(result, bay);
  const listed = all.filter(([stack]) => isListed(stack, filter));
  if (listed.length === 0) return;
  document.newPage();
  document.bookmark(`Bay ${twoDigits(bay.number)}`);
  const rank = ({ verdict, utilisation }: StackResult): number =>
    verdict === "within-limits" ? (utilisation ?? 0) : 1 + (utilisation ?? 0);
  const [worst] = listed.reduce((most, each) => (rank(each[0]) > rank(most[0]) ? each : most));
  const end = worst.half ?? worst.governing?.end ?? "fore";
  const area = { ...document.free, width: DRAWING_SHARE * document.free.width - 4 };
  const troubles = troubleLines(listed);
  const notes = [
    ...troubles.slice(0, TROUBLES_SHOWN),
    ...(troubles.length > TROUBLES_SHOWN
      ? [`And ${troubles.length - TROUBLES_SHOWN} more; the summary lists all.`]
      : []),
    `${BOX_LEGEND} A thick side is in wind. The end with the worst stack is drawn.`,
  ];
  const headMm = document.label(endName(bay, end), area, { bold: true, sizePt: 13 });
  const notesMm = document.label(notes, area, { sizePt: 7, measure: true });
  const sceneMm = drawScene(document.pdf, baySceneOf(result, bay, all, end, filter), {
    ...area,
    y: area.y + headMm,
    height: area.height - headMm - notesMm - 1,
  });
  document.label(notes, { ...area, y: area.y + headMm + sceneMm + 1 }, { sizePt: 7 });
  for (const level of LEVELS) {
    const grid = stacksGrid(
      bay,
      level,
      listed.filter(([stack]) => stack.level === level),
    );
    const halved = level === "hold" && listed.length > LINES_ON_A_PAGE && grid.columns.length <= 9;
    printGrid(document, { ...grid, share: [DRAWING_SHARE, 1], strips: halved ? 2 : 1 });
  }
}
