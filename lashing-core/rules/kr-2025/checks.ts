import { includesChange } from "../../base/calculations.ts";
import { FORTY_LENGTH_M, GRAVITY } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import { type CheckSink, report } from "../../case/check.ts";
import { SIDES } from "../../case/position.ts";
import type { Stack } from "../../case/stack-case.ts";
import { baseCompressionKn, cornerLiftingKn, type StackForces } from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { type BoxLimits, boxLimits } from "../shared/box-limits.ts";
import { visitLashings, visitTopTier } from "../shared/lashing-checks.ts";
import { visitRatings, visitSlotChecks } from "../shared/slot-checks.ts";
import { freeEndShare } from "./cell-guides.ts";
import { krClause } from "./clauses.ts";
import {
  forbidsRodTo,
  isoPostKn,
  LOCK_LENGTHWISE_KN,
  lockTensionKn,
  MOST_RELIEVED_KN,
  ownLoadKn,
  ratingT,
  reliefKn,
} from "./limits.ts";
import { isMiddle } from "./tiers.ts";

export const LIMITS_CLAUSE: string = krClause("8(6), Table 11");

function visitLocks(
  stack: Stack,
  forces: StackForces,
  frame: FrameLayout,
  tier: number,
  sink: CheckSink,
  working?: Working,
): void {
  const container = frame.members[tier];
  const end = forces.containers[container][frame.end];
  const place = { container, end: frame.end };
  const lock = container === forces.layout.spanning.at(-1) ? (stack.topLock ?? stack.lock) : stack.lock;
  report(sink, "lock-shear", end.lockShearKn, lock.swlShearKn, place);
  if (end.lockLengthwiseKn) report(sink, "lock-lengthwise", end.lockLengthwiseKn, LOCK_LENGTHWISE_KN, place);
  const SWL = lockTensionKn(lock);
  for (const side of SIDES) {
    const relief = SWL > 0 && !isMiddle(frame) ? reliefKn(stack, forces, frame, tier, side) : 0;
    const relievedKn = relief > 0 ? Math.min(SWL + relief, MOST_RELIEVED_KN) : undefined;
    if (relievedKn)
      working?.step("lifting below a vertical lashing", relievedKn, "kN", "min(SWL + relief, 400)", { SWL, relief });
    const corner = { container, end: frame.end, side };
    const liftKn = cornerLiftingKn(end[side]);
    // A limit that the ship data have lowered gains no more than the relief.
    const cornerKn = Math.min(relievedKn ?? Number.POSITIVE_INFINITY, stack.containerLimits.liftingKn + relief);
    report(sink, "lifting", liftKn, cornerKn, corner);
    report(sink, "lock-tension", liftKn, relievedKn ?? SWL, corner);
  }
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
  const onDeck = stack.stowage === "deck";
  const racks = onDeck || freeEndShare(stack, frame) > 0;
  frame.members.forEach((container, tier) => {
    const end = forces.containers[container][frame.end];
    const place = { container, end: frame.end };
    const { postKn, rackingKn } = boxes[container];
    report(sink, "post", end.postKn, postKn, place);
    report(sink, "bottom-corner", end.bottomCornerKn, limits.bottomCornerKn, place);
    if (racks) report(sink, "racking", end.rackingKn, rackingKn, place);
    if (tier === 0) {
      const limitKn = postKn + ownLoadKn(stack, container);
      working?.step(`container ${container + 1}, bottom casting`, limitKn, "kN", "post + 1.8 × g × rating / 4", {
        post: postKn,
        g: GRAVITY,
        rating: ratingT(stack, container),
      });
      report(sink, "bottom-casting", baseCompressionKn(end), limitKn, place);
    }
    if (!onDeck) return;
    report(sink, "top-corner", end.topCornerKn, limits.topCornerKn, place);
    visitLocks(stack, forces, frame, tier, sink, working);
  });
}

/** 20' containers whose inner ends have no guide must be closed types, with all doors facing one way [6(4)(C)]. */
function visitFreeEnds(stack: Stack, { layout }: StackForces, sink: CheckSink): void {
  const free = new Set(layout.frames.flatMap((frame) => (freeEndShare(stack, frame) > 0 ? frame.members : [])));
  const [first] = free;
  for (const container of free) {
    const { open, bulk, permittedInGuides, door } = stack.containers[container];
    if ((open || (bulk && includesChange(stack, "bulk-in-guides"))) && !permittedInGuides)
      sink.take("guided-open", 1, 0, -1, { container });
    if (door !== stack.containers[first].door) sink.take("guided-doors", 1, 0, -1, { container });
  }
}

/** Only lashed tiers may stand on cones. Those above need locks, as the top tier has [4(4)(B) and (E)]. */
function visitCones(stack: Stack, { layout, rods }: StackForces, sink: CheckSink): void {
  if (stack.lock.swlTensionKn > 0 || !includesChange(stack, "unlashed-cones")) return;
  const isShort = stack.containers.every(({ lengthM }) => lengthM < FORTY_LENGTH_M / 2);
  const loose = layout.frames.filter((frame) => {
    const lashed = rods.filter(({ lashing }) => stack.lashings[lashing].frame === frame.name);
    return !isMiddle(frame) && frame.members.length > 2 && !lashed.some(({ tier }) => tier >= frame.members.length - 2);
  });
  // A 20' column can be reached at one end only.
  if (loose.length > (isShort ? 1 : 0))
    sink.take("unlashed-cones", 1, 0, -1, { container: loose[0].members.at(-2), end: loose[0].end });
}

export function visitChecks(stack: Stack, forces: StackForces, sink: CheckSink, working?: Working): void {
  working?.limits(LIMITS_CLAUSE);
  const boxes = stack.containers.map((_, index) => boxLimits(stack, index, isoPostKn, working));
  if (stack.slotLimits) visitSlotChecks(stack, stack.slotLimits, forces, sink);
  visitRatings(stack, sink);
  for (const frame of forces.layout.frames) visitFrame(stack, forces, frame, boxes, sink, working);
  if (stack.stowage === "cell-guides") {
    visitFreeEnds(stack, forces, sink);
    return;
  }
  boxes.forEach(({ lengthwiseRackingKn: limitKn }, container) => {
    report(sink, "lengthwise-racking", forces.containers[container].lengthwiseRackingKn, limitKn, { container });
  });
  visitLashings(stack, forces, sink);
  visitTopTier(stack, forces, sink);
  visitCones(stack, forces, sink);
  // The ends of a mixed stack need twistlocks, whatever its rods [4(4)(I)(a)].
  if (
    stack.lock.swlTensionKn === 0 &&
    stack.containers.some(({ part }) => part) &&
    includesChange(stack, "mixed-cones")
  )
    sink.take("mixed-cones", 1, 0, -1, {});
  for (const { lashing, tier } of forces.rods) {
    const frame = forces.layout.frames.find(({ name }) => name === stack.lashings[lashing].frame);
    if (frame && forbidsRodTo(stack.containers, frame.members[tier], stack))
      sink.take("lashed-forty-five", 1, 0, -1, { lashing });
  }
}
