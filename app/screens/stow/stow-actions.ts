import { effect, signal } from "@preact/signals";
import { type Position, positionName } from "../../../lashing-core/case/position.ts";
import { cellOf, containersAt } from "../../../lashing-core/edit/cells.ts";
import {
  addContainer,
  moveContainer,
  type NewContainer,
  type Placement,
  removeContainers,
} from "../../../lashing-core/edit/container-edits.ts";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { type Condition, type Container, hasPosition } from "../../../lashing-core/model/condition.ts";
import { containerName } from "../../../lashing-core/model/container-finding.ts";
import { parsePosition } from "../../../ship-data/condition/positions.ts";
import { atSea } from "../../platform/state/at-sea.ts";
import { edit, undo } from "../../platform/state/history.ts";
import { attempt, confirm } from "../../platform/state/notices.ts";
import { openings } from "../../platform/state/opening.ts";
import { condition, ship } from "../../platform/state/session.ts";
import {
  bay,
  cells,
  cursor,
  cursorEnd,
  cursorSlot,
  goTo,
  selectCell,
  selectedContainers,
} from "../../platform/state/view.ts";
import { removeAtSea } from "../actions/at-sea/remove-at-sea.tsx";
import { findPort } from "../actions/select-by-port.ts";

export type PanelTab = "forces" | "container" | "lashing" | "advice";
export const panelTab = signal<PanelTab>("forces");

/** What "add" and "fill" put in. The mass has no default. */
export const template = signal<NewContainer>({ number: "", sizeType: "42G1", massT: null });
// Ports and marks that were typed for one condition must not slip into the next.
effect(() => {
  const { sizeType, massT } = template.peek();
  if (openings.value > 0) template.value = { number: "", sizeType, massT };
});

/** It is loaded at this port, unless the form names another. */
export function newContainer(): NewContainer {
  return { ...template.value, loadPort: template.value.loadPort ?? (condition.value.port || undefined) };
}

/** The container that has been picked up to be moved. */
export const carried = signal<Container | undefined>(undefined);

export function place(label: string, change: (before: Condition) => Placement): boolean {
  let placed: Position | undefined;
  const done = edit(label, (before) => {
    const placement = change(before);
    placed = placement.placed;
    return placement.condition;
  });
  if (placed) selectCell(placed);
  return done;
}

export function moveTo(container: Container, cell: Position): boolean {
  return place(`move ${containerName(container)}`, (before) => {
    if (!before.containers.includes(container))
      throw new EditRefused("the container has changed since it was picked up");
    return moveContainer(ship.value, before, container, cell);
  });
}

/** An even bay number typed for a 20' means the end that is in view. */
export function cellFor(text: string): Position {
  const position = parsePosition(text);
  if (!position) throw new EditRefused(`"${text}" is no position; write bay, row and tier like 14-02-82`);
  return cellOf(position, cursorEnd.value, position.tier);
}

export function addAtCursor(): void {
  const cell = cursor.value;
  if (!cell) return;
  if (template.value.massT === null) panelTab.value = "container";
  else if (
    place(`add a container at ${positionName(cell)}`, (before) =>
      addContainer(ship.value, before, newContainer(), cell),
    )
  ) {
    template.value = { ...template.value, number: "", dangerousGoods: undefined };
  }
}

export function removeSelected(): void {
  const chosen = selectedContainers.value;
  const what = countOf(chosen.length, "container");
  if (chosen.length === 0) return;
  if (atSea.value) void attempt(() => removeAtSea(chosen));
  else if (edit(`remove ${what}`, (before) => removeContainers(before, chosen)))
    confirm(`Removed ${what}.`, { label: "Undo", run: undo });
}

function containerAtCursor(): Container | undefined {
  return cursor.value && containersAt(condition.value, [cursor.value]).at(-1);
}

export function pickUp(): void {
  carried.value = containerAtCursor();
}

export function putDown(): void {
  if (carried.value && cursor.value && moveTo(carried.value, cursor.value)) carried.value = undefined;
}

/** The cell a number of rows to starboard and tiers up from the cursor. Up from the hold is the deck. */
export function cellBeside(rows: number, tiers: number): Position | undefined {
  const slot = cursorSlot.value;
  if (!slot || !cursor.value) return undefined;
  const end = cursorEnd.value;
  const slots = bay.value.slots[slot.level];
  const target = slots[slots.indexOf(slot) + rows];
  const tier = cursor.value.tier + 2 * tiers;
  if (!target) return undefined;
  const floorTier = target.floors[end].tier;
  if (rows !== 0 || (tier >= floorTier && tier <= target.topTier))
    return cellOf(target, end, Math.min(target.topTier, Math.max(floorTier, tier)));
  const other =
    tiers > 0 === (slot.level === "hold")
      ? bay.value.slots[tiers > 0 ? "deck" : "hold"].find(({ row }) => row === slot.row)
      : undefined;
  return other && cellOf(other, end, tiers > 0 ? other.floors[end].tier : other.topTier);
}

export function moveCursorContainer(rows: number, tiers: number): void {
  const container = containerAtCursor();
  const cell = cellBeside(rows, tiers);
  if (container && cell) moveTo(container, cell);
}

/** Selects every container of the stack, or of the bay's deck or hold, that the cursor is in. */
export function selectAll(scope: "stack" | "bay"): void {
  const slot = cursorSlot.value;
  const last = cursor.value;
  if (!slot || !last) return;
  const slots = scope === "stack" ? [slot] : bay.value.slots[slot.level];
  const all = slots.flatMap((each) =>
    (["fore", "aft"] as const).flatMap((end) =>
      Array.from({ length: (each.topTier - each.base.tier) / 2 + 1 }, (_, index) =>
        cellOf(each, end, each.base.tier + 2 * index),
      ),
    ),
  );
  cells.value = [...all, last];
}

/** By port, by position, or by any part of a number. Asking again goes on to the next match. */
export function findContainer(query: string): void {
  const wanted = query.toUpperCase().replace(/\s+/g, "");
  if (!wanted || findPort(query)) return;
  const matches = condition.value.containers.filter(({ number, bundled }) =>
    [number, ...(bundled ?? [])].some((each) => each.toUpperCase().includes(wanted)),
  );
  const position = parsePosition(query);
  if (position && (matches.length === 0 || /\d\D/.test(query.trim())) && goTo(position)) return;
  const index = (matches.indexOf(selectedContainers.value[0]) + 1) % matches.length;
  const match = matches[index];
  if (!match) confirm(`No container has "${query.trim()}" in its number.`);
  else if (!hasPosition(match) || !goTo(match)) confirm(`${containerName(match)} is not in a slot of this ship.`);
  else {
    panelTab.value = "container";
    if (matches.length > 1)
      confirm(`${match.number} is match ${index + 1} of ${matches.length}. Press Enter for the next.`);
  }
}
