import { groupBy } from "../base/group-by.ts";
import type { StackPlace } from "../case/position.ts";
import { type ConditionResult, checkCondition } from "../condition/check-condition.ts";
import type { SlotResult } from "../condition/check-slot.ts";
import { countFittings, type FittingCounts, type FittingNeed } from "../condition/fittings.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { isInStock, type Progress, tryAlone, whyNoAdvice, worstOf } from "../condition/trial.ts";
import { patternsFor, rodKey, setPattern } from "../edit/lashing-edits.ts";
import type { Condition } from "../model/condition.ts";
import type { Pattern } from "../model/gear.ts";
import type { Slot } from "../model/ship.ts";
import { linkKey } from "../stowage/links.ts";
import { patternFits, patternLinks } from "../stowage/patterns.ts";
import { crewCanReach } from "../voyage/at-sea.ts";
import { applyCorrection, type LashingChange } from "./correction.ts";
import { loadWithMargin } from "./margin.ts";
import { lashingChange, linkCount, rodCount, StackTrials, withPattern } from "./stack-trials.ts";

export interface LeastLashing {
  condition: Condition;
  lashings: LashingChange[];
  rods: { standard: number; now: number; proposed: number };
  /** The slots that no pattern holds with the margin, or only with gear that is lacking. They keep their lashing. */
  withoutMargin: (StackPlace & { utilisation: number | null })[];
  fittings: FittingNeed[];
}

interface Option {
  pattern: Pattern;
  outcome: SlotResult;
}

function rodLengthM({ stacks }: SlotResult): number {
  return stacks.flatMap(({ rods }) => rods).reduce((sum, { lengthM }) => sum + lengthM, 0);
}

/** Every pattern that holds, lightest first: by rods, by links, then by the length of the rods. The present one wins a tie. */
function optionsFor(result: ConditionResult, slot: Slot, margin: number): { options: Option[]; standardRods: number } {
  const now = result.slots[slot.index];
  const presentId = now.lashing?.rods ? undefined : (now.lashing?.pattern ?? slot.pattern?.id);
  const all = patternsFor(result.ship, slot).map((pattern) => ({
    pattern,
    outcome:
      pattern.id === presentId
        ? now
        : tryAlone(result, slot, { containers: now.stowed.containers, lashing: withPattern(now, slot, pattern) }),
  }));
  const options = all
    .filter(({ outcome }) => loadWithMargin(result, outcome.stacks, margin) < 1)
    .sort(
      (a, b) =>
        rodCount(a.outcome.stacks) - rodCount(b.outcome.stacks) ||
        patternLinks(slot, a.pattern).length - patternLinks(slot, b.pattern).length ||
        Math.round(rodLengthM(a.outcome) - rodLengthM(b.outcome)) ||
        Number(b.outcome === now) - Number(a.outcome === now),
    );
  return {
    options,
    standardRods: rodCount((all.find(({ pattern }) => pattern === slot.pattern)?.outcome ?? now).stacks),
  };
}

/** Changes a slot's lashing only if the stock allows it. Lightening others frees gear, so it goes round until none changes. */
function chooseWithinStock(result: ConditionResult, options: ReadonlyMap<Slot, Option[]>): Map<Slot, Option> {
  const spare: FittingCounts = Object.fromEntries(
    result.fittings.map(({ id, needed, stock }) => [id, (stock ?? Number.POSITIVE_INFINITY) - needed]),
  );
  const countsOf = (slot: Slot, { stacks }: SlotResult): FittingCounts => {
    const counts: FittingCounts = {};
    countFittings(slot, stacks, counts);
    return counts;
  };
  const chosen = new Map<Slot, Option>();
  for (let changed = true; changed; ) {
    changed = false;
    for (const [slot, list] of options) {
      const held = chosen.get(slot);
      const had = countsOf(slot, held?.outcome ?? result.slots[slot.index]);
      const fits = ({ outcome }: Option): boolean =>
        Object.entries(countsOf(slot, outcome)).every(
          ([id, count]) => count - (had[id] ?? 0) <= Math.max(0, spare[id]),
        );
      const better = list.slice(0, held && list.indexOf(held)).find(fits);
      if (!better) continue;
      const needs = countsOf(slot, better.outcome);
      for (const id of Object.keys(spare)) spare[id] += (had[id] ?? 0) - (needs[id] ?? 0);
      chosen.set(slot, better);
      changed = true;
    }
  }
  return chosen;
}

