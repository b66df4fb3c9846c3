import { computed, signal } from "@preact/signals";
import type { SeaState } from "../../../lashing-core/advice/rolling.ts";
import { openings } from "./opening.ts";

/** Neither stored nor taken to another condition: the sea changes by the hour, and a timed period belongs to one GM. */
const entered = signal<{ opening: number; values: Partial<SeaState> }>({ opening: 0, values: {} });

export const seaStateValues = computed(() => (entered.value.opening === openings.value ? entered.value.values : {}));

export const seaState = computed((): SeaState | undefined => {
  const { wavePeriodS, waveFromDeg, timedRollPeriodS } = seaStateValues.value;
  return wavePeriodS === undefined || waveFromDeg === undefined
    ? undefined
    : { wavePeriodS, waveFromDeg, timedRollPeriodS };
});

export function enterSeaState(name: keyof SeaState, value: number | undefined): void {
  entered.value = { opening: openings.value, values: { ...seaStateValues.value, [name]: value } };
}
