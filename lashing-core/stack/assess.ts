import { includesChange } from "../base/calculations.ts";
import { AT_LIMIT, utilisationOf } from "../base/verdict.ts";
import type { Working } from "../base/working.ts";
import { CHECK_KINDS, type Check, type CheckKind, type CheckPlace, type CheckSink } from "../case/check.ts";
import type { Stack } from "../case/stack-case.ts";
import type { StackForces } from "../mechanics/forces.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { ruleSetOf } from "../rules/rule-sets.ts";
import { visitBlockChecks } from "../rules/shared/block-checks.ts";

/** What a check counts towards its stack's utilisation. */
export function weightOf(kind: CheckKind, utilisation: number): number {
  return utilisation < 1 && CHECK_KINDS[kind].fit ? 0 : utilisation;
}

function visitChecks(stack: Stack, forces: StackForces, sink: CheckSink, working?: Working): void {
  ruleSetOf(forces.rule).method.visitChecks(stack, forces, sink, working);
  if (stack.inBlock) visitBlockChecks(stack.inBlock.block, forces, sink);
}

/** Sums of decimal figures may pass a limit that they equal by a rounding error. */
const ROUNDING = 1e-9;

/** Builds the checks that it is given. With `worstOnly` it keeps only the governing one and those that are exceeded. */
class Collector implements CheckSink {
  least = 0;
  readonly checks: Check[] = [];
  governing: Check | undefined;
  private worst = -1;
  private readonly stack: Stack;
  private readonly forces: StackForces;
  private readonly worstOnly: boolean;

  constructor(stack: Stack, forces: StackForces, worstOnly: boolean) {
    this.stack = stack;
    this.forces = forces;
    this.worstOnly = worstOnly;
  }

  private mayReachLimit(kind: CheckKind): boolean {
    return (
      includesChange(this.stack, "limit-itself") && !ruleSetOf(this.forces.rule).method.strictChecks?.includes(kind)
    );
  }

  take(kind: CheckKind, value: number, limit: number, index: number, place: CheckPlace): void {
    const share = kind === "lashing-too-short" ? limit / value : utilisationOf(value, limit);
    const utilisation = Math.abs(share - 1) < ROUNDING && this.mayReachLimit(kind) ? AT_LIMIT : share;
    if (!Number.isFinite(utilisation) || !Number.isFinite(value) || utilisation < 0)
      throw new CalculationError("calculation-failed", `${CHECK_KINDS[kind].name} has no value`);
    const isListed = !this.worstOnly || utilisation >= 1;
    const governs = utilisation > this.worst && weightOf(kind, utilisation) > this.worst;
    if (!isListed && !governs) return;
    const loadCase = index < 0 ? null : this.forces.loadCases[index].name;
    const check = { kind, value, limit, utilisation, loadCase, ...place };
    if (isListed) this.checks.push(check);
    if (!governs) return;
    this.governing = check;
    this.worst = weightOf(kind, utilisation);
    // A ship has some 200,000 checks, and nearly all can be passed over.
    if (this.worstOnly) this.least = 0.999 * Math.min(1, this.worst);
  }
}

export function listChecks(stack: Stack, forces: StackForces, working?: Working): Check[] {
  const collector = new Collector(stack, forces, false);
  visitChecks(stack, forces, collector, working);
  return collector.checks;
}

export interface Assessment {
  governing: Check;
  /** Worst first. */
  exceeded: Check[];
}

export function assessStack(stack: Stack, forces: StackForces): Assessment {
  const collector = new Collector(stack, forces, true);
  visitChecks(stack, forces, collector);
  const { governing, checks } = collector;
  if (!governing) throw new CalculationError("calculation-failed", "the stack has no checks");
  return { governing, exceeded: checks.sort((a, b) => b.utilisation - a.utilisation) };
}
