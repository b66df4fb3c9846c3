import { groupBy } from "../base/group-by.ts";
import { type Position, positionName } from "../case/position.ts";
import { type Container, hasPosition } from "./condition.ts";

export function placeName(container: Pick<Container, keyof Position>): string {
  return hasPosition(container) ? positionName(container) : "no position";
}

/** Only such a number names one box, and so its type. Planners use others for whatever is to come. */
export const ISO_NUMBER: RegExp = /^[A-Z]{4}\d{7}$/;

/** Plans round a weight in several ways. */
export const SAME_WEIGHT_T: number = 0.051;

export function hasOwnNumber({ number }: Container): boolean {
  return ISO_NUMBER.test(number);
}

/** A stand-in for a number tells a container only together with its cell. */
export function identityOf(container: Container): string {
  return hasOwnNumber(container) ? container.number : `${container.number} ${placeName(container)}`;
}

/** What makes two containers the same one. An empty key pairs nothing. */
type Key = (container: Container) => string;

const NUMBERS: Key[] = [(container) => `${container.number} ${placeName(container)}`, ({ number }) => number];

function source({ origin, sizeType }: Container): string {
  return origin ? `${origin} ${sizeType}` : "";
}

function cargo({ number, sizeType, massT, loadPort, dischargePort }: Container): string {
  return number ? "" : [sizeType, massT, loadPort, dischargePort].join();
}

function inPlace(key: Key): Key {
  return (container) => key(container) && `${key(container)} ${placeName(container)}`;
}

/** Within one plan, a container without a number is known by its place in the file, or else by its cargo. */
const IN_ONE_PLAN: Key[] = [
  inPlace(({ number }) => number),
  ({ number }) => number,
  inPlace(source),
  (container) => (container.number ? "" : source(container)),
  inPlace(cargo),
  cargo,
  ...NUMBERS,
];

/**
 * The earlier state of each container of `after`: by number and place, then by number alone. Between two plans, a blank number
 * pairs only by place.
 */
export function partnersIn(
  before: readonly Container[],
  after: readonly Container[],
  ofOnePlan: boolean = false,
): Map<Container, Container> {
  const unpaired = new Set(before);
  const partners = new Map<Container, Container>();
  const pairBy = (keyOf: Key, earlierKeyOf: Key = keyOf): void => {
    const waiting = groupBy([...unpaired], earlierKeyOf);
    waiting.delete("");
    for (const container of after) {
      const partner = partners.has(container) ? undefined : waiting.get(keyOf(container))?.pop();
      if (partner && unpaired.delete(partner)) partners.set(container, partner);
    }
  };
  for (const key of ofOnePlan ? IN_ONE_PLAN : NUMBERS) pairBy(key);
  const cell: Key = (container) => (hasPosition(container) ? positionName(container) : "");
  pairBy(cell, (container) => (container.number ? "" : cell(container)));
  return partners;
}
