import { formatUtilisation, VERDICT_WORDS, verdictOf } from "../../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS, type Check, type CheckKind } from "../../../../lashing-core/case/check.ts";
import { type Level, positionName, stackName } from "../../../../lashing-core/case/position.ts";
import { isGuided } from "../../../../lashing-core/case/stack-case.ts";
import { describeCheck } from "../../../../lashing-core/condition/describe-check.ts";
import { legValues } from "../../../../lashing-core/condition/leg.ts";
import type { StackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../../lashing-core/condition/stack-result.ts";
import { formatAmount, legPoint } from "../../../../lashing-core/messages/check-sentence.ts";
import { ruleSetOf } from "../../../../lashing-core/rules/rule-sets.ts";
import { weightOf } from "../../../../lashing-core/stack/assess.ts";
import type { Box } from "../../../../lashing-core/stowage/stowed.ts";
import { gradeLabel } from "../../drawing/grade-label.ts";
import type { Grid, GridColumn, GridLine } from "../../pdf/grid.ts";
import { flagOf } from "../../tables/result-tables.ts";
import { centreOfGravity, plateTexts } from "../../tables/stack-tables.ts";
import { fixed } from "../../tables/table.ts";
import type { Detailed } from "./bay-page.ts";
import { type Column, type Entry, FORCE_COLUMNS, whole } from "./force-columns.ts";

const NAME_COLUMNS: GridColumn[] = [
  { heading: "Position", width: 12.5, left: true },
  { heading: "Number", width: 19.5, left: true },
  { heading: "Type", width: 8, left: true },
  { heading: "Weight t", width: 7 },
];

/** Whose columns a stack has: the deck's outside cell guides, and the hold's in them. */
export function listedAs({ input, level }: StackResult): Level {
  return input ? (isGuided(input) ? "hold" : "deck") : level;
}

function boxCells({ container, massT }: Box): string[] {
  return [positionName(container), container.number, container.sizeType, massT > 0 ? fixed(massT, 1) : "?"];
}

function containerLine(stack: StackResult, entry: Entry): GridLine {
  const utilisation = Math.max(0, ...entry.checks.map(({ kind, utilisation: own }) => weightOf(kind, own)));
  const cell = ({ value, checked }: Column): string =>
    `${value(entry)}${checked && entry.checks.some((check) => check.utilisation >= 1 && checked(check)) ? "!" : ""}`;
  return {
    cells: [
      ...boxCells(stack.boxes[entry.index]),
      ...FORCE_COLUMNS[listedAs(stack)].map(cell),
      gradeLabel({ verdict: verdictOf(utilisation), utilisation }),
    ],
    flag: utilisation >= 1 ? "exceeded" : undefined,
  };
}

function limitsLine(stack: StackResult, { checks }: StackDetail): GridLine {
  const cell = ({ checked, ownLimit, sign }: Column): string => {
    const limits = checked && !ownLimit ? checks.filter(checked).map(({ limit }) => limit) : [];
    return limits.length > 0 ? whole((sign ?? 1) * Math.min(...limits)) : "";
  };
  return { cells: ["Limit", "", "", "", ...FORCE_COLUMNS[listedAs(stack)].map(cell)] };
}

function ratio(check: Check): string {
  return `${formatAmount(check, check.value)}/${formatAmount(check, check.limit)}${check.utilisation >= 1 ? "!" : ""}`;
}

const WITHOUT_COLUMN: Record<"deck" | "cell-guides", CheckKind[]> = {
  deck: ["foundation-compression", "foundation-tension", "bottom-casting", "lock-lengthwise", "lashed-forty-five"],
  "cell-guides": ["foundation-compression", "bottom-corner", "bottom-casting", "racking", "guided-doors"],
};

const OF_SOME_SHIPS: CheckKind[] = ["line-load", "line-load-tiers", "platform-load"];

/** The checks that belong to no container or rod, and the worst of each kind that has no column. */
function stackChecks({ checks, input }: StackDetail): string[] {
  const own = checks.filter(({ container, lashing, link }) => (container ?? lashing ?? link) === undefined);
  const foundation = [...WITHOUT_COLUMN[isGuided(input) ? "cell-guides" : "deck"], ...OF_SOME_SHIPS].flatMap((kind) =>
    checks
      .filter((check) => check.kind === kind)
      .sort((a, b) => b.utilisation - a.utilisation)
      .slice(0, 1),
  );
  return [...own, ...foundation].map(
    (check) =>
      `${CHECK_KINDS[check.kind].name}${check.column ? ` ${check.column}` : ""} ${ratio(check)} ${CHECK_KINDS[check.kind].unit}`,
  );
}

function accelerationPieces({ forces: { rule, loadCases } }: StackDetail): string[] {
  if (ruleSetOf(rule).method.byContainer)
    return loadCases.map(({ name, aX, aY, aZ }) => `${name} ${[aX, aY, aZ].map((value) => fixed(value, 2)).join("/")}`);
  return loadCases
    .filter((_, index) => index % 2 === 0)
    .map(
      ({ name, aX, aY, aZ }) =>
        `${name.replace("-max", "")} ${aX === 0 ? `aY ${fixed(aY, 2)}` : `aX ${fixed(aX, 2)}`} aZ ${fixed(aZ, 2)}`,
    );
}

function stackBlock(stack: StackResult, detail: StackDetail | null): GridLine[] {
  const lines = (pieces: string[], style: Pick<GridLine, "bold" | "flag"> = {}): GridLine[] =>
    pieces.length > 0 ? [{ text: pieces.join(" · "), ...style }] : [];
  const name = `${stackName(stack).toUpperCase()}: ${VERDICT_WORDS[stack.verdict]}`;
  const style = { bold: true, flag: flagOf(stack.verdict) };
  if (!detail || !stack.governing) {
    const reasons = stack.findings
      .filter(({ severity }) => severity === "error")
      .flatMap(({ text }) => lines([text], style));
    return [...lines([name], style), ...reasons, ...stack.boxes.map((box) => ({ cells: boxCells(box) })).reverse()];
  }
  const accelerations = accelerationPieces(detail);
  const entries = stack.boxes.map((_, index) => ({
    index,
    detail,
    checks: detail.checks.filter(({ container }) => container === index),
  }));
  const plates = stack.boxes.flatMap((box) => {
    const [stacking, racking] = plateTexts(box);
    return box.csc
      ? `CSC plate of ${positionName(box.container)}, in kg: stacking ${stacking}, racking ${racking}`
      : [];
  });
  return [
    ...lines(
      [
        `${name} ${formatUtilisation(stack.utilisation)}`,
        `${fixed(stack.massT, 1)} t at ${centreOfGravity(detail)}`,
        ...(listedAs(stack) === "deck" || stack.verdict === "exceeded"
          ? [describeCheck(stack, stack.governing)]
          : stack.sea
            ? [legPoint(legValues(stack.sea))]
            : []),
      ],
      style,
    ),
    ...lines([...stackChecks(detail), ...accelerations]),
    ...entries.map((entry) => containerLine(stack, entry)).reverse(),
    ...(listedAs(stack) === "deck" ? [limitsLine(stack, detail)] : []),
    ...lines(plates),
  ];
}

export function forcesGrid(title: string, level: Level, stacks: readonly Detailed[]): Grid {
  return {
    title,
    columns: [...NAME_COLUMNS, ...FORCE_COLUMNS[level], { heading: "Worst, % of limit", width: 7.5 }],
    blocks: stacks.map(([stack, detail]) => stackBlock(stack, detail)),
    upright: true,
    strips: level === "deck" ? 1 : 2,
  };
}
