import type { Position } from "../../lashing-core/case/position.ts";
import { parsePosition } from "../condition/positions.ts";
import type { Field } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { withoutBlank } from "./values.ts";

/** One row's text for a field. Empty if the list has no such column. */
export type Cell = (field: Field) => string;

export function cellsOf(row: readonly string[], { columns }: Layout): Cell {
  return (field) => withoutBlank(row[columns[field] ?? -1]);
}

export function positionInThree(cell: Cell): Position | undefined {
  const [bay, row, tier] = (["bay", "row", "tier"] as const).map((field) =>
    Number(/^(\d{1,3})([.,]0+)?$/.exec(cell(field))?.[1]),
  );
  return Number.isNaN(bay + row + tier) ? undefined : { bay, row, tier };
}

export function positionIn(cell: Cell): Position | undefined {
  return positionInThree(cell) ?? parsePosition(cell("position"));
}
