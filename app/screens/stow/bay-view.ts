import { computed, signal } from "@preact/signals";
import { panelTab } from "./stow-actions.ts";

type Shows = "stow" | "lashing";

const inLashingTab = computed(() => panelTab.value === "lashing");
/** The Lashing tab has its own choice, so that opening it brings the rods into view. */
const chosen = signal<Record<"true" | "false", Shows>>({ true: "lashing", false: "stow" });

export const bayShows = computed(() => chosen.value[`${inLashingTab.value}`]);

export function showInBay(shows: Shows): void {
  chosen.value = { ...chosen.value, [`${inLashingTab.value}`]: shows };
}

export const ZOOMS: readonly number[] = [1, 1.6, 2.5, 4];
export const zoom = signal(1);

export function stepZoom(step: 1 | -1): void {
  zoom.value = ZOOMS[ZOOMS.indexOf(zoom.value) + step] ?? zoom.value;
}
