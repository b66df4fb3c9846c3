import { groupBy } from "../base/group-by.ts";
import { replaceContainers } from "../edit/container-edits.ts";
import { placeName } from "../edit/differences.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { type Finding, finding, valuesOf } from "../messages/finding.ts";
import type { Condition, Container, ShipIdentity, UnclearWeighing } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { isAboard } from "../model/ports.ts";
import { editedIn } from "../model/requests.ts";
import { isSameShip, shipInWords } from "../model/same-ship.ts";
import { answersOfRevision, withAnswers } from "./answers.ts";
import { beforeLoss, withLossKept } from "./at-sea.ts";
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

/** A newer plan replaces the containers. Lashings, inputs, CSC values and weighed masses stay. It answers the requests. */
export function withNewerPlan(before: Condition, plan: Condition): Condition {
  const refusal = newerPlanRefusal(before, plan);
  if (refusal) throw new EditRefused(refusal);
  const whole = beforeLoss(before);
  const edited = new Set(editedIn(whole));
  const wasAboard = (known: Container | undefined, container: Container): boolean | undefined =>
    known?.aboard === undefined ? undefined : known.aboard && placeName(known) === placeName(container);
  // As in a next departure: a terminal may leave out the sizes of cargo that it did not load.
  const cameWithShip = ({ aboard, ...container }: Container): boolean =>
    aboard !== undefined && (aboard || isAboard(container, before) === true);
  const known = withWhatIsKnown(whole, plan, {
    wasAboard,
    keepsStowage: (known) => edited.has(known) || cameWithShip(known),
  });
  const { containers, received, fileFindings } = withWaitingWeights(before, known);
  const { port = before.port, nextPort = before.nextPort, date = before.date } = plan;
  const ship = Object.keys(plan.ship).length > 0 ? plan.ship : before.ship;
  const {
    confirmedForImo,
    blockedCells: _,
    arrivalStow: __,
    ...kept
  } = withAnswers(before, answersOfRevision(before, plan));
  return withLossKept({
    ...kept,
    ...(confirmedForImo && (ship === before.ship || isSameShip(ship, before.ship)) && { confirmedForImo }),
    ...(plan.blockedCells && { blockedCells: plan.blockedCells }),
    ...(plan.arrivalStow !== undefined && { arrivalStow: plan.arrivalStow }),
    containers,
    received,
    fileFindings,
    port,
    nextPort,
    date,
    headerSegments: plan.headerSegments,
    voyage: plan.voyage || before.voyage,
    ship,
  });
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

/** One warning for each other ship that the list names. */
function forOtherShips(used: readonly Container[], list: Condition, own: readonly ShipIdentity[]): Finding[] {
  const namedFor = ({ bookedFor }: Container): ShipIdentity => bookedFor ?? list.ship;
  return [...groupBy(used, (each) => shipInWords(namedFor(each)))].flatMap(([named, [first, ...others]]) => {
    const answers = own.map((ship) => isSameShip(namedFor(first), ship));
    return answers.includes(false) && !answers.includes(true)
      ? [containerFinding("weights-for-other-ship", first, { named, others: others.length })]
      : [];
  });
}

function otherSize(container: Container, { sizeType: weighed }: Container): Finding[] {
  const [own, other] = [container.sizeType, weighed].map(containerType);
  return own && other && (own.lengthFt !== other.lengthFt || (own.heightM ?? 0) < (other.heightM ?? 0))
    ? [containerFinding("weighed-size-differs", container, { planned: container.sizeType, weighed })]
    : [];
}

/**
 * Sets weighed masses by container number. Where it is unclear which mass is whose, the containers are in doubt. `ship` is
 * that of the ship data, for a condition that names none.
 */
export function withMasses(before: Condition, list: Condition, ship: ShipIdentity = {}): Condition {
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
      if (!fault) findings.push(...otherSize(container, weighed));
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
  const used = list.containers.filter(({ number }) => aboard.has(number) || (waits && number));
  findings.push(...forOtherShips(used, list, [before.ship, ship]));
  const earlier = before.fileFindings.filter((each) => each.code !== "mass-not-matched" || (waits && stillWaits(each)));
  return { ...replaceContainers(before, replacements), fileFindings: earlier.concat(ofList, findings) };
}
