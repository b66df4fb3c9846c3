import { weightOf } from "../../../../lashing-core/checks/assess.ts";
import type { CheckKind } from "../../../../lashing-core/checks/check.ts";
import { CHECK_KINDS, type Check } from "../../../../lashing-core/checks/check.ts";
import type { StackResult } from "../../../../lashing-core/condition/check-stack.ts";
import { describeCheck } from "../../../../lashing-core/condition/describe-check.ts";
import { legValues } from "../../../../lashing-core/condition/leg.ts";
import type { StackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import { formatAmount, legPoint } from "../../../../lashing-core/messages/check-sentence.ts";
import { type Level, positionName, stackName, twoDigits } from "../../../../lashing-core/model/position.ts";
import { ruleSetOf } from "../../../../lashing-core/rules/rule-sets.ts";
import type { Stack } from "../../../../lashing-core/stack/stack-case.ts";
import { FRAME_NAMES } from "../../../../lashing-core/stack/stack-case.ts";
import type { Box } from "../../../../lashing-core/stowage/place-boxes.ts";
import { formatUtilisation, percentOf, VERDICT_WORDS } from "../../../../lashing-core/verdict.ts";
import { fillLines, HALF_PAGE_CHARACTERS, type Line, type Listing, PAGE_CHARACTERS } from "../../pdf/listing.ts";
import { flagOf } from "../../tables/result-tables.ts";
import { centreOfGravity } from "../../tables/stack-tables.ts";
import { fixed } from "../../tables/table.ts";
import { type Column, cellsLine, type Entry, rulesFor, whole } from "./force-columns.ts";

function boxName({ container, massT }: Box): string {
  const cut = (text: string, length: number): string =>
    text.length > length ? `${text.slice(0, length - 1)}…` : text.padEnd(length);
  return `${positionName(container)} ${cut(container.number, 11)} ${cut(container.sizeType, 4)}${(massT > 0 ? fixed(massT, 1) : "?").padStart(5)}`;
}

function containerLine(stack: StackResult, entry: Entry): Line {
  const worst = Math.max(...entry.checks.map(({ kind, utilisation }) => weightOf(kind, utilisation)));
  const cell = ({ value, checked }: Column): string =>
    `${value(entry)}${checked && entry.checks.some((check) => check.utilisation >= 1 && checked(check)) ? "!" : " "}`;
  const use = ` ${(worst < 9.99 ? `${percentOf(worst)}` : "").padStart(3)} ${worst >= 1 ? "EX" : "ok"}`;
  return {
    text: cellsLine(boxName(stack.boxes[entry.index]), stack.level, cell, use),
    flag: worst >= 1 ? "exceeded" : undefined,
    ruled: true,
  };
}

function limitsLine(stack: StackResult, { checks }: StackDetail): Line {
  const castings = checks
    .filter(({ atTop }) => atTop !== undefined)
    .slice(0, 3)
    .map(({ limit }) => whole(limit));
  const cell = ({ checked, ownLimit, sign }: Column): string => {
    const limits = checked && !ownLimit ? checks.filter(checked).map(({ limit }) => limit) : [];
    return limits.length > 0 ? `${whole((sign ?? 1) * Math.min(...limits))} ` : "";
  };
  return {
    text: cellsLine(`  limits${castings.length > 0 ? ` [${castings.join(" ")}]` : ""}`, stack.level, cell, ""),
    ruled: true,
  };
}

function ratio(check: Check): string {
  return `${formatAmount(check, check.value)}/${formatAmount(check, check.limit)}${check.utilisation >= 1 ? "!" : ""}`;
}

const WITHOUT_COLUMN: Record<Stack["stowage"], CheckKind[]> = {
  deck: ["foundation-compression", "foundation-tension", "bottom-casting", "lock-lengthwise", "lashed-forty-five"],
  "cell-guides": ["foundation-compression", "bottom-corner", "bottom-casting", "racking", "guided-doors"],
};

/** The checks that belong to no container or rod, and the worst of each kind that has no column. */
function stackChecks({ checks, input }: StackDetail): string[] {
  const own = checks.filter(({ container, lashing }) => container === undefined && lashing === undefined);
  const foundation = WITHOUT_COLUMN[input.stowage].flatMap((kind) =>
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

function rodLines(stack: StackResult, { checks, forces, input }: StackDetail): Line[] {
  return FRAME_NAMES.flatMap((end) => {
    let exceeded = false;
    const cells = stack.rods.flatMap(({ choice, box, gear, lengthM, swlKn }, lashing) => {
      if (choice.end !== end) return [];
      const onEnd = forces.layout.frames.find(({ name }) => name === input.lashings[lashing].frame)?.end;
      const own = checks.filter((check) => check.lashing === lashing && check.kind !== "lashed-forty-five");
      const casting = checks.filter(
        (check) =>
          check.container === box &&
          check.end === onEnd &&
          check.side === choice.side &&
          check.atTop === (choice.casting === "top"),
      );
      const mark = (list: Check[]): string => (list.some(({ utilisation }) => utilisation >= 1) ? "!" : "");
      exceeded ||= mark([...own, ...casting]) !== "";
      const place = `${choice.side === "port" ? "P" : "S"} ${choice.casting === "top" ? "top" : "btm"} ${twoDigits(stack.boxes[box].container.tier)}`;
      const length = `${fixed(lengthM, 2)}m${mark(own.filter(({ kind }) => kind !== "lashing-tension"))}`;
      const tension = `${whole(forces.tensionsKn[lashing].value)}/${whole(swlKn)}${mark(own.filter(({ kind }) => kind === "lashing-tension"))}`;
      return [
        `${place} ${gear.id} ${length} ${tension} [${casting.map((check) => `${whole(check.value)}${mark([check])}`).join(" ")}]`.padEnd(
          43,
        ),
      ];
    });
    const lines =
      cells.length > 0 ? fillLines([`  rods ${end}`.padEnd(12), ...cells], PAGE_CHARACTERS, " ".repeat(15)) : [];
    return lines.map((text): Line => ({ text, flag: exceeded ? "exceeded" : undefined }));
  });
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

function stackBlock(stack: StackResult, detail: StackDetail | null): Line[] {
  const characters = stack.level === "deck" ? PAGE_CHARACTERS : HALF_PAGE_CHARACTERS;
  const lines = (pieces: string[], style: Omit<Line, "text"> = {}): Line[] =>
    fillLines(pieces, characters).map((text) => ({ text, ...style }));
  const name = `${stackName(stack).toUpperCase()}: ${VERDICT_WORDS[stack.verdict]}`;
  const style = { bold: true, flag: flagOf(stack.verdict) };
  if (!detail || !stack.governing) {
    const reasons = stack.findings
      .filter(({ severity }) => severity === "error")
      .flatMap(({ text }) => lines([`  ${text}`], style));
    return [...lines([name], style), ...reasons, ...stack.boxes.map((box) => ({ text: boxName(box) })).reverse()];
  }
  const accelerations = accelerationPieces(detail);
  const entries = stack.boxes.map((_, index) => ({
    index,
    detail,
    checks: detail.checks.filter(({ container }) => container === index),
  }));
  const plates = stack.boxes.flatMap(({ container }) =>
    container.csc
      ? [
          `  CSC plate of ${positionName(container)}: stacking ${container.csc.stackingKg ?? "ISO"} kg, racking ${container.csc.rackingKg ?? "ISO"} kg`,
        ]
      : [],
  );
  return [
    ...lines(
      [
        `${name} ${formatUtilisation(stack.utilisation)}`,
        `${fixed(stack.massT, 1)} t at ${centreOfGravity(detail)}`,
        ...(stack.level === "deck" || stack.verdict === "exceeded"
          ? [describeCheck(stack, stack.governing)]
          : stack.sea
            ? [legPoint(legValues(stack.sea))]
            : []),
      ],
      style,
    ),
    ...lines(stackChecks(detail).map((piece, index) => (index === 0 ? `  ${piece}` : piece))),
    ...lines(accelerations.map((piece, index) => (index === 0 ? `  ${piece}` : piece))),
    ...entries.map((entry) => containerLine(stack, entry)).reverse(),
    ...(stack.level === "deck" ? [limitsLine(stack, detail)] : []),
    ...rodLines(stack, detail),
    ...lines(plates),
  ];
}

export function forceListing(level: Level, stacks: readonly (readonly [StackResult, StackDetail | null])[]): Listing {
  const head = (line: 0 | 1): string =>
    cellsLine(
      line === 0 ? "Forces in kN" : "Position Number      Type    t",
      level,
      (column) => `${column.head[line]} `,
      line === 0 ? " use" : "   %",
    );
  return {
    head: [head(0), head(1)],
    blocks: stacks.map(([stack, detail]) => stackBlock(stack, detail)),
    columns: level === "deck" ? 1 : 2,
    rulesAt: rulesFor(level),
  };
}
