import type { ConditionResult } from "../condition/check-condition.ts";
import type { SlotResult } from "../condition/check-slot.ts";
import type { StackResult } from "../condition/stack-result.ts";
import {
  harmsNothing,
  isInStock,
  type Proposal,
  shownLoad,
  tryAlone,
  tryWhole,
  type UtilisationChange,
  worstOf,
} from "../condition/trial.ts";
import { patternsFor } from "../edit/lashing-edits.ts";
import type { PositionedContainer } from "../model/condition.ts";
import type { Pattern } from "../model/gear.ts";
import { isAboard, isFromEarlierPort } from "../model/ports.ts";
import { lashingPlace, type Slot, slotAt, slotOf } from "../model/ship.ts";
import { crewCanReach } from "../voyage/at-sea.ts";
import { cargoShift, type Moments, momentsOf } from "./cargo-shift.ts";
import type { Correction, CorrectionKind, LashingChange } from "./correction.ts";
import { loadWithMargin } from "./margin.ts";
import { placeOf, type Restow, signatureOf, staysPut } from "./restow.ts";

/** Something to try. Without a pattern the lashing stays as it is. */
export interface Candidate {
  restow: Restow;
  pattern?: Pattern;
}

export function rodCount(stacks: readonly StackResult[]): number {
  return stacks.reduce((count, { rods }) => count + rods.length, 0);
}

/** A link between two of the stacks counts twice. */
export function linkCount(stacks: readonly StackResult[]): number {
  return stacks.reduce((count, { links }) => count + links.length, 0);
}

export function lashingChange(slot: Slot, { id, name }: Pattern, before: SlotResult, after: SlotResult): LashingChange {
  const extraLinks = linkCount(after.stacks) - linkCount(before.stacks);
  return {
    ...lashingPlace(slot),
    pattern: id,
    name,
    extraRods: rodCount(after.stacks) - rodCount(before.stacks),
    ...(extraLinks !== 0 && { extraLinks }),
  };
}

export function withPattern({ lashing }: SlotResult, slot: Slot, pattern: Pattern | undefined): Proposal["lashing"] {
  return pattern ? { ...lashingPlace(slot), pattern: pattern.id, defects: lashing?.defects } : lashing;
}

export interface Aims {
  /** On every force, as a share of its limit. */
  margin?: number;
  /** Cargo that came in with the ship stays where it is. */
  loadedHereOnly?: boolean;
}

/** Tries candidates on one stack: quickly by `score`, and in full by `prove`. */
export class StackTrials {
  readonly result: ConditionResult;
  readonly stack: StackResult;
  readonly slot: Slot;
  /** All that the slot holds, which is more than the stack where two 20' columns stand apart. */
  readonly containers: readonly PositionedContainer[];
  /** The approved patterns other than the present one. */
  readonly patterns: Pattern[];
  private readonly margin: number;
  private readonly loadedHereOnly: boolean;
  private readonly scores = new Map<string, number>();
  private cargo?: Moments;

  constructor(result: ConditionResult, stack: StackResult, { margin = 0, loadedHereOnly = false }: Aims = {}) {
    const slot = slotOf(result.ship, stack.bay, stack.row, stack.level);
    if (!slot) throw new RangeError(`the ship has no slot for ${stack.id}`);
    const { stowed, lashing } = result.slots[slot.index];
    this.margin = margin;
    this.loadedHereOnly = loadedHereOnly;
    this.result = result;
    this.stack = stack;
    this.slot = slot;
    this.containers = stowed.containers;
    this.patterns = patternsFor(result.ship, slot).filter(
      ({ id }) =>
        crewCanReach(result.condition, slot) && (lashing?.rods || id !== (lashing?.pattern ?? slot.pattern?.id)),
    );
  }

  mayMove(container: PositionedContainer): boolean {
    return !staysPut(container) && !(this.loadedHereOnly && isAboard(container, this.result.condition));
  }

  private load(stacks: readonly StackResult[]): number {
    return loadWithMargin(this.result, stacks, this.margin);
  }

