import { containerFinding } from "../messages/container-finding.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { Condition, Container, UnclearWeighing } from "../model/condition.ts";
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

const WEIGHING_WORDS: Record<UnclearWeighing["fault"], string> = {
  unreadable: "is missing or unreadable",
  repeated: "is listed again with another figure",
  twin: "may be that of another container with the same number",
  bundle: "may not be that of its whole bundle",
};

/** Sets or clears the doubt about a container's weighing. Any other doubt stays. */
function withWeighing(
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

/** What is known of a container on board and a plan cannot know: its CSC plate and widths, and for the same shipment its centre of gravity and its weighed mass. */
function withKnown(container: Container, known: Container): Container {
  const sameShipment = isSameShipment(container, known);
  const kept = (["widthM", "postWidthM", ...(sameShipment ? (["cogHeightM"] as const) : [])] as const).flatMap((key) =>
    known[key] !== undefined && container[key] === undefined ? [[key, known[key]] as const] : [],
  );
  const plated = {
    ...container,
    ...Object.fromEntries(kept),
    ...(known.csc && { csc: { ...known.csc, ...container.csc } }),
  };
  if (container.massVerified || !sameShipment) return plated;
  if (known.unclearWeighing) return withWeighing(plated, known.unclearWeighing);
  return known.massVerified ? { ...plated, massT: known.massT, massVerified: true } : plated;
}

/** Why a plan cannot replace the containers of a condition, if it cannot. */
export function newerPlanRefusal(before: Condition, plan: Condition): string | undefined {
  const partial = plan.fileFindings.find(({ code }) => code === "plan-partial");
  return partial && before.containers.length > 0
    ? `this plan cannot replace the containers on board. ${partial.text}`
    : undefined;
}

/** A newer plan replaces the containers. Lashings, inputs, CSC values and weighed masses stay. */
export function withNewerPlan(before: Condition, plan: Condition): Condition {
  const refusal = newerPlanRefusal(before, plan);
  if (refusal) throw new EditRefused(refusal);
  const known = byNumber(before.containers);
  const kept: Finding[] = [];
  const containers = plan.containers.map((container) => {
    const [same, twin] = known.get(container.number) ?? [];
    const updated = same && !twin && same.sizeType === container.sizeType ? withKnown(container, same) : container;
    if (updated.massT !== container.massT)
      kept.push(containerFinding("weighed-mass-kept", container, { keptT: updated.massT, declaredT: container.massT }));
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

function unclearness(
  weighed: Container,
  again: readonly Container[],
  matches: readonly Container[],
): UnclearWeighing["fault"] | undefined {
  if (weighed.massT === null || weighed.doubt) return "unreadable";
  if (again.some(({ massT }) => massT !== weighed.massT)) return "repeated";
  if (matches.length > 1) return "twin";
  return matches[0]?.bundled && "bundle";
}

/** Sets weighed masses by container number. Where it is unclear which mass is whose, the containers are in doubt. */
export function withMasses(before: Condition, list: Condition): Condition {
  const aboard = byNumber(before.containers);
  const replacements = new Map<Container, Container>();
  const findings: Finding[] = list.containers
    .filter(({ number }) => !number)
    .map(({ origin }) => finding("mass-not-matched", { number: "", origin }));
  for (const [number, [weighed, ...again]] of byNumber(list.containers)) {
    const matches = aboard.get(number) ?? [];
    if (matches.length === 0) findings.push(containerFinding("mass-not-matched", weighed, {}));
    const fault = unclearness(weighed, again, matches);
    for (const container of matches) {
      const updated = fault ? container : { ...container, massT: weighed.massT, massVerified: true };
      replacements.set(container, withWeighing(updated, fault && { fault, origin: weighed.origin ?? "a row" }));
    }
  }
  if (replacements.size === 0) throw new EditRefused("no container of the list of masses is in this condition");
  // A list of weighings need not be a whole plan.
  const ofList = list.fileFindings.filter(({ code }) => code !== "plan-partial");
  const earlier = before.fileFindings.filter(({ code }) => code !== "mass-not-matched");
  return { ...replaceContainers(before, replacements), fileFindings: earlier.concat(ofList, findings) };
}
