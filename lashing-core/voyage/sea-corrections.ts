import { replaceContainers } from "../edit/container-edits.ts";
import { tracked } from "../edit/received.ts";
import type { Finding } from "../messages/finding.ts";
import type { Condition, Container, FromSea } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { identityOf, partnersIn, placeName, SAME_WEIGHT_T } from "../model/pairing.ts";
import { containersWithout, shiftsFromPlan } from "../model/requests.ts";
import { changeAtSea } from "./at-sea.ts";
import { declaredIn, differ, finderIn, isReloaded } from "./same-container.ts";

// Weights, sizes and plate values that are corrected at sea, and how they reach a departure that was made before.

const WEIGHT = ["massT", "massVerified", "breakbulkT"] as const;
const OTHER_VALUES = [
  "sizeType",
  "heightM",
  "widthM",
  "postWidthM",
  "floorHeightM",
  "cogHeightM",
  "overhang",
  "door",
  "csc",
  "doubt",
  "unclearWeighing",
] as const;
const VALUES = [...WEIGHT, ...OTHER_VALUES];

function valuesOf(container: Container, keys: readonly (keyof Container)[]): Partial<Container> {
  return Object.fromEntries(keys.flatMap((key) => (container[key] === undefined ? [] : [[key, container[key]]])));
}

/** Only what names a container, with the values of `state`. */
function noteOf({ number, bay, row, tier }: Container, state: Container): Container {
  return { number, bay, row, tier, sizeType: state.sizeType, massT: state.massT, ...valuesOf(state, VALUES) };
}

function isCorrected(before: Container, after: Container): boolean {
  return VALUES.some((key) => differ(before[key], after[key]));
}

function byIdentity(containers: readonly Container[] = []): Map<string, Container> {
  return new Map(containers.map((each) => [identityOf(each), each]));
}

/** Brings the ship at sea's notes up to an edit of its containers. */
export function withCorrectionsNoted(before: Condition, after: Condition): Condition {
  if (!before.atSea || !after.atSea || after.containers === before.containers) return after;
  const [was, is] = [new Set(before.containers), new Set(after.containers)];
  const [gone, fresh] = [
    before.containers.filter((each) => !is.has(each)),
    after.containers.filter((each) => !was.has(each)),
  ];
  const partners = partnersIn(gone, fresh, after.received === before.received);
  const sailed = byIdentity(before.atSea.corrected);
  const noted = [...partners].flatMap(([now, last]) => {
    const first = sailed.get(identityOf(last));
    sailed.delete(identityOf(last));
    return first || isCorrected(last, now) ? noteOf(now, first ?? last) : [];
  });
  return noted.length > 0 ? changeAtSea(after, { corrected: [...sailed.values(), ...noted] }) : after;
}

/** Those of the containers still on board. A departure passes on what it has taken over itself. */
export function correctionsIn({ atSea, fromSea, containers }: Condition): NonNullable<FromSea["corrected"]> {
  const asSailed = (atSea ? atSea.corrected : fromSea?.corrected?.map(({ sailed }) => sailed)) ?? [];
  if (asSailed.length === 0) return [];
  const onBoard = byIdentity(containers);
  return asSailed.flatMap((sailed) => {
    const now = onBoard.get(identityOf(sailed));
    return now ? { sailed, taken: noteOf(now, now) } : [];
  });
}

/** One value of a container: at sea when it was last taken over and now, and in the departure and in its plan. */
type States<Value> = [taken: Value, now: Value, own: Value, planned: Value];

/** The entry at sea is the later one. Where it was taken back, the plan's counts again. */
function merged(states: States<unknown>): unknown {
  const [taken, now, own, planned] = states;
  if (!differ(taken, now)) return own;
  if (typeof (now ?? taken) !== "object") return now ?? (differ(own, taken) ? own : planned);
  const members = Object.keys(Object.assign({}, ...states)).flatMap((key) => {
    const value = merged(states.map((state) => Reflect.get(state ?? {}, key)) as States<unknown>);
    return value === undefined ? [] : [[key, value]];
  });
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}

/** A lighter weight replaces only the figure that it corrects. One from an older plan never lowers that of a newer plan. */
function weighedAs([taken, now, own, planned]: States<Container>, isEntered: boolean): Container {
  if (WEIGHT.every((key) => taken[key] === now[key])) return own;
  const weightOf = ({ massT }: Container): number => massT ?? 0;
  if (weightOf(now) >= weightOf(own)) return now;
  if (own.massT !== taken.massT) return own;
  return isEntered || weightOf(now) >= weightOf(planned) ? now : planned;
}

