/** Straight between the points of a rising axis. Beyond its ends it holds the end value. */
export function interpolate(axis: readonly number[], at: number, valueAt: (index: number) => number): number {
  const above = axis.findIndex((point) => point >= at);
  if (above === 0 || axis[above] === at) return valueAt(above);
  if (above < 0) return Number.isNaN(at) ? Number.NaN : valueAt(axis.length - 1);
  const share = (at - axis[above - 1]) / (axis[above] - axis[above - 1]);
  return (1 - share) * valueAt(above - 1) + share * valueAt(above);
}

export function isRising(axis: readonly number[]): boolean {
  return axis.every((point, index) => index === 0 || point > axis[index - 1]);
}
