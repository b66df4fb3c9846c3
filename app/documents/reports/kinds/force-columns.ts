import type { Check, CheckKind } from "../../../../lashing-core/checks/check.ts";
import type { StackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import type { Level } from "../../../../lashing-core/model/position.ts";
import type { Ship } from "../../../../lashing-core/model/ship.ts";
import { methodOf } from "../../../../lashing-core/rules/rule-sets.ts";
import { ENDS, type End, type Side } from "../../../../lashing-core/stack/stack-case.ts";
import { endKind, shiftMm, windForcesKn } from "../../tables/stack-tables.ts";
import { fixed } from "../../tables/table.ts";

/** One container of a calculated stack, with its own checks. */
export interface Entry {
  index: number;
  detail: StackDetail;
  checks: Check[];
}

export interface Column {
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

export const whole = (value: number): string => fixed(value, 0);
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

export function cellsLine(start: string, level: Level, cell: (column: Column) => string, end: string): string {
  return `${start.padEnd(NAME_WIDTH)}${COLUMNS[level].map((column) => cell(column).padStart(column.width)).join("")}${end}`;
}

/** After the name, and after each column. */
export function rulesFor(level: Level): number[] {
  const stops = [NAME_WIDTH];
  for (const { width } of COLUMNS[level]) stops.push(stops[stops.length - 1] + width);
  return stops.with(0, NAME_WIDTH + 0.6);
}

const ACCELERATIONS_BY_CONTAINER =
  "aX/aY/aZ in m/s² at the stack's centre of gravity, with the signs of their forces. Each container is calculated with those at its own, and each case towards both sides.";

export function listingLegend(ship: Ship): string[][] {
  return LEGEND.map(([name, text]) => [
    name,
    name === "Accelerations" && methodOf(ship).byContainer ? ACCELERATIONS_BY_CONTAINER : text,
  ]);
}

const LEGEND: string[][] = [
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
