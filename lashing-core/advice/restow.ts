import type { Position } from "../case/position.ts";
import { nextFreeTier } from "../edit/cells.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import type { Slot } from "../model/ship.ts";
import { FULL_HEIGHT_M } from "../stowage/shared-cells.ts";

// Which containers may be moved where, and the stows that result.

/** Where containers go. Null takes one off. */
export type Restow = ReadonlyMap<PositionedContainer, Position | null>;

/** Reefers need their plug, and the places of the others were chosen for reasons that are not known here. */
export function staysPut({
  sizeType,
  temperatureC,
  dangerousGoods,
  overhang,
  breakbulk,
  heightM,
}: PositionedContainer): boolean {
  return (
    containerType(sizeType)?.kind === "reefer" ||
    // A low one may be one of several in its cell.
    (heightM ?? containerType(sizeType)?.heightM ?? FULL_HEIGHT_M) < FULL_HEIGHT_M ||
    temperatureC !== undefined ||
    Boolean(dangerousGoods?.length || overhang || breakbulk)
  );
}

/** A plan does not say in which order its ports are called. Exchanging only within one port is safe in any order. */
export function exchangeGroup(container: PositionedContainer): string {
  return `${container.bay % 2} ${container.dischargePort ?? ""}`;
}

/** Containers with the same signature give the same forces in the same place. */
export function signatureOf(container: PositionedContainer): string {
  const { sizeType, massT, heightM, widthM, postWidthM, cogHeightM, door, csc, overhang } = container;
  return [
    sizeType,
    massT,
    heightM,
    widthM,
    postWidthM,
    cogHeightM,
    door,
    csc?.stackingKg,
    csc?.rackingKg,
    csc?.ratingKg,
    overhang && JSON.stringify(overhang),
  ].join();
}

export function placeOf({ bay, row, tier }: Position): Position {
  return { bay, row, tier };
}

/** Exchanges the places that two containers have in a restow. */
export function exchanged(restow: Restow, a: PositionedContainer, b: PositionedContainer): Restow {
  const next = new Map(restow);
  for (const [container, other] of [
    [a, b],
    [b, a],
  ]) {
    const to = restow.get(other) ?? placeOf(other);
    if (to.bay === container.bay && to.row === container.row && to.tier === container.tier) next.delete(container);
    else next.set(container, to);
  }
  return next;
}

function groupsOf(containers: readonly PositionedContainer[]): PositionedContainer[][] {
  const movable = containers
    .filter((container) => !staysPut(container))
    .sort((a, b) => a.tier - b.tier || a.bay - b.bay);
  return [...new Set(movable.map(exchangeGroup))].map((group) =>
    movable.filter((container) => exchangeGroup(container) === group),
  );
}

function inOrder(
  places: readonly PositionedContainer[],
  order: readonly PositionedContainer[],
): [PositionedContainer, Position][] {
  return order.flatMap((container, index) =>
    container === places[index] ? [] : [[container, placeOf(places[index])]],
  );
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  return items.length <= 1
    ? [[...items]]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** Every order of a stack, if there are no more than `most`. */
export function allOrders(containers: readonly PositionedContainer[], most: number): Restow[] | undefined {
  const groups = groupsOf(containers);
  const count = groups
    .flatMap((group) => group.map((_, index) => index + 1))
    .reduce((product, factor) => product * factor, 1);
  if (count > most) return undefined;
  return groups.reduce<Restow[]>(
    (restows, group) =>
      restows.flatMap((restow) => permutations(group).map((order) => new Map([...restow, ...inOrder(group, order)]))),
    [new Map()],
  );
}

export function heavyDown(containers: readonly PositionedContainer[]): Restow {
  return new Map(
    groupsOf(containers).flatMap((group) =>
      inOrder(
        group,
        group.toSorted((a, b) => (b.massT ?? 0) - (a.massT ?? 0)),
      ),
    ),
  );
}

/** The pairs within a stack whose exchange would change something. */
export function pairsWithin(containers: readonly PositionedContainer[]): [PositionedContainer, PositionedContainer][] {
  return groupsOf(containers).flatMap((group) =>
    group.flatMap((a, index) =>
      group
        .slice(index + 1)
        .flatMap((b): [PositionedContainer, PositionedContainer][] =>
          signatureOf(a) === signatureOf(b) ? [] : [[a, b]],
        ),
    ),
  );
}

/** Takes containers off and lowers those above them. Undefined if that would move one that must stay put. */
export function takenOff(
  slot: Slot,
  containers: readonly PositionedContainer[],
  removed: readonly PositionedContainer[],
): Restow | undefined {
  const restow = new Map<PositionedContainer, Position | null>(removed.map((container) => [container, null]));
  const standing: Position[] = [];
  for (const container of containers.filter((each) => !restow.has(each)).sort((a, b) => a.tier - b.tier)) {
    const tier = Math.min(container.tier, nextFreeTier(slot, standing, container.bay));
    if (tier !== container.tier && staysPut(container)) return undefined;
    if (tier !== container.tier) restow.set(container, { ...placeOf(container), tier });
    standing.push({ ...placeOf(container), tier });
  }
  return restow;
}

export function subsetsOf<Item>(items: readonly Item[], size: number): Item[][] {
  return size === 0
    ? [[]]
    : items.flatMap((item, index) => subsetsOf(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}
