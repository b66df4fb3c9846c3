import { groupBy } from "../base/group-by.ts";
import { receivedContainers, tracked } from "../edit/received.ts";
import type { Answer, Condition, Container, Shift } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import { placeName, SAME_WEIGHT_T } from "../model/pairing.ts";
import { portCode } from "../model/ports.ts";
import {
  containerOf,
  containersWithout,
  openRequests,
  shiftsFromPlan,
  standsAs,
  unsettledAnswers,
} from "../model/requests.ts";
import { byNumber, ISO_NUMBER, isReloaded } from "./same-container.ts";

// What a later plan makes of the requests of a condition.

type Request = Pick<Answer, "before" | "after" | "seenDone">;

/** A late container is often entered with a rounded weight, before it has a number. */
const LATE_WEIGHT_T = 1;

function isLike(planned: Container, { before, after }: Shift): boolean {
  return [before, after].some(
    (own) =>
      own &&
      !(ISO_NUMBER.test(own.number) && planned.number) &&
      containerType(own.sizeType)?.lengthFt === containerType(planned.sizeType)?.lengthFt &&
      Math.abs((own.massT ?? 0) - (planned.massT ?? 0)) < (before ? SAME_WEIGHT_T : LATE_WEIGHT_T),
  );
}

/** Finds a request's container in a plan as it was received: by its number, or else by its cargo in either of its cells. */
function seekerIn(plan: Condition): (request: Shift) => Container | undefined {
  const planned = receivedContainers(plan);
  const [numbered, byCell] = [byNumber(planned), groupBy(planned, placeName)];
  return (request) => {
    const cells = [request.after, request.before].flatMap((each) => (each ? placeName(each) : []));
    const same = numbered.get(containerOf(request).number);
    if (!same) return cells.flatMap((cell) => byCell.get(cell) ?? []).find((each) => isLike(each, request));
    return same.find((each) => cells.includes(placeName(each))) ?? same[0];
  };
}

function outcomeOf({ before, after }: Shift, shown: Container | undefined): Answer["outcome"] {
  const isAs = (state: Container | undefined): boolean => (state && placeName(state)) === (shown && placeName(shown));
  if (isAs(after)) return "made";
  return isAs(before) ? "not-made" : "made-otherwise";
}

function answer({ before, after, seenDone }: Request, shown: Container | undefined): Answer {
  return {
    ...(before && { before }),
    ...(after && { after }),
    ...(shown && { shown }),
    ...(seenDone && { seenDone }),
    outcome: outcomeOf({ before, after }, shown),
  };
}

export function keyOf({ before, after }: Shift): string {
  return [before, after].map((each) => each && standsAs(each)).join();
}

/** What was seen done is held against a plan too, since a plan that lacks it differs from the deck. */
function requestsOf(condition: Condition): Request[] {
  const open = openRequests(condition);
  const isOpen = new Set(open.map((request) => standsAs(containerOf(request))));
  const seen = shiftsFromPlan(condition).filter((shift) => !isOpen.has(standsAs(containerOf(shift))));
  return [...open, ...seen.map((shift) => ({ ...shift, seenDone: true }))];
}

/** A partial plan passes on the requests that it does not touch, and those stay open. */
export function answersOfRevision(before: Condition, plan: Condition): Answer[] {
  const requests = [...requestsOf(before), ...unsettledAnswers(before)];
  if (requests.length === 0) return [];
  const passedOn = new Set(shiftsFromPlan(plan).map(keyOf));
  const [seek, isPartial] = [seekerIn(plan), isMadeOfParts(plan)];
  return requests.flatMap((request: Request & Partial<Answer>) => {
    if (passedOn.has(keyOf(request))) return [];
    const given = answer(request, seek(request));
    return isPartial && request.outcome === "not-shown" && given.outcome === "made"
      ? { ...given, outcome: request.outcome }
      : given;
  });
}

function isMadeOfParts({ fileFindings }: Condition): boolean {
  return fileFindings.some(({ code }) => code === "plan-applied");
}

export function answersOfNextPlan(previous: Condition, plan: Condition): Answer[] {
  const requests = requestsOf(previous);
  if (requests.length === 0) return [];
  const seek = seekerIn(plan);
  const called = [plan.port, previous.nextPort].map(portCode);
  const isElsewhere = portCode(plan.port) !== portCode(previous.port) || !plan.port;
  return requests.map((request) => {
    const own = containerOf(request);
    const found = seek(request);
    const shown = found && !isReloaded(own, found, plan) ? found : undefined;
    const given = answer(request, shown);
    const wasDue = isElsewhere && (!own.dischargePort || called.includes(portCode(own.dischargePort)));
    if (!shown && request.after && wasDue) return { ...given, outcome: "left-ship" };
    // A partial plan was applied to the stow as requested, so it is no proof.
    const isUnproved = given.outcome === "made" && isMadeOfParts(plan) && !request.seenDone && (shown || !wasDue);
    return isUnproved ? { ...given, outcome: "not-shown" } : given;
  });
}

/** The stow that the ship came in with: that of `previous`, but with its open requests as the next plan shows them. */
export function arrivalOf(previous: Condition, plan: Condition): Condition {
  const open = answersOfNextPlan(previous, plan).filter(({ seenDone }) => !seenDone);
  if (!open.some(({ outcome }) => outcome === "not-made" || outcome === "made-otherwise")) return previous;
  const notMade = open.filter(({ outcome }) => outcome === "not-made");
  const keptCells = new Set(notMade.flatMap(({ before }) => (before ? placeName(before) : [])));
  // One that has left since cannot have gone to a cell that was never cleared.
  const blocked = open.filter(
    ({ outcome, after }) => outcome === "left-ship" && after && keptCells.has(placeName(after)),
  );
  const otherwise = open.filter(({ outcome, shown }) => outcome === "made-otherwise" && shown);
  const undone = [...notMade, ...blocked];
  const taken = new Set(containersWithout(previous, undone).map(placeName));
  // A cell that was taken on arrival can only have been filled at this port.
  const elsewhere = otherwise.flatMap(({ before, after, shown }): Shift[] => {
    const { bay, row, tier } = shown as Container;
    if (taken.has(placeName({ bay, row, tier }))) return [{ before, after }];
    return [{ before: { ...containerOf({ before, after }), bay, row, tier }, after }];
  });
  return tracked(previous, { ...previous, containers: containersWithout(previous, [...undone, ...elsewhere]) });
}

/** Replaces the answers of an earlier plan. */
export function withAnswers({ answers: _, ...condition }: Condition, answers: Answer[]): Condition {
  return answers.length > 0 ? { ...condition, answers } : condition;
}
