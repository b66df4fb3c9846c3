import type { Level } from "../case/position.ts";
import type { MessageCode, ValuesOf } from "../messages/catalogue.ts";
import { type Finding, type FindingValues, findingOf } from "../messages/finding.ts";
import type { FindingPlace } from "../messages/message.ts";
import { type ContainerValues, containerAt } from "../messages/subjects.ts";
import type { Container } from "./condition.ts";

function placeOf(container: Pick<Container, "bay" | "row" | "tier">): FindingPlace {
  const { bay, row, tier } = container;
  return bay === null || row === null || tier === null ? {} : { bay, row, tier };
}

export function containerName(container: Container): string {
  return containerAt(container.number, placeOf(container));
}

type OwnValues<Values> = Values extends ContainerValues ? Omit<Values, keyof ContainerValues> : never;

/** A finding about one container, which names it and its place in its file. */
export function containerFinding<Code extends MessageCode>(
  code: Code,
  container: Pick<Container, "bay" | "row" | "tier" | "number" | "origin">,
  values: OwnValues<ValuesOf<Code>> & FindingValues,
  level?: Level,
): Finding {
  const { number, origin } = container;
  const place = placeOf(container);
  return findingOf(
    code,
    { number, ...(origin && { origin }), ...values },
    level && place.bay !== undefined ? { ...place, level } : place,
  );
}
