import type { Bay, Ship } from "./ship.ts";

/** The bays named in a list like `2, 14-22`. A 20' bay stands for the 40' bay that it is half of. Throws a RangeError. */
export function baysIn(ship: Ship, list: string): Bay[] {
  const chosen = new Set<Bay>();
  for (const part of list
    .trim()
    .replace(/\s*-\s*/g, "-")
    .split(/[\s,;]+/)) {
    const [, first, last = first] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(part) ?? [];
    if (first === undefined) throw new RangeError("list the bays like 2, 14-22");
    const within = [...ship.bayByNumber].filter(([number]) => number >= Number(first) && number <= Number(last));
    if (within.length === 0) throw new RangeError(`the ship has no bay ${part}`);
    for (const [, bay] of within) chosen.add(bay);
  }
  return ship.bays.filter((bay) => chosen.has(bay));
}
