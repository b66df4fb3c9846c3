import type { Container } from "../model/condition.ts";
import type { Level } from "../model/position.ts";
import type { MessageCode, ValuesOf } from "./catalogue.ts";
import type { Finding, FindingValues } from "./finding.ts";
import { findingOf } from "./finding.ts";
import type { FindingPlace } from "./message.ts";
import type { ContainerValues } from "./subjects.ts";
import { containerAt } from "./subjects.ts";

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
