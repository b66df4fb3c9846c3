import type { Container } from "../model/condition.ts";
import { partnersIn, placeName } from "../model/pairing.ts";

export { placeName };

export interface Difference {
  kind: "added" | "removed" | "moved" | "changed";
  before?: Container;
  after?: Container;
}

/** `ofOnePlan` is for a plan and its own edits, where a container without a number can be followed to another cell. */
export function differences(
  before: readonly Container[],
  after: readonly Container[],
  ofOnePlan: boolean = false,
): Difference[] {
  const partners = partnersIn(before, after, ofOnePlan);
  const paired = new Set(partners.values());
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
  return found.concat(
    before.filter((container) => !paired.has(container)).map((container) => ({ kind: "removed", before: container })),
  );
}
