import { replaceContainers } from "../edit/container-edits.ts";
import { placeName } from "../edit/differences.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { type Finding, finding, valuesOf } from "../messages/finding.ts";
import type { Condition, Container, UnclearWeighing } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { isAboard } from "../model/ports.ts";
import { withWeighing, withWhatIsKnown } from "./known-containers.ts";
import { isAnotherCall } from "./next-departure.ts";
import { byNumber } from "./same-container.ts";
import { awaitsNumbers, withWaitingWeights } from "./waiting-weights.ts";

/** Why a plan cannot replace the containers of a condition, if it cannot. */
export function newerPlanRefusal(before: Condition, plan: Condition): string | undefined {
  if (before.containers.length === 0) return undefined;
  const partial = plan.fileFindings.find(({ code }) => code === "plan-partial");
  if (partial) return `this plan cannot replace the containers on board. ${partial.text}`;
  return isAnotherCall(before, plan)
    ? "this plan is for another port or voyage, so it cannot update this departure"
    : undefined;
}

/** A newer plan replaces the containers. Lashings, inputs, CSC values and weighed masses stay. */
export function withNewerPlan(before: Condition, plan: Condition): Condition {
  const refusal = newerPlanRefusal(before, plan);
  if (refusal) throw new EditRefused(refusal);
  const edited = new Set(before.received?.edited.map((index) => before.containers[index]));
  const wasAboard = (known: Container | undefined, container: Container): boolean | undefined =>
    known?.aboard === undefined ? undefined : known.aboard && placeName(known) === placeName(container);
  // As in a next departure: a terminal may leave out the sizes of cargo that it did not load.
  const cameWithShip = ({ aboard, ...container }: Container): boolean =>
    aboard !== undefined && (aboard || isAboard(container, before) === true);
  const known = withWhatIsKnown(before, plan, {
    wasAboard,
    keepsStowage: (known) => edited.has(known) || cameWithShip(known),
  });
  const { containers, received, fileFindings } = withWaitingWeights(before, known);
  const { port = before.port, nextPort = before.nextPort, date = before.date } = plan;
  return {
    ...before,
    containers,
    received,
    fileFindings,
    port,
    nextPort,
    date,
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
  const listed = byNumber(list.containers);
  for (const [number, [weighed, ...again]] of listed) {
    const matches = aboard.get(number) ?? [];
    const fault = unclearness(weighed, again, matches);
    if (matches.length === 0)
      findings.push(containerFinding("mass-not-matched", weighed, { massT: fault ? null : weighed.massT }));
    for (const container of matches) {
      const updated = fault ? container : { ...container, massT: weighed.massT, massVerified: true };
      replacements.set(container, withWeighing(updated, fault && { fault, origin: weighed.origin ?? "a row" }));
    }
  }
  if (replacements.size === 0 && !awaitsNumbers(before))
    throw new EditRefused("no container of the list of weights is in this condition");
  // A list of weighings need not be a whole plan.
  const ofList = list.fileFindings.filter(({ code }) => code !== "plan-partial");
  const stillWaits = (warning: Finding): boolean => {
    const number = valuesOf(warning, "mass-not-matched")?.number;
    return number ? !listed.has(number) : false;
  };
  const waits = awaitsNumbers(before);
  const earlier = before.fileFindings.filter((each) => each.code !== "mass-not-matched" || (waits && stillWaits(each)));
  return { ...replaceContainers(before, replacements), fileFindings: earlier.concat(ofList, findings) };
}
