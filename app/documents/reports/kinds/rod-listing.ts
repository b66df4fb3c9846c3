import { CHECK_KINDS, type Check } from "../../../../lashing-core/case/check.ts";
import { twoDigits } from "../../../../lashing-core/case/position.ts";
import type { Grid, GridColumn, GridLine } from "../../pdf/grid.ts";
import { fixed } from "../../tables/table.ts";
import type { Detailed } from "./bay-page.ts";
import { whole } from "./force-columns.ts";

const COLUMNS: GridColumn[] = [
  { heading: "Bay and row", width: 9, left: true },
  { heading: "End", width: 11, left: true },
  { heading: "To casting", width: 20, left: true },
  { heading: "Rod", width: 19, left: true },
  { heading: "Length m", width: 10 },
  { heading: "Tension", width: 13 },
  ...["horizontal", "vertical", "resultant"].map((heading) => ({
    heading,
    width: 13,
    group: "Lashing force on casting",
  })),
];

function rodLines([stack, detail]: Detailed): GridLine[] {
  if (!detail) return [];
  const { checks, forces, input } = detail;
  const mark = (list: readonly Check[]): string => (list.some(({ utilisation }) => utilisation >= 1) ? "!" : "");
  return stack.rods.map(({ choice: { end, side, casting }, box, gear, lengthM, swlKn }, lashing) => {
    const onEnd = forces.layout.frames.find(({ name }) => name === input.lashings[lashing].frame)?.end;
    const own = checks.filter((check) => check.lashing === lashing && check.kind !== "platform-load");
    const onCasting = checks.filter(
      (check) =>
        check.container === box && check.end === onEnd && check.side === side && check.atTop === (casting === "top"),
    );
    const cells = [
      `${twoDigits(stack.bay)} ${twoDigits(stack.row)}`,
      end,
      `${side === "port" ? "port" : "stbd"} ${casting} ${twoDigits(stack.boxes[box].container.tier)}`,
      gear.name,
      `${fixed(lengthM, 2)}${mark(own.filter(({ kind }) => CHECK_KINDS[kind].unit === "m"))}`,
      `${whole(forces.tensionsKn[lashing].value)}/${whole(swlKn)}${mark(own.filter(({ kind }) => kind === "lashing-tension"))}`,
      ...onCasting.slice(0, 3).map((check) => `${whole(check.value)}/${whole(check.limit)}${mark([check])}`),
    ];
    return { cells, flag: mark([...own, ...onCasting]) ? "exceeded" : undefined };
  });
}

export function rodsGrid(title: string, stacks: readonly Detailed[]): Grid {
  return { title, columns: COLUMNS, blocks: stacks.map(rodLines).filter(({ length }) => length > 0), strips: 2 };
}
