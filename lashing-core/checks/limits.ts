import { CalculationError } from "../calculation-error.ts";
import { FORTY_LENGTH_M, GRAVITY } from "../constants.ts";
import type { ContainerLimits, Stack, StackContainer } from "../stack/stack-case.ts";
import type { Working } from "../working.ts";

// Permissible loads [Ch 14 Sec 1, 6].

export const RULE_LIMITS: ContainerLimits = {
  rackingKn: 150,
  lengthwiseRackingKn: 125,
  postKn: 848,
  fortyFivePostKn: 404,
  liftingKn: 250,
  topCornerKn: 200,
  bottomCornerKn: 300,
  castingAcrossKn: 150,
  castingVerticalKn: 300,
  castingResultantKn: 300,
};

export const MAX_OPEN_LENGTHWISE_RACKING_KN: number = 75;

export interface BoxLimits {
  rackingKn: number;
  lengthwiseRackingKn: number;
  postKn: number;
}

const ISO_LENGTHS_M = [2.991, 6.058, 9.125, 12.192, 13.716];

function hasLength(container: StackContainer, lengthM: number): boolean {
  return Math.abs(container.lengthM - lengthM) < 0.05;
}

/** A 45' takes the full post load only through its intermediate frames, and never above a shorter container. */
function isoPostKn(stack: Stack, index: number): number {
  const { postKn, fortyFivePostKn } = stack.containerLimits;
  if (!hasLength(stack.containers[index], 13.716)) return postKn;
  const aboveShorter = stack.containers.some(
    (other, at) => (at < index || other.part) && other.lengthM < FORTY_LENGTH_M + 0.05,
  );
  return aboveShorter || stack.fortyFiveSupport === "end" ? fortyFivePostKn : postKn;
}

function lengthwiseRackingKn(stack: Stack, container: StackContainer): number {
  const limits = stack.containerLimits;
  if (!container.open || stack.stowage !== "deck") return limits.lengthwiseRackingKn;
  if (limits.openLengthwiseRackingKn === undefined) {
    throw new CalculationError("open-limit-missing", "the stack holds an open top, flat or tank");
  }
  return limits.openLengthwiseRackingKn;
}

/** One container's own limits. A CSC plate sets those of a non-ISO size, and can only lower an ISO container's. */
export function boxLimits(stack: Stack, index: number, working?: Working): BoxLimits {
  const container = stack.containers[index];
  const { stackingKg, rackingKg } = container.csc ?? {};
  const platePostKn = stackingKg === undefined ? Number.POSITIVE_INFINITY : (stackingKg * 1.8 * GRAVITY) / 4000;
  const plateRackingKn = rackingKg === undefined ? Number.POSITIVE_INFINITY : (rackingKg * GRAVITY) / 1000;
  if (stackingKg)
    working?.step(`container ${index + 1}, post by its plate`, platePostKn, "kN", "stacking × 1.8 × g / 4000", {
      stacking: stackingKg,
      g: GRAVITY,
    });
  if (rackingKg)
    working?.step(`container ${index + 1}, racking by its plate`, plateRackingKn, "kN", "testLoad × g / 1000", {
      testLoad: rackingKg,
      g: GRAVITY,
    });
  const lengthwiseKn = Math.min(lengthwiseRackingKn(stack, container), plateRackingKn);
  if (ISO_LENGTHS_M.some((lengthM) => hasLength(container, lengthM))) {
    return {
      rackingKn: Math.min(stack.containerLimits.rackingKn, plateRackingKn),
      lengthwiseRackingKn: lengthwiseKn,
      postKn: Math.min(isoPostKn(stack, index), platePostKn),
    };
  }
  if (!Number.isFinite(platePostKn + plateRackingKn)) {
    throw new CalculationError("csc-missing", `a container of ${container.lengthM} m is not an ISO size`);
  }
  return { rackingKn: plateRackingKn, lengthwiseRackingKn: lengthwiseKn, postKn: platePostKn };
}

/** A cone holds nothing, with or without a slack-reducing lashing beside it. */
export function lockTensionLimitKn(swlTensionKn: number, slackReduced: boolean, working?: Working): number {
  const reliefKn = slackReduced && swlTensionKn > 0 ? 160 : 0;
  const limitKn = 0.8 * (swlTensionKn + reliefKn);
  working?.step("lock tension", limitKn, "kN", reliefKn > 0 ? "0.8 × (SWL + 160)" : "0.8 × SWL", { SWL: swlTensionKn });
  return limitKn;
}

/** Permitted mass of a 20' column in 40' guides without mid-cell guides; zero where such a column is not allowed. */
export function guidedColumnLimitT(tiers: number, topped: boolean, aY: number, working?: Working): number {
  if (tiers > (topped ? 11 : 12)) return 0;
  const tiersOverSix = Math.max(0, tiers - 6);
  const forceKn = topped ? 590 - 42 * tiersOverSix : 536 - 36 * tiersOverSix;
  const capT = topped ? 240 : 210;
  const limitT = Math.min(forceKn / aY, capT);
  working?.step(`20' column of ${tiers} tiers in 40' guides`, limitT, "t", `min(F / aY, ${capT})`, { F: forceKn, aY });
  return limitT;
}
