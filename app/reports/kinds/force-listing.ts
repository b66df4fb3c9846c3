import { CHECK_KINDS, type Check, type CheckKind } from "../../../lashing-core/checks/check.ts";
import { weightOf } from "../../../lashing-core/checks/stack-checks.ts";
import type { StackResult } from "../../../lashing-core/condition/check-stack.ts";
import { describeCheck, formatAmount } from "../../../lashing-core/condition/describe-check.ts";
import type { StackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import { type Level, positionName, stackName, twoDigits } from "../../../lashing-core/model/position.ts";
import { ENDS, type End, FRAME_NAMES, type Side } from "../../../lashing-core/stack/stack-case.ts";
import type { Box } from "../../../lashing-core/stowage/place-boxes.ts";
import { formatUtilisation, percentOf, VERDICT_WORDS } from "../../../lashing-core/verdict.ts";
import { flagOf } from "../../tables/result-tables.ts";
import { centreOfGravity, endKind, shiftMm, windForcesKn } from "../../tables/stack-tables.ts";
import { fixed } from "../../tables/table.ts";
import { fillLines, HALF_PAGE_CHARACTERS, type Line, type Listing, PAGE_CHARACTERS } from "../pdf/listing.ts";

/** One container of a calculated stack, with its own checks. */
interface Entry {
  index: number;
  detail: StackDetail;
  checks: Check[];
}

interface Column {
  head: [string, string];
  /** With one place at its end for the mark of an exceeded value. */
  width: number;
  value: (entry: Entry) => string;
  /** The checks that this figure is held against. */
  checked?: (check: Check) => boolean;
  /** The limit is the container's own, so it has a column of its own and none in the stack's line of limits. */
  ownLimit?: boolean;
  sign?: -1;
}

const whole = (value: number): string => fixed(value, 0);
const of = (kinds: CheckKind[], end?: End, side?: Side) => (check: Check) =>
  kinds.includes(check.kind) && check.end === end && (check.side ?? side) === side;
const limitColumn = (name: string, kind: CheckKind): Column => ({
  head: ["limit", name],
  width: 6,
  value: ({ checks }) => whole(checks.find((check) => check.kind === kind)?.limit ?? 0),
});

function endColumns(end: End, level: Level): Column[] {
  const at = ({ detail, index }: Entry): StackDetail["forces"]["containers"][number][End] =>
    detail.forces.containers[index][end];
  const post: Column = {
    head: level === "hold" ? [end, "post"] : ["post", "load"],
    width: 6,
    value: (entry) => whole(at(entry).postKn.value),
    checked: of(["post"], end),
    ownLimit: true,
  };
  const reactions = (side: Side, name: string): Column[] => [
    { head: [name, "max"], width: 6, value: (entry) => whole(at(entry)[side].pushKn.value) },
    {
      head: [name, "min"],
      width: 6,
      value: (entry) => whole(-at(entry)[side].pullKn.value),
      checked: of(["lock-tension", "lifting"], end, side),
      sign: -1,
    },
  ];
  const bottom: Column = {
    head: [level === "hold" ? "guide" : "btm", "acr."],
    width: level === "hold" ? 6 : 5,
    value: (entry) => whole(at(entry).bottomCornerKn.value),
    checked: of(["bottom-corner"], end),
  };
  if (level === "hold") return [post, ...reactions("port", "base"), bottom];
  return [
    {
      head: [end.toUpperCase(), "END"],
      width: 6,
      value: ({ detail, index }) => endKind(detail.input.containers[index], end),
    },
    {
      head: ["rack", "acr."],
      width: 5,
      value: (entry) => whole(at(entry).rackingKn.value),
      checked: of(["racking"], end),
      ownLimit: true,
    },
    post,
    ...reactions("port", "port"),
    ...reactions("starboard", "stbd"),
    {
      head: ["lock", "shr."],
      width: 5,
      value: (entry) => whole(at(entry).lockShearKn.value),
      checked: of(["lock-shear"], end),
    },
    {
      head: ["top", "acr."],
      width: 5,
      value: (entry) => whole(at(entry).topCornerKn.value),
      checked: of(["top-corner"], end),
    },
    bottom,
    { head: ["shft", "mm"], width: 5, value: (entry) => whole(shiftMm(at(entry))) },
    {
      head: ["lift", "P/S mm"],
      width: 8,
      value: (entry) => `${whole(at(entry).port.liftMm.value)}/${whole(at(entry).starboard.liftMm.value)}`,
    },
  ];
}

function columnsFor(level: Level): Column[] {
  const ends = ENDS.flatMap((end) => endColumns(end, level));
  if (level === "hold") return [limitColumn("post", "post"), ...ends];
  return [
    {
      head: ["wind", "P/S/F/A"],
      width: 13,
      value: ({ detail, index }) => windForcesKn(detail, index).map(whole).join("/"),
    },
    {
      head: ["limit", "acr/len"],
      width: 9,
      value: (entry) =>
        `${limitColumn("", "racking").value(entry)}/${limitColumn("", "lengthwise-racking").value(entry)}`,
    },
    limitColumn("post", "post"),
    {
      head: ["rack", "len."],
      width: 5,
      value: ({ detail, index }) => whole(detail.forces.containers[index].lengthwiseRackingKn.value),
      checked: of(["lengthwise-racking"]),
      ownLimit: true,
    },
    ...ends,
  ];
}

const COLUMNS: Record<Level, Column[]> = { deck: columnsFor("deck"), hold: columnsFor("hold") };
const NAME_WIDTH = 31;

function cellsLine(start: string, level: Level, cell: (column: Column) => string, end: string): string {
  return `${start.padEnd(NAME_WIDTH)}${COLUMNS[level].map((column) => cell(column).padStart(column.width)).join("")}${end}`;
}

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

/** The checks that belong to no container or rod, and the worse of each kind at the foundation. */
function stackChecks({ checks, input }: StackDetail): string[] {
  const own = checks.filter(({ container, lashing }) => container === undefined && lashing === undefined);
  const foundation = (
    ["foundation-compression", input.stowage === "deck" ? "foundation-tension" : "bottom-corner"] as const
  ).flatMap((kind) =>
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
      const own = checks.filter((check) => check.lashing === lashing);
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
  const accelerations = detail.forces.loadCases
    .filter((_, index) => index % 2 === 0)
    .map(
      ({ name: loadCase, aX, aY, aZ }) =>
        `${loadCase.replace("-max", "")} ${aX === 0 ? `aY ${fixed(aY, 2)}` : `aX ${fixed(aX, 2)}`} aZ ${fixed(aZ, 2)}`,
    );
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
        ...(stack.level === "deck" || stack.verdict === "exceeded" ? [describeCheck(stack, stack.governing)] : []),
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

/** After the name, and after each column. */
function rulesFor(level: Level): number[] {
  const stops = [NAME_WIDTH];
  for (const { width } of COLUMNS[level]) stops.push(stops[stops.length - 1] + width);
  return stops.with(0, NAME_WIDTH + 0.6);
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

export const LISTING_LEGEND: string[][] = [
  [
    "Stack line",
    "Verdict, utilisation, mass, centre of gravity (x from the aft end of the rule length, y to port, z above the baseline) and the governing check. Then the stack's own checks, as value/limit.",
  ],
  [
    "Accelerations",
    "In m/s² at the centre of gravity, for each max load case. Its min load case has the opposite signs.",
  ],
  [
    "Containers",
    "Top first, so they show the order of masses. A mass below the rule's least is raised to it. Each force is the extreme of all load cases.",
  ],
  ["wind P/S/F/A", "The wind on the port, starboard, fore and aft face, when it comes from that side."],
  [
    "rack, post",
    "Racking across (acr.) and lengthwise (len.), and post compression. Their limits stand on each container's line, since a CSC plate may lower them.",
  ],
  [
    "port, stbd, base",
    "The vertical reaction at each lower corner, greatest and least. A negative one is tension in the lock and the casting. In the hold the two corners of an end carry the same, and nothing moves.",
  ],
  [
    "shr., top, btm, guide",
    "Lock shear, and the force across a top and a bottom corner. In the hold the guide takes the force at the bottom corner.",
  ],
  [
    "shft, lift",
    "The displacement of the lower corners in mm: across (positive to port), and upward at the port and starboard corner.",
  ],
  [
    "rods",
    "Side, casting and tier, gear, length, tension/limit, and in brackets the load of all rods on that casting: across, vertical, resultant. The limits of those three stand in brackets on the line above.",
  ],
  ["!, EX", "The value is over its limit. Such lines are shaded and bold."],
];
