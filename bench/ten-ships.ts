import type { Condition } from "../lashing-core/model/condition.ts";
import type { Bay, Ship, Slot } from "../lashing-core/model/ship.ts";

/** A ship with its bays repeated under higher numbers, each at its old place, so that every stack is the same work. */
export function repeated(ship: Ship, condition: Condition, times: number): [Ship, Condition] {
  const shift = 4 * Math.ceil(ship.bays[ship.bays.length - 1].number / 4);
  const copies = Array.from({ length: times }, (_, copy) => copy);
  const slots = copies.flatMap((copy) =>
    ship.slots.map(
      ({ index, bayIndex, bay, ...rest }): Slot => ({
        index: index + copy * ship.slots.length,
        bayIndex: bayIndex + copy * ship.bays.length,
        bay: bay + copy * shift,
        ...rest,
      }),
    ),
  );
  const bays = copies.flatMap((copy) =>
    ship.bays.map((bay): Bay => {
      const own = (list: Slot[]): Slot[] => list.map(({ index }) => slots[index + copy * ship.slots.length]);
      return {
        ...bay,
        number: bay.number + copy * shift,
        index: bay.index + copy * ship.bays.length,
        slots: { deck: own(bay.slots.deck), hold: own(bay.slots.hold) },
      };
    }),
  );
  const bayByNumber = new Map(
    copies.flatMap((copy) =>
      [...ship.bayByNumber].map(
        ([number, bay]) => [number + copy * shift, bays[bay.index + copy * ship.bays.length]] as const,
      ),
    ),
  );
  const containers = copies.flatMap((copy) =>
    condition.containers.map((each) => ({
      ...each,
      bay: (each.bay ?? 0) + copy * shift,
      number: `${copy}${each.number}`,
    })),
  );
  // With the stock of one ship, ten would lack gear, and have their passes withdrawn on top of the check.
  const stocked = <Fitting extends { stock?: number }>(list: Fitting[]): Fitting[] =>
    list.map((each) => ({ ...each, stock: each.stock && times * each.stock }));
  const { locks, rods, turnbuckles } = ship.gear;
  const gear = { ...ship.gear, locks: stocked(locks), rods: stocked(rods), turnbuckles: stocked(turnbuckles) };
  return [
    { ...ship, slots, bays, bayByNumber, gear },
    { ...condition, containers: JSON.parse(JSON.stringify(containers)) },
  ];
}
