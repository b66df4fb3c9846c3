import { listedOf } from "../condition/lost-containers.ts";
import { containersIn } from "../edit/cells.ts";
import { tracked } from "../edit/received.ts";
import { withSeenDone } from "../edit/request-edits.ts";
import { finding } from "../messages/finding.ts";
import type { Condition, Container, SlotLashing } from "../model/condition.ts";
import { hasOwnNumber, identityOf, placeName } from "../model/pairing.ts";
import { portCode } from "../model/ports.ts";
import { isUnmet } from "../model/requests.ts";
import { type Ship, type Slot, slotOfLashing } from "../model/ship.ts";
import { answersOfNextPlan, keyOf, withAnswers } from "./answers.ts";
import { withPutBack } from "./at-sea.ts";
import { differ } from "./same-container.ts";
import { correctionsIn, withCorrections } from "./sea-corrections.ts";
import { stowChecksum } from "./stow-checksum.ts";

// The next port's plan often comes days ahead. What happens at sea after that must still reach its departure.

/** A loss is remembered until the ship has left the container's port of discharge, and for as long as plans list it. */
function earlierLosses({ fromSea, containers, received, port }: Condition): Container[] {
  if (!fromSea?.lost.length) return [];
  const inPlan = [...containers, ...(received?.lost?.map(({ container }) => container) ?? [])];
  const listed = listedOf(fromSea.lost, { containers: inPlan, port });
  const isDueLater = (lost: Container): boolean =>
    lost.dischargePort ? portCode(lost.dischargePort) !== portCode(port) : hasOwnNumber(lost);
  return fromSea.lost.filter((lost) => isDueLater(lost) || listedOf([lost], { containers: listed, port }).length > 0);
}

/** A later plan repeats the earlier one's cell and weight, and those are all that tells a container without a number. */
function lostAsPlanned({ atSea, received, containers }: Condition): Container[] {
  const lost = new Set(atSea?.lost?.map(identityOf));
  const originals = (received?.lost ?? []).flatMap(({ container, original }) =>
    original && !hasOwnNumber(original) && lost.has(identityOf(container)) ? original : [],
  );
  const filled = new Set(originals.length > 0 ? containers.map(placeName) : []);
  return originals.filter((each) => !filled.has(placeName(each)));
}

/** The lost containers that the plan after this condition must not list. */
export function lostUpTo(condition: Condition): Container[] {
  return [...earlierLosses(condition), ...(condition.atSea?.lost ?? []), ...lostAsPlanned(condition)];
}

/** What a departure notes of the condition before it. Nothing, unless that is the ship at sea or has news from there. */
export function takenFromSea(previous: Condition): Pick<Condition, "fromSea"> {
  const { atSea, lashings } = previous;
  const [lost, corrected] = [lostUpTo(previous), correctionsIn(previous)];
  if (!atSea && lost.length + corrected.length === 0) return {};
  return { fromSea: { lashings, lost, ...(corrected.length > 0 && { corrected }) } };
}

function bySlot(ship: Ship, lashings: readonly SlotLashing[]): Map<Slot | undefined, SlotLashing> {
  return new Map(lashings.map((lashing) => [slotOfLashing(ship, lashing), lashing]));
}

/** The same whatever the order of its fields, which storage changes. */
function gearOf(lashing: SlotLashing | undefined): string {
  const sorted = (items: readonly object[] | undefined): string[] | undefined =>
    items?.map((item) => JSON.stringify(item, Object.keys(item).sort())).sort();
  return JSON.stringify([lashing?.pattern, sorted(lashing?.rods), sorted(lashing?.links)]);
}

/** A lashing that was chosen for the departure stays: it is work for that port, and its work list shows it. */
function withLashingAtSea(ship: Ship, { atSea, lashings }: Condition, next: Condition): Condition {
  if (!atSea) return next;
  const [taken, now, own] = [next.fromSea?.lashings ?? atSea.sailedLashings, lashings, next.lashings].map((each) =>
    bySlot(ship, each),
  );
  const slots = [...new Set([...taken.keys(), ...now.keys()])].filter(
    (slot): slot is Slot =>
      slot !== undefined &&
      gearOf(taken.get(slot)) !== gearOf(now.get(slot)) &&
      gearOf(taken.get(slot)) === gearOf(own.get(slot)) &&
      containersIn(ship, next, slot).some(({ aboard }) => aboard),
  );
  if (slots.length === 0) return next;
  const replaced = new Set(slots.map((slot) => own.get(slot)));
  const relashed = slots.flatMap((slot): SlotLashing[] => {
    const [{ pattern, rods, links }, defects] = [now.get(slot) ?? ({} as SlotLashing), own.get(slot)?.defects];
    const place = { bay: slot.bay, row: slot.row, ...(slot.level === "hold" && { level: slot.level }) };
    return pattern || rods || defects ? [{ ...place, pattern, rods, links, defects }] : [];
  });
  return { ...next, lashings: [...next.lashings.filter((each) => !replaced.has(each)), ...relashed] };
}

