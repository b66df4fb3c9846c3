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

const WEIGHING_DOUBT = "a weighed mass that";
const ONLY_WEIGHING = new RegExp(`^${WEIGHING_DOUBT} .* of the list\\)$`);

/** Any other doubt must outlast a later weighing. */
function doubtsBesideWeighing({ doubt }: Container): string[] {
  return doubt === undefined || ONLY_WEIGHING.test(doubt) ? [] : [doubt];
}

function isSameShipment(a: Container, b: Container): boolean {
  return (["status", "loadPort", "dischargePort"] as const).every((key) => !a[key] || !b[key] || a[key] === b[key]);
}

/** What is known of a container on board and a plan cannot know: its CSC plate, and its mass if it was weighed. */
function withKnown(container: Container, known: Container): Container {
  const plated = known.csc ? { ...container, csc: { ...known.csc, ...container.csc } } : container;
  if (container.massVerified || !isSameShipment(container, known)) return plated;
  if (known.doubt?.includes(WEIGHING_DOUBT)) return { ...plated, doubt: container.doubt ?? known.doubt };
  return known.massVerified ? { ...plated, massT: known.massT, massVerified: true } : plated;
}

/** A newer plan replaces the containers. Lashings, inputs, CSC values and weighed masses stay. */
export function withNewerPlan(before: Condition, plan: Condition): Condition {
  const known = byNumber(before.containers);
  const kept: Finding[] = [];
  const containers = plan.containers.map((container) => {
    const [same, twin] = known.get(container.number) ?? [];
    const updated = same && !twin && same.sizeType === container.sizeType ? withKnown(container, same) : container;
    if (updated.massT !== container.massT)
      kept.push(
        containerFinding(
          "weighed-mass-kept",
          container,
          `keeps ${updated.massT} t; the plan declares ${container.massT ?? "no"} t`,
        ),
      );
    return updated;
  });
  return {
    ...before,
    containers,
    fileFindings: plan.fileFindings.concat(kept),
    headerSegments: plan.headerSegments,
    voyage: plan.voyage || before.voyage,
    ship: Object.keys(plan.ship).length > 0 ? plan.ship : before.ship,
  };
}

/** Damaged gear belongs to the ship, so a new stow starts with the marks of the last one. */
export function withDefectsOf({ lashings }: Condition, fresh: Condition): Condition {
  return { ...fresh, lashings: lashings.flatMap(({ bay, row, defects }) => (defects ? [{ bay, row, defects }] : [])) };
}

function unclearness(
  weighed: Container,
  again: readonly Container[],
  matches: readonly Container[],
): string | undefined {
  if (weighed.massT === null || weighed.doubt) return "is missing or unreadable";
  if (again.some(({ massT }) => massT !== weighed.massT)) return "is listed again with another figure";
  if (matches.length > 1) return "may be that of another container with the same number";
  return matches[0]?.bundled && "may not be that of its whole bundle";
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
    const unclear = unclearness(weighed, again, matches);
    for (const container of matches) {
      const doubts = doubtsBesideWeighing(container);
      if (unclear) doubts.push(`${WEIGHING_DOUBT} ${unclear} (${weighed.origin} of the list)`);
      const { doubt: _, ...plain } = unclear ? container : { ...container, massT: weighed.massT, massVerified: true };
      replacements.set(container, doubts.length > 0 ? { ...plain, doubt: doubts.join(" and ") } : plain);
    }
  }
  if (replacements.size === 0) throw new EditRefused("no container of the list of masses is in this condition");
  const earlier = before.fileFindings.filter(({ code }) => code !== "mass-not-matched");
  return { ...replaceContainers(before, replacements), fileFindings: earlier.concat(list.fileFindings, findings) };
}
