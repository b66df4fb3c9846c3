import { type Position, positionName, sameCell } from "../../lashing-core/case/position.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { type BlockedCell, type Condition, type Container, hasPosition } from "../../lashing-core/model/condition.ts";
import { addDoubt, containerNumber } from "../condition/declared.ts";
import { parseCellNumber } from "../condition/positions.ts";

// The cells that a plan lists only because cargo in another cell, or damage, takes their room.

/** How an export marks such a cell, since BAPLIE 2.2 has no code for it. */
export const BLOCKED_TEXT: string = "BLOCKED CELL";
/** That mark, and version 3.1's. */
const MARK = new RegExp(`^FTX\\+(AGW\\+|AAI\\+\\+\\+${BLOCKED_TEXT}$)`, "i");
/** The manual has both `RFF+ET:0120106` and `RFF+ET+0120106`. */
const LEADING_CELL = /^RFF\+ET[:+]([^:+]*)/i;
const BLOCKING_UNIT = /^RFF\+EQ:([^:+]*)/i;

function firstMatch(segments: readonly string[] | undefined, pattern: RegExp): string | undefined {
  for (const text of segments ?? []) {
    const match = pattern.exec(text);
    if (match) return match[1];
  }
  return undefined;
}

/** An export writes these anew. */
export function isBlockingReference(text: string): boolean {
  return LEADING_CELL.test(text) || text.endsWith(`+${BLOCKED_TEXT}`);
}

function leadingCellOf(cell: Position, segments: readonly string[] | undefined): Position | undefined {
  const lead = parseCellNumber(firstMatch(segments, LEADING_CELL) ?? "");
  return lead && !sameCell(lead, cell) ? lead : undefined;
}

function positionOf({ bay, row, tier }: Position): Position {
  return { bay, row, tier };
}

function withCause(cell: BlockedCell, { containers }: Condition): BlockedCell {
  const number = containerNumber(firstMatch(cell.segments, BLOCKING_UNIT) ?? "");
  const unit = number ? containers.find((each) => each.number === number) : undefined;
  const by = leadingCellOf(cell, cell.segments) ?? (unit && hasPosition(unit) ? positionOf(unit) : undefined);
  const segments = cell.segments?.filter((text) => !isBlockingReference(text));
  return { ...positionOf(cell), ...(by && { by }), ...(segments?.length && { segments }) };
}

/**
 * Up to version 2.2 such a cell has a weight of 0 and refers to its leading cell. In a whole plan that cell must be listed,
 * or the cargo itself is missing.
 */
export function settleBlockedCells(condition: Condition, isWhole: boolean): void {
  const weightless = condition.containers
    .filter(({ massT, segments, breakbulk }) => !massT && (segments || breakbulk))
    .filter(hasPosition);
  if (weightless.length === 0 && !condition.blockedCells) return;
  const placed = condition.containers.filter(hasPosition).filter(({ massT }) => massT);
  const leaders = new Map(placed.map((each) => [positionName(each), each]));
  const pieces = new Map(
    placed.filter(({ breakbulk, number }) => breakbulk && number).map((each) => [each.number, each]),
  );
  const blocked = condition.blockedCells ?? [];
  const unlisted = new Set<Container>();
  for (const cell of weightless) {
    const { number, sizeType, segments = [], instruction } = cell;
    const lead = leadingCellOf(cell, segments);
    const leader = lead && leaders.get(positionName(lead));
    // Some senders join the cells of a piece by its number alone.
    const piece = cell.breakbulk && (leader ?? pieces.get(number));
    if (piece) cell.leadingCell = positionOf(piece);
    const isNoUnit = number ? number === leader?.number : !sizeType || sizeType === leader?.sizeType;
    if (cell.breakbulk || cell.doubt || cell.overhang || !isNoUnit) continue;
    if (lead && !leader && isWhole)
      addDoubt(cell, `the leading cell ${quoted(positionName(lead))}, which holds no cargo`);
    else if (lead || segments.some((text) => MARK.test(text))) {
      unlisted.add(cell);
      // The cargo that an instruction takes away frees its other cells.
      if ((instruction?.action ?? "load") === "load") blocked.push({ ...positionOf(cell), segments });
    }
  }
  condition.containers = condition.containers.filter((container) => !unlisted.has(container));
  if (blocked.length > 0) condition.blockedCells = blocked.map((cell) => withCause(cell, condition));
}
