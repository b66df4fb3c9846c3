import { type Finding, finding } from "../messages/finding.ts";
import type { Condition, Container } from "../model/condition.ts";
import { containerFinding } from "../stowage/faults.ts";
import { replaceContainers } from "./container-edits.ts";
import { EditRefused } from "./edit-refused.ts";

function byNumber(containers: readonly Container[]): Map<string, Container[]> {
  const groups = new Map<string, Container[]>();
  for (const container of containers) {
    if (!container.number) continue;
    const group = groups.get(container.number);
    if (group) group.push(container);
    else groups.set(container.number, [container]);
  }
  return groups;
}

/** A newer plan replaces the containers. Lashings and inputs stay, as do CSC values entered for a container. */
export function withNewerPlan(before: Condition, plan: Condition): Condition {
  const known = byNumber(before.containers);
  const containers = plan.containers.map((container) => {
    const [same, twin] = known.get(container.number) ?? [];
    return same?.csc && !twin && same.sizeType === container.sizeType
      ? { ...container, csc: { ...same.csc, ...container.csc } }
      : container;
  });
  const { fileFindings, headerSegments } = plan;
  return {
    ...before,
    containers,
    fileFindings,
    headerSegments,
    voyage: plan.voyage || before.voyage,
    ship: Object.keys(plan.ship).length > 0 ? plan.ship : before.ship,
  };
}

/** Sets weighed masses by container number. Where it is unclear which mass is whose, the containers are in doubt. */
export function withMasses(before: Condition, list: Condition): Condition {
  const aboard = byNumber(before.containers);
  const replacements = new Map<Container, Container>();
  const findings: Finding[] = list.containers
    .filter(({ number }) => !number)
    .map(({ origin }) => finding("mass-not-matched", `${origin} has no number`));
  for (const [number, [weighed, ...again]] of byNumber(list.containers)) {
    const matches = aboard.get(number) ?? [];
    if (matches.length === 0) findings.push(containerFinding("mass-not-matched", weighed, "is not in this condition"));
    const unclear =
      matches.length > 1 ||
      again.some(({ massT }) => massT !== weighed.massT) ||
      weighed.massT === null ||
      weighed.doubt ||
      matches[0]?.bundled;
    for (const container of matches) {
      replacements.set(
        container,
        unclear
          ? {
              ...container,
              doubt: `a weighed mass that is unreadable or not its own alone (${weighed.origin} of the list)`,
            }
          : { ...container, massT: weighed.massT, massVerified: true },
      );
    }
  }
  if (replacements.size === 0) throw new EditRefused("no container of the list of masses is in this condition");
  const earlier = before.fileFindings.filter(({ code }) => code !== "mass-not-matched");
  return { ...replaceContainers(before, replacements), fileFindings: earlier.concat(list.fileFindings, findings) };
}
