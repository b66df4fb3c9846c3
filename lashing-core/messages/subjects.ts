import { positionName, stackName } from "../case/position.ts";
import type { Detail, FindingPlace } from "./message.ts";

/** Names a container. `origin` is where its file lists it. */
export type ContainerValues = { number: string; origin?: string };

export function containerAt(number: string, { bay, row, tier }: FindingPlace): string {
  const name = number || "container";
  return bay === undefined || row === undefined || tier === undefined
    ? name
    : `${name} at ${positionName({ bay, row, tier })}`;
}

export function aboutContainer<Values = unknown>(say: Detail<Values> = () => ""): Detail<Values & ContainerValues> {
  return (values, place) => [containerAt(values.number, place), say(values, place)].filter(Boolean).join(" ");
}

/** Empty for a place that is no stack. */
export function stackNameAt({ bay, row, level }: FindingPlace): string {
  return bay === undefined || row === undefined || level === undefined ? "" : stackName({ bay, row, level });
}

export function aboutStack<Values>(say: Detail<Values>): Detail<Values> {
  return (values, place) => `${stackNameAt(place)}, ${say(values, place)}`;
}
