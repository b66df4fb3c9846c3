/** The bays named in a list like `2, 14-22`. A 20' bay stands for the 40' bay that it is half of. Throws a RangeError. */
export function baysIn<Bay extends { number: number }>({ bays }: { bays: readonly Bay[] }, list: string): Bay[] {
  const chosen = new Set<Bay>();
  for (const part of list
    .trim()
    .replace(/\s*-\s*/g, "-")
    .split(/[\s,;]+/)) {
    const [, first, last = first] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(part) ?? [];
    if (first === undefined) throw new RangeError("list the bays like 2, 14-22");
    const reach = ({ number }: Bay): number => 1 - (number % 2);
    const within = bays.filter(
      (bay) => bay.number + reach(bay) >= Number(first) && bay.number - reach(bay) <= Number(last),
    );
    if (within.length === 0) throw new RangeError(`the ship has no bay ${part}`);
    for (const bay of within) chosen.add(bay);
  }
  return bays.filter((bay) => chosen.has(bay));
}