/** Links hold only where the next rows have them too, so no single slot can start. Each pattern is tried on all the slots at once. */
function lightenedAsOne(start: ConditionResult, block: readonly Slot[], margin: number): ConditionResult {
  const stacksOf = ({ slots }: ConditionResult): StackResult[] => block.flatMap(({ index }) => slots[index].stacks);
  const holds = (result: ConditionResult): boolean => loadWithMargin(result, stacksOf(result), margin) < 1;
  const lighter = (a: ConditionResult, b: ConditionResult): number =>
    rodCount(stacksOf(a)) - rodCount(stacksOf(b)) || linkCount(stacksOf(a)) - linkCount(stacksOf(b));
  const tried = start.ship.patterns
    .filter((pattern) => block.some((slot) => patternFits(slot, pattern)))
    .map((pattern) => checkCondition(start.ship, setPattern(start.condition, block, pattern), start))
    .filter((result) => isInStock(start, new Map(block.map((slot) => [slot, result.slots[slot.index]]))));
  return [start, ...tried].filter(holds).sort(lighter)[0] ?? start;
}

/** The stacks of a block lean on each other, so its slots change one at a time, each proved on the block as it then is. */
function lightenedInTurn(
  start: ConditionResult,
  slots: readonly Slot[],
  margin: number,
  progress: (done: number) => void,
): ConditionResult {
  return slots.reduce((result, slot, done) => {
    progress(done);
    const now = result.slots[slot.index];
    const best = optionsFor(result, slot, margin).options.find(
      ({ pattern, outcome }) =>
        outcome === now || new StackTrials(result, now.stacks[0], { margin }).outcomeOf({ restow: new Map(), pattern }),
    );
    return best && best.outcome !== now
      ? checkCondition(result.ship, setPattern(result.condition, [slot], best.pattern), result)
      : result;
  }, start);
}

/** A row that stops calling for a link saves nothing while the next row still does, so it keeps the pattern that it had. */
function withoutIdleChanges(
  start: ConditionResult,
  lightened: ConditionResult,
  slots: readonly Slot[],
): ConditionResult {
  const gearOf = ({ stacks }: SlotResult): string =>
    stacks
      .flatMap(({ rods, links }) => [...rods.map(({ choice }) => rodKey(choice)), ...links.map(linkKey)])
      .sort()
      .join();
  return slots.reduce((result, slot) => {
    const [{ lashing }, now] = [start.slots[slot.index], result.slots[slot.index]];
    if (lashing === now.lashing) return result;
    const others = result.condition.lashings.filter((each) => each !== now.lashing);
    const back = checkCondition(
      result.ship,
      { ...result.condition, lashings: lashing ? [...others, lashing] : others },
      result,
    );
    return gearOf(back.slots[slot.index]) === gearOf(now) ? back : result;
  }, lightened);
}

/** The lightest approved pattern that holds each stack outside cell guides with a margin, given as a share of the limits. */
export function leastLashing(result: ConditionResult, margin: number, progress?: Progress): LeastLashing {
  const { ship } = result;
  const slots = ship.slots.filter(
    (slot) =>
      !slot.guided &&
      crewCanReach(result.condition, slot) &&
      result.slots[slot.index].stacks.length > 0 &&
      !whyNoAdvice(result),
  );
  const joined = slots.filter((slot) => slot.joined);
  const total = slots.length + joined.length;
  let standard = 0;
  const options = new Map(
    slots.map((slot, done) => {
      progress?.(done, total);
      const found = optionsFor(result, slot, margin);
      standard += found.standardRods;
      return [slot, slot.joined ? [] : found.options];
    }),
  );
  const chosen = chooseWithinStock(result, options);
  const lashings = [...chosen].flatMap(([slot, { pattern, outcome }]) =>
    outcome === result.slots[slot.index] ? [] : [lashingChange(slot, pattern, result.slots[slot.index], outcome)],
  );
  const alone = checkCondition(ship, applyCorrection(ship, result.condition, { lashings, moves: [] }), result);
  const blocks = groupBy(
    joined.filter(({ linkKinds }) => linkKinds.length > 0),
    ({ bay, level }) => `${bay} ${level}`,
  );
  const asBlocks = [...blocks.values()].reduce((sum, block) => lightenedAsOne(sum, block, margin), alone);
  const lightened = lightenedInTurn(asBlocks, joined, margin, (done) => progress?.(slots.length + done, total));
  const proved = withoutIdleChanges(alone, lightened, joined);
  for (const slot of joined) {
    const [before, after] = [result.slots[slot.index], proved.slots[slot.index]];
    const pattern = ship.patterns.find(({ id }) => id === (after.lashing?.pattern ?? slot.pattern?.id));
    if (pattern && before.lashing !== after.lashing) lashings.push(lashingChange(slot, pattern, before, after));
  }
  const left = slots.filter((slot) => loadWithMargin(proved, proved.slots[slot.index].stacks, margin) >= 1);
  return {
    condition: proved.condition,
    lashings: lashings.sort((a, b) => a.bay - b.bay || a.row - b.row),
    rods: { standard, now: rodCount(result.stacks), proposed: rodCount(proved.stacks) },
    withoutMargin: left.map(({ bay, row, level, index }) => {
      const worst = worstOf(proved.slots[index].stacks);
      return { bay, row, level, utilisation: Number.isFinite(worst) ? worst : null };
    }),
    fittings: proved.fittings,
  };
}
