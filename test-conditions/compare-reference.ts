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

/** Far tighter than the rules ask: 0.05 kN or 0.1 %, 0.5 mm of sway, and 0.002 for the rest. */
function toleranceOf(unit: string, expected: number): number {
  if (unit === "kN") return Math.max(0.05, 0.001 * Math.abs(expected));
  return unit === "mm" ? 0.5 : 0.002;
}

export function compareReferenceCase({ name, stackCase, expected }: ReferenceCase | ReferenceBlock): Comparison[] {
  const comparisons: Comparison[] = [];
  const walk = (stored: unknown, computed: unknown, path: string[]): void => {
    if (typeof stored === "object" && stored !== null) {
      for (const [key, member] of Object.entries(stored))
        walk(member, memberOf(computed, key), [...path, Array.isArray(stored) ? `${Number(key) + 1}` : key]);
      return;
    }
    const quantity = path[path.length - 1];
    const unit = UNITS.find(([ending]) => ending.test(quantity))?.[1] ?? "";
    const measured = typeof stored === "number" && typeof computed === "number" && Number.isFinite(computed);
    const share = measured
      ? Math.abs(computed - stored) / toleranceOf(unit, stored)
      : stored === computed
        ? 0
        : MISMATCH;
    const sides = { stored: stored as Comparison["stored"], computed: (computed ?? null) as Comparison["computed"] };
    comparisons.push({
      stack: name,
      place: path.slice(0, -1).join(" "),
      quantity,
      unit,
      ...sides,
      ofAllowable: null,
      ofResult: null,
      share,
      passed: share <= 1,
    });
  };
  walk(expected, calculateCase(stackCase), []);
  return comparisons;
}
