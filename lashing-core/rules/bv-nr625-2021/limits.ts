import { FORTY_FIVE_LENGTH_M, FORTY_LENGTH_M } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import type { CheckKind } from "../../case/check.ts";
import type { ContainerLimits, Stack } from "../../case/stack-case.ts";
import { hasLength } from "../shared/plates.ts";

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

/** Stack weights and the loads on containers are to be "less than" their limits [6.1.1, 6.2.1, 6.2.4 and 6.3]. */
export const STRICT_CHECKS: readonly CheckKind[] = [
  "stack-mass",
  "column-mass",
  "mixed-mass",
  "racking",
  "lengthwise-racking",
  "post",
  "lifting",
  "top-corner",
  "bottom-corner",
  "casting-across",
  "casting-vertical",
  "casting-resultant",
];

/** The share of its SWL that a lock may take in tension, and what a slack-reducing lashing adds to that SWL. */
const LOCK_TENSION_SHARE = 0.8;
export const SLACK_RELIEF_KN: number = 160;

/** 20' columns in 40' guides, with and without a 40' on top. F falls with each tier over `FULL_FORCE_TIERS`. */
const GUIDED_COLUMNS = {
  topped: { forceKn: 590, lossPerTierKn: 42, mostT: 240, mostTiers: 11 },
  // Interpretation: the twelfth tier continues the rule's row.
  alone: { forceKn: 536, lossPerTierKn: 36, mostT: 210, mostTiers: 12 },
};
const FULL_FORCE_TIERS = 6;

/** A 45' takes the full post load only through its intermediate frames, and never above a shorter container. */
export function isoPostKn(stack: Stack, index: number): number {
  const { postKn, fortyFivePostKn } = stack.containerLimits;
  if (!hasLength(stack.containers[index], FORTY_FIVE_LENGTH_M)) return postKn;
  const aboveShorter = stack.containers.some(
    (other, at) => (at < index || other.part) && other.lengthM < FORTY_LENGTH_M + 0.05,
  );
  return aboveShorter || stack.fortyFiveSupport === "end" ? fortyFivePostKn : postKn;
}

/** A cone holds nothing, with or without a slack-reducing lashing beside it. */
export function lockTensionLimitKn(swlTensionKn: number, offeredKn: number, working?: Working): number {
  const reliefKn = swlTensionKn > 0 ? offeredKn : 0;
  const limitKn = LOCK_TENSION_SHARE * (swlTensionKn + reliefKn);
  working?.step("twistlock tension", limitKn, "kN", reliefKn > 0 ? `0.8 × (SWL + ${reliefKn})` : "0.8 × SWL", {
    SWL: swlTensionKn,
  });
  return limitKn;
}

/** Permitted mass of a 20' column in 40' guides without mid-cell guides; zero where such a column is not allowed. */
export function guidedColumnLimitT(tiers: number, topped: boolean, aY: number, working?: Working): number {
  const row = GUIDED_COLUMNS[topped ? "topped" : "alone"];
  if (tiers > row.mostTiers) return 0;
  const forceKn = row.forceKn - row.lossPerTierKn * Math.max(0, tiers - FULL_FORCE_TIERS);
  const limitT = Math.min(forceKn / aY, row.mostT);
  working?.step(`20' column of ${tiers} tiers in 40' guides`, limitT, "t", `min(F / aY, ${row.mostT})`, {
    F: forceKn,
    aY,
  });
  return limitT;
}
