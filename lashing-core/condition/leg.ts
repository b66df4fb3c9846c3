import type { Motions } from "../case/sea.ts";
import type { LegValues } from "../messages/check-sentence.ts";
import type { Finding } from "../messages/finding.ts";
import type { Condition } from "../model/condition.ts";
import type { Ship } from "../model/ship.ts";
import { shipMotions } from "../rules/rule-sets.ts";
import { inputError, resolveSea, type Sea } from "./inputs.ts";

// GM and draught go in a straight line from their departure to their arrival values. A force need not be greatest at an end.

export const ARRIVAL_INPUTS = {
  arrivalGmM: { of: "gmM", label: "Arrival GM" },
  arrivalDraughtM: { of: "draughtM", label: "Arrival draught" },
} as const;
export type ArrivalName = keyof typeof ARRIVAL_INPUTS;
export const ARRIVAL_NAMES = Object.keys(ARRIVAL_INPUTS) as ArrivalName[];

/** One step of the leg changes them by at most this. */
const STEPS_M = { gmM: 0.01, draughtM: 0.025 };
/** Every stack is calculated at this stride, and one from this utilisation at a finer one. */
const COARSE_STRIDE = 50;
const FINE = { from: 0.75, stride: 10 };

export interface Leg {
  steps: number;
  departure: Sea;
  arrival: Sea;
  /** The seas in between that have been asked for, by step. */
  known: Map<number, Sea>;
}

export interface Passage {
  /** At departure. Null with wrong input. */
  sea: Sea | null;
  /** Only where the arrival values differ. */
  leg?: Leg;
}

export function resolvePassage(ship: Ship, condition: Condition): Passage & { errors: Finding[] } {
  const departure = resolveSea(ship, condition);
  const wrong = ARRIVAL_NAMES.flatMap((name) => {
    const { of, label } = ARRIVAL_INPUTS[name];
    return condition[name] === undefined ? [] : (inputError(ship, of, condition[name], label) ?? []);
  });
  if (!departure.sea || wrong.length > 0) return { sea: null, errors: [...departure.errors, ...wrong] };
  const { gmM, draughtM } = departure.sea.seaway;
  const { arrivalGmM = gmM, arrivalDraughtM = draughtM } = condition;
  const steps = Math.ceil(
    Math.max(Math.abs(arrivalGmM - gmM) / STEPS_M.gmM, Math.abs(arrivalDraughtM - draughtM) / STEPS_M.draughtM) - 1e-9,
  );
  if (steps <= 0) return departure;
  const arrival = resolveSea(ship, { ...condition, gmM: arrivalGmM, draughtM: arrivalDraughtM });
  if (!arrival.sea) return arrival;
  const sea = { ...departure.sea, legShare: 0 };
  return {
    sea,
    leg: { steps, departure: sea, arrival: { ...arrival.sea, legShare: 1 }, known: new Map() },
    errors: [],
  };
}

function seaAt(ship: Ship, { steps, departure, arrival, known }: Leg, step: number): Sea {
  if (step === 0 || step === steps) return step === 0 ? departure : arrival;
  let sea = known.get(step);
  if (!sea) {
    const legShare = step / steps;
    const between = (name: keyof typeof STEPS_M): number =>
      Math.round(1e4 * (departure.seaway[name] + legShare * (arrival.seaway[name] - departure.seaway[name]))) / 1e4;
    const seaway = { ...departure.seaway, gmM: between("gmM"), draughtM: between("draughtM") };
    sea = { area: departure.area, seaway, motions: shipMotions(ship.hull, seaway), legShare };
    known.set(step, sea);
  }
  return sea;
}

/** Calculates along the leg, closing in on the worst point, and gives that. Of equals the earliest counts. */
export function worstOnLeg<Outcome extends { utilisation: number }>(
  ship: Ship,
  leg: Leg,
  calculate: (sea: Sea) => Outcome,
): Outcome {
  const outcomes = new Map<number, Outcome>();
  let worst = 0;
  const visit = (step: number): void => {
    if (step < 0 || step > leg.steps || outcomes.has(step)) return;
    const outcome = calculate(seaAt(ship, leg, step));
    outcomes.set(step, outcome);
    if (outcome.utilisation > utilisation()) worst = step;
  };
  const utilisation = (): number => outcomes.get(worst)?.utilisation ?? 0;
  const scan = (stride: number): void => {
    for (let step = 0; step < leg.steps; step += stride) visit(step);
    visit(leg.steps);
  };
  scan(COARSE_STRIDE);
  const near = utilisation() >= FINE.from;
  if (near) scan(FINE.stride);
  // A low stack whose worst is at an end has nothing to close in on.
  if (near || (worst > 0 && worst < leg.steps)) {
    for (let stride = near ? FINE.stride : COARSE_STRIDE; stride > 1; ) {
      stride = Math.ceil(stride / 2);
      for (const step of [worst - stride, worst + stride]) visit(step);
    }
  }
  return outcomes.get(worst) as Outcome;
}

/** The two ends of a passage, and a stack's worst point on it. */
export function seasOf({ sea, leg }: Passage, worst?: Sea): Sea[] {
  return [...new Set([sea, leg?.arrival, worst])].filter((each) => each !== null && each !== undefined);
}

/** The greatest angles of a passage, which are the design angles to show [NR625 Ch 14 Sec 1, 7.2.2]. Null where there are none. */
export function designAngles(ship: Ship, { sea, leg }: Passage): Pick<Motions, "rollDeg" | "pitchDeg"> {
  const seas = sea ? [sea] : [];
  if (leg) for (let step = leg.steps; step > 0; step -= FINE.stride) seas.push(seaAt(ship, leg, step));
  const greatest = (name: "rollDeg" | "pitchDeg"): number | null =>
    Math.max(0, ...seas.map(({ motions }) => motions[name] ?? 0)) || null;
  return { rollDeg: greatest("rollDeg"), pitchDeg: greatest("pitchDeg") };
}

/** A point of the leg as a finding holds it. Empty without a leg. */
export function legValues(sea: Sea | undefined): LegValues {
  return sea?.legShare === undefined
    ? {}
    : { legShare: sea.legShare, gmM: sea.seaway.gmM, draughtM: sea.seaway.draughtM };
}
