/** To the gram, so that rounding in the sum cannot decide a stack that is exactly at its limit. */
export function sumMassT(massesT: readonly number[]): number {
  return Math.round(massesT.reduce((sum, massT) => sum + massT, 0) * 1e6) / 1e6;
}
