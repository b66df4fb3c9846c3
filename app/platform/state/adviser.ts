import { computed } from "@preact/signals";
import type { Stow } from "../workers/advice-jobs.ts";
import { jobLink } from "../workers/job-link.ts";
import { condition, ship } from "./session.ts";

export const adviser = jobLink();

let stows = 0;
/** Another object, with another key, whenever the ship or the condition changes. */
export const stow = computed((): Stow => ({ key: ++stows, ship: ship.value, condition: condition.value }));
