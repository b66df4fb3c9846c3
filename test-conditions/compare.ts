import type { Reading, StoredResults } from "../ship-data/pack/test-condition-schema.ts";
import { type ReadOut, STORED_PLACES, type StackReadOuts } from "./readings.ts";

export interface Comparison {
  stack: string;
  place: string;
  quantity: string;
  unit: string;
  /** Null where only the other side has this point. */
  stored: number | string | null;
  computed: number | string | null;
  /** The deviation in per cent of the allowable value, and of the stored one; null where that does not apply. */
  ofAllowable: number | null;
  ofResult: number | null;
  /** The deviation as a share of the tighter tolerance. */
  share: number;
  passed: boolean;
}

/** ClassNK Part 2-1 Annex 3.1, An6: under this share of the allowable value. */
const OF_ALLOWABLE = 0.01;
/** NR625 Ch 14 Sec 1, 7.3.3: within this share of the result. */
const OF_RESULT = 0.05;
/** Near zero a share of the result means nothing, so the result counts as at least 1 % of its allowable value, or this. */
const LEAST_RESULT: Record<string, number> = { kN: 2, mm: 2, t: 0.5, m: 0.1, "m/s²": 0.1, "°": 0.1, s: 0.1 };
/** Ranks a point that cannot be measured before all others. */
export const MISMATCH: number = 999;

type Where = Pick<Comparison, "stack" | "place" | "quantity" | "unit">;

// A ship has tens of thousands of points, and an object that starts with a spread is many times slower to make.
function matching(
  { stack, place, quantity, unit }: Where,
  stored: Comparison["stored"],
  computed: Comparison["computed"],
  passed: boolean,
): Comparison {
  return {
    stack,
    place,
    quantity,
    unit,
    stored,
    computed,
    ofAllowable: null,
    ofResult: null,
    share: passed ? 0 : MISMATCH,
    passed,
  };
}

/** Holds a value against both tolerances. Without an allowable value only the second applies. */
export function compareValue(
  { stack, place, quantity, unit }: Where,
  stored: number,
  computed: number,
  allowable: number | undefined,
): Comparison {
  const deviation = Math.abs(computed - stored);
  const ofAllowable = allowable ? deviation / allowable : null;
  const ofResult =
    deviation / Math.max(Math.abs(stored), allowable ? OF_ALLOWABLE * allowable : (LEAST_RESULT[unit] ?? 0.1));
  return {
    stack,
    place,
    quantity,
    unit,
    stored,
    computed,
    ofAllowable: ofAllowable === null ? null : 100 * ofAllowable,
    ofResult: 100 * ofResult,
    share: Number.isNaN(deviation) ? MISMATCH : Math.max((ofAllowable ?? 0) / OF_ALLOWABLE, ofResult / OF_RESULT),
    passed: (ofAllowable ?? 0) < OF_ALLOWABLE && ofResult <= OF_RESULT,
  };
}

function compareReading(
  stack: string,
  reading: Reading,
  { place, quantity, unit, value, limit }: ReadOut,
  own: boolean,
): Comparison[] {
  const where = { stack, place, quantity, unit };
  const [storedValue, storedLimit] = typeof reading === "number" ? [reading] : reading;
  const comparisons = [compareValue(where, storedValue, value, limit)];
  const tolerance = own ? 10 ** -STORED_PLACES : OF_ALLOWABLE * (limit ?? 0);
  const limitsAgree =
    storedLimit === undefined
      ? !own || limit === undefined
      : Math.abs(storedLimit - (limit ?? Number.NaN)) <= tolerance;
  if (!limitsAgree)
    comparisons.push(matching({ ...where, quantity: `${quantity} limit` }, storedLimit ?? null, limit ?? null, false));
  return comparisons;
}

/** This engine's own results must have every point and the same limits. Another program's may list only some. */
export function compareResults(
  stored: StoredResults,
  computed: ReadonlyMap<string, StackReadOuts>,
  own: boolean,
): Comparison[] {
  const comparisons: Comparison[] = [];
  for (const stack of new Set([...Object.keys(stored), ...(own ? computed.keys() : [])])) {
    const expected = Object.hasOwn(stored, stack) ? stored[stack] : undefined;
    const actual = computed.get(stack);
    if (own || expected?.verdict || !actual) {
      const same = actual !== undefined && expected?.verdict === actual.verdict;
      comparisons.push(
        matching(
          { stack, place: "", quantity: "verdict", unit: "" },
          expected?.verdict ?? null,
          actual?.verdict ?? null,
          same,
        ),
      );
    }
    const unmatched = new Map(actual?.readOuts.map((readOut) => [`${readOut.place}/${readOut.quantity}`, readOut]));
    for (const [place, readings] of Object.entries(expected?.readings ?? {})) {
      for (const [quantity, reading] of Object.entries(readings)) {
        const readOut = unmatched.get(`${place}/${quantity}`);
        unmatched.delete(`${place}/${quantity}`);
        if (readOut) comparisons.push(...compareReading(stack, reading, readOut, own));
        else
          comparisons.push(
            matching(
              { stack, place, quantity, unit: "" },
              typeof reading === "number" ? reading : reading[0],
              null,
              false,
            ),
          );
      }
    }
    for (const { place, quantity, unit, value } of own ? unmatched.values() : [])
      comparisons.push(matching({ stack, place, quantity, unit }, null, value, false));
  }
  return comparisons;
}
