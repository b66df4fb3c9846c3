import { positionName } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import { type Condition, type Container, hasPosition } from "./condition.ts";

/** As ports are compared. Empty for one that is not given. */
export function portCode(port: string | undefined): string {
  return port?.replace(/\s+/g, "").toUpperCase() ?? "";
}

/** Whether a container came in with the ship, so that moving it is a restow that the terminal has not planned. Undefined if nothing tells. */
export function isAboard({ aboard, loadPort }: Container, { port }: Pick<Condition, "port">): boolean | undefined {
  return aboard ?? (port && loadPort ? portCode(loadPort) !== portCode(port) : undefined);
}

/** As `isAboard`, but also for one that the terminal restows here. */
export function isFromEarlierPort(container: Container, condition: Pick<Condition, "port">): boolean | undefined {
  const { aboard, restowed, ...planned } = container;
  return aboard || restowed || (isAboard(planned, condition) ?? aboard);
}

export type PortKind = "dischargePort" | "loadPort";

export function countByPort({ containers }: Pick<Condition, "containers">, kind: PortKind): Map<string, number> {
  const counts = new Map<string, number>();
  for (const container of containers) {
    const port = portCode(container[kind]);
    if (port) counts.set(port, (counts.get(port) ?? 0) + 1);
  }
  return counts;
}

/** For each port, the others whose cargo stands on its own more often than under it. */
function portsAbove({ containers }: Condition): Map<string, Set<string>> {
  const inCell = new Map(
    containers.filter(hasPosition).map((each) => [positionName(each), portCode(each.dischargePort)]),
  );
  const lead = new Map<string, number>();
  for (const container of containers.filter(hasPosition)) {
    const lower = portCode(container.dischargePort);
    const upper = [0, 1, -1]
      .map((step) => inCell.get(positionName({ ...container, bay: container.bay + step, tier: container.tier + 2 })))
      .find(Boolean);
    if (lower && upper && upper !== lower) lead.set(`${upper} ${lower}`, (lead.get(`${upper} ${lower}`) ?? 0) + 1);
  }
  const above = new Map<string, Set<string>>();
  for (const [pair, count] of lead) {
    const [upper, lower] = pair.split(" ");
    if (count > (lead.get(`${lower} ${upper}`) ?? 0))
      above.set(lower, (above.get(lower) ?? new Set<string>()).add(upper));
  }
  return above;
}

/** The ports of discharge: as the officer has ordered them, or else the next port first and cargo on top before that under it. */
export function rotationOf(condition: Condition): string[] {
  const left = new Set(countByPort(condition, "dischargePort").keys());
  const rotation = [...(condition.rotation ?? []), portCode(condition.port), portCode(condition.nextPort)].filter(
    (port) => left.delete(port),
  );
  const above = left.size > 1 ? portsAbove(condition) : new Map<string, Set<string>>();
  const waitsFor = (port: string): number => [...(above.get(port) ?? [])].filter((other) => left.has(other)).length;
  while (left.size > 0) {
    const first = [...left].reduce((best, port) => (waitsFor(port) < waitsFor(best) ? port : best));
    left.delete(first);
    rotation.push(first);
  }
  return rotation;
}

export function cargoForThisPort({ containers, port }: Condition): Finding[] {
  const here = portCode(port);
  let count = 0;
  // Most are written as they are compared, which spares a new text for each container.
  if (here)
    for (const { dischargePort: to } of containers)
      if (to && (to === here || (!/^[A-Z]{5}$/.test(to) && portCode(to) === here))) count++;
  return count > 0 ? [finding("cargo-for-this-port", { port: here, count })] : [];
}
