import { CalculationError } from "../calculation-error.ts";
import { cornerLiftingKn, liftingKn, type Peak, type StackForces } from "../stack/forces.ts";
import type { FrameLayout } from "../stack/layout.ts";
import { SIDES, type Side, type Stack } from "../stack/stack-case.ts";
import { utilisationOf } from "../verdict.ts";
import type { Working } from "../working.ts";
import { CHECK_KINDS, type Check, type CheckKind, type CheckPlace, type CheckSink } from "./check.ts";
import { type BoxLimits, boxLimits, lockTensionLimitKn } from "./limits.ts";
import { visitGuidedColumns, visitSlotChecks } from "./slot-checks.ts";

function report(sink: CheckSink, kind: CheckKind, force: Peak, limit: number, place: CheckPlace): void {
  sink(kind, force.value, limit, force.loadCase, place);
}

/** Whether a slack-reducing lashing spans the lock under this corner of a tier. */
function isSlackReduced(stack: Stack, forces: StackForces, frame: FrameLayout, tier: number, side: Side): boolean {
  return stack.lashings.some(
    (lashing, index) =>
      lashing.slackReducing &&
      lashing.frame === frame.name &&
      lashing.corner === side &&
      forces.rods[index].tier >= tier &&
      lashing.anchor.zM <= forces.layout.bottomsM[frame.members[tier]],
  );
}

function visitFrame(
  stack: Stack,
  forces: StackForces,
  frame: FrameLayout,
  boxes: BoxLimits[],
  sink: CheckSink,
  working?: Working,
): void {
  const limits = stack.containerLimits;
  const topContainer = forces.layout.spanning.at(-1);
  frame.members.forEach((container, tier) => {
    const end = forces.containers[container][frame.end];
    const place = { container, end: frame.end };
    report(sink, "post", end.postKn, boxes[container].postKn, place);
    report(sink, "bottom-corner", end.bottomCornerKn, limits.bottomCornerKn, place);
    if (stack.stowage !== "deck") return;

    const lock = container === topContainer ? (stack.topLock ?? stack.lock) : stack.lock;
    report(sink, "racking", end.rackingKn, boxes[container].rackingKn, place);
    report(sink, "top-corner", end.topCornerKn, limits.topCornerKn, place);
    report(sink, "lifting", liftingKn(end), limits.liftingKn, place);
    report(sink, "lock-shear", end.lockShearKn, lock.swlShearKn, place);
    for (const side of SIDES) {
      const limitKn = lockTensionLimitKn(lock.swlTensionKn, isSlackReduced(stack, forces, frame, tier, side), working);
      report(sink, "lock-tension", cornerLiftingKn(end[side]), limitKn, { container, end: frame.end, side });
    }
  });
}

function visitLashings(stack: Stack, forces: StackForces, sink: CheckSink): void {
  const limits = stack.containerLimits;
  stack.lashings.forEach(({ swlKn, workingLengthM, slackReducing }, lashing) => {
    const place = { lashing };
    if (!slackReducing) report(sink, "lashing-tension", forces.tensionsKn[lashing], swlKn, place);
    if (!workingLengthM) return;
    const { lengthM } = forces.rods[lashing];
    if (lengthM < workingLengthM.min) sink("lashing-too-short", lengthM, workingLengthM.min, -1, place);
    else sink("lashing-too-long", lengthM, workingLengthM.max, -1, place);
  });
  for (const { container, end, side, atTop, acrossKn, verticalKn, resultantKn } of forces.castings) {
    const place = { container, end, side, atTop };
    report(sink, "casting-across", acrossKn, limits.castingAcrossKn, place);
    report(sink, "casting-vertical", verticalKn, limits.castingVerticalKn, place);
    report(sink, "casting-resultant", resultantKn, limits.castingResultantKn, place);
  }
}

function visitChecks(stack: Stack, forces: StackForces, sink: CheckSink, working?: Working): void {
  working?.limits("NR625 Ch 14 Sec 1, 6");
  const boxes = stack.containers.map((_, index) => boxLimits(stack, index, working));
  if (stack.slotLimits) visitSlotChecks(stack, stack.slotLimits, forces, sink);
  for (const frame of forces.layout.frames) visitFrame(stack, forces, frame, boxes, sink, working);
  if (stack.stowage === "cell-guides") {
    if (!stack.midGuides) visitGuidedColumns(stack, forces, sink, working);
    return;
  }
  forces.containers.forEach(({ lengthwiseRackingKn }, container) => {
    report(sink, "lengthwise-racking", lengthwiseRackingKn, boxes[container].lengthwiseRackingKn, { container });
  });
  visitLashings(stack, forces, sink);
  // The top tier on deck always needs locks [2.4.3].
  if ((stack.topLock ?? stack.lock).swlTensionKn === 0) {
    sink("top-tier-cones", 1, 0, -1, { container: forces.layout.spanning.at(-1) });
  }
}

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
