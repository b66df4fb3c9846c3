export const DAY_MS: number = 86_400_000;

/** A day is allowed for, since a ship's clocks are set forward and back as she sails. */
export function isInFuture(time: string): boolean {
  return Date.parse(time) > Date.now() + DAY_MS;
}

/** Stands after a date that cannot be true. */
export function futureNote(time: string): string {
  return isInFuture(time) ? " (IN THE FUTURE)" : "";
}
