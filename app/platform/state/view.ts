import { batch, computed, signal } from "@preact/signals";
import { type End, type Level, type Position, sameCell } from "../../../lashing-core/case/position.ts";
import { cellOf, containersAt, containersIn } from "../../../lashing-core/edit/cells.ts";
import type { FindingPlace } from "../../../lashing-core/messages/message.ts";
import { halfOf, levelOf, slotAt, slotOf } from "../../../lashing-core/model/ship.ts";
import { condition, ship } from "./session.ts";

export type Screen = "stow" | "conditions" | "ship" | "advice" | "reports" | "verification" | "editor" | "manual";

export const screen = signal<Screen>("stow");
export const adviceTopic = signal<"correct" | "least" | "limits" | "place">("correct");
export const bayIndex = signal(0);
export const endShown = signal<End | "both">("fore");
export const levelShown = signal<Level | "both">("deck");
/** The selected cells, the last of which is the cursor. */
export const cells = signal<readonly Position[]>([]);

export const bay = computed(() => ship.value.bays[Math.min(bayIndex.value, ship.value.bays.length - 1)]);
export const cursor = computed(() => cells.value.at(-1));
export const cursorSlot = computed(
  () => cursor.value && slotAt(ship.value, cursor.value.bay, cursor.value.row, cursor.value.tier),
);
export const cursorEnd = computed(
  (): End => (cursor.value && cursorSlot.value && halfOf(cursorSlot.value, cursor.value.bay)) ?? "fore",
);
export const endInView = computed((): End => (endShown.value === "both" ? cursorEnd.value : endShown.value));
export const selectedContainers = computed(() => containersAt(condition.value, cells.value));

/** Selects a cell and brings it into view. `adding` keeps the others, or takes this one out again. */
export function selectCell(cell: Position, adding: boolean = false): void {
  const slot = slotAt(ship.value, cell.bay, cell.row, cell.tier);
  if (!slot) return;
  const end = halfOf(slot, cell.bay) ?? endInView.value;
  const chosen = cellOf(slot, end, cell.tier);
  const others = adding ? cells.value.filter((other) => !sameCell(other, chosen)) : [];
  batch(() => {
    cells.value = adding && others.length < cells.value.length && others.length > 0 ? others : [...others, chosen];
    bayIndex.value = slot.bayIndex;
    if (endShown.value !== "both") endShown.value = end;
    if (levelShown.value !== "both") levelShown.value = slot.level;
  });
}

/** Opens a bay, with the cursor on the top of the row that it was in, or of the middle row. */
export function openBay(index: number, level?: Level): void {
  const target = ship.value.bays[index];
  if (!target) return;
  const wanted = level ?? cursorSlot.value?.level ?? "deck";
  const slots = target.slots[wanted].length > 0 ? target.slots[wanted] : [...target.slots.deck, ...target.slots.hold];
  const slot = slots.find((each) => each.row === cursor.value?.row) ?? slots[Math.floor(slots.length / 2)];
  goTo({ bay: slot.bay, row: slot.row, level: slot.level });
}

/** Jumps to what a finding is about. False if the ship has no such place. */
export function goTo({ bay: bayNumber, row, tier, level }: FindingPlace): boolean {
  if (bayNumber === undefined || row === undefined) return false;
  const slot = slotOf(ship.value, bayNumber, row, level ?? levelOf(ship.value.bayByNumber.get(bayNumber), tier ?? 0));
  if (!slot) return false;
  const standing = containersIn(ship.value, condition.value, slot).filter(
    (each) => each.bay === bayNumber || bayNumber === slot.bay,
  );
  const top = standing.sort((a, b) => b.tier - a.tier || b.bay - a.bay).at(0);
  if (tier !== undefined) selectCell({ bay: bayNumber, row, tier });
  else selectCell(top ?? { bay: bayNumber, row, tier: slot.floors[halfOf(slot, bayNumber) ?? "fore"].tier });
  return true;
}

export function openAdvice(topic: typeof adviceTopic.value): void {
  adviceTopic.value = topic;
  screen.value = "advice";
}
