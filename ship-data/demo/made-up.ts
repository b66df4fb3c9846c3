export type Random = () => number;

/** Numbers from 0 up to 1, the same on every machine (the Lehmer generator "minstd"). */
export function seededRandom(seed: number): Random {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** A number with the check digit of ISO 6346, whose letter values skip the multiples of 11. */
export function madeUpNumber(serial: number): string {
  const body = `DEMU${100_000 + ((serial * 7919) % 900_000)}`;
  let sum = 0;
  for (let index = 0; index < body.length; index++) {
    const value = Number.parseInt(body[index], 36);
    sum += (value < 10 ? value : value + Math.floor((value - 1) / 10)) * 2 ** index;
  }
  return `${body}${(sum % 11) % 10}`;
}
