import { sameCell } from "../../../lashing-core/case/position.ts";
import { cellOf } from "../../../lashing-core/edit/cells.ts";
import { bay, cells, cursor, cursorEnd, cursorSlot, openBay, selectCell } from "../../platform/state/view.ts";
import {
  addAtCursor,
  carried,
  cellBeside,
  moveCursorContainer,
  panelTab,
  pickUp,
  putDown,
  removeSelected,
  selectAll,
} from "./stow-actions.ts";

const STEPS: Record<string, [rows: number, tiers: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

function turnToOtherEnd(): void {
  if (cursorSlot.value && cursor.value)
    selectCell(cellOf(cursorSlot.value, cursorEnd.value === "fore" ? "aft" : "fore", cursor.value.tier));
}

function letGo(): void {
  carried.value = undefined;
  cells.value = cells.value.slice(-1);
}

function editContainer(): void {
  panelTab.value = "container";
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>(".container-form .numeric input")?.select());
}

const KEYS: Record<string, () => void> = {
  PageUp: () => openBay(bay.value.index - 1),
  PageDown: () => openBay(bay.value.index + 1),
  e: turnToOtherEnd,
  s: () => selectAll("stack"),
  Enter: editContainer,
  Insert: addAtCursor,
  "+": addAtCursor,
  Delete: removeSelected,
  Backspace: removeSelected,
  Escape: letGo,
  "Ctrl+a": () => selectAll("bay"),
  "Ctrl+x": pickUp,
  "Ctrl+v": putDown,
};

export function keyName(event: KeyboardEvent): string {
  return `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${event.key.length === 1 ? event.key.toLowerCase() : event.key}`;
}

function step(event: KeyboardEvent, [rows, tiers]: [number, number]): void {
  const cell = cellBeside(rows, tiers);
  if (!cursor.value) openBay(bay.value.index);
  else if (event.ctrlKey || event.metaKey) moveCursorContainer(rows, tiers);
  else if (cell) {
    if (event.shiftKey) cells.value = cells.value.filter((other) => !sameCell(other, cell));
    selectCell(cell, event.shiftKey);
  }
}

export function onBayKey(event: KeyboardEvent): void {
  // With nothing picked up, Ctrl+V is left to paste a list.
  if (event.altKey || (keyName(event) === "Ctrl+v" && !carried.value)) return;
  if (STEPS[event.key]) step(event, STEPS[event.key]);
  else if (KEYS[keyName(event)]) KEYS[keyName(event)]();
  else return;
  event.preventDefault();
}
