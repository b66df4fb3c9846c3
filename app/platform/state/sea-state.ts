import { computed, signal } from "@preact/signals";
import type { SeaState } from "../../../lashing-core/advice/rolling.ts";
import { openings } from "./opening.ts";
import { condition } from "./session.ts";

/** Neither stored nor taken to another condition: the sea changes by the hour, and a timed period belongs to one GM. */
const entered = signal<{ opening: number; values: Partial<SeaState> }>({ opening: 0, values: {} });

export const seaStateValues = computed(() => (entered.value.opening === openings.value ? entered.value.values : {}));

export const seaState = computed((): SeaState | undefined => {
  const {
    wavePeriodS,
    waveFromDeg,
    isMeanPeriod,
    speedKn = condition.value.speedKn ?? undefined,
    ...others
  } = seaStateValues.value;
  // The kind of period has no default, since the wrong one hides most of the danger.
  return wavePeriodS === undefined || waveFromDeg === undefined || isMeanPeriod === undefined
    ? undefined
    : { ...others, wavePeriodS, waveFromDeg, isMeanPeriod, speedKn };
});

export function enterSeaState<Name extends keyof SeaState>(name: Name, value: SeaState[Name] | undefined): void {
  entered.value = { opening: openings.value, values: { ...seaStateValues.value, [name]: value } };
}