function corrected(states: States<Container>, isEntered: boolean, planIsLater: boolean): Container {
  const [taken, now, own] = states;
  const isRepeated = !differ(own.massT, taken.massT, SAME_WEIGHT_T) && differ(own.massT, now.massT, SAME_WEIGHT_T);
  const weighed = !planIsLater || isRepeated ? weighedAs(states, isEntered) : own;
  const open = OTHER_VALUES.filter((key) => !planIsLater || !differ(own[key], taken[key]));
  const values = [
    ...WEIGHT.map((key) => [key, weighed[key]]),
    ...open.map((key) => [key, merged(states.map((state) => state[key]) as States<unknown>)]),
  ];
  return { ...own, ...Object.fromEntries(values) };
}

/** The containers of `previous` that have changed since `next` took them over, each as it was then. */
function statesTaken(previous: Condition, next: Condition): Map<Container, Container> {
  const known = byIdentity([
    ...correctionsIn(previous).map(({ sailed }) => sailed),
    ...(next.fromSea?.corrected?.map(({ taken }) => taken) ?? []),
  ]);
  const states = new Map<Container, Container>();
  for (const now of known.size > 0 ? previous.containers : []) {
    const taken = known.get(identityOf(now));
    if (taken && isCorrected(taken, now)) states.set(now, taken);
  }
  return states;
}

/** As when the plan is opened after the correction, a weight that is not the plan's gets a warning. */
function withWeightWarnings(findings: readonly Finding[], weighed: readonly [Container, Container][]): Finding[] {
  const cells = new Set(weighed.map(([planned]) => placeName(planned)));
  const isOutdated = ({ code, bay, row, tier }: Finding): boolean =>
    code === "weighed-mass-kept" && cells.has(placeName({ bay: bay ?? null, row: row ?? null, tier: tier ?? null }));
  return findings
    .filter((each) => !isOutdated(each))
    .concat(
      weighed.flatMap(([planned, { massT }]) =>
        massT === planned.massT
          ? []
          : containerFinding("weighed-mass-kept", planned, { keptT: massT, declaredT: planned.massT }),
      ),
    );
}

/**
 * Gives the cargo that stays on board the values that have been corrected since `next` last took them over. Where its plan came
 * after the correction, only the figures that it repeats are replaced.
 */
export function withCorrections(previous: Condition, next: Condition, planIsLater: boolean = false): Condition {
  const states = statesTaken(previous, next);
  if (states.size === 0) return next;
  // One without a number is found by its size and weight, which are still the earlier ones in `next`.
  const asTaken = previous.containers.map((now) => (states.has(now) ? { ...now, ...states.get(now) } : now));
  const nowOf = new Map(asTaken.map((each, index) => [each, previous.containers[index]]));
  const find = finderIn({ ...previous, containers: asTaken }, next);
  const [plannedAtSea, plannedHere] = [declaredIn(previous), declaredIn(next)];
  const shifts = shiftsFromPlan(next);
  const restowedFrom = new Map(shifts.map(({ before, after }) => [after, before]));
  // These count again if their discharge is not made.
  const discharges = shifts.filter(({ after }) => !after);
  const leaving = containersWithout(next, discharges).slice(next.containers.length);
  const pieces = next.containers.filter(({ breakbulk }) => breakbulk);
  const replacements = new Map<Container, Container>();
  const weighed: [Container, Container][] = [];
  for (const own of [...next.containers, ...leaving]) {
    const planned = restowedFrom.get(own) ?? plannedHere(own) ?? own;
    const found = find(planned) ?? find(own);
    const now = found && nowOf.get(found);
    const taken = now && states.get(now);
    if (!now || !taken || isReloaded(now, planned, next)) continue;
    // A piece that the plan lists apart is still to be added to its flat, and would count twice.
    if (now.breakbulkT && !own.breakbulkT && pieces.some(({ row }) => row === own.row)) continue;
    const updated = corrected([taken, now, own, planned], plannedAtSea(now)?.massT !== now.massT, planIsLater);
    if (isCorrected(own, updated)) replacements.set(own, updated);
    if (updated.massT !== own.massT) weighed.push([planned, updated]);
  }
  if (replacements.size === 0) return next;
  const fileFindings = withWeightWarnings(next.fileFindings, weighed);
  const result = tracked(next, { ...replaceContainers(next, replacements), fileFindings });
  const removed = leaving.flatMap((each) => replacements.get(each) ?? []);
  const { received } = result;
  return received && removed.length > 0
    ? { ...result, received: { ...received, removed: [...(received.removed ?? []), ...removed] } }
    : result;
}
