import { computed, signal } from "@preact/signals";
import { USUAL_MARGIN } from "../../../lashing-core/advice/margin.ts";
import type { Stow } from "../workers/advice-jobs.ts";
import { jobLink } from "../workers/job-link.ts";
import { condition, ship } from "./session.ts";

export const adviser = jobLink();

let stows = 0;
/** Another object, with another key, whenever the ship or the condition changes. */
export const stow = computed((): Stow => ({ key: ++stows, ship: ship.value, condition: condition.value }));

/** On every force, for corrections and for minimum lashing. */
export const marginPercent = signal(`${100 * USUAL_MARGIN}`);
export const margin = computed(() => Number(marginPercent.value) / 100);
