import { placeName } from "../edit/differences.ts";
import type { BlockedCell, Container } from "../model/condition.ts";

/** The cells that are still blocked: nothing stands in them, and the cargo that took their room is still `causing` it. */
export function stillBlocked(
  cells: readonly BlockedCell[] | undefined,
  containers: readonly Container[],
  causing: readonly Container[] = containers,
): BlockedCell[] {
  if (!cells?.length) return [];
  const [filled, causes] = [containers, causing].map((list) => new Set(list.map(placeName)));
  return cells.filter((cell) => !filled.has(placeName(cell)) && (!cell.by || causes.has(placeName(cell.by))));
}
