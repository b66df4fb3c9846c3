import { placeName } from "../edit/differences.ts";
import { withRegister } from "../edit/register-edits.ts";
import { withStricterOf } from "../edit/register-merge.ts";
import { type Condition, hasPosition, type SlotLashing } from "../model/condition.ts";
import { portCode } from "../model/ports.ts";
import { EMPTY_REGISTER } from "../model/register.ts";
import { type Ship, type Slot, slotAt, slotOfLashing } from "../model/ship.ts";
import { answersOfNextPlan, arrivalOf, withAnswers } from "./answers.ts";
import { takenFromSea, withChangesAtSea } from "./from-sea.ts";
import { withWhatIsKnown } from "./known-containers.ts";
import { daysBetween, isOneCallAfterAll } from "./same-call.ts";
import { finderIn, isReloaded } from "./same-container.ts";
import { withCorrections } from "./sea-corrections.ts";
import { withWaitingWeights } from "./waiting-weights.ts";

function differ(a: string | undefined, b: string | undefined): boolean {
  return Boolean(a && b) && portCode(a) !== portCode(b);
}

/** Interpretation: a revised plan puts the departure off by no more than this. */
const LONGEST_DELAY_DAYS = 4;

function voyageCode({ voyage }: Condition): string {
  return voyage.replace(/^\s*0+(?=\d)/, "");
}

/** Whether two conditions are known to be of different calls. Terminals write one voyage in several ways, so the port comes first. */
export function isAnotherCall(a: Condition, b: Condition): boolean {
  const otherVoyage = differ(voyageCode(a), voyageCode(b));
  if (!a.port || !b.port) return otherVoyage;
  const days = daysBetween(a.date, b.date);
  if (differ(a.port, b.port) || (days ?? 0) > LONGEST_DELAY_DAYS) return true;
  return otherVoyage && days !== 0 && !isOneCallAfterAll(a, b, LONGEST_DELAY_DAYS);
}

/** The IMO number settles it, since a call sign changes with the flag. */
export function areOfTwoShips({ ship: a }: Condition, { ship: b }: Condition): boolean {
  return a.imo && b.imo ? differ(a.imo, b.imo) : differ(a.callSign, b.callSign);
}

export type PlanRelation = "revision" | "next" | "unrelated" | "unknown";

/** What a plan is to a departure, by its voyage, port and date, and by the cargo that the two share. */
export function relationOf(departure: Condition, plan: Condition): PlanRelation {
  if (departure.containers.length === 0 || areOfTwoShips(departure, plan)) return "unrelated";
  const find = finderIn(departure, plan);
  const sharesCargo = plan.containers.some(find);
  if (!isAnotherCall(departure, plan)) {
    if (departure.port && plan.port) return sharesCargo ? "revision" : "unknown";
    return sharesCargo ? "unknown" : "unrelated";
  }
  const isEarlier =
    departure.date && plan.date && plan.date !== departure.date
      ? plan.date < departure.date
      : plan.nextPort !== undefined && plan.nextPort === departure.port && departure.nextPort !== plan.port;
  const follows =
    sharesCargo ||
    (plan.port !== undefined && plan.port === departure.nextPort) ||
    (plan.voyage !== "" && plan.voyage === departure.voyage);
  return follows && !isEarlier ? "next" : "unrelated";
}

/** A slot keeps its lashing while any of its containers stays where it is. Marks of damage stay in any case. */
function keptLashings(ship: Ship, previous: Condition, next: Condition): SlotLashing[] {
  const slotFor = (lashing: SlotLashing): Slot | undefined => slotOfLashing(ship, lashing);
  const staying = new Set(
    next.containers.flatMap((each) =>
      each.aboard && hasPosition(each) ? slotAt(ship, each.bay, each.row, each.tier) : [],
    ),
  );
  const own = new Map(next.lashings.map((lashing) => [slotFor(lashing) ?? lashing, lashing]));
  for (const { pattern, rods, links, defects, ...place } of previous.lashings) {
    const slot = slotFor(place);
    const given = slot && own.get(slot);
    const choice =
      given?.pattern || given?.rods || (slot && !staying.has(slot))
        ? {}
        : { ...(pattern && { pattern }), ...(rods && { rods }), ...(links && { links }) };
    const lashing = {
      ...place,
      ...choice,
      ...given,
      ...(defects && { defects: [...defects, ...(given?.defects ?? [])] }),
    };
    if (lashing.pattern || lashing.rods || lashing.defects) own.set(slot ?? lashing, lashing);
  }
  return [...own.values()];
}

/**
 * The departure after `departed`, from its plan, which answers the requests. What stays aboard keeps its lashings, weighings and
 * plate values. GM, draught and sea area are never taken over.
 * A saved condition that is a next departure already takes nothing but the gear register, and what has changed at sea.
 */
export function nextDeparture(ship: Ship, departed: Condition, given: Condition): Condition {
  const plan = given.answers ? given : withAnswers(given, answersOfNextPlan(departed, given));
  const previous = arrivalOf(departed, plan);
  const register = withStricterOf(ship, previous.register ?? EMPTY_REGISTER, plan.register, true);
  if (plan.containers.some(({ aboard }) => aboard !== undefined))
    return withRegister(departed.atSea ? withChangesAtSea(ship, departed, plan) : plan, register);
  const withKnown = withWhatIsKnown(previous, plan, {
    wasAboard: (known, container) =>
      known !== undefined &&
      hasPosition(container) &&
      placeName(known) === placeName(container) &&
      !isReloaded(known, container, plan),
    keepsStowage: () => true,
  });
  const next = withCorrections(departed, withWaitingWeights(previous, withKnown), true);
  const rotation = plan.rotation ?? previous.rotation?.filter((port) => port !== portCode(plan.port));
  return withRegister(
    {
      ...next,
      speedKn: plan.speedKn ?? previous.speedKn,
      lashings: keptLashings(ship, previous, next),
      ...takenFromSea(departed),
      ...(previous.securingChecks && !plan.securingChecks && { securingChecks: previous.securingChecks }),
      ...(rotation && { rotation }),
      ...(previous.acknowledged && { acknowledged: previous.acknowledged }),
    },
    register,
  );
}
