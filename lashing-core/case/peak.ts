/** The extreme of one quantity over the load cases. `loadCase` is an index, or −1 if no load case gave any. */
export interface Peak {
  value: number;
  loadCase: number;
}

/** A plain object would share its shape with others that have a `value`, and V8 would then allocate on every `raise`. */
class NumericPeak implements Peak {
  declare value: number;
  declare loadCase: number;

  constructor(value: number) {
    this.value = value;
    this.loadCase = -1;
  }
}

export function peak(value: number = 0): Peak {
  return new NumericPeak(value);
}

export function resetPeak(extreme: Peak, value: number = 0): void {
  extreme.value = value;
  extreme.loadCase = -1;
}

/** A NaN sticks, so that it cannot hide behind an earlier load case. */
export function raise(extreme: Peak, value: number, loadCase: number): void {
  if (value > extreme.value || Number.isNaN(value)) {
    extreme.value = value;
    extreme.loadCase = loadCase;
  }
}
