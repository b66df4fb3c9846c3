import { overLossOf } from "../condition/over-loss.ts";
import { containersAt, fillsCell } from "../edit/cells.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { tracked } from "../edit/received.ts";
import { type Condition, hasPosition, type Shift } from "../model/condition.ts";
import { placeName } from "../model/pairing.ts";
import { containerOf, containersWithout, openRequests } from "../model/requests.ts";
import type { Ship } from "../model/ship.ts";
import { loseContainers } from "./at-sea.ts";

/** Nothing can have gone to a cell that was never cleared, so the requests for that cell were not done either. */
function withThoseBlocked(open: readonly Shift[], request: Shift): Shift[] {
  const undone = new Set(open.filter((each) => containerOf(each) === containerOf(request)));
  for (const { before } of undone)
    for (const other of open)
      if (before && hasPosition(before) && other.after && fillsCell(other.after, before)) undone.add(other);
  return [...undone];
}

/** The officer's word that a request was not carried out. A container that thus stood on a lost one is lost too. */
export function withNotDone(ship: Ship, condition: Condition, request: Shift): Condition {
  const undone = withThoseBlocked(openRequests(condition), request);
  if (undone.length === 0) return condition;
  const [requested, containers] = [new Set(condition.containers), containersWithout(condition, undone)];
  const returned = containers.filter((each) => !requested.has(each));
  const staying = { ...condition, containers: containers.filter((each) => requested.has(each)) };
  const [inTheWay] = containersAt(staying, returned.filter(hasPosition));
  if (inTheWay) throw new EditRefused(`another container was seen to go to ${placeName(inTheWay)}`);
  const restored = tracked(condition, { ...condition, containers });
  const lost = returned.filter(overLossOf(ship, condition.atSea?.lost ?? []));
  return lost.length > 0 ? loseContainers(restored, lost) : restored;
}
