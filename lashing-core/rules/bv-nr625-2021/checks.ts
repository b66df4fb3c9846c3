import { includesChange } from "../../base/calculations.ts";
import { FORTY_LENGTH_M } from "../../base/constants.ts";
import { mapped } from "../../base/steady-lists.ts";
import type { Working } from "../../base/working.ts";
import { type CheckSink, report } from "../../case/check.ts";
import { ENDS, type End, SIDES, type Side } from "../../case/position.ts";
import type { LoadCase } from "../../case/sea.ts";
import { isGuided, type Stack } from "../../case/stack-case.ts";
import { cornerLiftingKn, endOf, liftingKn, type StackForces } from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { isVertical } from "../../mechanics/rods.ts";
import { type BoxLimits, boxLimits } from "../shared/box-limits.ts";
import { visitLashings, visitTopTier } from "../shared/lashing-checks.ts";
import { massOfT, visitRatings, visitSlotChecks } from "../shared/slot-checks.ts";
import { lashingClause } from "./clauses.ts";
import { guidedColumnLimitT, isoPostKn, lockTensionLimitKn, SLACK_RELIEF_KN } from "./limits.ts";
import { visitLineLoad } from "./line-load.ts";

/** Whether a load case counts for the mass of a 20' column in 40' guides. */
export type IsRolling = (loadCase: LoadCase) => boolean;

/** What a slack-reducing lashing adds to the SWL of the lock under this corner of a tier. It is the load that the lashing takes. */
function slackReliefKn(stack: Stack, forces: StackForces, frame: FrameLayout, tier: number, side: Side): number {
  const spanning = stack.lashings.filter(
    (lashing, index) =>
      lashing.slackReducing &&
      lashing.frame === frame.name &&
      lashing.corner === side &&
      (isVertical(forces.rods[index]) || !includesChange(stack, "vertical-relief")) &&
      forces.rods[index].tier >= tier &&
      lashing.anchor.zM <= forces.layout.bottomsM[frame.members[tier]],
  );
  const mostKn = includesChange(stack, "relief-within-swl")
    ? Math.max(...spanning.map(({ swlKn }) => swlKn))
    : SLACK_RELIEF_KN;
  return spanning.length > 0 ? Math.min(SLACK_RELIEF_KN, mostKn) : 0;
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
  const guided = isGuided(stack);
  const relieved = stack.lashings.some(({ slackReducing }) => slackReducing);
  for (let tier = 0; tier < frame.members.length; tier++) {
    const container = frame.members[tier];
    const end = endOf(forces.containers[container], frame.end);
    const place = { container, end: frame.end };
    report(sink, "post", end.postKn, boxes[container].postKn, place);
    report(sink, "bottom-corner", end.bottomCornerKn, limits.bottomCornerKn, place);
    if (guided) continue;
    const lock = container === topContainer ? (stack.topLock ?? stack.lock) : stack.lock;
    report(sink, "racking", end.rackingKn, boxes[container].rackingKn, place);
    report(sink, "top-corner", end.topCornerKn, limits.topCornerKn, place);
    report(sink, "lifting", liftingKn(end), limits.liftingKn, place);
    report(sink, "lock-shear", end.lockShearKn, lock.swlShearKn, place);
    for (const side of SIDES) {
      const limitKn = lockTensionLimitKn(
        lock.swlTensionKn,
        relieved ? slackReliefKn(stack, forces, frame, tier, side) : 0,
        working,
      );
      const liftKn = cornerLiftingKn(side === "port" ? end.port : end.starboard);
      report(sink, "lock-tension", liftKn, limitKn, { container, end: frame.end, side });
    }
  }
}

/** 20' columns whose inner ends have no guide. The rule allows only closed types there, and the ship's manual may allow more. */
function visitGuidedColumns(
  stack: Stack,
  forces: StackForces,
  isRolling: IsRolling,
  sink: CheckSink,
  working?: Working,
): void {
  const { columns, spanning } = forces.layout;
  let loadCase = -1;
  let aY = 0;
  forces.loadCases.forEach((candidate, index) => {
    if (isRolling(candidate) && Math.abs(candidate.aY) > aY) {
      aY = Math.abs(candidate.aY);
      loadCase = index;
    }
  });
  const visit = (members: number[], column?: End): void => {
    const limitT = guidedColumnLimitT(members.length, column !== undefined, aY, working);
    if (limitT > 0) sink.take("guided-column", massOfT(stack, members), limitT, loadCase, { column });
    else sink.take("guided-tiers", 1, 0, -1, { column });
    for (const container of members) {
      const { open, permittedInGuides } = stack.containers[container];
      if (open && !permittedInGuides) sink.take("guided-open", 1, 0, -1, { container });
    }
  };
  for (const column of ENDS) if (columns[column].length > 0) visit(columns[column], column);
  if (stack.containers[spanning[0]].lengthM < FORTY_LENGTH_M / 2) visit(spanning);
}

export function visitChecks(
  stack: Stack,
  forces: StackForces,
  isRolling: IsRolling,
  sink: CheckSink,
  working?: Working,
): void {
  working?.limits(lashingClause("6"));
  const boxes = mapped(stack.containers, (_, index) => boxLimits(stack, index, isoPostKn, working));
  if (stack.slotLimits) visitSlotChecks(stack, stack.slotLimits, forces, sink);
  if (includesChange(stack, "rating")) visitRatings(stack, sink);
  for (const frame of forces.layout.frames) visitFrame(stack, forces, frame, boxes, sink, working);
  if (stack.lineLoad) visitLineLoad(stack, stack.lineLoad, forces, sink, working);
  if (isGuided(stack)) {
    if (!stack.midGuides) visitGuidedColumns(stack, forces, isRolling, sink, working);
    return;
  }
  forces.containers.forEach(({ lengthwiseRackingKn }, container) => {
    report(sink, "lengthwise-racking", lengthwiseRackingKn, boxes[container].lengthwiseRackingKn, { container });
  });
  visitLashings(stack, forces, sink);
  if (stack.stowage === "deck") visitTopTier(stack, forces, sink);
}
