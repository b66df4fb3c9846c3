/** The extreme of one quantity over the load cases. `loadCase` is an index, or −1 if no load case gave any. */
export interface Peak {
  value: number;
  loadCase: number;
}

export function peak(value: number = 0): Peak {
  return { value, loadCase: -1 };
}

/** A NaN sticks, so that it cannot hide behind an earlier load case. */
export function raise(extreme: Peak, value: number, loadCase: number): void {
  if (value > extreme.value || Number.isNaN(value)) {
    extreme.value = value;
    extreme.loadCase = loadCase;
  }
}
