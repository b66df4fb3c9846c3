import { containerFinding } from "../messages/container-finding.ts";
import type { Finding } from "../messages/finding.ts";
import type { Condition, Container, UnclearWeighing } from "../model/condition.ts";
import { hasPosition } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import { placeName } from "./differences.ts";
import { asReceived, tracked } from "./received.ts";

export function byNumber(containers: readonly Container[]): Map<string, Container[]> {
  const groups = new Map<string, Container[]>();
  for (const container of containers) {
    if (!container.number) continue;
    const group = groups.get(container.number);
    if (group) group.push(container);
    else groups.set(container.number, [container]);
  }
  return groups;
}

const WEIGHING_WORDS: Record<UnclearWeighing["fault"], string> = {
  unreadable: "is missing or unreadable",
  repeated: "is listed again with another figure",
  twin: "may be that of another container with the same number",
  bundle: "may not be that of its whole bundle",
};

/** Sets or clears the doubt about a container's weighing. Any other doubt stays. */
export function withWeighing(
  { doubt, unclearWeighing, ...container }: Container,
  unclear: UnclearWeighing | undefined,
): Container {
  const besides = unclearWeighing ? unclearWeighing.besides : doubt;
  if (!unclear) return besides ? { ...container, doubt: besides } : container;
  const { fault, origin } = unclear;
  return {
    ...container,
    doubt: `${besides ? `${besides} and ` : ""}a weighed mass that ${WEIGHING_WORDS[fault]} (${origin} of the list)`,
    unclearWeighing: { fault, origin, ...(besides && { besides }) },
  };
}

function isSameShipment(a: Container, b: Container): boolean {
  return (["status", "loadPort", "dischargePort"] as const).every((key) => !a[key] || !b[key] || a[key] === b[key]);
}

const OF_THE_BOX = ["widthM", "postWidthM"] as const;
const OF_THE_SHIPMENT = ["cogHeightM"] as const;
/** A plan may give these too, so a newer plan that lacks them may have corrected them. */
const AS_STOWED = ["heightM", "overhang", "door"] as const;

/** The same container if nothing is known that the plan lacks. */
function withKnown(container: Container, known: Container, isOfficers: boolean): Container {
  const sameShipment = isSameShipment(container, known);
  const keys = [
    ...OF_THE_BOX,
    ...(sameShipment ? OF_THE_SHIPMENT : []),
    ...(sameShipment && isOfficers ? AS_STOWED : []),
  ];
  const changes: Partial<Container> = Object.fromEntries(
    keys.flatMap((key) => (known[key] !== undefined && container[key] === undefined ? [[key, known[key]]] : [])),
  );
  if (known.csc) changes.csc = { ...known.csc, ...container.csc };
  if (!containerType(container.sizeType) && containerType(known.sizeType)) changes.sizeType = known.sizeType;
  const keepsWeighing = sameShipment && !container.massVerified;
  if (keepsWeighing && known.unclearWeighing) return withWeighing({ ...container, ...changes }, known.unclearWeighing);
  if (keepsWeighing && known.massVerified) Object.assign(changes, { massT: known.massT, massVerified: true });
  return Object.keys(changes).length > 0 ? { ...container, ...changes } : container;
}

/** A plan may write the same type in another code, or in one that the officer has had to explain. */
function isSameType(container: Container, known: Container): boolean {
  const type = containerType(container.sizeType);
  return !type || JSON.stringify(type) === JSON.stringify(containerType(known.sizeType));
}

/** Finds a plan's container in a condition: by its number, or by its cell where that says nothing. */
export function finderIn({ containers }: Condition): (container: Container) => Container | undefined {
  const numbered = byNumber(containers);
  const unnumbered = new Map(
    containers.filter((each) => !each.number && hasPosition(each)).map((each) => [placeName(each), each]),
  );
  return (container) => {
    if (!container.number) {
      const there = unnumbered.get(placeName(container));
      return there?.sizeType === container.sizeType &&
        there.massT === container.massT &&
        isSameShipment(there, container)
        ? there
        : undefined;
    }
    const same = numbered.get(container.number) ?? [];
    const found = same.length > 1 ? same.find((each) => placeName(each) === placeName(container)) : same[0];
    return found && isSameType(container, found) ? found : undefined;
  };
}

interface Knowing {
  wasAboard(known: Container | undefined, container: Container): boolean | undefined;
  /** Whether its height, overhangs and door outlast a plan that has none. */
  isOfficers(known: Container): boolean;
}

/** A plan with what is known of its containers and it cannot know: plates, sizes and weighed masses. */
export function withWhatIsKnown(before: Condition, plan: Condition, { wasAboard, isOfficers }: Knowing): Condition {
  const find = finderIn(before);
  const kept: Finding[] = [];
  const known = plan.containers.map(find);
  const declared = plan.containers.map((container, index) => {
    const aboard = wasAboard(known[index], container);
    return aboard === undefined ? container : { ...container, aboard };
  });
  const containers = declared.map((container, index) => {
    const same = known[index];
    const updated = same ? withKnown(container, same, isOfficers(same)) : container;
    if (updated.massT !== container.massT)
      kept.push(containerFinding("weighed-mass-kept", container, { keptT: updated.massT, declaredT: container.massT }));
    return updated;
  });
  const received = { ...asReceived(plan), containers: declared };
  return tracked(received, { ...received, containers, fileFindings: plan.fileFindings.concat(kept) });
}
