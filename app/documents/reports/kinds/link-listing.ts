import { twoDigits } from "../../../../lashing-core/case/position.ts";
import type { Grid, GridColumn, GridLine } from "../../pdf/grid.ts";
import { linkCells } from "../../tables/link-tables.ts";
import type { Detailed } from "./bay-page.ts";

const COLUMNS: GridColumn[] = [
  { heading: "Bay and row", width: 9, left: true },
  { heading: "Where", width: 52, left: true },
  { heading: "Link", width: 28, left: true },
  { heading: "Tension", width: 13 },
  { heading: "Compression", width: 16 },
];

/** A link between two stacks is listed once, at the first. */
export function linksGrid(title: string, stacks: readonly Detailed[]): Grid {
  const blocks = stacks.map(([stack, detail], index): GridLine[] =>
    (detail ? linkCells(stack, detail) : [])
      .filter((_, link) => !stacks.slice(0, index).some(([other]) => other.links.includes(stack.links[link])))
      .map(({ cells, flag }) => ({ cells: [`${twoDigits(stack.bay)} ${twoDigits(stack.row)}`, ...cells], flag })),
  );
  return { title, columns: COLUMNS, blocks: blocks.filter(({ length }) => length > 0), strips: 2 };
}
