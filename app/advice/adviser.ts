import { computed } from "@preact/signals";
import { condition, ship } from "../state/session.ts";
import type { Stow } from "../worker/advice-jobs.ts";
import { jobLink } from "../worker/job-link.ts";

export const adviser = jobLink();

let stows = 0;
/** Another object, with another key, whenever the ship or the condition changes. */
export const stow = computed((): Stow => ({ key: ++stows, ship: ship.value, condition: condition.value }));
