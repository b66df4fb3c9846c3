import type { Finding } from "../messages/finding.ts";
import type { Condition, Container } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";

/** Any other name may be a stand-in, which tells a container only together with its cell. */
const OWN_NUMBER = /^[A-Z]{4}\d{7}$/;

/** The containers that were lost on this passage or the last, and that a plan lists all the same. */
export function lostButListed({ containers, atSea, fromSea }: Condition): Container[] {
  const lost = (atSea ?? fromSea)?.lost ?? [];
  if (lost.length === 0) return [];
  const nameOf = ({ number, bay, row, tier }: Container): string =>
    OWN_NUMBER.test(number) ? number : [number, bay, row, tier].join();
  const names = new Set(lost.filter(({ number }) => number || atSea).map(nameOf));
  return containers.filter((container) => names.has(nameOf(container)));
}

export function lostFindings(condition: Condition): Finding[] {
  return lostButListed(condition).map((container) => containerFinding("lost-container-listed", container, {}));
}
