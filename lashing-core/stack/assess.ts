import { utilisationOf } from "../base/verdict.ts";
import type { Working } from "../base/working.ts";
import { CHECK_KINDS, type Check, type CheckKind, type CheckSink } from "../case/check.ts";
import type { Stack } from "../case/stack-case.ts";
import type { StackForces } from "../mechanics/forces.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { ruleSetOf } from "../rules/rule-sets.ts";
import { visitBlockChecks } from "../rules/shared/block-checks.ts";

/** A sink that passes on each check that `wanted` accepts. Only those are built, since a ship has some 200,000. */
function collector(
  forces: StackForces,
  wanted: (kind: CheckKind, utilisation: number) => boolean,
  take: (check: Check) => void,
): CheckSink {
  return (kind, value, limit, loadCase, place) => {
    const utilisation = kind === "lashing-too-short" ? limit / value : utilisationOf(value, limit);
    if (!Number.isFinite(utilisation) || !Number.isFinite(value) || utilisation < 0) {
      throw new CalculationError("calculation-failed", `${CHECK_KINDS[kind].name} has no value`);
    }
    if (!wanted(kind, utilisation)) return;
    take({
      kind,
      value,
      limit,
      utilisation,
      loadCase: loadCase < 0 ? null : forces.loadCases[loadCase].name,
      ...place,
    });
  };
}

/** What a check counts towards its stack's utilisation. */
export function weightOf(kind: CheckKind, utilisation: number): number {
  return utilisation < 1 && CHECK_KINDS[kind].fit ? 0 : utilisation;
}

function visitChecks(stack: Stack, forces: StackForces, sink: CheckSink, working?: Working): void {
  ruleSetOf(forces.rule).method.visitChecks(stack, forces, sink, working);
  if (stack.inBlock) visitBlockChecks(stack.inBlock.block, forces, sink);
}

export function listChecks(stack: Stack, forces: StackForces, working?: Working): Check[] {
  const checks: Check[] = [];
  visitChecks(
    stack,
    forces,
    collector(
      forces,
      () => true,
      (check) => checks.push(check),
    ),
    working,
  );
  return checks;
}

export interface Assessment {
  governing: Check;
  /** Worst first. */
  exceeded: Check[];
}

export function assessStack(stack: Stack, forces: StackForces): Assessment {
  let governing: Check | undefined;
  let worst = -1;
  const exceeded: Check[] = [];
  const sink = collector(
    forces,
    (kind, utilisation) => utilisation >= 1 || (utilisation > worst && weightOf(kind, utilisation) > worst),
    (check) => {
      if (check.utilisation >= 1) exceeded.push(check);
      if (check.utilisation <= worst) return;
      governing = check;
      worst = weightOf(check.kind, check.utilisation);
    },
  );
  visitChecks(stack, forces, sink);
  if (!governing) throw new CalculationError("calculation-failed", "the stack has no checks");
  return { governing, exceeded: exceeded.sort((a, b) => b.utilisation - a.utilisation) };
}