  /** The margin of one stack is not taken from another. */
  private keepsMargins(outcome: ReadonlyMap<Slot, SlotResult>): boolean {
    return [...outcome].every(
      ([slot, { stacks }]) =>
        slot === this.slot || this.load(stacks) <= Math.max(1, this.load(this.result.slots[slot.index].stacks)) + 1e-9,
    );
  }

  private slotAt({ bay, row, tier }: Pick<PositionedContainer, "bay" | "row" | "tier">): Slot {
    return slotAt(this.result.ship, bay, row, tier) ?? this.slot;
  }

  private proposalFor(slot: Slot, { restow, pattern }: Candidate): Proposal {
    const now = this.result.slots[slot.index];
    const arriving = [...restow].flatMap(([container, to]) =>
      to && this.slotAt(to) === slot ? [{ ...container, ...to }] : [],
    );
    const containers =
      restow.size === 0
        ? now.stowed.containers
        : [...now.stowed.containers.filter((container) => !restow.has(container)), ...arriving];
    return { containers, lashing: withPattern(now, slot, slot === this.slot ? pattern : undefined) };
  }

  /** The other column of a slot is not this stack's to correct, though it must come to no harm. */
  private own(stacks: readonly StackResult[]): StackResult[] {
    return stacks.filter(({ half }) => !this.stack.half || !half || half === this.stack.half);
  }

  /** The stack's load with a candidate, below 1 if it holds with the margin. Candidates that give the same stack are calculated once. */
  score(candidate: Candidate): number {
    const proposal = this.proposalFor(this.slot, candidate);
    const key = `${candidate.pattern?.id} ${proposal.containers.map((each) => `${each.tier} ${each.bay} ${signatureOf(each)}`).sort()}`;
    const score = this.scores.get(key) ?? this.load(this.own(tryAlone(this.result, this.slot, proposal).stacks));
    this.scores.set(key, score);
    return score;
  }

  /** Undefined if the candidate harms another stack, wind included, or needs gear that is not in stock. */
  outcomeOf(candidate: Candidate): Map<Slot, SlotResult> | undefined {
    const slots = new Set([
      this.slot,
      ...[...candidate.restow].flatMap(([container, to]) => [this.slotAt(container), this.slotAt(to ?? container)]),
    ]);
    const outcome = tryWhole(this.result, new Map([...slots].map((slot) => [slot, this.proposalFor(slot, candidate)])));
    return harmsNothing(this.result, outcome) && isInStock(this.result, outcome) && this.keepsMargins(outcome)
      ? outcome
      : undefined;
  }

  prove(kind: CorrectionKind, candidate: Candidate): Correction | undefined {
    const outcome = this.score(candidate) < 1 ? this.outcomeOf(candidate) : undefined;
    const mended = outcome?.get(this.slot);
    if (!outcome || !mended || this.load(this.own(mended.stacks)) >= 1) return undefined;
    const before = [...outcome.keys()].flatMap((slot) => this.result.slots[slot.index].stacks);
    const after = [...outcome.values()].flatMap(({ stacks }) => stacks);
    const others = after
      .filter((stack) => !this.own(mended.stacks).includes(stack))
      .map(
        ({ id, bay, row, level, utilisation }): UtilisationChange => ({
          bay,
          row,
          level,
          before: before.find((each) => each.id === id)?.utilisation ?? null,
          after: utilisation,
        }),
      );
    const { bay, row, level } = this.stack;
    this.cargo ??= momentsOf(this.result.ship, this.result.stacks);
    return {
      kind,
      stack: { bay, row, level, before: shownLoad(this.stack), after: worstOf(this.own(mended.stacks)) },
      lashings: candidate.pattern
        ? [lashingChange(this.slot, candidate.pattern, this.result.slots[this.slot.index], mended)]
        : [],
      moves: [...candidate.restow].map(([container, to]) => ({
        number: container.number,
        massT: container.massT,
        from: placeOf(container),
        to,
        aboard: isFromEarlierPort(container, this.result.condition),
      })),
      others: others.filter((change) => Math.abs((change.after ?? 0) - (change.before ?? 0)) >= 0.005),
      cargoShift: cargoShift(this.result.ship, this.cargo, before, after),
    };
  }
}
