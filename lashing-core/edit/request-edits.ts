import { type Answer, type Condition, type Container, hasPosition, type Shift } from "../model/condition.ts";
import { placeName } from "../model/pairing.ts";
import { containerOf, openRequests, standsAs } from "../model/requests.ts";
import { containersAt } from "./cells.ts";
import { removeContainers } from "./container-edits.ts";
import { EditRefused } from "./edit-refused.ts";
import { tracked } from "./received.ts";

/** The officer's word that these requests were carried out. They stay in the list of changes, which the planner needs. */
export function withSeenDone(condition: Condition, requests: readonly Shift[]): Condition {
  const { received } = condition;
  if (!received || requests.length === 0) return condition;
  // Each container keeps one entry, from its cell in the plan to that where it was last seen.
  const earlier = [...(received.seenDone ?? [])];
  const joined = requests.flatMap((request): Shift | [] => {
    const from = request.before && standsAs(request.before);
    const index = earlier.findIndex(({ after }) => after && standsAs(after) === from);
    if (index < 0) return request;
    const [{ before }] = earlier.splice(index, 1);
    return before || request.after ? { before, after: request.after } : [];
  });
  return { ...condition, received: { ...received, seenDone: [...earlier, ...joined] } };
}

/** The ship left without these containers. The plan must be corrected, but nobody is asked to discharge them. */
export function withNeverLoaded(condition: Condition, chosen: readonly Container[]): Condition {
  const earlier = new Set(openRequests(condition).map(containerOf));
  const without = tracked(condition, removeContainers(condition, chosen));
  return withSeenDone(
    without,
    openRequests(without).filter((request) => !request.after && !earlier.has(containerOf(request))),
  );
}

/** Puts the containers where they were asked for, though the plan has them elsewhere. What was seen done stays so. */
export function askedAgain(condition: Condition, answers: readonly Answer[]): Condition {
  const standing = new Map(condition.containers.map((container) => [standsAs(container), container]));
  const lifted = new Set<Container>();
  const seen = new Set<Container>();
  const placed = answers.flatMap(({ after, shown, seenDone }) => {
    const now = shown && standing.get(standsAs(shown));
    if (shown && !now) throw new EditRefused(`the container at ${placeName(shown)} has changed since the plan came`);
    const wanted = after && { ...(now ?? after), bay: after.bay, row: after.row, tier: after.tier };
    if (now) lifted.add(now);
    if (seenDone) seen.add((wanted ?? now) as Container);
    return wanted ?? [];
  });
  const rest = { ...condition, containers: condition.containers.filter((container) => !lifted.has(container)) };
  const [inTheWay] = containersAt(rest, placed.filter(hasPosition));
  if (inTheWay) throw new EditRefused(`the plan now has another container at ${placeName(inTheWay)}`);
  const asked = tracked(condition, { ...condition, containers: rest.containers.concat(placed) });
  const wasSeen = new Set([...seen].map(standsAs));
  return withSeenDone(
    asked,
    openRequests(asked).filter((request) => wasSeen.has(standsAs(containerOf(request)))),
  );
}
