import { verdictOf } from "../../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS, type Check, type CheckKind } from "../../../../lashing-core/case/check.ts";
import { type End, LEVELS, type Level, stackName, twoDigits } from "../../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import { describeCheck } from "../../../../lashing-core/condition/describe-check.ts";
import { type MarkedStack, markStack } from "../../../../lashing-core/condition/marked-stack.ts";
import { type StackDetail, stackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../../lashing-core/condition/stack-result.ts";
import { isError } from "../../../../lashing-core/messages/finding.ts";
import { capitalised } from "../../../../lashing-core/messages/wording.ts";
import type { Bay } from "../../../../lashing-core/model/ship.ts";
import { weightOf } from "../../../../lashing-core/stack/assess.ts";
import { bayScene, endName } from "../../drawing/bay-scene.ts";
import { BOX_LEGEND } from "../../drawing/box-shapes.ts";
import { gradeLabel } from "../../drawing/grade-label.ts";
import type { Rectangle, Scene } from "../../drawing/shapes.ts";
import { drawScene } from "../../pdf/draw-scene.ts";
import { GRID_LINE_MM, type Grid, type GridColumn, type GridLine, printGrid } from "../../pdf/grid.ts";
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

function levelsDrawn(stacks: readonly Detailed[], { deckOnly }: StackFilter): Level[] {
  return LEVELS.filter((level) => stacks.some(([stack]) => stack.level === level) && (!deckOnly || level === "deck"));
}

export function baySceneOf(
  { ship }: ConditionResult,
  bay: Bay,
  stacks: readonly Detailed[],
  end: End,
  filter: StackFilter,
): Scene {
  const marked = stacks.map(([stack, detail]) => markStack(stack, detail));
  return bayScene(ship, bay, marked, { end, levels: levelsDrawn(stacks, filter), freeCells: false });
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
/** Text of this size prints at 7 pt. */
const LEAST_TEXT_MM = 2.82;
/** A container has room for three lines of text that is 1 m high. */
const LEAST_MM_PER_M = LEAST_TEXT_MM;
const TITLE_MM = 6;
const GRID_HEAD_MM = 30;

function notesOn(listed: readonly Detailed[]): string[] {
  const troubles = troubleLines(listed);
  return [
    ...troubles.slice(0, TROUBLES_SHOWN),
    ...(troubles.length > TROUBLES_SHOWN
      ? [`And ${troubles.length - TROUBLES_SHOWN} more; the summary lists all.`]
      : []),
    `${BOX_LEGEND} A thick side is in wind. The end with the worst stack is drawn.`,
  ];
}

function worstEnd(listed: readonly Detailed[]): End {
  const rank = ({ verdict, utilisation }: StackResult): number =>
    verdict === "within-limits" ? (utilisation ?? 0) : 1 + (utilisation ?? 0);
  const [worst] = listed.reduce((most, each) => (rank(each[0]) > rank(most[0]) ? each : most));
  return worst.half ?? worst.governing?.end ?? "fore";
}

/** A bay's drawing, between its title and its notes. */
interface Figure {
  title: string;
  notes: string[];
  scene: (leastTextM?: number) => Scene;
  bounds: Rectangle;
}

function figureOf(
  { ship }: ConditionResult,
  bay: Bay,
  marked: readonly MarkedStack[],
  listed: readonly Detailed[],
  levels: readonly Level[],
): Figure {
  const end = worstEnd(listed);
  const scene = (leastTextM?: number): Scene =>
    bayScene(ship, bay, marked, { end, levels, freeCells: false, leastTextM });
  return {
    title: `${endName(bay, end)}${levels.length === 1 ? `, ${levels[0]}` : ""}`,
    notes: notesOn(listed),
    scene,
    bounds: scene().bounds,
  };
}

function mmPerM(document: ReportDocument, { notes, bounds }: Figure, area: Rectangle): number {
  const notesMm = document.label(notes, area, { sizePt: 7, measure: true });
  return Math.min(area.width / bounds.width, (area.height - TITLE_MM - notesMm - 1) / bounds.height);
}

/** Gives the height that it took. */
function drawFigure(document: ReportDocument, figure: Figure, area: Rectangle): number {
  const scale = mmPerM(document, figure, area);
  const notesAtMm = TITLE_MM + scale * figure.bounds.height + 1;
  document.label(figure.title, area, { bold: true, sizePt: 13 });
  drawScene(document.pdf, figure.scene(LEAST_TEXT_MM / scale), {
    ...area,
    y: area.y + TITLE_MM,
    height: scale * figure.bounds.height,
  });
  return notesAtMm + document.label(figure.notes, { ...area, y: area.y + notesAtMm }, { sizePt: 7 });
}

/** The drawing shares a page with the tables if it stays legible. Otherwise it has its own, or one for each level. */
export function writeBayPage(document: ReportDocument, result: ConditionResult, bay: Bay, filter: StackFilter): void {
  const all = detailedStacks(result, bay);
  const listed = all.filter(([stack]) => isListed(stack, filter));
  if (listed.length === 0) return;
  document.newPage();
  document.bookmark(`Bay ${twoDigits(bay.number)}`);
  const listedIn = (level: Level): Detailed[] => listed.filter(([stack]) => stack.level === level);
  const levels = LEVELS.filter((level) => listedIn(level).length > 0);
  const marked = all.map(([stack, detail]) => markStack(stack, detail));
  const whole = figureOf(result, bay, marked, listed, levelsDrawn(all, filter));
  const page = document.free;
  const beside = { ...page, width: DRAWING_SHARE * page.width - 4 };
  const above = { ...page, height: page.height - GRID_HEAD_MM * levels.length - GRID_LINE_MM * listed.length - 4 };
  const scaleIn = (area: Rectangle): number => mmPerM(document, whole, area);
  const area = [scaleIn(above) > scaleIn(beside) ? above : beside, page].find(
    (each) => scaleIn(each) >= LEAST_MM_PER_M,
  );
  if (area === beside) drawFigure(document, whole, area);
  else if (area) document.yMm += drawFigure(document, whole, area) + 2;
  else
    for (const level of levels) {
      document.newPage();
      document.yMm += drawFigure(document, figureOf(result, bay, marked, listedIn(level), [level]), page) + 2;
    }
  for (const level of levels) {
    const grid = stacksGrid(bay, level, listedIn(level));
    const halved = level === "hold" && listed.length > LINES_ON_A_PAGE && grid.columns.length <= 9;
    printGrid(document, { ...grid, share: [area === beside ? DRAWING_SHARE : 0, 1], strips: halved ? 2 : 1 });
  }
}
