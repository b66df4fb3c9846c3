import type { Check, CheckKind } from "../../../../lashing-core/case/check.ts";
import { ENDS, type End, type Level, type Side } from "../../../../lashing-core/case/position.ts";
import type { StackDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import { capitalised } from "../../../../lashing-core/messages/wording.ts";
import type { Ship } from "../../../../lashing-core/model/ship.ts";
import { methodOf } from "../../../../lashing-core/rules/rule-sets.ts";
import type { GridColumn } from "../../pdf/grid.ts";
import { endKind, shiftMm, windForcesKn } from "../../tables/stack-tables.ts";
import { fixed } from "../../tables/table.ts";

/** One container of a calculated stack, with its own checks. */
export interface Entry {
  index: number;
  detail: StackDetail;
  checks: Check[];
}

export interface Column extends GridColumn {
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
const limitColumn = (heading: string, kind: CheckKind): Column => ({
  heading,
  width: 7,
  group: "Limits",
  value: ({ checks }) => whole(checks.find((check) => check.kind === kind)?.limit ?? 0),
});

function endColumns(end: End, level: Level): Column[] {
  const at = ({ detail, index }: Entry): StackDetail["forces"]["containers"][number][End] =>
    detail.forces.containers[index][end];
  const post: Column = {
    heading: "Post compression",
    width: 8.5,
    value: (entry) => whole(at(entry).postKn.value),
    checked: of(["post"], end),
    ownLimit: true,
  };
  const reactions = (side: Side, name: string): Column[] => [
    { heading: `${name} corner, greatest`, width: 8, value: (entry) => whole(at(entry)[side].pushKn.value) },
    {
      heading: `${name} corner, least`,
      width: 8,
      value: (entry) => whole(-at(entry)[side].pullKn.value),
      checked: of(["lock-tension", "lifting"], end, side),
      sign: -1,
    },
  ];
  const bottom: Column = {
    heading: level === "hold" ? "Force on the cell guide" : "Bottom corner, transverse",
    width: 7,
    value: (entry) => whole(at(entry).bottomCornerKn.value),
    checked: of(["bottom-corner"], end),
  };
  if (level === "hold") return [post, ...reactions("port", "Each"), bottom];
  return [
    {
      heading: "Door or closed end",
      width: 9.5,
      value: ({ detail, index }) => endKind(detail.input.containers[index], end),
    },
    {
      heading: "Racking, transverse",
      width: 7,
      value: (entry) => whole(at(entry).rackingKn.value),
      checked: of(["racking"], end),
      ownLimit: true,
    },
    post,
    ...reactions("port", "Port"),
    ...reactions("starboard", "Starboard"),
    {
      heading: "Twistlock shear",
      width: 7,
      value: (entry) => whole(at(entry).lockShearKn.value),
      checked: of(["lock-shear"], end),
    },
    {
      heading: "Top corner, transverse",
      width: 7,
      value: (entry) => whole(at(entry).topCornerKn.value),
      checked: of(["top-corner"], end),
    },
    bottom,
    { heading: "Shift to port, mm", width: 6.5, value: (entry) => whole(shiftMm(at(entry))) },
    {
      heading: "Lift, port/stbd, mm",
      width: 8.5,
      value: (entry) => `${whole(at(entry).port.liftMm.value)}/${whole(at(entry).starboard.liftMm.value)}`,
    },
  ];
}

function columnsFor(level: Level): Column[] {
  const ends = ENDS.flatMap((end) =>
    endColumns(end, level).map((column) => ({ ...column, group: `${capitalised(end)} end` })),
  );
  if (level === "hold") return [{ ...limitColumn("Post limit", "post"), group: undefined }, ...ends];
  return [
    {
      heading: "Wind on port, stbd, fore, aft",
      width: 15,
      value: ({ detail, index }) => windForcesKn(detail, index).map(whole).join("/"),
    },
    limitColumn("Racking, transverse", "racking"),
    limitColumn("Racking, longitudinal", "lengthwise-racking"),
    limitColumn("Post compression", "post"),
    {
      heading: "Racking, longitudinal",
      width: 7,
      value: ({ detail, index }) => whole(detail.forces.containers[index].lengthwiseRackingKn.value),
      checked: of(["lengthwise-racking"]),
      ownLimit: true,
    },
    ...ends,
  ];
}

export const FORCE_COLUMNS: Record<Level, Column[]> = { deck: columnsFor("deck"), hold: columnsFor("hold") };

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
    "Stack",
    "Result, % of limit, weight, centre of gravity (x from the aft end of the rule length, y to port, z above the baseline) and the worst check. Then the stack's own checks, as value/limit.",
  ],
  [
    "Accelerations",
    "In m/s² at the centre of gravity, for each max load case. Its min load case has the opposite signs.",
  ],
  [
    "Containers",
    "Top first. A weight below the rule's least is raised to it. Each force is the extreme of all load cases.",
  ],
  [
    "Limits",
    "Racking and post limits stand on each container's line, since a CSC plate may lower them. The others stand under the stack.",
  ],
  [
    "Corners",
    "The vertical force at each lower corner. A negative one is tension in the twistlock and the casting. In cell guides the two corners of an end carry the same, and nothing moves.",
  ],
  ["Rods", "The forces on a casting are those of all its rods together, as value/limit."],
  ["!", "The value is over its limit. Such lines are shaded and bold."],
];
