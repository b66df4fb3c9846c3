import { type Position, positionName } from "../case/position.ts";
import { type Container, hasPosition } from "../model/condition.ts";

export interface Difference {
  kind: "added" | "removed" | "moved" | "changed";
  before?: Container;
  after?: Container;
}

export function placeName(container: Pick<Container, keyof Position>): string {
  return hasPosition(container) ? positionName(container) : "no position";
}

/** Pairs containers by number and place, then by number alone. A blank number pairs only by place. */
export function differences(before: readonly Container[], after: readonly Container[]): Difference[] {
  const unpaired = new Set(before);
  const partners = new Map<Container, Container>();
  const pairBy = (keyOf: (container: Container) => string): void => {
    const waiting = new Map([...unpaired].map((container) => [keyOf(container), container]));
    waiting.delete("");
    for (const container of after) {
      const partner = partners.has(container) ? undefined : waiting.get(keyOf(container));
      if (partner && unpaired.delete(partner)) partners.set(container, partner);
    }
  };
  pairBy((container) => `${container.number} ${placeName(container)}`);
  pairBy((container) => container.number);
  const unnumbered = new Map([...unpaired].filter(({ number }) => !number).map((each) => [placeName(each), each]));
  for (const container of after) {
    const partner =
      partners.has(container) || !hasPosition(container) ? undefined : unnumbered.get(placeName(container));
    if (partner && unpaired.delete(partner)) partners.set(container, partner);
  }

  const members = (group: object = {}): unknown =>
    Object.entries(group)
      .filter(([, value]) => value)
      .sort();
  const essence = ({
    number,
    sizeType,
    massT,
    status,
    overhang,
    heightM,
    widthM,
    postWidthM,
    cogHeightM,
    csc,
    door,
    doubt,
  }: Container): string =>
    JSON.stringify([
      number,
      sizeType,
      massT,
      status,
      members(overhang),
      heightM,
      widthM,
      postWidthM,
      cogHeightM,
      members(csc),
      door,
      doubt,
    ]);
  const found = after.flatMap((container): Difference[] => {
    const partner = partners.get(container);
    if (!partner) return [{ kind: "added", after: container }];
    if (placeName(partner) !== placeName(container)) return [{ kind: "moved", before: partner, after: container }];
    return essence(partner) === essence(container) ? [] : [{ kind: "changed", before: partner, after: container }];
  });
  return found.concat([...unpaired].map((container) => ({ kind: "removed", before: container })));
}