/** Those that `next` still counts as lost, and that `previous` has on board again. */
function foundAgain(previous: Condition, next: Condition, stillLost: readonly Container[]): Container[] {
  const names = new Set(stillLost.map(identityOf));
  const dropped = next.fromSea?.lost.filter((each) => !names.has(identityOf(each))) ?? [];
  // One that is only no longer remembered is not on board.
  return listedOf(dropped, previous, () => true).length > 0 ? dropped : [];
}

function withFound(next: Condition, found: readonly Container[]): Condition {
  const isFound = (container: Container): boolean => listedOf(found, { ...next, containers: [container] }).length > 0;
  return withPutBack(next, next.received?.lost?.filter(({ container }) => isFound(container)) ?? []);
}

/** Those found again that stay on board at this port, and that its stow lacks. */
function missingFrom(next: Condition, previous: Condition, found: readonly Container[]): Container[] {
  return listedOf(found, previous, () => true).filter(
    (container) =>
      !(next.port && portCode(container.dischargePort) === portCode(next.port)) &&
      listedOf([container], next).length === 0,
  );
}

function isOutdated({ fileFindings }: Condition): boolean {
  return fileFindings.some(({ code }) => code === "arrival-stow-changed");
}

/** A departure that a stowage instruction made has no plan of its own: its cargo is that of the condition before it on that day. */
function withInstructionCompared(previous: Condition, next: Condition, missing: readonly Container[]): Condition {
  const hasChanged = stowChecksum(previous) !== next.arrivalStow || missing.length > 0;
  return !isOutdated(next) && (hasChanged || (!previous.atSea && isOutdated(previous)))
    ? { ...next, fileFindings: [...next.fileFindings, finding("arrival-stow-changed", {})] }
    : next;
}

/** The planner has struck them off as lost, but they stand in their cells. */
function withUnlisted(next: Condition, missing: readonly Container[]): Condition {
  if (missing.length === 0) return next;
  const back = missing.map(({ origin: _, ...container }) => ({ ...container, aboard: true }));
  const placings = back.map((after) => ({ after }));
  return withSeenDone(tracked(next, { ...next, containers: [...next.containers, ...back] }), placings);
}

/** A whole plan is held against what has been asked for or seen at sea since it came. */
function withPlanCompared(previous: Condition, next: Condition): Condition {
  if (!previous.atSea) return next;
  const known = new Set(next.answers?.map(keyOf));
  const fresh = answersOfNextPlan(previous, next).filter((answer) => isUnmet(answer) && !known.has(keyOf(answer)));
  return fresh.length > 0 ? withAnswers(next, [...(next.answers ?? []), ...fresh]) : next;
}

/** Brings a departure up to what has changed at sea since it was made. The same object if nothing has. */
export function withChangesAtSea(ship: Ship, previous: Condition, next: Condition): Condition {
  const { fromSea } = takenFromSea(previous);
  const isInstructed = next.arrivalStow !== undefined;
  if (next.atSea || !(fromSea || next.fromSea || isInstructed)) return next;
  const found = foundAgain(previous, next, fromSea?.lost ?? []);
  const corrected = withCorrections(previous, withFound(next, found));
  const missing = missingFrom(corrected, previous, found);
  const stowed = isInstructed
    ? withInstructionCompared(previous, corrected, missing)
    : withUnlisted(withPlanCompared(previous, corrected), missing);
  const taken = withLashingAtSea(ship, previous, stowed);
  // Only the ship at sea passes its lashing on, so after any other the note of that stays.
  const lashings = previous.atSea ? previous.lashings : (next.fromSea?.lashings ?? previous.lashings);
  const noted = { lost: [], ...fromSea, lashings };
  const known = next.fromSea ?? { lashings: previous.atSea?.sailedLashings ?? lashings, lost: [] };
  return taken === next && !differ(noted, known) ? next : { ...taken, fromSea: noted };
}

/** For a departure that was made by changing the condition before it, as by a preview. */
export function backInPort(departure: Condition): Condition {
  const { atSea: _, fromSea: __, arrivalStow: ___, ...rest } = departure;
  return { ...rest, ...takenFromSea(departure) };
}
