import { calculateCase } from "../lashing-core/stack/reference-result.ts";
import { memberOf } from "../ship-data/files/json.ts";
import { type Comparison, MISMATCH } from "./compare.ts";
import type { ReferenceBlock, ReferenceCase } from "./reference-cases.ts";

const UNITS: [ending: RegExp, unit: string][] = [
  [/Kn$/, "kN"],
  [/Mm$/, "mm"],
  [/Deg$/, "°"],
  [/S$/, "s"],
  [/T$/, "t"],
  [/M$/, "m"],
  [/^a[XYZ]$/, "m/s²"],
];

/** A few names recur in thousands of points. */
const unitsByQuantity = new Map<string, string>();

function unitOf(quantity: string): string {
  const unit = unitsByQuantity.get(quantity) ?? UNITS.find(([ending]) => ending.test(quantity))?.[1] ?? "";
  unitsByQuantity.set(quantity, unit);
  return unit;
}

/** Far tighter than the rules ask: 0.05 kN or 0.1 %, 0.5 mm of sway, and 0.002 for the rest. */
function toleranceOf(unit: string, expected: number): number {
  if (unit === "kN") return Math.max(0.05, 0.001 * Math.abs(expected));
  return unit === "mm" ? 0.5 : 0.002;
}

export function compareReferenceCase({ name, stackCase, expected }: ReferenceCase | ReferenceBlock): Comparison[] {
  const comparisons: Comparison[] = [];
  const walk = (stored: unknown, computed: unknown, place: string, quantity: string): void => {
    if (typeof stored === "object" && stored !== null) {
      const within = place ? `${place} ${quantity}` : quantity;
      for (const key of Object.keys(stored))
        walk(
          memberOf(stored, key),
          memberOf(computed, key),
          within,
          Array.isArray(stored) ? `${Number(key) + 1}` : key,
        );
      return;
    }
    const unit = unitOf(quantity);
    const measured = typeof stored === "number" && typeof computed === "number" && Number.isFinite(computed);
    const share = measured
      ? Math.abs(computed - stored) / toleranceOf(unit, stored)
      : stored === computed
        ? 0
        : MISMATCH;
    comparisons.push({
      stack: name,
      place,
      quantity,
      unit,
      stored: stored as Comparison["stored"],
      computed: (computed ?? null) as Comparison["computed"],
      ofAllowable: null,
      ofResult: null,
      share,
      passed: share <= 1,
    });
  };
  walk(expected, calculateCase(stackCase), "", "");
  return comparisons;
}
