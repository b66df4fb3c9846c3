/** Rounding in a sum must not decide a stack that is exactly at its limit. */
export function toTheGram(massT: number): number {
  return Math.round(massT * 1e6) / 1e6;
}

export function sumMassT(massesT: readonly number[]): number {
  return toTheGram(massesT.reduce((sum, massT) => sum + massT, 0));
}
